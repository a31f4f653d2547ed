namespace Steading.Model.Design.Tuning;

/// <summary>A point that a search ended on, coded and in the factors' own units, with the response that the surface predicts there.</summary>
internal sealed record Optimum(double[] Coded, double[] Values, double Predicted);

/// <summary>A factor's linear coefficient, and its share of all the factors' together.</summary>
internal sealed record Influence(string Factor, double Coefficient, double SharePct);

/// <summary>The Kraków method on a set of experiments: the quadratic, its adequacy, the factors' ranking and the optimum.</summary>
internal sealed class ResponseSurface
{
    private ResponseSurface(IReadOnlyList<Factor> factors, IReadOnlyList<Experiment> experiments, Quadratic fit, bool maximise)
    {
        (Factors, Experiments, Fit, Maximise) = (factors, experiments, fit, maximise);
        Adequacy = new Adequacy(experiments, [.. experiments.Select(run => Predict(run.Values))], fit.Coefficients.Count);
        HookeJeeves = Search(Searches.HookeJeeves);
        GaussSeidel = Search(Searches.GaussSeidel);
    }

    public IReadOnlyList<Factor> Factors { get; }

    public IReadOnlyList<Experiment> Experiments { get; }

    public Quadratic Fit { get; }

    public bool Maximise { get; }

    public Adequacy Adequacy { get; }

    public Optimum HookeJeeves { get; }

    public Optimum GaussSeidel { get; }

    public Optimum Best => Merit(GaussSeidel.Predicted) >= Merit(HookeJeeves.Predicted) ? GaussSeidel : HookeJeeves;

    public Experiment BestExperiment => Experiments.MaxBy(run => Merit(run.Response))!;

    /// <summary>Whether the optimum is further from the centre than any experiment, as the corners of the ranges are.</summary>
    public bool IsExtrapolated => Distance(Best.Coded) > 1.01 * Experiments.Max(run => Distance(Code(Factors, run.Values)));

    /// <summary>Null unless there are more experiments than terms, and they tell the terms apart.</summary>
    public static ResponseSurface? Of(IReadOnlyList<Factor> factors, IReadOnlyList<Experiment> experiments, bool maximise) =>
        experiments.Count > Quadratic.TermCount(factors.Count)
        && Quadratic.Fit([.. experiments.Select(run => Code(factors, run.Values))], experiments.Select(run => run.Response)) is Quadratic fit
            ? new ResponseSurface(factors, experiments, fit, maximise)
            : null;

    /// <summary>The runs of the central composite design, in the factors' own units.</summary>
    public static double[][] Plan(IReadOnlyList<Factor> factors) => [.. CentralComposite.Points(factors.Count).Select(point => Decode(factors, point))];

    /// <summary>A response turned so that more is better.</summary>
    public double Merit(double response) => Maximise ? response : -response;

    public double Predict(double[] values) => Fit.At(Code(Factors, values));

    public IReadOnlyList<Influence> Ranking()
    {
        double sum = Adequacy.Regression is null ? 0 : Enumerable.Range(0, Factors.Count).Sum(i => Math.Abs(Fit.Linear(i)));
        return
        [
            .. Factors.Select((factor, i) => new Influence(factor.Name, Fit.Linear(i), 100 * Numeric.Divide(Math.Abs(Fit.Linear(i)), sum)))
                .OrderByDescending(influence => influence.SharePct),
        ];
    }

    private static double[] Code(IReadOnlyList<Factor> factors, double[] values) =>
        [.. factors.Zip(values, (factor, value) => factor.Code(value, CentralComposite.Reach(factors.Count)))];

    private static double[] Decode(IReadOnlyList<Factor> factors, double[] point) =>
        [.. factors.Zip(point, (factor, coded) => factor.Rounded(factor.Decode(coded, CentralComposite.Reach(factors.Count))))];

    private static double Distance(double[] point) => Math.Sqrt(point.Sum(x => x * x));

    /// <summary>A saddle has more than one summit within the ranges, so each search starts from the centre and from every corner.</summary>
    private Optimum Search(Func<Func<double[], double>, double[], double, double[]> climb)
    {
        double reach = CentralComposite.Reach(Factors.Count);
        double Height(double[] point) => Merit(Fit.At(point));
        double[] best = CentralComposite.Corners(Factors.Count)
            .Prepend(new double[Factors.Count])
            .Select(corner => climb(Height, [.. corner.Select(x => x * reach)], reach))
            .MaxBy(Height)!;
        return new Optimum(best, Decode(Factors, best), Fit.At(best));
    }
}
