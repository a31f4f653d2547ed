namespace Steading.Model.Electric
{
    /// <summary>
    /// A square metre of PV module warming in the sun: Sami and Marin's eqs. 13-18. They count convection from one face
    /// and no radiation, so in still air this runs hotter than a real module; <see cref="PvArray.CellC"/> is the one for yields.
    /// </summary>
    public sealed class CellTemperature
    {
        // The paper gives no values; these are assumed, for a glass-fronted module like the KC200GT.
        public const double AbsorbedShare = 0.9;
        public const double RatedEfficiency = 0.142;
        public const double CapacityJPerM2K = 11000;

        private readonly double _cosTilt;

        public CellTemperature(double tiltDegrees, double startC)
        {
            _cosTilt = Numeric.Cos(tiltDegrees * Numeric.RadiansPerDegree);
            CellC = startC;
        }

        public double CellC { get; private set; }

        /// <summary>Eq. 18: hotter cells give less, whatever the paper's text says.</summary>
        public double Efficiency => Numeric.Max(0, RatedEfficiency * (1 - (PvArray.PowerFallPerK * (CellC - 25))));

        /// <summary>Implicit in the convection, so stable at any step.</summary>
        public void Advance(double elapsedS, double planeWm2, double airC, double windMs)
        {
            double convectionWPerM2K = (1.2475 * Numeric.Pow(Numeric.Abs(CellC - airC) * _cosTilt, 1.0 / 3)) + (2.685 * Numeric.Max(0, windMs));
            double netWm2 = ((AbsorbedShare - Efficiency) * planeWm2) - (convectionWPerM2K * (CellC - airC));
            CellC += netWm2 * elapsedS / (CapacityJPerM2K + (convectionWPerM2K * elapsedS));
        }
    }
}
