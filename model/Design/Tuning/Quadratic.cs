using MathNet.Numerics.LinearAlgebra;
using MathNet.Numerics.LinearRegression;

namespace Steading.Model.Design.Tuning;

/// <summary>y = b₀ + Σ bᵢ xᵢ + Σ bᵢⱼ xᵢ xⱼ, with its coefficients in the Kraków study's order: b0, b1 … bk, b11, b12 … bkk.</summary>
internal sealed record Quadratic(int Factors, IReadOnlyList<double> Coefficients)
{
    private const double WorstCondition = 1e7;

    public static int TermCount(int factors) => (factors + 1) * (factors + 2) / 2;

    /// <summary>The least-squares fit, or null where the points cannot tell the terms apart.</summary>
    public static Quadratic? Fit(IReadOnlyList<double[]> points, IEnumerable<double> responses)
    {
        Matrix<double> terms = Matrix<double>.Build.DenseOfRowArrays(points.Select(Terms));
        Vector<double> singular = terms.Svd(computeVectors: false).S;
        return terms.RowCount < terms.ColumnCount || singular.Minimum() * WorstCondition < singular.Maximum()
            ? null
            : new Quadratic(points[0].Length, MultipleRegression.QR(terms, Vector<double>.Build.DenseOfEnumerable(responses)).ToArray());
    }

    public IEnumerable<string> TermNames() =>
        [.. Enumerable.Range(0, Factors + 1).Select(i => $"b{i}"), .. Pairs(Factors).Select(pair => $"b{pair.I + 1}{pair.J + 1}")];

    public double Linear(int factor) => Coefficients[1 + factor];

    public double At(double[] point) => Terms(point).Zip(Coefficients, (term, coefficient) => term * coefficient).Sum();

    private static double[] Terms(double[] point) => [1, .. point, .. Pairs(point.Length).Select(pair => point[pair.I] * point[pair.J])];

    private static IEnumerable<(int I, int J)> Pairs(int factors) =>
        Enumerable.Range(0, factors).SelectMany(i => Enumerable.Range(i, factors - i).Select(j => (i, j)));
}
