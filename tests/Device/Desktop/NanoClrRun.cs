using System;
using System.Diagnostics;
using System.IO;
using System.Linq;
using System.Threading.Tasks;
using Mono.Cecil;
using Xunit;
using Xunit.Abstractions;

namespace Steading.DeviceTests.Desktop;

/// <summary>Runs the device tests on a real nanoCLR. The Test target of NFUnitTest.nfproj builds them and sets the two variables.</summary>
public sealed class NanoClrRun(ITestOutputHelper output)
{
    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(20);

    [SkippableFact]
    public async Task Every_device_test_passes_and_the_closed_loop_ends_as_on_the_desktop()
    {
        string? nanoClr = Environment.GetEnvironmentVariable("NANOCLR");
        string? folder = Environment.GetEnvironmentVariable("NANO_ASSEMBLIES");
        Skip.If(nanoClr is null || folder is null, "Needs a nanoCLR: see docs/flashing.md.");

        string[] lines = await Run(nanoClr, folder);
        string[] passed = [.. Tagged(lines, "Test passed,").Select(result => result[..result.LastIndexOf('.')])];
        string[] failed = Tagged(lines, "Test failed,");
        output.WriteLine(string.Join('\n', [.. Tagged(lines, "Figure,"), .. failed, $"On nanoCLR: {passed.Length} passed, {failed.Length} failed"]));

        // nanoCLR ends with status 0 even when an assembly does not load, so every test must be accounted for by name.
        Assert.True(passed.Length > 0, string.Join('\n', lines));
        Assert.Empty(TestsIn(folder).Except(passed));
        Assert.Contains(ClosedLoopTests.Outcome("conventional"), lines);
        Assert.Contains(ClosedLoopTests.Outcome("predictive"), lines);
    }

    private static string[] Tagged(string[] lines, string tag) =>
        [.. lines.Where(line => line.StartsWith(tag, StringComparison.Ordinal)).Select(line => line[tag.Length..])];

    private static string[] TestsIn(string folder)
    {
        using ModuleDefinition module = ModuleDefinition.ReadModule(Path.Combine(folder, "NFUnitTest.dll"));
        return
        [
            .. module.Types.SelectMany(type => type.Methods)
                .Where(method => method.CustomAttributes.Any(attribute => attribute.AttributeType.Name == "TestMethodAttribute"))
                .Select(method => $"{method.DeclaringType.FullName}.{method.Name}"),
        ];
    }

    private static async Task<string[]> Run(string nanoClr, string folder)
    {
        // The nanoclr tool takes a verb; the bare host, nanoFramework.nanoCLR.test, takes none.
        string[] verb = nanoClr.EndsWith(".test", StringComparison.Ordinal) ? [] : ["run"];
        string[] assemblies = [.. Directory.GetFiles(folder, "*.pe").OrderBy(file => Path.GetFileName(file) != "mscorlib.pe")];
        using Process process = Process.Start(new ProcessStartInfo(nanoClr, [.. verb, "--assemblies", .. assemblies]) { RedirectStandardOutput = true })!;
        try
        {
            return (await process.StandardOutput.ReadToEndAsync().WaitAsync(Patience)).Split(['\r', '\n'], StringSplitOptions.RemoveEmptyEntries);
        }
        finally
        {
            process.Kill();
        }
    }
}
