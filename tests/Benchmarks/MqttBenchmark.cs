using Steading.Bench.Live;

namespace Steading.Benchmarks;

/// <summary>200 panels on one broker lose no message in a minute. It also gives the bytes that a panel sends.</summary>
internal static class MqttBenchmark
{
    /// <summary>Names the port of a broker on loopback, such as Mosquitto, to take in place of the built-in one.</summary>
    private const string PortVariable = "STEADING_BROKER_PORT";

    public static async Task<bool> RunAsync()
    {
        foreach (string site in new[] { "dairy-farm", "basic-panel" })
        {
            foreach (bool isMetered in new[] { false, true })
            {
                (long startBytes, long bytes, long messages) = Traffic.Of(site, isMetered);
                Console.WriteLine($"{site + (isMetered ? ", metered" : ""),-36}{bytes / 1000,6} kB a day in {messages} messages; {startBytes / 1000} kB in the first 5 minutes");
            }
        }

        await using EmbeddedBroker? broker = int.TryParse(Environment.GetEnvironmentVariable(PortVariable), out int port) ? null : await EmbeddedBroker.StartAsync(0);
        PanelFleet.Outcome fleet = await PanelFleet.RunAsync(broker?.Address.Port ?? port);
        bool isMet = fleet is { Steady: PanelFleet.Panels, Lost: 0 };
        Console.WriteLine(
            $"{$"{PanelFleet.Panels} panels for {PanelFleet.Seconds} s",-36}{fleet.Lost,6} of {fleet.Sent} messages lost; {fleet.Steady} stayed connected; "
            + $"99 % came within {fleet.DelayMs:0} ms  {(isMet ? "met" : "MISSED")}");
        return isMet;
    }
}
