using Steading.DeviceTests.NanoClr;

namespace nanoFramework.Device.OneWire
{
    /// <summary>Stands in for a bus with the two DS18B20 of <see cref="HostPanel"/>.</summary>
    internal sealed class OneWireHost
    {
        public readonly byte[] SerialNumber = new byte[8];

        private byte[] _scratchpad = null!;
        private int _touched;
        private int _read;

        public bool TouchReset()
        {
            _touched = _read = 0;
            return true;
        }

        public byte TouchByte(byte value)
        {
            // After the command and the family code comes the byte in which the two ids differ.
            if (++_touched == 3)
            {
                _scratchpad = value == 0x1C ? HostPanel.Current.TankTopScratchpad : HostPanel.Current.AirScratchpad;
            }

            return value;
        }

        public byte ReadByte() => _scratchpad[_read++];

        public bool FindFirstDevice(bool performReset, bool searchWithAlarm) => false;

        public bool FindNextDevice(bool performReset, bool searchWithAlarm) => false;
    }
}
