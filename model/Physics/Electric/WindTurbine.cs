namespace Steading.Model.Electric
{
    /// <summary>A small turbine's power curve: an S from cut-in to its peak, fitted to NREL's test curves of turbines of 1 to 2.5 kW.</summary>
    public static class WindTurbine
    {
        public const double UsualCutInMs = 3;
        public const double UsualPeakMs = 14;
        private const double CutOutMs = 25;

        /// <summary>The output at a wind speed at the hub. The turbine stops in a storm.</summary>
        public static double PowerW(double peakW, double windMs, double cutInMs, double peakMs)
        {
            double x = Numeric.Clamp(Numeric.Divide(windMs - cutInMs, peakMs - cutInMs), 0, 1);
            return windMs > CutOutMs ? 0 : peakW * x * x * (3 - (2 * x));
        }
    }
}
