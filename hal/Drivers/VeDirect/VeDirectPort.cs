using System.IO.Ports;

namespace Steading.Hal.Drivers
{
    /// <summary>Listens to one Victron shunt or charger. It takes only what has already arrived, and never sends.</summary>
    internal sealed class VeDirectPort
    {
        private const int Baud = 19200;

        /// <summary>Three seconds of a shunt's messages. It also bounds a tick's work when the line carries noise.</summary>
        private const int BufferBytes = 1024;
        private const int StaleMs = 5000;

        private readonly SerialPort _port;
        private readonly IClock _clock;
        private readonly VeDirectParser _parser = new();
        private readonly byte[] _buffer = new byte[BufferBytes];
        private readonly long[] _renewedMs = new long[(int)VeDirectField.Count];

        /// <summary>One bit for each field that is not known to be stale.</summary>
        private int _fresh;

        internal VeDirectPort(string portName, IClock clock)
        {
            _clock = clock;
            _port = new SerialPort(portName, Baud) { ReadBufferSize = BufferBytes };
            _port.Open();

            // Spares the event that each arrival would post.
            _port.ReceivedBytesThreshold = BufferBytes;
        }

        internal SensorStatus Read(VeDirectField field, out double value)
        {
            long nowMs = _clock.UptimeMs;
            int waiting = _port.BytesToRead;
            int renewed = waiting == 0 ? 0 : _parser.Feed(_buffer, 0, _port.Read(_buffer, 0, waiting < BufferBytes ? waiting : BufferBytes));
            _fresh |= renewed;
            for (int i = 0; renewed >> i != 0; i++)
            {
                _renewedMs[i] = (renewed & (1 << i)) != 0 ? nowMs : _renewedMs[i];
            }

            int bit = 1 << (int)field;
            long ageMs = nowMs - _renewedMs[(int)field];
            if ((_fresh & bit) != 0 && (ageMs > StaleMs || ageMs < 0))
            {
                _fresh &= ~bit;
                _parser.Restart();
            }

            // A charger does not see what the inverter draws, so its current is not the bank's.
            bool isChargersCurrent = field == VeDirectField.BatteryA && _renewedMs[(int)VeDirectField.PanelV] != 0;
            value = _parser.Values[(int)field];
            return (_fresh & bit) != 0 && !isChargersCurrent ? SensorStatus.Ok : SensorStatus.NoData;
        }
    }
}
