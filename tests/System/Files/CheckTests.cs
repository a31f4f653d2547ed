using System.Text;
using System.Text.Json;
using Steading.Tests.Replay;

namespace Steading.Tests.Files;

public sealed class CheckTests : IDisposable
{
    private readonly ScratchFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Fact]
    public async Task A_sound_file_passes_with_what_is_fitted_and_what_is_off()
    {
        Cli run = await Cli.Run("check", _folder.Write("farm.conf", "\uFEFF# Ферма\r\nTank.Max_C = 75,5 # top\r\nfitted.air = yes\r\nplant.tank.volume_l = 300\r\n"));
        Assert.Equal(0, run.Status);
        Assert.Matches(@"(?s)Fitted: collector, tank, substrate, air,.*valid.*plant\.tank\.volume_l = 300.*Off: stirring", run.Output);
        Assert.DoesNotContain("UTF-8", run.Output, StringComparison.Ordinal);
    }

    [Fact]
    public async Task Every_mistake_is_named_with_its_line_and_the_nearest_key()
    {
        string path = _folder.Write("farm.conf", "tank.mxa_c = 70\n\nsubstrate.setpoint_c = 480\nplant.tank.volum_l = 1\nwiring.pump.profil = linear\njust words\n");
        Assert.Matches(
            @"(?s)line 1.*'tank\.max_c'.*line 3.*substrate\.setpoint_c must be a number from.*line 4.*'plant\.tank\.volume_l'.*line 5.*'wiring\.pump\.profile'.*line 6.*key = value",
            await Cli.Refusal("check", path));
    }

    [Theory]
    [InlineData(" \n", "is empty")]
    [InlineData("solar.start_k = 4\nsolar.stop_k = 6", "solar.start_k must be at least 0.5 K above solar.stop_k")]
    [InlineData("wiring.boiler.pin = 99", "wiring.boiler.pin: pin 99")]
    [InlineData("mqtt.host = 10.0.0.1:1883", "the port is mqtt.port")]
    [InlineData("mqtt.host = mqtt://broker", "only a name or an address")]
    [InlineData("tank.max_c =\u00A070", "needs plain UTF-8")]
    [InlineData("mqtt.tls = yes\nmqtt.ca_file = ca.pem", "has no files", "stm32")]
    public async Task A_file_that_a_board_would_refuse_is_refused(string text, string message, string board = "esp32") =>
        Assert.Contains(message, await Cli.Refusal("check", _folder.Write("farm.conf", text), "--board", board), StringComparison.Ordinal);

    [Fact]
    public async Task A_repeated_key_and_an_encoding_that_a_board_cannot_read_are_noted()
    {
        JsonElement result = await Cli.Json("check", _folder.Write("farm.conf", Encoding.Unicode.GetBytes("tank.max_c = 70\ntank.max_c = 75\n")));
        Assert.Matches("needs plain UTF-8.*tank.max_c stands on lines 1 and 2", result.Notes());
    }

    [Theory]
    [InlineData("simulate --site diary-farm", "'dairy-farm'?")]
    [InlineData("simulate --set tank.max=70", "'tank.max_c'?")]
    [InlineData("replay log.csv --site basic", "'basic-panel'?")]
    [InlineData("replay log.csv --set battery.capacity=17", "'battery.capacity_ah'?")]
    public async Task Other_commands_make_the_same_suggestions(string arguments, string suggestion) =>
        Assert.Contains("Did you mean " + suggestion, await Cli.Refusal(arguments.Split(' ')), StringComparison.Ordinal);
}
