using System.Diagnostics;

namespace Steading.Benchmarks;

/// <summary>Ten years of one-minute log take the memory of one, and input past a limit is refused within a second.</summary>
internal static class ReplayBenchmark
{
    /// <summary>Each day adds a row to the totals, and garbage collection moves the peak.</summary>
    private const double MemoryScatter = 1.15;

    public static async Task<bool> RunAsync()
    {
        DirectoryInfo folder = Directory.CreateTempSubdirectory("steading-");
        try
        {
            string log = Path.Combine(folder.FullName, "log.csv");
            CommandCost year = await Replay(log, 365);
            return year.Judge("A year of log, with a report", 10, 200)
                & (await Replay(log, 3650)).Judge("Ten years of log, with a report", 11 * year.CpuS, MemoryScatter * year.PeakMb)
                & await IsRefusedQuickly(log);
        }
        finally
        {
            folder.Delete(recursive: true);
        }
    }

    /// <summary>The log has the 28 columns of a RESOL export.</summary>
    private static Task<CommandCost> Replay(string path, int days)
    {
        using (StreamWriter writer = new(path))
        {
            writer.WriteLine(string.Join('\t', ["Date and time", "Collector", "Tank", "Tank top", "Pump", .. Enumerable.Range(6, 23).Select(i => $"Counter {i}")]));
            string counters = string.Concat(Enumerable.Repeat("\t1234", 23));
            for (DateTime time = new(2015, 1, 1), end = time.AddDays(days); time < end; time = time.AddMinutes(1))
            {
                double sun = Math.Sin((time.TimeOfDay.TotalHours - 7) * Math.PI / 12);
                writer.WriteLine(FormattableString.Invariant($"{time:dd.MM.yyyy HH:mm}\t{30 + (25 * sun):0.0}\t{35 + (5 * sun):0.0}\t{50 + (5 * sun):0.0}\t{(sun > 0.5 ? 100 : 0)}{counters}"));
            }
        }

        return CommandCost.MeasureAsync("replay", path, "--json", "--report", path + ".html");
    }

    private static async Task<bool> IsRefusedQuickly(string path)
    {
        using (FileStream file = File.OpenWrite(path))
        {
            file.SetLength((4L << 30) + 1);
        }

        Stopwatch watch = Stopwatch.StartNew();
        bool isMet = await Bench.Program.RunAsync(["replay", path], TextWriter.Null, TextWriter.Null) == 2 && watch.Elapsed.TotalSeconds < 1;
        Console.WriteLine($"{"A log past its limit is refused in",-36}{watch.Elapsed.TotalSeconds,6:0.00} s of   1  {(isMet ? "met" : "MISSED")}");
        return isMet;
    }
}
