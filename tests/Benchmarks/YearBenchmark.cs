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
            isMet &= Judge($"A year, {run}", await Simulate(run), MostS, MostMb);
        }

        CommandCost year = await Simulate("--strategy predictive");
        return isMet
            & Judge("A year, --strategy predictive", year, MostS, MostMb)
            & Judge("Ten years, --strategy predictive", await Simulate("--strategy predictive --days 3650"), 11 * year.CpuS, MemoryScatter * year.PeakMb);
    }

    private static Task<CommandCost> Simulate(string options) => CommandCost.MeasureAsync(["simulate", "--json", .. options.Split(' ')]);

    private static bool Judge(string name, CommandCost cost, double mostS, double mostMb)
    {
        bool isMet = cost.CpuS <= mostS && cost.PeakMb <= mostMb;
        Console.WriteLine($"{name,-36}{cost.CpuS,6:0.0} s of {mostS,3:0}{cost.PeakMb,6:0} MB of {mostMb,3:0}  {(isMet ? "met" : "MISSED")}");
        return isMet;
    }
}
