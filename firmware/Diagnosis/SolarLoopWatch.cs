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
        private const double NoFlowS = 480;
        private const double SwapS = 900;
        private const double SwapRiseK = 10;

        /// <summary>Other plants' controllers let the difference run higher (RESOL warns at 50 K).</summary>
        private const double LoggedNoFlowK = 50;

        /// <summary>What reaches the bank of an array's rating, at best.</summary>
        private const double ArrayShare = 0.88;

        /// <summary>The collector is judged each time that strong sun has offered it this much, in joules for each m².</summary>
        private const double JudgedJPerM2 = 2 * 3.6e6;
        private const double WeakShare = 0.65;

        private readonly PanelState _state;
        private double _hotS;
        private double _sinceMarkS = SwapS;
        private double _markC;
        private double _markCollectorC;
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
                _hotS = 0;
                _sinceMarkS = SwapS;
                _state.HasNoFlow = false;
                return;
            }

            bool isPumping = _state.Observed.PumpPct > 0 && !readings.IsSupplyDown;
            double storeC = _state.Settings.Site.IsSeries ? Numeric.Max(readings.Tank.Value, _state.Ramp.TargetC) : readings.UpperTank.Value;
            double differenceK = collector.Value - storeC;

            // The emergency stop may end the pumping first, so a pause keeps the count and only a normal difference clears it.
            double limitK = _state.Observed.IsFromLog ? Numeric.Max(solar.NoFlowK, LoggedNoFlowK - (readings.TankTop.IsValid ? 15 : 0)) : solar.NoFlowK;
            _hotS = differenceK < limitK ? 0 : isPumping && _state.Outputs.Pump.Reason != Reason.CollectorCooling ? _hotS + elapsedS : _hotS;
            _state.HasNoFlow = _hotS >= NoFlowS;
            if (_state.HasNoFlow)
            {
                _state.Alarms.Raise(Alarm.NoFlow, differenceK, AlarmBoard.DayMin);
            }

            WatchSwap(isPumping, elapsedS);
            WatchYield(elapsedS);
        }

        /// <summary>A tank that warms fast at its foot, with the pump at rest, is the collector in the sun.</summary>
        private void WatchSwap(bool isPumping, double elapsedS)
        {
            double tankC = _state.Readings.Tank.Value;
            _sinceMarkS += elapsedS;
            if (isPumping || _sinceMarkS > SwapS || tankC < _markC)
            {
                _sinceMarkS = 0;
                _markC = tankC;
                _markCollectorC = _state.Readings.Collector.Value;
            }
            else if (tankC > _markC + SwapRiseK && _sinceMarkS > SwapS / 5 && _state.Readings.Collector.Value < _markCollectorC + 1)
            {
                _state.Alarms.Raise(Alarm.SensorsSwapped, 0, AlarmBoard.DayMin);
            }
        }

        /// <summary>The power going into the bank sets a floor under the sunshine, and so under what a sound collector must give.</summary>
        private void WatchYield(double elapsedS)
        {
            Readings readings = _state.Readings;
            PowerSettings power = _state.Settings.Power;
            SolarSettings solar = _state.Settings.Solar;
            Outputs outputs = _state.Outputs;
            Reason reason = outputs.Pump.Reason;
            if (!readings.BatteryA.IsValid || !readings.Air.IsValid || power.DaylightV == 0 || outputs.Generator.IsOn || _state.Observed.IsFromLog
                || (reason != Reason.SolarCharging && reason != Reason.CollectorCool) || _state.HasNoFlow || readings.IsSupplyDown)
            {
                return;
            }

            // A generator that the panel does not start may be running.
            double chargeW = (readings.BatteryA.Value * power.NominalV) + (outputs.Heater.Percent / 100 * power.HeaterW) - (outputs.Generator.IsFitted ? 0 : power.GeneratorW);
            double sunWPerM2 = _state.Bank.IsThrottling ? 0 : 1000 * Numeric.Divide(chargeW, ArrayShare * power.PvPeakW);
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
