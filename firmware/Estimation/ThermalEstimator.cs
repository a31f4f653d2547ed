using Steading.Firmware.Control;
using Steading.Firmware.Sensing;
using Steading.Firmware.Settings;
using Steading.Model;
using Steading.Model.Thermal;

namespace Steading.Firmware.Estimation
{
    /// <summary>Runs the thermal network beside the plant, and draws it towards the sensors that can be believed.</summary>
    internal sealed class ThermalEstimator
    {
        private const double UsualAirC = 10;

        private readonly PanelState _state;
        private readonly ThermalNetwork _network;

        internal ThermalEstimator(PanelState state)
        {
            _state = state;
            PanelSettings settings = state.Settings;
            DigesterSettings digester = settings.Digester;
            _network = new ThermalNetwork
            {
                IsSeries = settings.Site.IsSeries,
                CollectorJPerK = 10000 * (settings.Solar.AreaM2 + 0.1),
                BoilerJPerK = 4 * settings.Boiler.PowerW,
                CoilJPerK = 100 * digester.CoilWPerK,
                TankJPerK = settings.Tank.VolumeL * ThermalNetwork.WaterJPerKgK,
                SubstrateJPerK = digester.MassKg * DigesterSettings.SlurryJPerKgK,
                CollectorLossWPerK = settings.Solar.AreaM2 * settings.Solar.LossWPerM2K,
                TankLossWPerK = settings.Tank.LossWPerK,
                WallLossWPerK = state.Outlook.LossWPerK = digester.LossWPerK,
                CoilWPerK = digester.CoilWPerK,
                TankCoilWPerK = settings.Tank.CoilWPerK,
                SupplyMaxC = digester.CoilMaxC,
                RoomC = 15,
            };
            _network.BoilerC = _network.CoilC = _network.TankC = _network.SubstrateC = digester.SetpointC;
        }

        internal void Update(double elapsedS)
        {
            ThermalNetwork network = _network;
            PanelSettings settings = _state.Settings;
            Readings readings = _state.Readings;
            Outputs outputs = _state.Outputs;
            network.AirC = readings.Air.IsValid ? readings.Air.Value : UsualAirC;
            network.SolarFlowWPerK = settings.Solar.FlowWPerK(outputs.Pump.Percent);
            network.CoilFlowWPerK = settings.Solar.FlowWPerK(outputs.Circulation.Percent);
            network.FiringW = outputs.Boiler.IsOn ? settings.Boiler.PowerW : 0;
            network.TankGainW = outputs.Heater.Percent * settings.Power.HeaterW / 100;
            network.FeedW = settings.Digester.FeedKgPerDay * (DigesterSettings.SlurryJPerKgK / PanelTime.DayS) * (network.SubstrateC - settings.Digester.FeedC);
            network.Step(elapsedS);
            network.CollectorC = readings.Collector.IsValid ? readings.Collector.Value : network.CollectorC;
            network.TankC = readings.UpperTank.IsValid ? readings.UpperTank.Value : network.TankC;
            network.SubstrateC = readings.Substrate.IsValid ? Numeric.Lag(network.SubstrateC, readings.Substrate.Value, elapsedS, 60) : network.SubstrateC;
            _state.Outlook.SubstrateC = network.SubstrateC;
        }
    }
}
