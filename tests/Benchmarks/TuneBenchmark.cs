using System.Diagnostics;

namespace Steading.Benchmarks;

/// <summary>Tuning four factors, in 31 runs of a month, takes under a minute on two cores.</summary>
internal static class TuneBenchmark
{
    private const double MostS = 60;
    private const int Cores = 2;

    public static async Task<bool> RunAsync()
    {
        long start = Stopwatch.GetTimestamp();
        CommandCost cost = await CommandCost.MeasureAsync("tune", "--days", "31", "--strategy", "predictive", "--json");

        // On a machine with more cores, the processor time shows what two would need.
        double seconds = Math.Max(Stopwatch.GetElapsedTime(start).TotalSeconds, cost.CpuS / Cores);
        Console.WriteLine($"{"31 runs of a month",-36}{seconds,6:0.0} s of {MostS,3:0}  ({cost.CpuS:0.0} s of processor time, {cost.PeakMb:0} MB)  {(seconds < MostS ? "met" : "MISSED")}");
        return seconds < MostS;
    }
}
