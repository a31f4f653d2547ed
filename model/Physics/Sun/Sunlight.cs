namespace Steading.Model.Sun
{
    /// <summary>How much light reaches the top of the air, and how the air divides it.</summary>
    public static class Sunlight
    {
        /// <summary>Irradiance above the air, facing the sun. Day 0 is 1 January.</summary>
        public static double AboveAirWm2(double dayOfYear) => 1361 * (1 + (0.033 * Numeric.Cos(2 * Numeric.Pi * (dayOfYear - 2) / 365)));

        /// <summary>The diffuse share of an hour's global irradiance, by the correlation of Erbs, Klein and Duffie (1982).</summary>
        /// <param name="clearness">Global irradiance over that on a level plane above the air.</param>
        public static double DiffuseShare(double clearness)
        {
            double k = Numeric.Clamp(clearness, 0, 0.8);
            return k <= 0.22 ? 1 - (0.09 * k) : 0.9511 + (k * (-0.1604 + (k * (4.388 + (k * (-16.638 + (k * 12.336)))))));
        }
    }
}
