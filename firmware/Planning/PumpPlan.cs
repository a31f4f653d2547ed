using Steading.Firmware.Control;
using Steading.Firmware.Settings;
using Steading.Model;
using Steading.Model.Thermal;

namespace Steading.Firmware.Planning
{
    /// <summary>Plans the collector's pump from the sun that the model sees: how fast it runs, how readily it starts, and how often it kicks.</summary>
    internal sealed class PumpPlan
    {
        /// <summary>The least difference that two ordinary sensors can be trusted to show.</summary>
        private const double LeastStopK = 1;
        private const double LeastStartK = 2.5;
        private const double SpeedStepPct = 10;

        /// <summary>A kick into a cold collector only takes heat out of the store, so then they are this much rarer.</summary>
        private const double RarerKicks = 4;

        private readonly PanelState _state;
        private readonly ThermalNetwork _network;
        private double _gainW;
        private double _speedPct;

        internal PumpPlan(PanelState state, ThermalNetwork network)
        {
            _state = state;
            _network = network;
        }

        /// <param name="powerWorth">The heat that a unit of electricity is worth.</param>
        internal void Steer(double powerWorth)
        {
            ThermalNetwork network = _network;
            SolarSettings solar = _state.Settings.Solar;
            double storeC = network.IsSeries ? network.SubstrateC : network.TankC - network.LayeringK;
            double coilsWPerK = network.TankCoilWPerK + (network.IsSeries ? network.CoilWPerK : 0);
            _gainW = network.SunW - (network.CollectorLossWPerK * (storeC - network.AirC));

            // More flow keeps the collector's mean nearer to the store, but the pump's power grows with the cube of its speed.
            double bestW = 0;
            _speedPct = solar.MinSpeedPct;
            for (double pct = solar.MinSpeedPct; pct <= 100 && _gainW > 0; pct += SpeedStepPct)
            {
                double flowWPerK = solar.FlowWPerK(pct);
                double aboveKPerW = Numeric.Divide(1, ThermalNetwork.PassedWPerK(flowWPerK, coilsWPerK)) - Numeric.Divide(0.5, flowWPerK);
                double netW = (_gainW / (1 + (network.CollectorLossWPerK * aboveKPerW))) - (powerWorth * solar.PumpW * pct * pct * pct * 1e-6);
                _speedPct = netW > bestW ? pct : _speedPct;
                bestW = Numeric.Max(bestW, netW);
            }
        }

        internal void Apply()
        {
            Plan plan = _state.Plan;
            plan.PumpPct = _speedPct;
            if (_gainW > 0 && _state.Readings.IsDaylight)
            {
                plan.SolarStartK = Numeric.Min(plan.SolarStartK, LeastStartK);
                plan.SolarStopK = Numeric.Min(plan.SolarStopK, LeastStopK);
            }

            plan.KickPauseS *= _gainW > 0 ? 1 : RarerKicks;
        }
    }
}
