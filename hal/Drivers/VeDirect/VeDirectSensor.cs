namespace Steading.Hal.Drivers
{
    internal sealed class VeDirectSensor : ISensor
    {
        private readonly VeDirectPort _port;
        private readonly VeDirectField _field;

        internal VeDirectSensor(VeDirectPort port, VeDirectField field)
        {
            _port = port;
            _field = field;
        }

        public SensorStatus Read(out double value) => _port.Read(_field, out value);
    }
}
