namespace Steading.Model.Papers
{
    /// <summary>Chaikovskaya's forecast of the bank from charger input U1 and inverter output U2. It holds only where U2 follows the frequency.</summary>
    public static class RatioForecast
    {
        /// <summary>min(1, k U1 / (U2 − U1)) as a share of capacity, with k fitted to the paper's Table 3 for each of the <see cref="HeaterLevels"/>.</summary>
        public static double Charge(int level, double u1V, double u2V)
        {
            if (u1V <= 0)
            {
                return 0;
            }

            double scaledV = u1V * (level <= 1 ? 0.1794 : level == 2 ? 0.3745 : level == 3 ? 0.4444 : 0.4744);
            return scaledV >= u2V - u1V ? 1 : scaledV / (u2V - u1V);
        }
    }
}
