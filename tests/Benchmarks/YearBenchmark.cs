namespace Steading.Benchmarks;

/// <summary>A year at 10 s steps takes at most 10 s and 200 MB, and ten years take no more memory and at most eleven times as long.</summary>
internal static class YearBenchmark
{
    private const double MostS = 10;
    private const double MostMb = 200;

    /// <summary>The peaks of two runs of one command differ by up to this.</summary>
    private const double MemoryScatter = 1.03;

    public static async Task<bool> RunAsync()
    {
        bool isMet = true;
        foreach (string run in new[] { "--site basic-panel", "--site wind-solar-heater", "--strategy conventional" })
        {
            isMet &= (await Simulate(run)).Judge($"A year, {run}", MostS, MostMb);
        }

        CommandCost year = await Simulate("--strategy predictive");
        return isMet
            & year.Judge("A year, --strategy predictive", MostS, MostMb)
            & (await Simulate("--strategy predictive --days 3650")).Judge("Ten years, --strategy predictive", 11 * year.CpuS, MemoryScatter * year.PeakMb);
    }

    private static Task<CommandCost> Simulate(string options) => CommandCost.MeasureAsync(["simulate", "--json", .. options.Split(' ')]);
}
