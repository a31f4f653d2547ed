using CsCheck;
using Steading.Model.Design.Sizing;

namespace Steading.Tests.Design;

public class PlantSizeTests
{
    private static readonly SizingChoices At48V = new() { BusV = 48 };

    [Fact]
    public void The_papers_night_goes_through_all_seven_steps()
    {
        PlantSize size = Size(At48V, OnBus(4360, 16, 16 + (1.0 / 3)), OnBus(2700, 16 + (1.0 / 3), 8));

        Assert.Equal(1302.2, size.Bank.NeededAh, 0.05);
        Assert.Equal(2076.2, size.Bank.PeakAllNightAh, 0.05);
        Assert.Equal((4, 7, 1400), (size.Bank.InSeries, size.Bank.InParallel, size.Bank.InstalledAh));
        Assert.Equal(4 * 16.5 * 280, size.ChargerW, 1e-6);
        Assert.Equal(27460, size.BusW, 1e-6);
        Assert.Equal((34325, 172), (Math.Round(size.ArrayW), size.Modules));
        Assert.Equal(4360 * 0.8 * 0.8 / ((4360 * 0.8) + 18480), size.Efficiency, 1e-9);
        Assert.Equal(5668, size.InverterW, 1e-6);
    }

    [Fact]
    public void The_curve_agrees_with_adding_up_the_day_minute_by_minute() =>
        Gen.Select(Gen.Int[1, 3000], Gen.Int[0, 1440], Gen.Int[0, 1440]).Array[1, 8].ForEach(100, rows =>
        {
            static bool Runs(int from, int to, int minute) => from % 1440 < to ? minute >= from % 1440 && minute < to : minute >= from || minute < to || from == 1440;
            double[] minutes = [.. Enumerable.Range(0, 1440).Select(minute => rows.Where(row => Runs(row.Item2, row.Item3, minute)).Sum(row => row.Item1 / 0.8))];

            LoadCurve curve = new([.. rows.Select(row => new Load("", row.Item1, new DailySpan(row.Item2 * 60, row.Item3 * 60)))]);

            Assert.Equal(minutes.Max(), curve.Peak.BusW, 1e-6);
            Assert.Equal(minutes.Sum() / 60, curve.DailyWh, 1e-6);
            Assert.Equal((minutes[..480].Sum() + minutes[960..].Sum()) / 60, curve.EnergyWh(At48V.Night), 1e-6);
        });

    [Fact]
    public void Motors_that_start_together_surge_together()
    {
        PlantSize size = Size(At48V, OnBus(1000, 6, 7) with { Surge = 3 }, OnBus(500, 6, 8) with { Surge = 4 }, OnBus(100, 0, 24) with { Surge = 6 });

        Assert.Equal((1600 + 2000 + 1500, 1600 + 2000), (size.Curve.SurgeW, size.Curve.StaggeredSurgeW));
        Assert.False(size.InverterStartsMotors);
    }

    [Theory]
    [InlineData(1500, 12)]
    [InlineData(1501, 24)]
    [InlineData(3000, 24)]
    [InlineData(3001, 48)]
    public void The_bus_voltage_follows_the_daily_energy(double dailyWh, double volts) => Assert.Equal(volts, Size(new(), OnBus(dailyWh, 18, 19)).Bank.Volts);

    [Fact]
    public void Peaks_by_day_shorten_the_recharge_and_deepen_the_mornings()
    {
        // 6720 Wh is 140 Ah, just what one string gives. Three hours of recharge make α 0.75.
        Bank bank = Size(At48V, OnBus(420, 16, 8), OnBus(3000, 9, 14)).Bank;

        Assert.Equal((1, 3), (bank.InParallel, bank.RechargeHours));
        Assert.Equal(140 / 0.75, bank.SettledDrawdownAh!.Value, 1e-6);
        Assert.Equal((2, false), (bank.InParallelForCycles, bank.PassesCycleCheck));
    }

    [Fact]
    public void A_peak_that_lasts_all_day_leaves_no_recharge()
    {
        Bank bank = Size(At48V, OnBus(100, 16, 8), OnBus(3000, 8, 16)).Bank;

        Assert.Equal((null, false), (bank.SettledDrawdownAh, bank.PassesCycleCheck));
    }

    [Fact]
    public void A_dark_winter_sets_the_array_and_a_polar_night_does_not()
    {
        Load[] loads = [OnBus(1000, 0, 24)];

        Assert.Equal(24000 / (0.7 * 0.5), new PlantSize(loads, At48V, new SunHours(0.5, 5)).ArrayW, 1e-6);
        Assert.Equal(24000 / (0.5 * 2), new PlantSize(loads, At48V, new SunHours(0, 2)).ArrayW, 1e-6);
    }

    [Fact]
    public void Winter_is_the_cold_half_in_either_hemisphere()
    {
        PlaneHour[] south = [.. Enumerable.Range(1, 12).Select(month => new PlaneHour(month, month is >= 4 and <= 9 ? 125 : 250, Math.Abs(month - 6.5)))];

        Assert.Equal(new SunHours(3, 6), SunHours.Of(south));
    }

    [Fact]
    public void A_lossless_collector_gives_the_solar_fraction_of_its_energy_balance()
    {
        // 2 m² × 0.8 × 200 W/m² against 400 L a day by 35 K. The air is where the tank settles, so the tank loses nothing.
        const double Expected = 320.0 * 86400 / (400 * 4186 * 35);
        PlaneHour[] year = [.. Enumerable.Repeat(new PlaneHour(1, 200, 10 + (35 * Expected)), 8760)];

        Assert.Equal(Expected, new WaterHeating { AreaM2 = 2, LossWPerM2K = 0.01 }.SolarFraction(year), 0.005);
    }

    private static Load OnBus(double watts, double from, double to) => new("", watts, DailySpan.OfHours(from, to), Efficiency: 1);

    private static PlantSize Size(SizingChoices choices, params Load[] loads) => new(loads, choices, new SunHours(4, 6));
}
