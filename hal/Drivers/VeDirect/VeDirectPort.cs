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

        // Parsing every byte would be the dearest part of a tick. So it stops at a block of readings, and the next one is dropped unread.
        private const int SliceBytes = 32;
        private const int RestMs = 1500;

        private readonly SerialPort _port;
        private readonly IClock _clock;
        private readonly VeDirectParser _parser = new();
        private readonly byte[] _buffer = new byte[BufferBytes];
        private long _heardMs;

        /// <summary>One bit for each field of the newest block of readings; none once that is stale.</summary>
        private int _fields;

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
            long ageMs = nowMs - _heardMs;
            if (_fields != 0 && (ageMs > StaleMs || ageMs < 0))
            {
                _fields = 0;
                _parser.Restart();
            }

            int waiting = _port.BytesToRead;
            int count = waiting == 0 ? 0 : _port.Read(_buffer, 0, waiting < BufferBytes ? waiting : BufferBytes);
            for (int at = 0; at < count && (_fields == 0 || nowMs - _heardMs >= RestMs); at += SliceBytes)
            {
                int renewed = _parser.Feed(_buffer, at, at + SliceBytes < count ? at + SliceBytes : count);
                if (renewed != 0)
                {
                    _fields = renewed;
                    _heardMs = nowMs;
                    _parser.Restart();
                }
            }

            // A charger does not see what the inverter draws, so its current is not the bank's.
            bool isChargersCurrent = field == VeDirectField.BatteryA && (_fields & (1 << (int)VeDirectField.PanelV)) != 0;
            value = _parser.Values[(int)field];
            return (_fields & (1 << (int)field)) != 0 && !isChargersCurrent ? SensorStatus.Ok : SensorStatus.NoData;
        }
    }
}
