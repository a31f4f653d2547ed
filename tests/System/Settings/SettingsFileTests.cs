using CsCheck;
using Steading.Firmware.Settings;
using Steading.Firmware.Text;

namespace Steading.Tests.Settings;

public sealed class SettingsFileTests
{
    [Theory]
    [InlineData("substrate.setpoint_c = 37.5")]
    [InlineData("\uFEFF# title\r\n\r\n  Substrate.Setpoint_C\t=\t37,5  # mesophilic\r\n")]
    [InlineData("tank.max_c = 70\rsubstrate.setpoint_c=+37.50\r")]
    [InlineData("substrate.setpoint_c = 48\nsubstrate.setpoint_c = \"37.5\"")]
    public void Ordinary_spellings_give_the_same_value(string text)
    {
        PanelSettings settings = new();
        Assert.Empty(SettingsFile.Apply(text, [settings]));
        Assert.Equal(37.5, settings.Digester.SetpointC);
    }

    [Theory]
    [InlineData("substrate.setpoint_c = 57.1", "substrate.setpoint_c must be a number from 20 to 57 °C, not '57.1'")]
    [InlineData("tank.max_c = NaN", "not 'NaN'")]
    [InlineData("tank.max_c = 1e999", "not '1e999'")]
    [InlineData("tank.max_c =", "not ''")]
    [InlineData("battery.capacity_ah = 1,000", "decimals or thousands")]
    [InlineData("boiler.remote_resets = 1.5", "a whole number from 0 to 5")]
    [InlineData("site.layout = ring", "one of series|buffer")]
    [InlineData("tank.maximum = 60", "unknown setting 'tank.maximum'")]
    [InlineData("tank.max_c 60", "expected 'key = value'")]
    public void A_bad_line_is_named_with_its_cause(string line, string cause)
    {
        SettingProblem problem = Assert.IsType<SettingProblem>(Assert.Single(SettingsFile.Apply($"# farm\n\n{line}\n", [new PanelSettings()])));
        Assert.Equal(3, problem.Line);
        Assert.Contains(cause, problem.Message, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("mqtt.password: hunter2==")]
    [InlineData("wifi.password \"hunter=2\"")]
    public void A_password_on_a_bad_line_is_not_quoted(string line)
    {
        SettingProblem problem = Assert.IsType<SettingProblem>(Assert.Single(SettingsFile.Apply(line, [new PanelSettings()])));
        Assert.StartsWith("expected 'key = value'", problem.Message, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("solar.stop_k = 5.8", "solar.start_k")]
    [InlineData("substrate.max_c = 49", "substrate.max_c")]
    [InlineData("tank.limit_c = 70", "tank.max_c")]
    [InlineData("site.layout = buffer", "fitted.coil_pump")]
    [InlineData("generator.start_pct = 58", "generator.stop_pct")]
    public void Values_that_contradict_each_other_are_named(string line, string key)
    {
        PanelSettings settings = new();
        Assert.Empty(SettingsFile.Apply(line, [settings]));
        Assert.Contains(key, settings.FindConflict(), StringComparison.Ordinal);
    }

    [Fact]
    public void No_text_makes_the_parser_throw()
    {
        Gen<string> piece = Gen.OneOf(Gen.String[0, 8], Gen.OneOf("tank.max_c", "strategy", "boiler.reset_number", "=", "\n", "\r", "\"", " #", "-", ",", ".", "99999999999999999999"));
        piece.Array[0, 12].ForEach(2000, pieces =>
        {
            PanelSettings settings = new();
            SettingsFile.Apply(string.Concat(pieces), [settings]);
            Assert.InRange(settings.Tank.MaxC, 20, 95);
        });
    }

    [Theory]
    [InlineData(48.3, 1, "48.3")]
    [InlineData(-0.004, 1, "0")]
    [InlineData(9.96, 1, "10")]
    [InlineData(-1.05, 3, "-1.05")]
    [InlineData(1e300, 0, "1000000000000000000")]
    public void Numbers_are_printed_from_scaled_integers(double value, int places, string text) => Assert.Equal(text, Decimals.Format(value, places));
}
