using System.Device.Gpio;

namespace Steading.Hal.Drivers
{
    /// <summary>Frequency from the ESP32's hardware counter, which stamps each count to the microsecond.</summary>
    internal sealed class PulseCounterMeter : FrequencyMeter
    {
        private const int LongestFilter = 1023;

        private readonly GpioPulseCounter _counter;

        internal PulseCounterMeter(int pin, IClock clock)
            : base(clock)
        {
            _counter = new GpioPulseCounter(pin) { Polarity = GpioPulsePolarity.Both, FilterPulses = LongestFilter };
            _counter.Start();
        }

        protected override int Count(out long atUs)
        {
            GpioPulseCount count = _counter.Read();
            atUs = count.RelativeTime.Ticks / 10;
            return unchecked((int)count.Count);
        }
    }
}
