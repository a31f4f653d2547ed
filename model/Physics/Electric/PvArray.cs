namespace Steading.Model.Electric
{
    /// <summary>An open-rack array of standard modules at its maximum power point, after NREL's PVWatts version 5.</summary>
    public static class PvArray
    {
        /// <summary>PVWatts' default for soiling, shade, mismatch, wiring and ageing.</summary>
        public const double UsualLossShare = 0.1408;

        /// <summary>The power lost for each kelvin of the cells above 25 °C.</summary>
        public const double PowerFallPerK = 0.0047;

        // PVWatts works out the glass's reflection from the sun's angle; this assumed yearly mean stands in for it.
        private const double CoverShare = 0.98;

        /// <summary>The cells' steady temperature by Faiman's model, with its usual 25 W/m²K and 6.84 W/m²K for each m/s.</summary>
        public static double CellC(double planeWm2, double airC, double windMs) =>
            airC + (planeWm2 / (25 + (6.84 * Numeric.Max(0, windMs))));

        public static double DcW(double ratedW, double planeWm2, double cellC, double lossShare) =>
            Numeric.Max(0, ratedW * planeWm2 * (CoverShare / 1000) * (1 - (PowerFallPerK * (cellC - 25))) * (1 - lossShare));
    }
}
