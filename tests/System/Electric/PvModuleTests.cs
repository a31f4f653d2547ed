using Steading.Model.Electric;

namespace Steading.Tests.Electric;

public class PvModuleTests
{
    [Fact]
    public void Gives_the_ratings_of_the_KC200GT()
    {
        PvModule module = Exposed(1000, 25);

        Assert.Equal(8.21, module.CurrentA(0), 0.005);
        Assert.Equal(32.9, module.OpenCircuitV, 0.02);
        Assert.Equal(7.61, module.CurrentA(26.3), 0.005);
        Assert.Equal(26.3, module.MaxPowerV, 0.03);
        Assert.Equal(200.14, module.MaxPowerW, 0.1);
    }

    [Fact]
    public void Heat_costs_about_what_PVWatts_says_of_a_standard_module()
    {
        double fallPerK = (1 - (Exposed(1000, 55).MaxPowerW / Exposed(1000, 25).MaxPowerW)) / 30;

        Assert.Equal(0.0047, fallPerK, 0.0005);
    }

    [Fact]
    public void Half_the_light_halves_the_current_and_costs_a_times_ln_2_of_voltage()
    {
        Assert.Equal(8.21 / 2, Exposed(500, 25).CurrentA(0), 0.01);
        Assert.Equal(32.9 - (1.4284 * Math.Log(2)), Exposed(500, 25).OpenCircuitV, 0.02);
    }

    [Theory]
    [InlineData(1, 80)]
    [InlineData(20, -40)]
    [InlineData(400, 10)]
    [InlineData(1400, 90)]
    public void No_voltage_gives_more_than_the_maximum_and_throttling_moves_towards_open_circuit(double planeWm2, double cellC)
    {
        PvModule module = Exposed(planeWm2, cellC);
        double scannedW = Enumerable.Range(0, 4000).Max(i => i * 0.01 * module.CurrentA(i * 0.01));

        Assert.Equal(1, module.MaxPowerW / scannedW, 0.0005);
        foreach (double share in new[] { 0, 0.01, 0.5, 0.999, 1 })
        {
            double volts = module.ThrottledV(share);
            Assert.InRange(volts, module.MaxPowerV, module.OpenCircuitV);
            Assert.Equal(share, volts * module.CurrentA(volts) / module.MaxPowerW, 0.002);
        }
    }

    [Fact]
    public void Darkness_gives_nothing()
    {
        PvModule module = Exposed(1000, 25);
        module.Expose(0, 25);

        Assert.Equal((0, 0, 0, 0), (module.OpenCircuitV, module.MaxPowerW, module.ThrottledV(0.5), module.CurrentA(0)));
    }

    [Theory]
    [InlineData(1)]
    [InlineData(3600)]
    public void A_cell_settles_where_its_printed_heat_balance_closes(double stepS)
    {
        CellTemperature cell = new(tiltDegrees: 60, startC: 20);
        for (double time = 0; time < 12 * 3600; time += stepS)
        {
            cell.Advance(stepS, 800, 20, 3);
        }

        double riseK = cell.CellC - 20;
        double lostWm2 = riseK * ((1.2475 * Math.Cbrt(riseK * 0.5)) + (2.685 * 3));
        Assert.Equal(800 * (0.9 - (0.142 * (1 - (0.0047 * (cell.CellC - 25))))), lostWm2, 0.01);
    }

    private static PvModule Exposed(double planeWm2, double cellC)
    {
        PvModule module = new();
        module.Expose(planeWm2, cellC);
        return module;
    }
}
