using System.Text.Json;
using Steading.Bench;

namespace Steading.Tests.Support;

/// <summary>One finished run of the <c>steading</c> command, made in this process.</summary>
internal sealed record Cli(int Status, string Output, string Error)
{
    public static async Task<Cli> Run(params string[] args)
    {
        using StringWriter output = new(), error = new();
        int status = await Program.RunAsync(args, output, error);
        return new Cli(status, output.ToString(), error.ToString());
    }

    /// <summary>Runs with <c>--json</c>, requires success, and parses the output strictly.</summary>
    public static async Task<JsonElement> Json(params string[] args)
    {
        Cli run = await Run([.. args, "--json"]);
        Assert.True(run.Status == 0, run.Error);
        return JsonSerializer.Deserialize<JsonElement>(run.Output);
    }

    /// <summary>Requires status 2 with nothing on standard output, and returns the message.</summary>
    public static async Task<string> Refusal(params string[] args)
    {
        Cli run = await Run(args);
        Assert.Equal((2, ""), (run.Status, run.Output));
        return run.Error;
    }
}
