using Steading.Hal;

namespace Steading.Tests.Safety;

/// <summary>A pump that is told to run gives no flow without power, and next to none at a trickle.</summary>
public sealed class BoilerFlowTests
{
    [Fact]
    public void The_pre_run_starts_afresh_when_the_pumps_power_comes_back()
    {
        HandPanel panel = new();
        (panel.Substrate.Value, panel.Collector.Value, panel[Terminal.U2].Value) = (47, 58, 0);
        panel.Run(700);
        Assert.Equal((true, false), (panel.Pump.IsOn, panel.Boiler.IsOn));
        panel[Terminal.U2].Value = 230;
        Assert.Equal(21, panel.SecondsUntil(() => panel.Boiler.IsOn, 60));
    }

    [Fact]
    public void A_trickle_set_by_hand_is_no_pre_run()
    {
        HandPanel panel = new();
        panel.Controller.Commands.Override(Terminal.Pump, 0.01, 60);
        panel.Substrate.Value = 47;
        panel.SecondsUntil(() => panel.Pump.Value == 100, 700);
        panel.Controller.Commands.Override(Terminal.Boiler, 0, 1);
        panel.Run(30);
        panel.Controller.Commands.Override(Terminal.Boiler, 0, 0);
        Assert.Equal(21, panel.SecondsUntil(() => panel.Boiler.IsOn, 60));
    }

    [Fact]
    public void A_trickle_set_by_hand_is_no_run_on()
    {
        HandPanel panel = new HandPanel().Firing();
        panel.Controller.Commands.Override(Terminal.Pump, 0.01, 60);
        panel.Substrate.Value = 48.5;
        panel.SecondsUntil(() => !panel.Boiler.IsOn, 700);
        Assert.Equal(120, panel.SecondsUntil(() => panel.Pump.Value < 100, 700));
    }

    [Theory]
    [InlineData(50, true)]
    [InlineData(0, false)]
    public void Without_U2_the_frequency_tells_whether_the_pump_has_power(double frequencyHz, bool fires)
    {
        HandPanel panel = new HandPanel().Firing();
        (panel[Terminal.U2].Status, panel[Terminal.Frequency].Value) = (SensorStatus.Open, frequencyHz);
        panel.Run(21);
        Assert.Equal(fires, panel.Boiler.IsOn);
    }
}
