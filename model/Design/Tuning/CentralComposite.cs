namespace Steading.Model.Design.Tuning;

/// <summary>Box and Hunter's rotatable central composite designs of uniform precision: 13, 20, 31 and 32 runs for two to five factors.</summary>
internal static class CentralComposite
{
    public const int FewestFactors = 2;
    public const int MostFactors = 5;

    // Five factors take half the cube, which still keeps every pair's effect apart.
    private const int MostCubeAxes = 4;
    private static readonly int[] CentreRuns = [5, 6, 7, 6];

    /// <summary>How far the star points lie from the centre, in coded units: the fourth root of the cube's runs.</summary>
    public static double Reach(int factors) => Math.Pow(1 << Math.Min(factors, MostCubeAxes), 0.25);

    /// <summary>The cube, then the star, then the centre runs.</summary>
    public static double[][] Points(int factors)
    {
        IEnumerable<double[]> cube = Corners(Math.Min(factors, MostCubeAxes))
            .Select(corner => factors > MostCubeAxes ? [.. corner, corner.Aggregate((a, b) => a * b)] : corner);
        IEnumerable<double[]> star = Enumerable.Range(0, 2 * factors)
            .Select(run => Enumerable.Range(0, factors).Select(i => i != run / 2 ? 0 : run % 2 == 0 ? -Reach(factors) : Reach(factors)).ToArray());
        return [.. cube, .. star, .. Enumerable.Range(0, CentreRuns[factors - FewestFactors]).Select(_ => new double[factors])];
    }

    /// <summary>Every combination of −1 and 1.</summary>
    public static IEnumerable<double[]> Corners(int factors) =>
        Enumerable.Range(0, 1 << factors).Select(run => Enumerable.Range(0, factors).Select(i => ((run >> i) & 1) == 0 ? -1.0 : 1.0).ToArray());
}
