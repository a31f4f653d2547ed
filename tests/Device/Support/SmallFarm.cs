using Steading.Model;

namespace Steading.DeviceTests.Support
{
    /// <summary>The dairy farm in four lumps under a clear sky: small enough for nanoCLR, and lively enough to work the panel's outputs.</summary>
    internal sealed class SmallFarm
    {
        internal const int DayS = 86400;
        private const double WaterJPerKgK = 4186;
        private const double DigesterJPerK = 6000 * WaterJPerKgK;
        private const double TankJPerK = 250 * WaterJPerKgK;
        private const double CollectorJPerK = 40000;
        private const double BankJ = 1000 * 48 * 3600.0;
        private const double JoulesPerKwh = 3.6e6;

        internal readonly Rig Rig = new();
        internal double BoilerKwh;
        internal double SolarKwh;
        internal double HeaterKwh;
        internal double Charge = 0.85;

        /// <summary>Moves the clock and the plant on, under the outputs as they stand. Stable up to steps of a minute.</summary>
        internal void Step(int seconds)
        {
            Rig.UptimeMs += seconds * 1000;
            double hour = Rig.UptimeMs / 1000 % DayS / 3600.0;
            double sun = Numeric.Max(0, 1 - ((hour - 12) * (hour - 12) / 36));
            Rig.Air.Value = Numeric.Lag(Rig.Air.Value, 5 + (12 * sun), seconds, 3600);
            double heaterW = 20 * Rig.Heater.Value;
            HeaterKwh += heaterW * seconds / JoulesPerKwh;
            StepHeat(seconds, sun, heaterW, hour);
            StepBank(seconds, sun, heaterW + (hour is (> 6 and < 8) or (> 18 and < 20) ? 1800 : 240));
        }

        private void StepHeat(int seconds, double sun, double heaterW, double hour)
        {
            double airC = Rig.Air.Value;
            double tankC = Rig.Tank.Value;
            double substrateC = Rig.Substrate.Value;
            double solarW = 2.5 * Rig.Pump.Value * (Rig.Collector.Value - tankC);
            double sourceC = Numeric.Min(Rig.TankTop.Value, 60);
            double coilW = Rig.CoilPump.IsOn ? 210 * ((Rig.Boiler.IsOn ? 60 : sourceC) - substrateC) : 0;
            double boilerW = Rig.Boiler.IsOn && Rig.CoilPump.IsOn ? 210 * (60 - Numeric.Max(sourceC, substrateC)) : 0;
            double feedW = hour is > 7 and < 17 ? 300 * WaterJPerKgK / 36000 * (substrateC - 10) : 0;

            Rig.Collector.Value += ((5.7 * ((0.75 * 600 * sun) - (1.8 * (Rig.Collector.Value - airC)))) - solarW) * seconds / CollectorJPerK;
            Rig.Tank.Value += (solarW + heaterW + boilerW - coilW - (2.7 * (tankC - airC))) * seconds / TankJPerK;
            Rig.TankTop.Value = Rig.Tank.Value + 6;
            Rig.Substrate.Value += (coilW - feedW - (9 * (substrateC - airC))) * seconds / DigesterJPerK;
            BoilerKwh += boilerW * seconds / JoulesPerKwh;
            SolarKwh += solarW * seconds / JoulesPerKwh;
        }

        private void StepBank(int seconds, double sun, double loadW)
        {
            // The charger holds 56.4 V once the bank takes less than there is, and the array's voltage then rises.
            double spareW = (3600 * sun) + (30 * Rig.Generator.Value) - loadW;
            double acceptedW = 20000 * (1 - Charge);
            bool isThrottled = spareW > acceptedW;
            double bankW = Numeric.Min(spareW, acceptedW);
            Charge += bankW * seconds / BankJ;
            Rig.BatteryV.Value = isThrottled ? 56.4 : 46.8 + (4.5 * Charge) + (bankW / 1500);
            Rig.BatteryA.Value = bankW / Rig.BatteryV.Value;
            Rig.U1.Value = sun == 0 ? 0 : (isThrottled ? 128 : 110) - (4 * sun);
        }
    }
}
