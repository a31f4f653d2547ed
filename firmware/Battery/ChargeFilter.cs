using Steading.Firmware.Storage;
using Steading.Model;

namespace Steading.Firmware.Battery
{
    /// <summary>
    /// A Kalman filter on the charge missing from the bank and on everything that makes counting it go wrong.
    /// Charge is in shares of the rated capacity, and current in such shares an hour.
    /// </summary>
    internal sealed class ChargeFilter
    {
        internal const int Missing = 0;
        internal const int CurrentOffset = 1;
        internal const int Efficiency = 2;

        /// <summary>How much of that efficiency is lost by the time the bank is full.</summary>
        internal const int Gassing = 3;

        /// <summary>Rated over usable capacity, so that the depth of discharge is a product.</summary>
        internal const int Fade = 4;

        // How the depth that the voltage shows differs from the true one: always, with depth, and as a multiple of the paper's sag under load.
        internal const int VoltageOffset = 5;
        internal const int VoltageSlope = 6;
        internal const int VoltageSag = 7;

        /// <summary>Peukert's exponent less one.</summary>
        internal const int Peukert = 8;

        private const int Size = 9;

        // The columns of the table below.
        private const int Usual = 0;
        private const int Spread = 1;
        private const int DriftPerDay = 2;
        private const int Least = 3;
        private const int Most = 4;
        private const int Columns = 5;

        internal readonly double[] Values = new double[Size];

        /// <summary>How the next <see cref="Advance"/> or <see cref="Observe"/> depends on each value. Both leave it zeroed.</summary>
        internal readonly double[] Slopes = new double[Size];

        private readonly double[] _covariance = new double[Size * Size];
        private readonly double[] _gain = new double[Size];
        private readonly float[] _table =
        {
            0.3f, 0.3f, 0.004f, -0.15f, 2.5f,
            0, 0.002f, 0.00005f, -0.02f, 0.02f,
            0.97f, 0.02f, 0.001f, 0.8f, 1,
            0.4f, 0.2f, 0.01f, 0, 0.8f,
            1, 0.3f, 0.012f, 0.45f, 5,
            0, 0.07f, 0.012f, -0.3f, 0.3f,
            0, 0.1f, 0.001f, -0.4f, 0.4f,
            0.7f, 0.4f, 0.01f, 0.05f, 4,
            0.1f, 0.08f, 0.002f, 0, 0.5f,
        };

        internal ChargeFilter()
        {
            for (int i = 0; i < Size; i++)
            {
                Set(i, Table(i, Usual), Table(i, Spread));
            }
        }

        internal double Variance(int index) => _covariance[index * (Size + 1)];

        /// <summary>Replaces one value by knowledge that owes nothing to the others.</summary>
        internal void Set(int index, double value, double spread)
        {
            for (int i = 0; i < Size; i++)
            {
                _covariance[(index * Size) + i] = _covariance[(i * Size) + index] = 0;
            }

            Values[index] = value;
            _covariance[index * (Size + 1)] = spread * spread;
        }

        internal void Doubt(int index, double spread) => _covariance[index * (Size + 1)] += spread * spread;

        /// <summary>Carries the uncertainty over a stretch of counting. <see cref="Slopes"/> are those of the charge counted.</summary>
        internal void Advance(double days)
        {
            Slopes[Missing] = 1;
            double variance = Project();
            for (int i = 0; i < Size; i++)
            {
                _covariance[i] = _covariance[i * Size] = i == Missing ? variance : _gain[i];
                double drift = Table(i, DriftPerDay), spread = Table(i, Spread);
                _covariance[i * (Size + 1)] += Variance(i) < spread * spread ? drift * drift * days : 0;
            }
        }

        /// <summary>Takes in an observation, given as its excess over what the values predict.</summary>
        internal void Observe(double surprise, double variance)
        {
            variance += Project();

            // Past three deviations the observation is doubted rather than the values: one glitch must not undo a year's learning.
            variance = Numeric.Max(variance, surprise * surprise / 9);
            for (int i = 0; i < Size; i++)
            {
                double gain = _gain[i] / variance;
                Values[i] = Numeric.Clamp(Values[i] + (gain * surprise), Table(i, Least), Table(i, Most));
                for (int j = 0; j < Size; j++)
                {
                    _covariance[(i * Size) + j] -= gain * _gain[j];
                }
            }
        }

        /// <summary>The variance of the sum of the values weighted by <see cref="Slopes"/>.</summary>
        internal double Project()
        {
            double variance = 0;
            for (int i = 0; i < Size; i++)
            {
                double sum = 0;
                for (int j = 0; j < Size; j++)
                {
                    sum += _covariance[(i * Size) + j] * Slopes[j];
                }

                _gain[i] = sum;
                variance += sum * Slopes[i];
            }

            System.Array.Clear(Slopes, 0, Size);
            return variance;
        }

        /// <summary>Each value with its variance. Correlations are dropped, to be learned again.</summary>
        internal void Persist(Archive archive)
        {
            for (int i = 0; i < Size; i++)
            {
                double value = Values[i], variance = Variance(i);
                archive.Number(ref value, Table(i, Least), Table(i, Most));
                archive.Number(ref variance, 0, 1);
                if (archive.IsLoading)
                {
                    Set(i, value, Numeric.Sqrt(variance));
                }
            }
        }

        private double Table(int index, int column) => _table[(index * Columns) + column];
    }
}
