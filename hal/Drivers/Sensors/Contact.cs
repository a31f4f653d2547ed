using System.Device.Gpio;

namespace Steading.Hal.Drivers
{
    /// <summary>
    /// A dry contact between a pin and ground. Reading a pin allocates on nanoCLR, so it is read after each edge,
    /// and on every fifth tick in case an edge's event was lost.
    /// </summary>
    internal sealed class Contact : IContact
    {
        private const int TicksBetweenReads = 5;

        private readonly GpioPin _pin;
        private readonly bool _isNormallyOpen;
        private int _ticksToRead;
        private bool _isTripped;

        internal Contact(GpioPin pin, bool isNormallyOpen)
        {
            _pin = pin;
            _isNormallyOpen = isNormallyOpen;
            pin.SetPinMode(PinMode.InputPullUp);
            pin.ValueChanged += OnEdge;
        }

        public bool IsTripped()
        {
            if (--_ticksToRead <= 0)
            {
                _ticksToRead = TicksBetweenReads;
                _isTripped = (bool)_pin.Read() != _isNormallyOpen;
            }

            return _isTripped;
        }

        private void OnEdge(object sender, PinValueChangedEventArgs edge) => _ticksToRead = 0;
    }
}
