using System;
using Steading.Hal;

namespace Steading.DeviceTests.Support
{
    /// <summary>One terminal of any kind, holding the value that a test or the panel last put on it.</summary>
    internal sealed class Wire : ISensor, IContact, IRelay, ISpeedOutput
    {
        internal double Value;
        internal SensorStatus Status;

        /// <summary>Makes a contact's driver throw.</summary>
        internal bool IsBroken;

        internal Wire(double value = 0) => Value = value;

        internal bool IsOn => Value > 0;

        public SensorStatus Read(out double value)
        {
            value = Value;
            return Status;
        }

        public bool IsTripped() => IsBroken ? throw new InvalidOperationException() : IsOn;

        public void Write(bool isOn) => Value = isOn ? 100 : 0;

        public void Write(double percent) => Value = percent;
    }
}
