using System;
using System.Device.Pwm;

namespace Steading.Hal.Drivers
{
    /// <summary>A speed or a power as PWM. It starts once and stops by duty, since on the ESP32 stopping one channel freezes all.</summary>
    internal sealed class PwmOutput : ISpeedOutput
    {
        /// <summary>Within both pump makers' ranges, and under the 1 kHz from which the STM32 has only 100 steps.</summary>
        private const int FrequencyHz = 800;

        private readonly PwmChannel _channel;
        private readonly int _stoppedPct;
        private readonly int _slowestPct;
        private readonly int _fastestPct;
        private double _percent;

        /// <param name="pin">On the ESP32, already given a PWM function.</param>
        /// <param name="profile">The ramp from slowest to fastest is that of the maker's manual.</param>
        /// <param name="isInverted">Whether the level shifter inverts.</param>
        internal PwmOutput(int pin, PwmProfile profile, bool isInverted)
        {
            bool isHeating = profile == PwmProfile.GrundfosHeating || profile == PwmProfile.WiloHeating;
            int stopped = isHeating ? 100 : 0;
            int slowest = profile switch { PwmProfile.GrundfosHeating => 84, PwmProfile.WiloHeating => 85, PwmProfile.Linear => 0, _ => 15 };
            int fastest = profile switch { PwmProfile.GrundfosSolar => 90, PwmProfile.GrundfosHeating => 10, PwmProfile.WiloSolar => 95, PwmProfile.WiloHeating => 5, _ => 100 };
            _stoppedPct = isInverted ? 100 - stopped : stopped;
            _slowestPct = isInverted ? 100 - slowest : slowest;
            _fastestPct = isInverted ? 100 - fastest : fastest;

            // Left out, the duty would be 0.5.
            _channel = PwmChannel.CreateFromPin(pin, FrequencyHz, _stoppedPct / 100.0) ?? throw new ArgumentException("the pin has no PWM");
            _channel.Start();
        }

        public void Write(double percent)
        {
            if (percent != _percent)
            {
                double dutyPct = percent <= 0 ? _stoppedPct : percent >= 100 ? _fastestPct : _slowestPct + ((_fastestPct - _slowestPct) * percent / 100);
                _channel.DutyCycle = dutyPct / 100;
                _percent = percent;
            }
        }
    }
}
