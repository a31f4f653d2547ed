using Steading.Firmware.Alarms;
using Steading.Firmware.Battery;
using Steading.Firmware.Sensing;
using Steading.Firmware.Settings;

namespace Steading.Firmware.Control
{
    /// <summary>Keeps the bank above its floor: the generator first, then shedding the loads that can wait.</summary>
    internal sealed class BankProtection
    {
        private const double LowVoltageS = 60;
        private const double RestorePct = 10;
        private const double GeneratorRestS = 300;
        private const double DoubtShare = 0.3;

        /// <summary>Ends a run that nothing else would, as for an inverter that is off for a fault of its own.</summary>
        private const double NearlyFullPct = 90;

        /// <summary>Voltage recovers as soon as the load is gone, so a low voltage acts for this long.</summary>
        private const double LowVoltageHoldS = 3600;

        /// <summary>Whether loads should be off, with or without a relay to shed them.</summary>
        internal bool IsShedding;

        private readonly PanelState _state;
        private double _lowForS;
        private double _lowHoldS;
        private bool _needsCharge;

        internal BankProtection(PanelState state) => _state = state;

        internal void Decide(double elapsedS)
        {
            PowerSettings power = _state.Settings.Power;
            BankEstimate bank = _state.Bank;
            Reading voltage = _state.Readings.BatteryV;

            // With no voltage to read, an inverter that cuts out is the only sure sign of an empty bank.
            bool isLow = voltage.IsValid ? voltage.Value < power.LowCellV * power.NominalV / 2
                : _state.Readings.IsSupplyDown && _state.Outputs.Generator.IsFitted && bank.SocPct < NearlyFullPct;
            _lowForS = isLow ? _lowForS + elapsedS : 0;
            _lowHoldS = _lowForS >= LowVoltageS ? LowVoltageHoldS : _lowHoldS - elapsedS;
            bool isVoltageLow = _lowHoldS > 0;

            IsShedding = isVoltageLow || (bank.IsKnown && bank.SocPct <= power.FloorPct + (IsShedding ? RestorePct : 0));
            _state.Outputs.LoadShed.Want(IsShedding ? 100 : 0, IsShedding ? Reason.BankLow : Reason.BankOk);
            if (IsShedding && voltage.IsValid)
            {
                _state.Alarms.Raise(Alarm.BatteryLow, bank.SocPct);
            }

            Output generator = _state.Outputs.Generator;

            // A needless run costs only gas, so the generator follows even a doubtful estimate, from its low side.
            double socPct = bank.SocPct - (bank.IsKnown ? 0 : DoubtShare * bank.UncertaintyPct);
            _needsCharge = isVoltageLow || ((bank.IsKnown || bank.SocPct < NearlyFullPct) && socPct <= (_needsCharge ? _state.Plan.GeneratorStopPct : _state.Plan.GeneratorStartPct));
            if (generator.IsOn && !_needsCharge && generator.ForS < power.GeneratorMinRunMin * 60)
            {
                generator.Want(100, Reason.MinimumRun);
            }
            else if (!generator.IsOn && _needsCharge && generator.ForS < GeneratorRestS)
            {
                generator.Want(0, Reason.MinimumRest);
            }
            else
            {
                generator.Want(_needsCharge ? 100 : 0, _needsCharge ? Reason.BankLow : Reason.BankOk);
            }
        }
    }
}
