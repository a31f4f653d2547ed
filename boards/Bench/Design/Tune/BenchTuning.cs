using System.Text.Json;
using System.Text.Json.Nodes;
using Steading.Bench.Files;
using Steading.Bench.Reports;
using Steading.Bench.Simulation;
using Steading.Bench.Sites;
using Steading.Model.Design.Tuning;

namespace Steading.Bench.Design.Tune;

/// <summary>
/// A central composite design run on the bench. Every run has the same weather and the same farm routine, so that they can be
/// compared, and its own sensor noise, so that the repeats at the centre show the scatter.
/// </summary>
internal sealed class BenchTuning(Scenario scenario, IReadOnlyList<Factor> factors, string response)
{
    /// <summary>The boiler's and the generator's together.</summary>
    public const string Gas = "gas_kwh";

    /// <summary>The best of some thirty equal runs can beat another by about this many standard deviations.</summary>
    private const double ChanceDeviations = 3;

    private static readonly string[] MoreIsBetter =
        ["solar_heat_kwh", "biogas_made_kwh", "pv_kwh", "wind_kwh", "diverted_kwh", "load_kwh", "hot_water_kwh", "poa_kwh_m2", "substrate_in_band_pct", "substrate_min_c", "soc_min_pct"];

    public static IReadOnlyList<Factor> UsualFactors { get; } =
        [new("solar.start_k", 5, 13), new("solar.set_k", 4, 24), new("coil.start_k", 2, 18), new("plant.collector.tilt_deg", 25, 85)];

    public Tuning Run(bool? maximise, TextWriter error, CancellationToken stop)
    {
        double[][] plan = ResponseSurface.Plan(factors);
        CheckBeforeRunning(plan);
        RunSummary[] runs = ParallelRuns.Complete([.. plan.Select(At), scenario], $"Making {plan.Length} runs", error, stop);
        RunSummary before = runs[^1];
        ResponseSurface surface = ResponseSurface.Of(factors, [.. plan.Zip(runs, (values, run) => new Experiment(values, Read(run)))], maximise ?? MoreIsBetter.Contains(response))!;

        string? obstacle = Obstacle(surface.Best.Values);
        RunSummary? confirming = obstacle is null ? ParallelRuns.Complete([At(surface.Best.Values, plan.Length)], "Confirming", error, stop)[0] : null;
        OrderedDictionary<string, double?> own = new SettingList(before.Site.Groups).Values;

        // The centre is run several times, and its luckiest run says little.
        double MeanAt(double[] values) => plan.Zip(runs).Where(pair => pair.First.SequenceEqual(values)).Average(pair => Read(pair.Second));

        // Advice goes only to values that a run has tried, and never to any under which a safety rule was broken.
        List<(double[] Values, RunSummary Run, double Result, string Why)> tried =
        [
            ([.. factors.Select(factor => own[factor.Name.ToLowerInvariant()]!.Value)], before, Read(before), "No run beat the site's own values by more than chance would, so keep them."),
            .. confirming is null ? [] : new[] { (surface.Best.Values, confirming, Read(confirming), "The confirming run was the best of all.") },
            .. plan.Zip(runs, (values, run) => (values, run, MeanAt(values), "One of the design's runs did better than the surface's optimum, so these are its values.")),
        ];
        double Merit(RunSummary run, double result) => surface.Merit(result) + (ReferenceEquals(run, before) ? ChanceDeviations * surface.Adequacy.Scatter : 0);
        (double[] advised, RunSummary chosen, double gave, string why) = tried.OrderBy(t => t.Run.SafetyViolations > 0).ThenByDescending(t => Merit(t.Run, t.Result)).First();
        return new Tuning(
            $"On the bench: {before.Site.Name}, {RunText.Subtitle(before)}", response, surface, confirming is null ? null : Read(confirming), advised, $"{why} They gave {gave:0.###}.")
        {
            Before = Read(before),
            Warnings = [.. obstacle is null ? [] : new[] { $"The optimum could not be run: {obstacle}" }, .. Costs(before, chosen), .. chosen.Notes],
        };
    }

    /// <summary>What the better response was bought with.</summary>
    private static IEnumerable<string> Costs(RunSummary before, RunSummary chosen)
    {
        (string Figure, double Slack)[] watched = [("substrate_in_band_pct", -0.1), ("hot_water_unmet_kwh", 0.5), ("unserved_kwh", 0.1), ("safety_violations", 0.5)];
        (Dictionary<string, double> was, Dictionary<string, double> now) = (Figures(before), Figures(chosen));
        return watched.Where(w => (now.GetValueOrDefault(w.Figure) - was.GetValueOrDefault(w.Figure)) / w.Slack > 1)
            .Select(w => $"These values have a cost: {w.Figure} goes from {was[w.Figure]} to {now[w.Figure]}.");
    }

    private static Dictionary<string, double> Figures(RunSummary run) => new(
        run.ToJson()
            .Where(figure => figure.Value is JsonValue value && value.GetValueKind() == JsonValueKind.Number)
            .Select(figure => KeyValuePair.Create(figure.Key, figure.Value.Deserialize<double>()))
            .Append(KeyValuePair.Create(Gas, Math.Round(run.GasKwh, 3))));

    private double Read(RunSummary run)
    {
        Dictionary<string, double> figures = Figures(run);
        return figures.TryGetValue(response, out double value)
            ? value
            : throw new BadInputException($"--response {Spelling.Quote(response)} is not a figure of this site. Choose from {string.Join(", ", figures.Keys)}.");
    }

    private Scenario At(double[] values, int run) => scenario with { Overrides = [.. scenario.Overrides, .. Tuning.Lines(factors, values)], Repeat = run + 1 };

    private void CheckBeforeRunning(double[][] plan)
    {
        RunSummary moment = FarmRun.Complete(scenario with { Days = scenario.StepS / Scenario.DayS });
        Read(moment);
        string[] numbers = [.. new SettingList(moment.Site.Groups).Values.Where(setting => setting.Value is not null).Select(setting => setting.Key)];
        if (factors.FirstOrDefault(factor => !numbers.Contains(factor.Name.ToLowerInvariant())) is Factor unknown)
        {
            throw new BadInputException($"--factor: {Spelling.Quote(unknown.Name)} is not a setting that takes a number.{Spelling.Suggestion(unknown.Name, numbers)} The keys are listed in docs/settings.md.");
        }

        if (plan.Select(values => (Values: values, Why: Obstacle(values))).FirstOrDefault(run => run.Why is not null) is (double[] refused, string why))
        {
            throw new BadInputException($"--factor: the run with {string.Join(", ", Tuning.Lines(factors, refused))} cannot be made: {why} Narrow the ranges.");
        }
    }

    /// <summary>Why the settings refuse these values; null where they take them.</summary>
    private string? Obstacle(double[] values)
    {
        try
        {
            _ = new Site(scenario.Site, At(values, 0).Overrides, scenario.Weather.Place);
            return null;
        }
        catch (BadInputException bad)
        {
            return bad.Message.Replace("--set: ", "", StringComparison.Ordinal).Replace(" with the --set values", "", StringComparison.Ordinal);
        }
    }
}
