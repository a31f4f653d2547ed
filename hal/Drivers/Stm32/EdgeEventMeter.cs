using System.Device.Gpio;

namespace Steading.Hal.Drivers
{
    /// <summary>Frequency from a pin's events, for a board without a counter.</summary>
    internal sealed class EdgeEventMeter : FrequencyMeter
    {
        private readonly IClock _clock;
        private int _edges;

        internal EdgeEventMeter(GpioPin pin, IClock clock)
            : base(clock)
        {
            _clock = clock;
            pin.SetPinMode(PinMode.Input);
            pin.ValueChanged += OnEdge;
        }

        protected override int Count(out long atUs)
        {
            atUs = _clock.UptimeMs * 1000;
            return _edges;
        }

        private void OnEdge(object sender, PinValueChangedEventArgs edge) => _edges = unchecked(_edges + 1);
    }
}
