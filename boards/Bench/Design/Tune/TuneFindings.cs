using System.Text.Json;
using Steading.Bench.Reports;
using Steading.Model.Design.Tuning;

namespace Steading.Bench.Design.Tune;

internal static class TuneFindings
{
    public static Findings DescribePlan(ExperimentTable plan)
    {
        Findings findings = new(
            $"A central composite design of {plan.Experiments.Count} runs",
            "Make them in a random order, repeats included. Write them with --csv FILE, fill in the last column, and give that file to 'steading tune'.",
            new { factors = plan.Factors.Select(factor => factor.Name), runs = plan.Experiments.Select(run => new { values = run.Values }) });
        findings.Table(["Run", .. plan.Factors.Select(factor => factor.Name)], plan.Experiments.Select<Experiment, string[]>((run, i) => [$"{i + 1}", .. run.Values.Select(Number)]));
        return findings;
    }

    public static Findings Describe(Tuning tuning)
    {
        ResponseSurface surface = tuning.Surface;
        Findings findings = new($"The {(surface.Maximise ? "most" : "least")} {tuning.Response}, from {surface.Experiments.Count} runs", tuning.Source, Json(tuning));
        DescribeFit(findings, tuning);

        findings.Heading("Ranking by linear effect");
        findings.Table(["Factor", "Coefficient", "Share"], surface.Ranking().Select(rank => new[] { rank.Factor, Coefficient(surface, rank.Coefficient), $"{rank.SharePct:0.00} %" }));
        DrawSlices(findings.Page, tuning);

        findings.Heading("The optimum");
        static string[] Row(string name, Optimum optimum) => [name, .. optimum.Values.Select(Number), Number(optimum.Predicted)];
        findings.Table(["Search", .. surface.Factors.Select(factor => factor.Name), "Predicted"], [Row("Hooke-Jeeves", surface.HookeJeeves), Row("Gauss-Seidel", surface.GaussSeidel)]);
        if (surface.IsExtrapolated)
        {
            findings.Say("It lies further from the centre than any run, where the surface is least sure.");
        }

        if (tuning.Confirmed is double confirmed)
        {
            findings.Say($"A confirming run there gave {Number(confirmed)}.{(tuning.Before is double before ? $" The site's own values give {Number(before)}." : "")}");
        }

        findings.Heading("The settings to use");
        findings.Say(tuning.Advice);
        findings.Lines(tuning.SettingsLines);
        foreach (string warning in tuning.Warnings)
        {
            findings.Say(warning, Tone.Warning);
        }

        return findings;
    }

    private static string Number(double value) => Math.Abs(value) is < 1e-4 or >= 1e6 ? $"{Math.Round(value, 9) + 0.0:0.#########}" : $"{value:G6}";

    /// <summary>To the digits that matter beside the largest effect.</summary>
    private static string Coefficient(ResponseSurface surface, double value)
    {
        double largest = Math.Max(1e-6, surface.Fit.Coefficients.Skip(1).Max(Math.Abs));
        return Number(Math.Round(value, Math.Max(0, 3 - (int)Math.Floor(Math.Log10(largest)))));
    }

    private static string Judgement(Verdict verdict) => verdict switch
    {
        Verdict.Adequate => "The fit is adequate.",
        Verdict.LackOfFit => "The fit is inadequate: it misses the runs by more than repeated runs differ. Do not trust its optimum; narrow the ranges around the best run and try again.",
        Verdict.NoEffect => "The fit is inadequate: the factors explain no more than chance would. Do not trust its optimum; widen the ranges or choose other factors.",
        _ => "Whether the fit is adequate cannot be tested. That takes repeated runs, and more different runs than the surface has terms.",
    };

    private static void DescribeFit(Findings findings, Tuning tuning)
    {
        (ResponseSurface surface, Adequacy adequacy) = (tuning.Surface, tuning.Surface.Adequacy);
        findings.Heading("The fit");
        findings.Say(Judgement(adequacy.Verdict), adequacy.Verdict switch { Verdict.Adequate => Tone.Good, Verdict.Untested => Tone.Warning, _ => Tone.Bad });
        findings.Say($"It explains {100 * adequacy.RSquared:0.0} % of the variation, and its largest miss is {Coefficient(surface, adequacy.LargestMiss)}."
            + (adequacy.ScatterIsAssumed ? $" The repeats agree so closely that their scatter is taken as {100 * Adequacy.LeastScatterShare} % of the response's range." : ""));
        if (adequacy.Regression is not null)
        {
            (string Name, FisherTest? Test)[] tests = [("The factors matter, if F is above", adequacy.Regression), ("The surface fits, if F is below", adequacy.LackOfFit)];
            findings.Table(
                ["Fisher's test at 5 %", "Critical", "F", "Degrees of freedom"],
                tests.Where(t => t.Test is not null).Select(t => new[] { t.Name, $"{t.Test!.Critical:0.00}", t.Test.F > 1e6 ? "1e6 or more" : $"{t.Test.F:0.00}", $"{t.Test.Freedom} and {t.Test.ErrorFreedom}" }));
        }

        findings.Say($"Each range is coded as ±{CentralComposite.Reach(surface.Factors.Count):0.###}: {string.Join("; ", surface.Factors.Select((f, i) => $"{i + 1} is {f.Name}, {Number(f.Low)} to {Number(f.High)}"))}.");
        findings.Lines([.. surface.Fit.TermNames().Zip(surface.Fit.Coefficients, (term, b) => $"{term} = {Coefficient(surface, b)}").Chunk(surface.Factors.Count + 1).Select(terms => string.Join(",  ", terms))]);
        findings.Page.Chart(new Chart(
            "Each run, and what the surface makes of it", tuning.Response, Axis.Numbers("Run", surface.Experiments.Select((_, i) => i + 1.0)),
            new Series("Found", surface.Experiments.Select(run => run.Response), Ink.Water, Mark.Points) { Decimals = 6 },
            new Series("Fitted", surface.Experiments.Select(run => surface.Predict(run.Values)), Ink.Muted, Mark.Dashed) { Decimals = 6 }));
    }

    private static void DrawSlices(ReportPage page, Tuning tuning)
    {
        ResponseSurface surface = tuning.Surface;
        double[] percents = [.. Enumerable.Range(0, 21).Select(i => 5.0 * i)];
        double Along(int moved, double percent) =>
            surface.Predict([.. surface.Factors.Select((factor, i) => i == moved ? double.Lerp(factor.Low, factor.High, percent / 100) : surface.Best.Values[i])]);
        page.Chart(new Chart(
            "Moving one factor, with the others at the optimum", tuning.Response, Axis.Numbers("% of the factor's range", percents),
            surface.Factors.Select((factor, i) => new Series(factor.Name, percents.Select(percent => Along(i, percent)), (Ink)i) { Decimals = 6 })));
    }

    private static object Json(Tuning tuning)
    {
        (ResponseSurface surface, Adequacy adequacy) = (tuning.Surface, tuning.Surface.Adequacy);
        static object? Test(FisherTest? test) => test is null ? null : new { f = test.F, critical = test.Critical, p = test.P, freedom = new[] { test.Freedom, test.ErrorFreedom } };
        static object Found(Optimum optimum) => new { values = optimum.Values, coded = optimum.Coded.Select(x => Math.Round(x, 5)), predicted = optimum.Predicted };
        return new
        {
            response = tuning.Response,
            goal = surface.Maximise ? "max" : "min",
            factors = surface.Factors.Select(factor => new { name = factor.Name, low = factor.Low, high = factor.High }),
            coefficients = surface.Fit.TermNames().Zip(surface.Fit.Coefficients).ToDictionary(term => term.First, term => Math.Round(term.Second, 12)),
            adequate = adequacy.Verdict == Verdict.Untested ? (bool?)null : adequacy.Verdict == Verdict.Adequate,
            verdict = JsonNamingPolicy.KebabCaseLower.ConvertName($"{adequacy.Verdict}"),
            r_squared = adequacy.RSquared,
            regression = Test(adequacy.Regression),
            lack_of_fit = Test(adequacy.LackOfFit),
            ranking = surface.Ranking().Select(rank => new { factor = rank.Factor, coefficient = rank.Coefficient, share_pct = rank.SharePct }),
            hooke_jeeves = Found(surface.HookeJeeves),
            gauss_seidel = Found(surface.GaussSeidel),
            extrapolated = surface.IsExtrapolated,
            confirmed = tuning.Confirmed,
            before = tuning.Before,
            settings = tuning.SettingsLines,
            advice = tuning.Advice,
            warnings = tuning.Warnings,
            runs = surface.Experiments.Select(run => new { values = run.Values, response = run.Response, fitted = surface.Predict(run.Values) }),
        };
    }
}
