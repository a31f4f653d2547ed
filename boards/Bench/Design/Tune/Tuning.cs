using Steading.Model.Design.Tuning;

namespace Steading.Bench.Design.Tune;

/// <summary>A fitted surface, and what to do about it.</summary>
/// <param name="Source">Where the runs came from, as a sentence.</param>
/// <param name="Confirmed">What a run at the optimum gave; null where none could be made.</param>
/// <param name="Advised">The values to use.</param>
/// <param name="Advice">Why those.</param>
internal sealed record Tuning(string Source, string Response, ResponseSurface Surface, double? Confirmed, double[] Advised, string Advice)
{
    /// <summary>The response with the site's own settings, for a tuning on the bench.</summary>
    public double? Before { get; init; }

    public IReadOnlyList<string> Warnings { get; init; } = [];

    public IReadOnlyList<string> SettingsLines => Lines(Surface.Factors, Advised);

    public static string[] Lines(IReadOnlyList<Factor> factors, double[] values) => [.. factors.Zip(values, (factor, value) => $"{factor.Name} = {value:0.#########}")];

    public static Tuning OfKrakow(bool maximise)
    {
        ResponseSurface surface = KrakowStudy.Refit(maximise);
        return new Tuning(
            "The Kraków study's collector, in coded units, worked out from its printed surface. Add --days 30 or --factor to tune the farm on the bench.",
            "y", surface, KrakowStudy.Surface.At(surface.Best.Coded), surface.Best.Values, "The study's own surface confirms the optimum.");
    }

    public static Tuning OfTable(string path, ExperimentTable table, bool maximise)
    {
        ResponseSurface surface = ResponseSurface.Of(table.Factors, table.Experiments, maximise) ?? throw new BadInputException(
            $"{path}: these {table.Experiments.Count} runs cannot determine a quadratic in {string.Join(", ", table.Factors.Select(factor => factor.Name))}. "
            + $"It takes more than {Quadratic.TermCount(table.Factors.Count)}, with each factor varied apart from the others. 'steading tune --plan' lists runs that do.");
        bool IsAtOptimum(Experiment run) => surface.Factors.Index().All(f => Math.Abs(run.Values[f.Index] - surface.Best.Values[f.Index]) <= 0.01 * (f.Item.High - f.Item.Low));
        double? confirmed = table.Experiments.Where(IsAtOptimum).Average(run => (double?)run.Response);
        (double[] advised, string advice) = surface.Adequacy.Verdict is Verdict.LackOfFit or Verdict.NoEffect
            ? (surface.BestExperiment.Values, "Since the fit is inadequate, these are the values of the best run, not the surface's optimum.")
            : (surface.Best.Values, confirmed is null ? "Confirm the optimum: make a run at these values, add it to the table, and run this again." : "The table has a run at the optimum.");
        return new Tuning($"Experiments from {Path.GetFileName(path)}.", table.Response, surface, confirmed, advised, advice) { Warnings = table.Notes };
    }
}
