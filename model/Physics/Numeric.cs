namespace Steading.Model
{
    /// <summary>
    /// Arithmetic that gives the same bits on the desktop and on a board, and never divides by zero or makes a NaN.
    /// The boards' System.Math computes in single precision, and CoreLibrary alone has none.
    /// </summary>
    public static class Numeric
    {
        public const double Pi = 3.141592653589793;
        public const double RadiansPerDegree = Pi / 180;
        private const double Ln2 = 0.6931471805599453;

        public static double Abs(double x) => x < 0 ? -x : x;

        public static double Min(double a, double b) => a < b ? a : b;

        public static double Max(double a, double b) => a > b ? a : b;

        public static double Clamp(double x, double low, double high) => x < low ? low : x > high ? high : x;

        /// <summary>The quotient, or 0 where the divisor is next to zero.</summary>
        public static double Divide(double dividend, double divisor) => divisor > 1e-12 || divisor < -1e-12 ? dividend / divisor : 0;

        /// <summary>The nearest whole number, halves away from zero.</summary>
        public static long Round(double x) => (long)(x < 0 ? x - 0.5 : x + 0.5);

        /// <summary>One step of a first-order lag, stable at any step. The time constant must be above zero.</summary>
        public static double Lag(double value, double target, double elapsedS, double timeConstantS) =>
            value + ((target - value) * elapsedS / (timeConstantS + elapsedS));

        /// <summary>The square root; 0 at and below zero.</summary>
        public static double Sqrt(double x) => x > 0 ? Exp(0.5 * Log(x)) : 0;

        /// <summary>A power of a positive number; 0 for any other.</summary>
        public static double Pow(double x, double exponent) => x > 0 ? Exp(exponent * Log(x)) : 0;

        /// <summary>e to the x, for x held within ±700.</summary>
        public static double Exp(double x)
        {
            // e^x = (e^(x / 2^n))^(2^n), with the (3,3) Padé form for the small power.
            x = Clamp(x, -700, 700);
            int halvings = 0;
            for (; x > 0.125 || x < -0.125; halvings++)
            {
                x *= 0.5;
            }

            double even = 120 + (12 * x * x);
            double odd = x * (60 + (x * x));
            double result = (even + odd) / (even - odd);
            for (; halvings > 0; halvings--)
            {
                result *= result;
            }

            return result;
        }

        /// <summary>The natural logarithm, for x held within 1e-300 and 1e300.</summary>
        public static double Log(double x)
        {
            x = Clamp(x, 1e-300, 1e300);
            int twos = 0;
            for (; x > 1.42; twos++)
            {
                x *= 0.5;
            }

            for (; x < 0.7; twos--)
            {
                x *= 2;
            }

            // ln x = 2 artanh z
            double z = (x - 1) / (x + 1);
            return (twos * Ln2) + (2 * OddSeries(z, z * z));
        }

        public static double Sin(double radians)
        {
            // Folded into ±π/2, then Taylor's series by Horner's rule.
            long halfTurns = Round(radians / Pi);
            double x = radians - (halfTurns * Pi);
            double sum = 1;
            for (int n = 14; n > 0; n -= 2)
            {
                sum = 1 - (sum * x * x / (n * (n + 1)));
            }

            return (halfTurns & 1) == 0 ? x * sum : -x * sum;
        }

        public static double Cos(double radians) => Sin(radians + (Pi / 2));

        /// <summary>The angle of the point (x, y), from -π to π; 0 at the origin.</summary>
        public static double Atan2(double y, double x)
        {
            if (x < 0)
            {
                return (y < 0 ? -Pi : Pi) - Atan2(y, -x);
            }

            // Three halvings bring the angle under π/16, where the series is short.
            for (int i = 0; i < 3; i++)
            {
                x += Sqrt((x * x) + (y * y));
            }

            double z = Divide(y, x);
            return 8 * OddSeries(z, -z * z);
        }

        /// <summary>z (1 + q/3 + q²/5 + …)</summary>
        private static double OddSeries(double z, double q)
        {
            double sum = 0;
            for (int n = 13; n > 0; n -= 2)
            {
                sum = (sum * q) + (1.0 / n);
            }

            return z * sum;
        }
    }
}
