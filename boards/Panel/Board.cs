using System;
using nanoFramework.Device.OneWire;
using Steading.Hal;
using Steading.Hal.Drivers;

namespace Steading.Boards
{
    /// <summary>What differs between the boards. Only the Read and Open methods touch the hardware.</summary>
    internal abstract class Board
    {
        /// <summary>Each <see cref="Terminal"/>'s pin by name, in order and separated by commas; empty where it has none by default.</summary>
        internal abstract string DefaultPins { get; }

        /// <summary>No setting moves it, so that no mistake in the settings can put it on a relay.</summary>
        internal abstract int HeartbeatPin { get; }

        /// <summary>From counts to millivolts for a typical chip, written as the setting is.</summary>
        internal abstract string AdcCalibration { get; }

        /// <summary>Whether the uptime wraps after 497 days.</summary>
        internal abstract bool HasShortClock { get; }

        /// <summary>The number of the pin with this lower-case name, or -1.</summary>
        internal abstract int FindPin(string name);

        /// <summary>The pin's ADC channel, or -1.</summary>
        internal abstract int FindAdcChannel(int pin);

        /// <summary>Why the pin cannot serve, in words that follow its name; null where it can.</summary>
        internal abstract string? Refuse(int pin, PinUse use, WiringSettings wiring);

        /// <summary>Null where there are none.</summary>
        internal abstract string? ReadSettings();

        internal abstract ISlots OpenSlots(WiringSettings wiring);

        internal abstract ISensor OpenFrequency(int pin, IClock clock);

        internal abstract OneWireHost OpenOneWire();

        /// <summary>Returns the bus's number.</summary>
        internal abstract int OpenSpi();

        /// <summary>Returns the name of the port for VE.Direct.</summary>
        internal abstract string OpenSerial();

        internal virtual string ReadFile(string path) => throw new NotSupportedException("this board has no files");

        /// <summary>Waits for the outcome, on the network's thread. A wired board has nothing to do.</summary>
        internal virtual void JoinWifi(LinkOptions options)
        {
        }

        /// <summary>Makes the pump's or the heater's pin ready for PWM.</summary>
        internal virtual void OpenPwm(int pin, Terminal terminal)
        {
        }
    }
}
