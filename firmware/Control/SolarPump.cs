using Steading.Firmware.Sensing;
using Steading.Firmware.Settings;
using Steading.Model;

namespace Steading.Firmware.Control
{
    /// <summary>Runs the collector's pump when the collector is usefully hotter than the store, and kicks it by day to find out.</summary>
    internal sealed class SolarPump
    {
        private const double FullSpeedStartS = 10;
        private const double TankHysteresisK = 2;
        private const double DigesterHysteresisK = 0.2;

        private readonly PanelState _state;
        private readonly CollectorProtection _protection;
        private bool _isCharging;
        private bool _isTankFull;
        private bool _isDigesterWarm;

        internal SolarPump(PanelState state)
        {
            _state = state;
            _protection = new CollectorProtection(state);
        }

        internal void Decide()
        {
            Readings readings = _state.Readings;
            Output pump = _state.Outputs.Pump;
            SolarSettings solar = _state.Settings.Solar;
            bool isSeries = _state.Settings.Site.IsSeries;

            // In the series loop the digester's coil comes first, so the substrate is the store to beat.
            Reading store = isSeries ? readings.Substrate : readings.Tank.IsValid ? readings.Tank : readings.TankTop;
            Reading upper = readings.UpperTank;
            _isTankFull = upper.IsValid && upper.Value >= _state.Settings.TankFullC - (_isTankFull ? TankHysteresisK : 0);
            _isDigesterWarm = isSeries && store.Value >= _state.Plan.FreeHeatStopC - (_isDigesterWarm ? DigesterHysteresisK : 0);

            bool canSee = readings.Collector.IsValid && store.IsValid;
            double differenceK = readings.Collector.Value - store.Value;
            _isCharging = canSee && differenceK >= (_isCharging ? _state.Plan.SolarStopK : _state.Plan.SolarStartK);
            Reason idle = !canSee ? Reason.SensorLost : _isTankFull ? Reason.TankFull : _isDigesterWarm ? Reason.DigesterWarm : Reason.CollectorCool;

            if (idle == Reason.CollectorCool && _isCharging)
            {
                pump.Want(pump.IsOn && pump.ForS >= FullSpeedStartS ? SpeedPct(differenceK) : 100, Reason.SolarCharging);
            }
            else if (!_protection.Decide(_isTankFull))
            {
                bool isKicking = _state.IsTestingCollector || (idle == Reason.CollectorCool && solar.IsKickEnabled && readings.IsDaylight
                    && (pump.IsOn ? pump.Reason == Reason.Kick && pump.ForS < solar.KickRunS : pump.ForS >= _state.Plan.KickPauseS));
                pump.Want(!isKicking ? 0 : pump.IsOn && pump.ForS >= FullSpeedStartS ? solar.MinSpeedPct : 100, isKicking ? Reason.Kick : idle);
            }
        }

        private double SpeedPct(double differenceK)
        {
            SolarSettings solar = _state.Settings.Solar;
            DigesterSettings digester = _state.Settings.Digester;

            // With no mixing valve, only flow keeps the coil's supply under its cap.
            if (_state.Settings.Site.IsSeries && !digester.HasMixingValve && _state.Readings.Collector.Value > digester.CoilMaxC - 5)
            {
                return 100;
            }

            // A collector far above its store shows more sun than the plan knew of.
            double planned = _state.Plan.PumpPct;
            return Numeric.Clamp(planned >= 0 && differenceK < 2 * solar.SetK ? planned : solar.MinSpeedPct + (10 * (differenceK - solar.SetK) / solar.RiseK), solar.MinSpeedPct, 100);
        }
    }
}
