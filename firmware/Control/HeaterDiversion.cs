using Steading.Firmware.Battery;
using Steading.Firmware.Sensing;
using Steading.Firmware.Settings;
using Steading.Model;

namespace Steading.Firmware.Control
{
    /// <summary>Turns the power that the charger would throw away into heat in the tank.</summary>
    internal sealed class HeaterDiversion
    {
        // Slow against the charger's own regulation, so that the two do not hunt.
        private const double RisePctPerS = 0.15;
        private const double FallPctPerS = 0.3;
        private const double TankHysteresisK = 2;

        /// <summary>Disinfection heats this far past its temperature, so that the hour is not broken.</summary>
        private const double DisinfectionMarginK = 4;
        private const double DisinfectionReservePct = 20;

        private readonly PanelState _state;
        private readonly HeaterSteps _steps;
        private double _surplusPct;
        private bool _isTankFull;

        internal HeaterDiversion(PanelState state)
        {
            _state = state;
            _steps = new HeaterSteps(state);
        }

        internal void Decide(double elapsedS, bool isDisinfecting)
        {
            PowerSettings power = _state.Settings.Power;
            BankEstimate bank = _state.Bank;
            Outputs outputs = _state.Outputs;
            Reading tank = _state.Readings.UpperTank;
            Reading current = _state.Readings.BatteryA;

            isDisinfecting &= bank.SocPct > power.FloorPct + DisinfectionReservePct;
            double stopC = isDisinfecting ? _state.Settings.Tank.DisinfectC + DisinfectionMarginK : _state.Plan.HeaterStopC;

            // A lost sensor leaves the thermostat as it was, so a brief fault does not end the diversion.
            _isTankFull = tank.IsValid ? tank.Value >= stopC - (_isTankFull ? TankHysteresisK : 0) : _isTankFull;
            Reason bar = !tank.IsValid ? Reason.SensorLost
                : _isTankFull ? Reason.TankFull
                : outputs.Pump.Reason == Reason.Recooling ? Reason.Recooling
                : outputs.Generator.IsOn ? Reason.NoSurplus
                : Reason.Surplus;
            if (bar != Reason.Surplus)
            {
                _surplusPct = 0;
                outputs.Heater.Want(0, bar);
                return;
            }

            if (power.IsVariableFrequency)
            {
                _steps.Decide(elapsedS);
                return;
            }

            // Feel for the surplus: up while the charger holds back, down when it does not, and at once by any discharge.
            _surplusPct += elapsedS * (bank.IsThrottling && bank.SocPct >= power.HeaterMinSocPct ? RisePctPerS : -FallPctPerS);
            if (current.IsValid && current.Value < 0 && !bank.IsThrottling)
            {
                _surplusPct += 100 * current.Value * power.NominalV / power.HeaterW;
            }

            _surplusPct = Numeric.Clamp(_surplusPct, 0, 100);
            double percent = isDisinfecting ? 100 : Numeric.Clamp(_state.Plan.HeaterPct, _surplusPct, 100);
            outputs.Heater.Want(percent, isDisinfecting ? Reason.Disinfecting : percent > 0 ? Reason.Surplus : Reason.NoSurplus);
        }
    }
}
