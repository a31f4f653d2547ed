using Steading.Model.Design.Sizing;
using Steading.Model.Papers;

namespace Steading.Tests.Papers;

public class KeshuovTests
{
    /// <summary>Area in m², flow in L/min, and the tank after seven hours in °C.</summary>
    public static TheoryData<double, double, double> DesignDays => new()
    {
        { 4, 4.5, 41.07 },
        { 6, 4.5, 50.29 },
        { 8, 4.5, 57.50 },
        { 6, 0.5, 34.47 },
        { 6, 1, 41.29 },
        { 6, 2, 46.52 },
        { 6, 10, 52.22 },
    };

    [Theory]
    [MemberData(nameof(DesignDays))]
    public void The_design_day_gives_the_separately_computed_tank(double areaM2, double flowLPerMin, double tankC) =>
        Assert.Equal(tankC, new WaterHeating { AreaM2 = areaM2, FlowLPerMin = flowLPerMin }.DesignDayTankC(), 0.006);

    [Theory]
    [InlineData(0)]
    [InlineData(3)]
    public void The_closed_form_follows_small_steps_of_the_heat_balance_from_unequal_starts(double flowLPerMin)
    {
        CollectorAndTank plant = new() { FlowLPerMin = flowLPerMin, CollectorC = 90, TankC = 30 };
        (double collectorC, double tankC) = (90, 30);
        for (int i = 0; i < 60000; i++)
        {
            double carriedW = flowLPerMin / 60 * 4186 * (collectorC - tankC);
            collectorC += 0.01 * ((6 * ((0.8 * 500) - (7 * (collectorC + 5)))) - carriedW) / 60000;
            tankC += 0.01 * (carriedW - (4.092 * (tankC + 5))) / (400 * 4186);
        }

        plant.Advance(600, 500, -5);

        Assert.Equal(collectorC, plant.CollectorC, 0.001);
        Assert.Equal(tankC, plant.TankC, 0.001);
    }

    [Theory]
    [InlineData(0, 0)]
    [InlineData(1, 1)]
    [InlineData(2, 1.75)]
    [InlineData(3, 2.3125)]
    [InlineData(5, 3.0508)]
    [InlineData(500, 4)]
    public void The_bank_sinks_over_cycles_towards_its_limit(int cycles, double drawdown) =>
        Assert.Equal(drawdown, BatteryCycles.Drawdown(1, BatteryCycles.RecoveredShare(1.0 / 3), cycles), 0.00005);

    [Fact]
    public void Without_a_recharge_every_cycle_counts_in_full() => Assert.Equal(70, BatteryCycles.Drawdown(10, BatteryCycles.RecoveredShare(0), 7));
}
