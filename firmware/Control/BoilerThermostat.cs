using Steading.Firmware.Sensing;

namespace Steading.Firmware.Control
{
    /// <summary>Asks for the boiler when the digester or the hot water needs it. Whether it may fire is for safety to say.</summary>
    internal sealed class BoilerThermostat
    {
        private const double HotWaterHysteresisK = 4;

        private readonly PanelState _state;
        private bool _isDigesterCool;
        private bool _isWaterCool;

        internal BoilerThermostat(PanelState state) => _state = state;

        internal void Decide()
        {
            Readings readings = _state.Readings;
            Plan plan = _state.Plan;
            Output boiler = _state.Outputs.Boiler;

            // Without its sensor the thermostat follows the model, which safety lets through only while limping is allowed.
            bool isMeasured = readings.Substrate.IsValid;
            double substrateC = isMeasured ? readings.Substrate.Value : _state.Outlook.SubstrateC;
            _isDigesterCool = substrateC < (_isDigesterCool ? plan.BoilerStopC : plan.BoilerStartC);

            // Heat reaches the tank only by way of the digester's coil, so the band must have room for it.
            double hotWaterC = _state.Settings.Tank.HotWaterC;
            _isWaterCool = isMeasured && hotWaterC > 0 && readings.TankTop.IsValid
                && readings.TankTop.Value < hotWaterC + (_isWaterCool ? HotWaterHysteresisK : 0)
                && substrateC < _state.Ramp.AimC + (_state.Settings.Digester.BandK * (_isWaterCool ? 0.7 : 0.4));

            Reason reason = !_state.Settings.Boiler.IsEnabled ? Reason.Disabled
                : _isDigesterCool ? (isMeasured ? Reason.DigesterCool : Reason.Limping)
                : _isWaterCool ? Reason.HotWater
                : Reason.InBand;
            boiler.Want(reason == Reason.Disabled || reason == Reason.InBand ? 0 : 100, reason);
            boiler.ReasonValue = plan.BoilerStopC;
        }
    }
}
