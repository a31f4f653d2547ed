using Steading.Firmware.Sensing;
using Steading.Firmware.Settings;
using Steading.Model;
using Steading.Model.Papers;

namespace Steading.Firmware.Control
{
    /// <summary>
    /// Picks the level of Chaikovskaya's flow-through heater from U1. Her rule runs one level ahead of what is being generated,
    /// on the bank's charge, so once the bank has lent what it may, the heater keeps to a level that is fully paid for.
    /// </summary>
    internal sealed class HeaterSteps
    {
        /// <summary>Gusts and cloud edges shorter than this leave the pump's speed alone.</summary>
        private const double DwellS = 60;
        private const double RepaidPct = 10;
        private const double FullPct = 99;

        private readonly PanelState _state;
        private int _level = 1;
        private int _paidLevel;
        private double _sinceStepS;
        private bool _mayBorrow;

        internal HeaterSteps(PanelState state) => _state = state;

        internal void Decide(double elapsedS)
        {
            PowerSettings power = _state.Settings.Power;
            Output heater = _state.Outputs.Heater;
            Reading u1 = _state.Readings.U1;
            double reservePct = _state.Bank.SocPct;
            double resumePct = power.IsHeaterStepped ? Numeric.Min(power.HeaterMinSocPct + RepaidPct, FullPct) : FullPct;
            _mayBorrow = _mayBorrow ? reservePct > Numeric.Max(power.HeaterMinSocPct, power.FloorPct) : reservePct >= resumePct || _state.Bank.IsThrottling;
            if (!power.IsHeaterStepped)
            {
                heater.Want(_mayBorrow ? 100 : 0, _mayBorrow ? Reason.Surplus : Reason.NoSurplus);
                return;
            }

            _sinceStepS += elapsedS;
            if (_sinceStepS >= DwellS)
            {
                _sinceStepS = 0;
                _level = HeaterLevels.Next(_level, u1.Value);

                // A fifth of what is generated goes to the inverter's loss and to the bank.
                double spareW = (0.8 * HeaterLevels.GeneratedW(u1.Value)) - (power.LoadKwhPerDay * (1000 / 24.0));
                _paidLevel = (int)Numeric.Clamp(spareW * HeaterLevels.Top / power.HeaterW, 0, _level);
            }

            int level = !u1.IsValid ? 0 : _mayBorrow ? _level : reservePct > power.FloorPct ? _paidLevel : 0;
            heater.Want(100 * level / HeaterLevels.Top, !u1.IsValid ? Reason.SensorLost : level > 0 ? Reason.Surplus : Reason.NoSurplus);
        }
    }
}
