namespace Steading.Model.Papers
{
    /// <summary>
    /// Keshuov's collector and tank under steady sun, in closed form (eqs. 9-11). The print leaves the air's term out of a₃
    /// and assumes a flat start; here the constants come from both starting temperatures.
    /// </summary>
    public sealed class CollectorAndTank
    {
        public const double WaterJPerKgK = Thermal.ThermalNetwork.WaterJPerKgK;

        // The paper's worked case. It omits the optical efficiency and the collector's capacity, which were chosen to fit.
        public double AreaM2 = 6;
        public double OpticalEfficiency = 0.8;
        public double CollectorLossWPerM2K = 7;
        public double CollectorJPerM2K = 10000;
        public double TankKg = 400;
        public double TankLossWPerK = 1.24 * 3.3;
        public double FlowLPerMin = 4.5;

        public double CollectorC;
        public double TankC;

        /// <summary>Moves both temperatures on, exactly for any time. Area, mass, capacity and both losses must be above zero.</summary>
        public void Advance(double elapsedS, double planeWm2, double airC)
        {
            // Above the air: collector' = −a₁ collector + a₂ tank + a₃, and tank' = b₁ collector − b₂ tank.
            double flowWPerK = FlowLPerMin / 60 * WaterJPerKgK;
            double a2 = Numeric.Divide(flowWPerK, CollectorJPerM2K * AreaM2);
            double a1 = a2 + Numeric.Divide(CollectorLossWPerM2K, CollectorJPerM2K);
            double a3 = Numeric.Divide(planeWm2 * OpticalEfficiency, CollectorJPerM2K);
            double b1 = Numeric.Divide(flowWPerK, TankKg * WaterJPerKgK);
            double b2 = b1 + Numeric.Divide(TankLossWPerK, TankKg * WaterJPerKgK);
            double steadyCollectorK = Numeric.Divide(a3, a1 - Numeric.Divide(a2 * b1, b2));
            double steadyTankK = steadyCollectorK * Numeric.Divide(b1, b2);

            // The roots are k = −(a₁ + b₂) / 2 ± spread, and exp(A t) = mean · I + slope · (A + (a₁ + b₂) / 2 · I).
            double half = (a1 - b2) / 2;
            double spread = Numeric.Sqrt((half * half) + (a2 * b1));
            double slow = Numeric.Exp((spread - b2 - half) * elapsedS);
            double fast = Numeric.Exp((-spread - b2 - half) * elapsedS);
            double mean = (slow + fast) / 2;
            double slope = Numeric.Divide(slow - fast, 2 * spread);

            double collectorK = CollectorC - airC - steadyCollectorK;
            double tankK = TankC - airC - steadyTankK;
            CollectorC = airC + steadyCollectorK + (mean * collectorK) + (slope * ((a2 * tankK) - (half * collectorK)));
            TankC = airC + steadyTankK + (mean * tankK) + (slope * ((b1 * collectorK) + (half * tankK)));
        }
    }
}
