using Steading.Firmware.Sensing;
using Steading.Firmware.Settings;

namespace Steading.Firmware.Control
{
    /// <summary>The deciding step: every control rule in turn, working to the <see cref="Plan"/>.</summary>
    internal sealed class Rules
    {
        private const double AntiSeizeS = 10;

        internal readonly Disinfection Disinfection;

        private readonly PanelState _state;
        private readonly SolarPump _solarPump;
        private readonly CoilPump _coilPump;
        private readonly BoilerThermostat _thermostat;
        private readonly BankProtection _bank;
        private readonly HeaterDiversion _diversion;

        internal Rules(PanelState state)
        {
            _state = state;
            Disinfection = new Disinfection(state);
            _solarPump = new SolarPump(state);
            _coilPump = new CoilPump(state);
            _thermostat = new BoilerThermostat(state);
            _bank = new BankProtection(state);
            _diversion = new HeaterDiversion(state);
        }

        internal void Decide(double elapsedS)
        {
            Outputs outputs = _state.Outputs;
            bool wasPumpExercising = outputs.Pump.Reason == Reason.AntiSeize;
            bool wasCoilPumpExercising = outputs.CoilPump.Reason == Reason.AntiSeize;

            Disinfection.Update(elapsedS);
            _solarPump.Decide();
            _coilPump.Decide(Disinfection.IsDue);
            _thermostat.Decide();
            _bank.Decide(elapsedS);
            _diversion.Decide(elapsedS, Disinfection.IsDue);
            Stir(outputs.Agitator);
            Exercise(outputs.Pump, wasPumpExercising);
            Exercise(outputs.CoilPump, wasCoilPumpExercising);
        }

        /// <summary>Timed from the pump's last run, so that no change of the clock repeats or skips it.</summary>
        private static void Exercise(Output pump, bool wasExercising)
        {
            if (pump.Percent == 0 && (pump.IsOn ? wasExercising && pump.ForS < AntiSeizeS : pump.ForS >= PanelTime.DayS))
            {
                pump.Want(100, Reason.AntiSeize);
            }
        }

        private void Stir(Output agitator)
        {
            DigesterSettings digester = _state.Settings.Digester;
            bool isDue = agitator.IsOn ? agitator.ForS < digester.AgitateRunMin * 60 : digester.AgitateRunMin > 0 && agitator.ForS >= digester.AgitatePauseMin * 60;
            agitator.Want(isDue && !_bank.IsShedding ? 100 : 0, !isDue ? Reason.Resting : _bank.IsShedding ? Reason.BankLow : Reason.Stirring);
        }
    }
}
