using Steading.Firmware.Sensing;

namespace Steading.Firmware.Control
{
    /// <summary>In the buffer layout, moves the tank's heat to the digester up to the top of the band.</summary>
    internal sealed class CoilPump
    {
        private const double DigesterHysteresisK = 0.2;

        private readonly PanelState _state;
        private bool _isTankHot;
        private bool _isDigesterWarm;

        internal CoilPump(PanelState state) => _state = state;

        internal void Decide(bool isDisinfecting)
        {
            Reading tank = _state.Readings.UpperTank;
            Reading substrate = _state.Readings.Substrate;
            Plan plan = _state.Plan;
            bool canSee = tank.IsValid && substrate.IsValid;
            _isTankHot = canSee && tank.Value - substrate.Value >= (_isTankHot ? plan.CoilStartK / 2 : plan.CoilStartK);
            _isDigesterWarm = substrate.Value >= plan.FreeHeatStopC - (_isDigesterWarm ? DigesterHysteresisK : 0);

            Reason reason = !canSee ? Reason.SensorLost
                : _isDigesterWarm ? Reason.DigesterWarm
                : !_isTankHot ? Reason.TankCool
                : isDisinfecting && substrate.Value > plan.BoilerStartC ? Reason.Disinfecting
                : Reason.TankHeatsDigester;
            _state.Outputs.CoilPump.Want(reason == Reason.TankHeatsDigester ? 100 : 0, reason);
        }
    }
}
