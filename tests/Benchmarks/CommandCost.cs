using System.Diagnostics;
using System.Text.Json;

namespace Steading.Benchmarks;

/// <summary>What one <c>steading</c> command costs in a process of its own, start-up included.</summary>
/// <param name="CpuS">Of all its threads together, which is what one core would need.</param>
/// <param name="PeakMb">The most resident memory.</param>
internal sealed record CommandCost(double CpuS, double PeakMb)
{
    public const string ChildFlag = "--child";

    public static async Task<CommandCost> MeasureAsync(params string[] command)
    {
        string host = Environment.ProcessPath!;
        string[] self = Path.GetFileNameWithoutExtension(host) == "dotnet" ? [typeof(CommandCost).Assembly.Location] : [];
        using Process child = Process.Start(new ProcessStartInfo(host, [.. self, ChildFlag, .. command]) { RedirectStandardOutput = true })!;
        string output = await child.StandardOutput.ReadToEndAsync();
        await child.WaitForExitAsync();
        return child.ExitCode == 0 ? JsonSerializer.Deserialize<CommandCost>(output)! : throw new InvalidOperationException($"'{string.Join(' ', command)}' failed.");
    }

    /// <summary>The child measures itself, since a process's peak memory is gone once it has ended.</summary>
    public static async Task<int> RunAsChildAsync(string[] command)
    {
        int status = await Bench.Program.RunAsync(command, TextWriter.Null, Console.Error);
        using Process self = Process.GetCurrentProcess();
        Console.WriteLine(JsonSerializer.Serialize(new CommandCost(self.TotalProcessorTime.TotalSeconds, self.PeakWorkingSet64 / 1e6)));
        return status;
    }

    /// <summary>Prints the cost beside its targets, and says whether it meets them.</summary>
    public bool Judge(string name, double mostS, double mostMb)
    {
        bool isMet = CpuS <= mostS && PeakMb <= mostMb;
        Console.WriteLine($"{name,-36}{CpuS,6:0.0} s of {mostS,3:0}{PeakMb,6:0} MB of {mostMb,3:0}  {(isMet ? "met" : "MISSED")}");
        return isMet;
    }
}
