using Steading.Firmware.Sensing;
using Steading.Firmware.Settings;

namespace Steading.Firmware.Control
{
    /// <summary>Runs the pump for the loop's own sake while there is no heat to collect: antifreeze, collector cooling and night recooling.</summary>
    internal sealed class CollectorProtection
    {
        private const double CoolingHysteresisK = 5;
        private const double RecoolingStartK = 20;

        /// <summary>With frost protection on and the collector's sensor lost, two minutes in each hour (Technische Alternative).</summary>
        private const double BlindRunS = 120;
        private const double BlindPauseS = 3480;

        private readonly PanelState _state;
        private bool _isFreezing;
        private bool _isCooling;
        private bool _isRecooling;

        internal CollectorProtection(PanelState state) => _state = state;

        /// <summary>True where it took the pump.</summary>
        internal bool Decide(bool isTankFull)
        {
            SolarSettings solar = _state.Settings.Solar;
            TankSettings store = _state.Settings.Tank;
            Outputs outputs = _state.Outputs;
            Output pump = outputs.Pump;
            Reading collector = _state.Readings.Collector;
            Reading tank = _state.Readings.Tank;

            // A store near freezing has no heat to lend.
            _isFreezing = solar.IsAntifreezeEnabled && (!tank.IsValid || tank.Value > 5) && (collector.IsValid
                ? collector.Value <= solar.AntifreezeC + (_isFreezing ? 1 : 0)
                : pump.IsOn ? _isFreezing && pump.ForS < BlindRunS : pump.ForS >= BlindPauseS);

            // The series loop passes through the digester, which is neither a heat dump nor to be chilled.
            bool canShift = !_state.Settings.Site.IsSeries && collector.IsValid && tank.IsValid;
            _isCooling = canShift && solar.IsCoolingEnabled && isTankFull && !_state.Settings.IsTankCapped && _state.Readings.UpperTank.Value < store.LimitC - CoolingHysteresisK
                && collector.Value >= solar.CoolingC - (_isCooling ? CoolingHysteresisK : 0);

            // Never throw away heat that gas or the bank is paying for.
            _isRecooling = canShift && store.IsRecoolingEnabled && !outputs.Boiler.IsOn && !outputs.Heater.IsOn
                && tank.Value > store.RecoolToC + (_isRecooling ? 0 : 2)
                && tank.Value - collector.Value > (_isRecooling && pump.IsOn ? 0 : RecoolingStartK);

            if (_isFreezing || _isCooling)
            {
                pump.Want(100, _isFreezing ? Reason.Antifreeze : Reason.CollectorCooling);
            }
            else if (_isRecooling)
            {
                pump.Want(solar.MinSpeedPct, Reason.Recooling);
            }

            return _isFreezing || _isCooling || _isRecooling;
        }
    }
}
