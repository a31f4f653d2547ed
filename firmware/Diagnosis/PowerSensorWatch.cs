using Steading.Firmware.Alarms;
using Steading.Firmware.Sensing;
using Steading.Firmware.Settings;
using Steading.Hal;
using Steading.Model;

namespace Steading.Firmware.Diagnosis
{
    /// <summary>Finds a frozen bank current or voltage, and a U1 that shows no day. Each then counts as lost until it moves.</summary>
    internal sealed class PowerSensorWatch
    {
        /// <summary>A day can be too dull for U1, so a long night counts only if the collector has worked for an hour in it, hotter than air or tank could make it.</summary>
        private const double LongNightS = 18 * 3600;
        private const double SunS = 3600;
        private const double SunC = 45;
        private const double SunK = 2;
        private const double DuskS = 3 * 3600;

        /// <summary>An inverter draws more as the voltage falls, so the current cannot hold still through this change of it.</summary>
        private const double MovedVoltageShare = 0.01;

        private readonly PanelState _state;
        private readonly FrozenWatch _current;
        private readonly FrozenWatch _voltage;
        private double _anchorV;
        private double _darkS;
        private double _sunS;

        internal PowerSensorWatch(PanelState state)
        {
            _state = state;
            _current = new FrozenWatch(state.Readings.BatteryA, 0.001, 2, 300);

            // A charger holds the voltage through a whole day of float.
            _voltage = new FrozenWatch(state.Readings.BatteryV, 0.001, 6, 4 * 3600);
        }

        internal void Update(double elapsedS)
        {
            Readings readings = _state.Readings;
            PowerSettings power = _state.Settings.Power;
            Reading voltage = readings.BatteryV, u1 = readings.U1;
            _anchorV = _current.StillS <= elapsedS ? voltage.Value : _anchorV;
            bool wouldMove = (voltage.IsValid && Numeric.Abs(voltage.Value - _anchorV) > MovedVoltageShare * _anchorV) || _current.StillS > PanelTime.DayS;
            _current.Update(wouldMove, elapsedS, _state.Alarms);
            _voltage.Update(readings.BatteryA.IsValid && readings.BatteryA.Value < -0.003 * power.CapacityAh, elapsedS, _state.Alarms);

            bool isSunny = readings.Collector.IsValid && readings.Tank.IsValid && !(_state.Settings.Site.IsSeries && _state.Outputs.Boiler.IsOn)
                && readings.Collector.Value > Numeric.Max(SunC, readings.UpperTank.Value + SunK);
            _darkS = (u1.IsValid || u1.IsDistrusted) && power.DaylightV > 0 && u1.Value <= power.DaylightV ? _darkS + elapsedS : 0;
            _sunS = _darkS > DuskS ? _sunS + (isSunny ? elapsedS : 0) : 0;
            u1.IsDistrusted = _sunS > SunS && _darkS > LongNightS;
            if (u1.IsDistrusted)
            {
                _state.Alarms.Raise(AlarmBoard.Of(Terminal.U1, SensorFault.Stuck), u1.Value);
            }
        }
    }
}
