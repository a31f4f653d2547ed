using Steading.Firmware.Alarms;
using Steading.Firmware.Sensing;
using Steading.Firmware.Settings;
using Steading.Model;

namespace Steading.Firmware.Diagnosis
{
    /// <summary>Judges a fixed-frequency inverter's output, and the wall clock against elapsed time.</summary>
    internal sealed class SupplyWatch
    {
        /// <summary>Longer than a motor's start or a generator's change-over.</summary>
        private const double LastingS = 60;
        private const double JumpS = 600;

        private readonly PanelState _state;
        private double _wrongS;
        private double _clockOffsetS;

        internal SupplyWatch(PanelState state) => _state = state;

        internal void Update(double elapsedS)
        {
            Readings readings = _state.Readings;
            PowerSettings power = _state.Settings.Power;
            bool isVoltageWrong = readings.U2.IsValid && Numeric.Abs(readings.U2.Value - power.InverterV) > 0.1 * power.InverterV;
            bool isFrequencyWrong = readings.Frequency.IsValid && Numeric.Abs(readings.Frequency.Value - power.InverterHz) > 0.06 * power.InverterHz;
            _wrongS = (isVoltageWrong || isFrequencyWrong) && !power.IsVariableFrequency ? _wrongS + elapsedS : 0;
            if (_wrongS >= LastingS && _wrongS > elapsedS)
            {
                _state.Alarms.Raise(
                    readings.IsSupplyDown ? Alarm.InverterOff : isVoltageWrong ? Alarm.InverterVoltage : Alarm.InverterFrequency,
                    isVoltageWrong ? readings.U2.Value : readings.Frequency.Value);
            }

            PanelTime time = _state.Time;
            if (time.UtcSeconds > 0)
            {
                double offsetS = time.UtcSeconds - time.UptimeS;
                if (_clockOffsetS != 0 && Numeric.Abs(offsetS - _clockOffsetS) > JumpS)
                {
                    _state.Alarms.Raise(Alarm.ClockJump, (offsetS - _clockOffsetS) / 3600, 60);
                }

                _clockOffsetS = offsetS;
            }
        }
    }
}
