using Steading.Bench.Simulation;
using Steading.Bench.Weather;
using Steading.Firmware.Alarms;

namespace Steading.Tests.Diagnosis;

/// <summary>Sound plants in which a sensor keeps still, or heat shows late.</summary>
public sealed class FalseAlarmTests
{
    private const string Urumqi = "CHN_Xinjiang.Uygur.Urumqi.514630_CSWD.epw";

    /// <summary>The year has October days of under 10 W/m², warm summer nights, and a night in which the air gains 14 K.</summary>
    [SkippableTheory]
    [InlineData("dairy-farm", Urumqi, "plant.digester.loss_w_per_k=6.3 plant.collector.loss_w_per_m2k=1.26")]
    [InlineData("basic-panel", Urumqi, "plant.digester.loss_w_per_k=6.3 plant.collector.loss_w_per_m2k=1.26")]
    [InlineData("dairy-farm", "723170TYA.CSV", "boiler.power_w=4200 plant.boiler.power_w=4200")]
    [InlineData("dairy-farm-37", "723170TYA.CSV", "")]
    public void Another_sound_plant_raises_no_fault(string site, string weather, string changes)
    {
        Scenario year = Farms.Scenario(site, 365, changes.Split(' ', StringSplitOptions.RemoveEmptyEntries)) with { Weather = WeatherFile.Read(Repository.Data($"weather/{weather}")), StepS = 60 };
        Assert.Empty(FarmRun.Complete(year).Alarms.Where(alarm => alarm.Severity != Severity.Notice).Select(alarm => alarm.Code));
    }

    [Theory]
    [InlineData("collector-open")]
    [InlineData("collector-stuck")]
    public void A_lost_collector_sensor_is_not_laid_to_the_series_boiler(string fault)
    {
        RunSummary run = FarmRun.Complete(Farms.Scenario("basic-panel", 8).WithFaults($"{fault}@58") with { StartDay = 14 });
        Assert.Equal([fault], run.Alarms.Where(alarm => alarm.Severity != Severity.Notice).Select(alarm => alarm.Code));
    }
}
