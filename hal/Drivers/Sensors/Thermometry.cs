namespace Steading.Hal.Drivers
{
    /// <summary>Temperature from resistance.</summary>
    internal static class Thermometry
    {
        private const double ZeroCelsiusK = 273.15;
        private const double Ln2 = 0.6931471805599453;

        /// <summary>Solves IEC 60751's R = R₀ (1 + A t + B t²) by substitution. Within 0.03 K from −50 to 300 °C.</summary>
        internal static double Pt1000C(double ohms)
        {
            const double A = 3.9083e-3;
            const double B = -5.775e-7;
            double rise = (ohms / 1000) - 1;
            double celsius = rise / (A + (B / A * rise));
            celsius = rise / (A + (B * celsius));
            return rise / (A + (B * celsius));
        }

        /// <summary>1/T = 1/T₂₅ + ln(R/R₂₅) / B.</summary>
        /// <param name="ratio">R/R₂₅, above zero.</param>
        /// <param name="betaK">The thermistor's B value.</param>
        internal static double NtcC(double ratio, double betaK)
        {
            int twos = 0;
            for (; ratio > 1.42; twos++)
            {
                ratio /= 2;
            }

            for (; ratio < 0.7; twos--)
            {
                ratio *= 2;
            }

            // Two terms of ln x = 2 artanh z leave 0.003 K.
            double z = (ratio - 1) / (ratio + 1);
            double log = (twos * Ln2) + (2 * z * (1 + (z * z / 3)));
            return (1 / ((1 / (ZeroCelsiusK + 25)) + (log / betaK))) - ZeroCelsiusK;
        }
    }
}
