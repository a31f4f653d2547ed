using System.Text.Json;
using CsCheck;
using Steading.Tests.Telemetry;

namespace Steading.Tests.Mqtt;

/// <summary>The firmware's link against a real broker. <see cref="OnlineFarm"/> holds the outputs to those of a run with no network throughout.</summary>
public sealed class MosquittoTests : IDisposable
{
    private readonly Mosquitto _broker = Mosquitto.Open();

    [SkippableFact]
    public async Task A_watcher_that_comes_late_finds_all_that_a_page_needs()
    {
        using Cable cable = new(_broker);
        using OnlineFarm farm = new(cable, fault: "air-open@0");
        using Owner early = await Owner.Of(_broker);
        await farm.Until(() => early.Heard.Any(message => message.Topic.Contains("reset_lockout", StringComparison.Ordinal)));

        using Owner late = await Owner.Of(_broker);

        string[] topics = ["status", "state", "alarm", "health", "setting/substrate.setpoint_c", "setting/strategy"];
        await OnlineFarm.Until(() => topics.All(topic => late.Texts(topic).Any()), () => { });
        Assert.Equal(("online", "air-open"), (late.Status, late.On("alarm")[0].Text("code")));
        Assert.Equal("°C", late.On("setting/substrate.setpoint_c")[0].Text("unit"));
    }

    [SkippableFact]
    public async Task After_a_broker_restart_the_panel_is_back_and_listening()
    {
        using Cable cable = new(_broker);
        using OnlineFarm farm = new(cable);
        await farm.Until(() => farm.Link.Connection == 1);

        _broker.Stop();
        await farm.Until(() => farm.Link.Connection == 0);
        farm.PassADay();
        cable.IsRefusing = true;
        using Owner owner = await Owner.Of(_broker.Start());
        cable.IsRefusing = false;
        await farm.Until(() => owner.Status == "online" && owner.On("setting/strategy").Length > 0);

        await owner.Send("set/mqtt.metered", "yes");
        await farm.Until(() => owner.On("result").Any(result => result.Flag("ok")));
        Assert.True(owner.On("state")[0].Number("uptime_s") > 86400, "A state from before the outage was sent after it.");
    }

    [SkippableFact]
    public async Task A_silent_link_is_noticed_at_both_ends_and_replaced()
    {
        using Cable cable = new(_broker);
        using OnlineFarm farm = new(cable, ["mqtt.timeout_s=4", "mqtt.keep_alive_s=5"]);
        using Owner owner = await Owner.Of(_broker);
        await farm.Until(() => owner.Status == "online" && farm.Link.Connection > 0);

        cable.IsSilent = true;
        farm.PassADay();
        await farm.Until(() => farm.Link.Connection == 0 && owner.Status == "offline");
        Assert.NotNull(farm.Link.Problem);

        cable.Mend();
        await farm.Until(() => owner.Status == "online" && farm.Link.Connection > 1);
    }

    [SkippableFact]
    public async Task Missing_acknowledgements_end_a_connection_that_no_ping_would()
    {
        using Cable cable = new(_broker);
        using OnlineFarm farm = new(cable, ["mqtt.timeout_s=4", "mqtt.keep_alive_s=3600"]);
        await farm.Until(() => farm.Link.Connection > 0);

        cable.IsSilent = true;

        await farm.Until(() => farm.Link.Problem == "no acknowledgement from the broker");
    }

    [SkippableFact]
    public async Task Malformed_and_oversized_commands_are_answered_and_change_nothing()
    {
        using Cable cable = new(_broker);
        using OnlineFarm farm = new(cable);
        using Owner owner = await Owner.Of(_broker);
        await farm.Until(() => owner.Status == "online");
        (string Topic, byte[] Payload, string Cause)[] commands =
        [
            ("set/substrate.setpoint_c", [.. "30"u8, 0, 0xFF, 0xC3], "not '30???'"),
            ("set/substrate.setpoint_c", [.. "30"u8, .. Enumerable.Repeat((byte)' ', 1023)], "over 1024 bytes"),
            ("command/override", new byte[200_000], "over 1024 bytes"),
            ("command/override", [.. "{\"boiler\":"u8], "expected an output"),
            ("set/" + new string('é', 5000), [], "unknown setting"),
        ];

        foreach ((string topic, byte[] payload, string cause) in commands)
        {
            owner.Heard.Clear();
            await owner.Publish(ReportingPanel.Root + topic, payload);
            await farm.Until(() => owner.On("result").Any(result => !result.Flag("ok") && result.Text("reason").Contains(cause, StringComparison.Ordinal)));
        }

        await owner.Send("set/mqtt.metered", "yes".PadRight(1024));
        await farm.Until(() => owner.On("result").Any(result => result.Flag("ok")));
        farm.PassADay();
        Assert.Equal(1, farm.Link.Connection);
    }

    [SkippableFact]
    public async Task A_flood_of_random_bytes_is_dropped_counted_and_costs_no_connection()
    {
        using Cable cable = new(_broker);
        using OnlineFarm farm = new(cable);
        using Owner owner = await Owner.Of(_broker);
        await farm.Until(() => owner.Status == "online");
        string[] topics = ["set/tank.limit_c", "set/", "command/override", "command/forecast", "command/\"\\😀"];

        foreach ((int topic, byte[] payload) in Gen.Int[0, topics.Length - 1].Select(Gen.Byte.Array[0, 60]).Array[300].Generate(new PCG(1, 1), null, out _))
        {
            await owner.Publish(ReportingPanel.Root + topics[topic], payload);
        }

        await OnlineFarm.Until(() => farm.Link.Dropped >= 300 - 16, () => { });
        await farm.Until(() => owner.On("result").Any(result => result.Text("reason").Contains("were dropped", StringComparison.Ordinal)));
        farm.PassADay();
        Assert.DoesNotContain(owner.On("result"), result => result.Flag("ok"));
        Assert.Equal(1, farm.Link.Connection);
    }

    [SkippableFact]
    public async Task A_command_that_was_waiting_when_the_link_failed_is_not_carried_out_later()
    {
        using Cable cable = new(_broker);
        using OnlineFarm farm = new(cable);
        using Owner owner = await Owner.Of(_broker);
        await farm.Until(() => owner.Status == "online");

        // No tick runs meanwhile, and the first dropped command shows that the others have arrived.
        for (int i = 0; i < 17; i++)
        {
            await owner.Send("command/override", "generator on");
        }

        await OnlineFarm.Until(() => farm.Link.Dropped == 1, () => { });
        cable.Cut();
        await OnlineFarm.Until(() => farm.Link.Connection == 2, () => { });

        await farm.Until(() => owner.On("result").Length > 0);
        JsonElement result = owner.On("result")[0];
        Assert.StartsWith("17 commands were dropped", result.Text("reason"), StringComparison.Ordinal);
    }

    public void Dispose() => _broker.Dispose();
}
