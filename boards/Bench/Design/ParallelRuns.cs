using Steading.Bench.Reports;
using Steading.Bench.Simulation;

namespace Steading.Bench.Design;

internal static class ParallelRuns
{
    /// <summary>Makes the runs on every core under one progress bar. Their settings must have been checked.</summary>
    public static RunSummary[] Complete(IReadOnlyList<Scenario> scenarios, string title, TextWriter error, CancellationToken stop) =>
        Screen.WithProgress(error, title, showShare =>
        {
            const int ReportsEach = 20;
            RunSummary[] summaries = new RunSummary[scenarios.Count];
            int reports = 0;
            ParallelOptions options = new() { MaxDegreeOfParallelism = Environment.ProcessorCount, CancellationToken = stop };
            Parallel.ForAsync(0, scenarios.Count, options, (i, cancel) =>
            {
                using FarmRun run = new(scenarios[i]);
                run.Observe(_ => showShare((double)Interlocked.Increment(ref reports) / ReportsEach / scenarios.Count), run.Scenario.Days * Scenario.DayS / ReportsEach);
                summaries[i] = run.Finish(cancel);
                return ValueTask.CompletedTask;
            }).GetAwaiter().GetResult();
            return summaries;
        });
}
