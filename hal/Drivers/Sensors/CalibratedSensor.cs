namespace Steading.Hal.Drivers
{
    /// <summary>Corrects any sensor by its owner's calibration.</summary>
    internal sealed class CalibratedSensor : ISensor
    {
        internal readonly ISensor Source;

        private readonly Calibration _calibration;

        internal CalibratedSensor(ISensor source, Calibration calibration)
        {
            Source = source;
            _calibration = calibration;
        }

        public SensorStatus Read(out double value)
        {
            SensorStatus status = Source.Read(out value);
            value = (value * _calibration.Gain) + _calibration.Offset;
            return status;
        }
    }
}
