namespace Steading.Model.Design.Tuning;

internal enum Verdict
{
    Adequate,

    /// <summary>The surface misses the runs by more than repeated runs differ.</summary>
    LackOfFit,

    /// <summary>The factors explain no more than chance would.</summary>
    NoEffect,

    /// <summary>No run was repeated, or there are no more distinct runs than terms, so a lack of fit could not show.</summary>
    Untested,
}

/// <summary>The analysis of variance of a fit: whether the factors matter, and whether a quadratic describes them.</summary>
internal sealed class Adequacy
{
    /// <summary>
    /// Repeats of a simulation can agree to the last digit, and then any miss would fail the test. Their scatter is taken as
    /// at least this share of the response's range.
    /// </summary>
    public const double LeastScatterShare = 0.005;

    /// <summary>Needs more experiments than the surface has terms.</summary>
    public Adequacy(IReadOnlyList<Experiment> experiments, IReadOnlyList<double> fitted, int terms)
    {
        double[] responses = [.. experiments.Select(run => run.Response)];
        double[] misses = [.. responses.Zip(fitted, (response, fit) => response - fit)];
        double range = responses.Max() - responses.Min();
        if (range <= 1e-12 * Math.Abs(responses[0]))
        {
            Verdict = Verdict.NoEffect;
            return;
        }

        double total = SquaresAboutMean(responses), residual = misses.Sum(miss => miss * miss);
        double leastVariance = Math.Pow(LeastScatterShare * range, 2);
        int residualFreedom = responses.Length - terms;
        RSquared = Math.Max(0, 1 - (residual / total));
        LargestMiss = misses.Max(Math.Abs);

        // An exact fit would make the ratio infinite, which JSON cannot carry.
        Regression = new FisherTest(RSquared / (terms - 1) / (Math.Max(1 - RSquared, 1e-12) / residualFreedom), terms - 1, residualFreedom);

        double[][] repeats = [.. experiments.GroupBy(run => string.Join(' ', run.Values.Select(value => value + 0.0)), run => run.Response).Select(group => group.ToArray())];
        int pureFreedom = responses.Length - repeats.Length, lackFreedom = residualFreedom - pureFreedom;
        if (pureFreedom > 0 && lackFreedom > 0)
        {
            double pure = repeats.Sum(SquaresAboutMean);
            Scatter = Math.Sqrt(pure / pureFreedom);
            ScatterIsAssumed = pure / pureFreedom < leastVariance;
            LackOfFit = new FisherTest(Math.Max(0, residual - pure) / lackFreedom / Math.Max(pure / pureFreedom, leastVariance), lackFreedom, pureFreedom);
        }

        bool fitsAnyway = lackFreedom > 0 && residual / residualFreedom < leastVariance;
        Verdict = LackOfFit is { IsSignificant: true } ? Verdict.LackOfFit
            : !Regression.IsSignificant ? Verdict.NoEffect
            : LackOfFit is null && !fitsAnyway ? Verdict.Untested
            : Verdict.Adequate;
    }

    public Verdict Verdict { get; }

    public double RSquared { get; }

    public double LargestMiss { get; }

    /// <summary>What the surface explains against what it leaves. Null when the response never changed.</summary>
    public FisherTest? Regression { get; }

    /// <summary>Fisher's adequacy test: the surface's misses against the scatter of repeated runs.</summary>
    public FisherTest? LackOfFit { get; }

    /// <summary>The standard deviation of repeated runs; 0 without any.</summary>
    public double Scatter { get; }

    public bool ScatterIsAssumed { get; }

    private static double SquaresAboutMean(double[] values)
    {
        double mean = values.Average();
        return values.Sum(value => (value - mean) * (value - mean));
    }
}
