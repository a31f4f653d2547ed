namespace Steading.Model.Thermal
{
    /// <summary>
    /// Keshuov's eq. 8 with a tank and a boiler of their own: five mixed nodes. Each step is implicit and solved exactly, so it
    /// conserves energy and is stable at any length and at zero flow. Every capacity must be above zero.
    /// </summary>
    public sealed class ThermalNetwork
    {
        public const double WaterJPerKgK = 4186;

        /// <summary>One loop through collector, boiler, coil and tank coil. Otherwise the tank stands between two loops.</summary>
        public bool IsSeries;
        public double CollectorJPerK;
        public double BoilerJPerK;
        public double CoilJPerK;
        public double TankJPerK;
        public double SubstrateJPerK;
        public double CollectorLossWPerK;
        public double TankLossWPerK;
        public double WallLossWPerK;
        public double CoilWPerK;
        public double TankCoilWPerK;

        /// <summary>The boiler and the mixing valve hold the coil's supply to this.</summary>
        public double SupplyMaxC;

        public double AirC;

        /// <summary>Around the tank.</summary>
        public double RoomC;

        /// <summary>Sunlight that the collector absorbs.</summary>
        public double SunW;

        /// <summary>The most that the boiler may give; 0 while it is off.</summary>
        public double FiringW;

        /// <summary>The heater less the hot water drawn.</summary>
        public double TankGainW;

        /// <summary>Heat that warms the feed.</summary>
        public double FeedW;

        /// <summary>Flow times heat capacity through the collector, in the buffer layout.</summary>
        public double SolarFlowWPerK;

        /// <summary>The same through the boiler and the digester's coil.</summary>
        public double CoilFlowWPerK;

        /// <summary>In the buffer layout, the tank's outlet is this much hotter than its mean, and the water at its coil as much colder.</summary>
        public double LayeringK;

        public double CollectorC;
        public double BoilerC;
        public double CoilC;
        public double TankC;
        public double SubstrateC;

        /// <summary>What the digester's coil passed in the last step.</summary>
        public double CoilJ;

        /// <summary>Heat passed by a coil for each kelvin between its inlet and its surroundings, by the mean-temperature rule.</summary>
        public static double PassedWPerK(double flowWPerK, double conductanceWPerK) =>
            flowWPerK > 0 ? Numeric.Min(flowWPerK, flowWPerK * conductanceWPerK / (flowWPerK + (conductanceWPerK / 2))) : 0;

        public void Step(double elapsedS)
        {
            // Each node left to itself ends at a free temperature, and resists other heat with a stiffness in J/K.
            double collector = CollectorJPerK + (CollectorLossWPerK * elapsedS);
            double collectorC = CollectorC + ((SunW - (CollectorLossWPerK * (CollectorC - AirC))) * elapsedS / collector);
            double tank = TankJPerK + (TankLossWPerK * elapsedS);
            double tankC = TankC + ((TankGainW - (TankLossWPerK * (TankC - RoomC))) * elapsedS / tank);
            double substrate = SubstrateJPerK + (WallLossWPerK * elapsedS);
            double substrateC = SubstrateC - ((FeedW + (WallLossWPerK * (SubstrateC - AirC))) * elapsedS / substrate);

            // The mixing valve draws on the tank only as much as keeps the supply at its cap. In series the loop flows on past the coil.
            double sourceC = IsSeries ? CollectorC : TankC + LayeringK;
            double mixedC = IsSeries ? SubstrateC : CoilC;
            double opening = sourceC > SupplyMaxC ? Numeric.Clamp(Numeric.Divide(SupplyMaxC - mixedC, sourceC - mixedC), 0, 1) : 1;
            double drawnWPerK = CoilFlowWPerK * (IsSeries ? 1 : opening);
            double flow = CoilFlowWPerK * elapsedS;
            double drawn = drawnWPerK * elapsedS;

            // The substrate hangs on the ring source - boiler - coil, and so does the tank in series, or else the collector.
            double wall = InSeries(CoilWPerK * (IsSeries ? opening : 1) * elapsedS, substrate);
            double branch = InSeries(PassedWPerK(IsSeries ? drawnWPerK : SolarFlowWPerK, TankCoilWPerK) * elapsedS, IsSeries ? tank : collector);

            // source = a + b coil, and coil = c + d boiler.
            double source = drawn + (IsSeries ? collector : tank + branch);
            double a = (IsSeries ? (collector * collectorC) + (branch * tankC) : (tank * (tankC + LayeringK)) + (branch * (collectorC + (2 * LayeringK)))) / source;
            double b = (IsSeries ? drawn - branch : drawn) / source;
            double coil = CoilJPerK + wall + flow;
            double c = ((CoilJPerK * CoilC) + (wall * substrateC)) / coil;
            double d = flow / coil;

            double returned = (drawn * b) + flow - drawn;
            double boiler = BoilerJPerK + flow - (returned * d);
            double heatJ = (BoilerJPerK * BoilerC) + (drawn * a) + (returned * c);
            BoilerC = (heatJ + Numeric.Clamp((SupplyMaxC * boiler) - heatJ, 0, FiringW * elapsedS)) / boiler;
            CoilC = c + (d * BoilerC);
            sourceC = a + (b * CoilC);
            CoilJ = wall * (CoilC - substrateC);
            SubstrateC = substrateC + (CoilJ / substrate);
            CollectorC = IsSeries ? sourceC : collectorC + (branch * (sourceC - (2 * LayeringK) - collectorC) / collector);
            TankC = IsSeries ? tankC + (branch * (CoilC - tankC) / tank) : sourceC - LayeringK;
        }

        private static double InSeries(double link, double stiffness) => link * stiffness / (link + stiffness);
    }
}
