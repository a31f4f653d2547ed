using Steading.Firmware.Control;
using Steading.Firmware.Estimation;
using Steading.Firmware.Settings;
using Steading.Model;
using Steading.Model.Thermal;

namespace Steading.Firmware.Planning
{
    /// <summary>Plans both pumps for the most heat, net of what their power is worth: speed, thresholds and kicks.</summary>
    internal sealed class PumpPlan
    {
        /// <summary>By day. A sensor's error matters little: without sun, the flow soon leaves the collector some kelvins under the store.</summary>
        private const double LeastStopK = 0.5;
        private const double LeastStartK = 2;
        private const double SpeedStepPct = 10;

        /// <summary>The pipes lose about this share of what the collector does.</summary>
        private const double PipeShare = 0.4;

        /// <summary>Collector and supply pipe lose their heat at a mean that lies this share of the fluid's rise under the outlet.</summary>
        private const double MeanUnderOutlet = 0.2;

        /// <summary>A kick into a cold collector only cools the store. One is still made around noon, in case the sensor misses the sun.</summary>
        private const double NoonKickS = 4 * 3600;
        private const double NoonH = 1.5;

        /// <summary>The tank's last kelvins pass little heat for the coil pump's power, so its threshold is raised by these factors.</summary>
        private const double CoilFactor = 1.4;
        private const double DearPowerCoilFactor = 2;

        private readonly PanelState _state;
        private readonly SunClock _clock;
        private readonly ThermalNetwork _network;
        private double _gainW;
        private double _speedPct;
        private double _coilFactor = 1;
        private double _leastKickPauseS;

        internal PumpPlan(PanelState state, SunClock clock, ThermalNetwork network)
        {
            _state = state;
            _clock = clock;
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
            _coilFactor = powerWorth > 1 ? DearPowerCoilFactor : CoilFactor;
            _leastKickPauseS = _gainW > 0 || _state.IsCollectorStill ? 0 : Numeric.Abs(_clock.Hour - 12) < NoonH ? NoonKickS : double.MaxValue;

            // More flow keeps the collector's mean nearer to the store, but the pump's power grows with the cube of its speed.
            double bestW = 0;
            _speedPct = solar.MinSpeedPct;
            for (double pct = solar.MinSpeedPct; pct <= 100 && _gainW > 0; pct += SpeedStepPct)
            {
                double flowWPerK = solar.FlowWPerK(pct);
                double aboveKPerW = Numeric.Divide(1, ThermalNetwork.PassedWPerK(flowWPerK, coilsWPerK)) - Numeric.Divide(MeanUnderOutlet, flowWPerK);
                double netW = (_gainW / (1 + ((1 + PipeShare) * network.CollectorLossWPerK * aboveKPerW))) - (powerWorth * solar.PumpW * pct * pct * pct * 1e-6);
                _speedPct = netW > bestW ? pct : _speedPct;
                bestW = Numeric.Max(bestW, netW);
            }
        }

        internal void Apply()
        {
            Plan plan = _state.Plan;
            plan.PumpPct = _speedPct;
            plan.CoilStartK *= _coilFactor;
            plan.KickPauseS = Numeric.Max(plan.KickPauseS, _leastKickPauseS);
            if (_state.Readings.IsDaylight)
            {
                plan.SolarStartK = Numeric.Min(plan.SolarStartK, LeastStartK);
                plan.SolarStopK = Numeric.Min(plan.SolarStopK, LeastStopK);
            }
        }
    }
}
