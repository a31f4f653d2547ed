using Steading.Firmware.Alarms;
using Steading.Firmware.Control;
using Steading.Firmware.Sensing;
using Steading.Firmware.Settings;
using Steading.Model;

namespace Steading.Firmware.Diagnosis
{
    /// <summary>Judges the collector's loop by day: stagnation, no flow, swapped sensors and a weak collector.</summary>
    internal sealed class SolarLoopWatch
    {
        private const double NoFlowS = 600;
        private const double RestS = 600;
        private const double StartS = 180;
        private const double SwapRiseK = 6;

        /// <summary>The collector is judged each time that strong sun has offered it this much, in joules for each m².</summary>
        private const double JudgedJPerM2 = 2 * 3.6e6;
        private const double WeakShare = 0.65;

        private readonly PanelState _state;
        private double _hotS;
        private double _restS;
        private double _runS;
        private double _restCollectorC;
        private double _restTankC;
        private double _oddStarts;
        private double _offeredJ;
        private double _collectedJ;

        internal SolarLoopWatch(PanelState state) => _state = state;

        internal void Update(double elapsedS)
        {
            Readings readings = _state.Readings;
            Reading collector = readings.Collector;
            SolarSettings solar = _state.Settings.Solar;

            // Glycol begins to boil about here, before the emergency stop (Sorel stops at 120 °C).
            if (collector.IsValid && collector.Value >= solar.EmergencyC - 10)
            {
                _state.Alarms.Raise(Alarm.Stagnation, collector.Value, 60);
            }

            if (!collector.IsValid || !readings.Tank.IsValid)
            {
                _hotS = _restS = 0;
                _state.HasNoFlow = false;
                return;
            }

            bool isPumping = _state.Observed.PumpPct > 0 && !readings.IsSupplyDown;
            double storeC = _state.Settings.Site.IsSeries ? Numeric.Max(readings.Tank.Value, _state.Ramp.TargetC) : readings.UpperTank.Value;
            double differenceK = collector.Value - storeC;

            // The emergency stop may end the pumping first, so a pause keeps the count and only a normal difference clears it.
            _hotS = differenceK < solar.NoFlowK ? 0 : isPumping && _state.Outputs.Pump.Reason != Reason.CollectorCooling ? _hotS + elapsedS : _hotS;
            _state.HasNoFlow = _hotS >= NoFlowS;
            if (_state.HasNoFlow)
            {
                _state.Alarms.Raise(Alarm.NoFlow, differenceK, AlarmBoard.DayMin);
            }

            WatchStart(isPumping, elapsedS);
            WatchYield(isPumping, elapsedS);
        }

        /// <summary>A start of the pump moves the collector's temperature in seconds. A tank cannot follow so fast.</summary>
        private void WatchStart(bool isPumping, double elapsedS)
        {
            double collectorC = _state.Readings.Collector.Value;
            double tankC = _state.Readings.Tank.Value;
            _oddStarts = Numeric.Max(0, _oddStarts - (elapsedS / (4 * PanelTime.DayS)));
            if (!isPumping)
            {
                _restS = _runS > 0 ? 0 : _restS + elapsedS;
                _runS = 0;
                _restCollectorC = collectorC;
                _restTankC = tankC;
                return;
            }

            _runS += elapsedS;
            double riseK = tankC - _restTankC;
            if (_restS >= RestS && _runS <= StartS && riseK > SwapRiseK && riseK > 2 * Numeric.Abs(collectorC - _restCollectorC))
            {
                _restS = 0;
                _oddStarts = Numeric.Min(_oddStarts + 1, 3);
                if (_oddStarts > 1)
                {
                    _state.Alarms.Raise(Alarm.SensorsSwapped, 0, AlarmBoard.DayMin);
                }
            }
        }

        /// <summary>The power going into the bank sets a floor under the sunshine, and so under what a sound collector must give.</summary>
        private void WatchYield(bool isPumping, double elapsedS)
        {
            Readings readings = _state.Readings;
            PowerSettings power = _state.Settings.Power;
            SolarSettings solar = _state.Settings.Solar;
            Outputs outputs = _state.Outputs;
            Reason reason = outputs.Pump.Reason;
            if (!readings.BatteryA.IsValid || !readings.Air.IsValid || power.DaylightV == 0 || outputs.Generator.IsOn || _state.Observed.IsFromLog
                || !isPumping || reason != Reason.SolarCharging || _runS < RestS)
            {
                return;
            }

            double sunWPerM2 = 1000 * Numeric.Divide((readings.BatteryA.Value * power.NominalV) + (outputs.Heater.Percent / 100 * power.HeaterW), power.PvPeakW);
            double gainWPerM2 = (solar.Optics * sunWPerM2) - (solar.LossWPerM2K * (readings.Collector.Value - readings.Air.Value));
            if (gainWPerM2 > 150)
            {
                _offeredJ += gainWPerM2 * solar.AreaM2 * elapsedS;
                _collectedJ += _state.Meters.SolarW * elapsedS;
            }

            if (_offeredJ > JudgedJPerM2 * solar.AreaM2)
            {
                if (_collectedJ < WeakShare * _offeredJ)
                {
                    _state.Alarms.Raise(Alarm.CollectorWeak, 100 * _collectedJ / _offeredJ, 7 * AlarmBoard.DayMin);
                }

                _offeredJ = _collectedJ = 0;
            }
        }
    }
}
