namespace Steading.Model.Papers
{
    /// <summary>Chaikovskaya's Table 1: the four levels, 1 to 4, of a flow-through heater and its pump behind a variable-frequency inverter.</summary>
    public static class HeaterLevels
    {
        public const int Top = 4;
        public const double HzPerLevel = 12.5;
        public const double VoltsPerHz = 4.6;

        /// <summary>n = 120 f (1 − slip) / poles, with a slip of 0.05 and two poles.</summary>
        public const double RpmPerHz = 57;

        public const double InletC = 5;

        // The paper only goes up. Its Table 3 moves in steps of 6 V, which is taken as the margin for coming down.
        private const double HysteresisV = 6;

        public static double HeaterW(int level) => 500 * level;

        public static double OutletC(int level) => 50 + (5 * level);

        public static double FlowKgPerS(int level) => HeaterW(level) / (Thermal.ThermalNetwork.WaterJPerKgK * (OutletC(level) - InletC));

        /// <summary>The charger input voltage U1 above which the level is too low.</summary>
        public static double LimitV(int level) => level <= 2 ? 36 * level : (42 * level) - 12;

        /// <summary>What sun and wind give at this U1, on the reading of Table 3 that U1 reaches each limit with that level's power.</summary>
        public static double GeneratedW(double u1V) => HeaterW(1) * (u1V <= LimitV(2) ? Numeric.Max(0, u1V) / 36 : (u1V + 12) / 42);

        /// <summary>The level to run next: one up when U1 passes this level's limit, one down when it is well under that of the level below.</summary>
        public static int Next(int level, double u1V)
        {
            if (level < Top && u1V > LimitV(level))
            {
                return level + 1;
            }

            return level > 1 && u1V < LimitV(level - 1) - HysteresisV ? level - 1 : level;
        }
    }
}
