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
        /// <summary>A day can be too dull for U1, so a long night counts only if the collector has been this much hotter than any store in it.</summary>
        private const double LongNightS = 18 * 3600;
        private const double SunK = 3;
        private const double DuskS = 3 * 3600;

        /// <summary>An inverter draws more as the voltage falls, so the current cannot hold still through this change of it.</summary>
        private const double MovedVoltageShare = 0.01;

        private readonly PanelState _state;
        private readonly FrozenWatch _current;
        private readonly FrozenWatch _voltage;
        private double _anchorV;
        private double _darkS;
        private bool _hasSeenSun;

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

            double storeC = _state.Settings.Site.IsSeries ? _state.Settings.Digester.CoilMaxC : readings.UpperTank.Value;
            _darkS = (u1.IsValid || u1.IsDistrusted) && power.DaylightV > 0 && u1.Value <= power.DaylightV ? _darkS + elapsedS : 0;
            _hasSeenSun = _darkS > DuskS && (_hasSeenSun || (readings.Collector.IsValid && readings.UpperTank.IsValid && readings.Collector.Value > storeC + SunK));
            u1.IsDistrusted = _hasSeenSun && _darkS > LongNightS;
            if (u1.IsDistrusted)
            {
                _state.Alarms.Raise(AlarmBoard.Of(Terminal.U1, SensorFault.Stuck), u1.Value);
            }
        }
    }
}
