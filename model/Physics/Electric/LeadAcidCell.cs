namespace Steading.Model.Electric
{
    /// <summary>
    /// One 2 V lead-acid cell: Sami and Marin's eqs. 19-22. Charge is a share of capacity from 0 to 1, and rate is
    /// amperes for each ampere-hour of capacity, positive when charging.
    /// </summary>
    public static class LeadAcidCell
    {
        /// <summary>How far the rest voltage falls from full to empty.</summary>
        public const double RestSpanV = FullV - EmptyV;

        // The paper's rest voltage ignores the charge. These ends are Libre Solar's defaults for gel and AGM cells.
        private const double EmptyV = 1.90;
        private const double FullV = 2.15;

        /// <summary>The terminal voltage as the paper has it, on a rest voltage of 2.094 V at any charge.</summary>
        public static double PaperV(double charge, double rate, double cellC) =>
            (2.094 * Warmth(cellC)) + PolarisationV(charge, rate, cellC);

        /// <summary>The terminal voltage on the open-circuit curve: the one to simulate or to estimate with.</summary>
        public static double TerminalV(double charge, double rate, double cellC) =>
            RestV(charge, cellC) + PolarisationV(charge, rate, cellC);

        public static double RestV(double charge, double cellC) => (EmptyV + ((FullV - EmptyV) * charge)) * Warmth(cellC);

        /// <summary>The inverse of <see cref="RestV"/>, held within 0 and 1.</summary>
        public static double ChargeAtRest(double restV, double cellC) =>
            Numeric.Clamp((Numeric.Divide(restV, Warmth(cellC)) - EmptyV) / (FullV - EmptyV), 0, 1);

        /// <summary>What the current adds to the rest voltage. Gassing starts at 90 %; as printed it would subtract volts below that.</summary>
        public static double PolarisationV(double charge, double rate, double cellC)
        {
            charge = Numeric.Clamp(charge, 0.01, 1);
            double resistance = Numeric.Max(0, 0.15 * (1 - (0.02 * (cellC - 25))));
            if (rate <= 0)
            {
                return rate * ((0.189 / charge) + resistance);
            }

            double gassingV = charge > 0.9 ? (charge - 0.9) * Numeric.Log((300 * rate) + 1) : 0;
            return (rate * ((0.189 / (1.142 - charge)) + resistance)) + gassingV;
        }

        private static double Warmth(double cellC) => 1 - (0.001 * (cellC - 25));
    }
}
