using Steading.Firmware.Sensing;
using Steading.Firmware.Settings;
using Steading.Firmware.Storage;
using Steading.Model;
using Steading.Model.Thermal;

namespace Steading.Firmware.Control
{
    /// <summary>Lifetime totals. The panel has no flow or gas meter, so heat and gas follow from temperatures and ratings.</summary>
    internal sealed class Meters : IPersistent
    {
        private const double JoulesPerKwh = 3.6e6;

        internal double SolarHeatKwh;
        internal double BoilerGasKwh;
        internal double GeneratorGasKwh;
        internal double DivertedKwh;
        internal double BatteryInKwh;
        internal double BatteryOutKwh;
        internal int BoilerStarts;

        /// <summary>Heat that the collector is delivering now.</summary>
        internal double SolarW;

        private readonly PanelState _state;
        private bool _wasFiring;

        internal Meters(PanelState state) => _state = state;

        /// <summary>Books the time since the last tick, with the outputs as they were through it.</summary>
        internal void Update(double elapsedS)
        {
            PanelSettings settings = _state.Settings;
            Readings readings = _state.Readings;
            Outputs outputs = _state.Outputs;
            double kwhPerW = elapsedS / JoulesPerKwh;
            bool isFiring = outputs.Boiler.IsOn;

            SolarW = outputs.Pump.IsOn && readings.Collector.IsValid && !(isFiring && settings.Site.IsSeries)
                ? Numeric.Max(0, LoopHeatW(readings.Collector.Value, settings.Solar.FlowWPerK(outputs.Pump.Percent), settings.Site.IsSeries, true))
                : 0;
            SolarHeatKwh += SolarW * kwhPerW;

            if (isFiring)
            {
                BoilerStarts += _wasFiring ? 0 : 1;
                BoilerGasKwh += BoilerHeatW() / settings.Boiler.Efficiency * kwhPerW;
            }

            _wasFiring = isFiring;
            GeneratorGasKwh += outputs.Generator.IsOn ? settings.Power.GeneratorW / settings.Power.GeneratorEfficiency * kwhPerW : 0;
            DivertedKwh += outputs.Heater.Percent / 100 * settings.Power.HeaterW * kwhPerW;
            if (readings.BatteryA.IsValid && readings.BatteryV.IsValid)
            {
                double kwh = readings.BatteryA.Value * readings.BatteryV.Value * kwhPerW;
                BatteryInKwh += kwh > 0 ? kwh : 0;
                BatteryOutKwh -= kwh < 0 ? kwh : 0;
            }
        }

        public void Persist(Archive archive)
        {
            if (archive.Open(Section.Meters))
            {
                archive.Total(ref SolarHeatKwh);
                archive.Total(ref BoilerGasKwh);
                archive.Total(ref GeneratorGasKwh);
                archive.Total(ref DivertedKwh);
                archive.Total(ref BatteryInKwh);
                archive.Total(ref BatteryOutKwh);
                archive.Whole(ref BoilerStarts, 3);
            }
        }

        /// <summary>The boiler modulates to hold its outlet at the coil's cap, so its heat is what lifts the arriving water to that.</summary>
        private double BoilerHeatW()
        {
            PanelSettings settings = _state.Settings;
            Reading inlet = settings.Site.IsSeries ? _state.Readings.Collector : _state.Readings.UpperTank;
            double flowWPerK = settings.Solar.FlowWPerK(100);
            double heatW = inlet.IsValid
                ? flowWPerK * (settings.Digester.CoilMaxC - inlet.Value)
                : LoopHeatW(settings.Digester.CoilMaxC, flowWPerK, true, settings.Site.IsSeries);
            return Numeric.Clamp(heatW, 0, settings.Boiler.PowerW);
        }

        private double LoopHeatW(double supplyC, double flowWPerK, bool passesDigester, bool passesTank)
        {
            Reading tank = _state.Readings.Tank;
            DigesterSettings digester = _state.Settings.Digester;
            double heatW = 0;
            if (passesDigester)
            {
                heatW = ThermalNetwork.PassedWPerK(flowWPerK, digester.CoilWPerK) * (Numeric.Min(supplyC, digester.CoilMaxC) - _state.Ramp.AimC);
                supplyC -= Numeric.Divide(heatW, flowWPerK);
            }

            return passesTank && tank.IsValid ? heatW + (ThermalNetwork.PassedWPerK(flowWPerK, _state.Settings.Tank.CoilWPerK) * (supplyC - tank.Value)) : heatW;
        }
    }
}
