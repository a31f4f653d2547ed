using System.Globalization;
using Steading.Model.Electric;
using Steading.Model.Sun;
using Xunit.Abstractions;

namespace Steading.Tests.Electric;

public class YieldTests(ITestOutputHelper output)
{
    private const string PvWatts = "reference/pv/pvwatts_8760_rackmount.csv";
    private static readonly Inverter PvWattsInverter = new(4000 / 1.2, 0.96);

    [SkippableFact]
    public void A_year_from_beam_and_diffuse_light_gives_the_AC_energy_of_PVWatts_within_3_percent()
    {
        (SunPosition sun, TiltedPlane plane) = (new(), new(20, 180, 0.2));
        long start = new DateTimeOffset(2019, 1, 1, 0, 30, 0, TimeSpan.FromHours(-7)).ToUnixTimeSeconds();
        double acKwh = 0;
        foreach ((int hour, double[] row) in Rows(PvWatts).Index())
        {
            sun.Update(start + (hour * 3600L), 39.73, -105.18);
            plane.Update(sun, row[3], row[4], Sunlight.AboveAirWm2(hour / 24.0));
            double planeWm2 = plane.BeamWm2 + plane.DiffuseWm2;
            acKwh += PvWattsInverter.AcW(PvArray.DcW(4000, planeWm2, PvArray.CellC(planeWm2, row[5], row[6]), PvArray.UsualLossShare)) / 1000;
        }

        output.WriteLine($"AC energy: {acKwh:F1} kWh");
        Assert.Equal(1, acKwh / 6023.67, 0.03);
    }

    [SkippableFact]
    public void The_inverter_gives_every_hour_of_PVWatts() =>
        Assert.All(Rows(PvWatts), row => Assert.Equal(row[10], PvWattsInverter.AcW(row[9]), 0.01));

    [Theory]
    [InlineData(0)]
    [InlineData(100)]
    [InlineData(3300)]
    public void What_a_load_draws_from_the_bank_gives_that_load(double acW) =>
        Assert.Equal(acW, PvWattsInverter.AcW(PvWattsInverter.DcW(acW)), 0.1);

    [SkippableTheory]
    [InlineData("PikaT701_1.5kW_3.csv", 1700, WindTurbine.UsualCutInMs, WindTurbine.UsualPeakMs)]
    [InlineData("Skystream3.7_2.1kW_3.7.csv", 2400, WindTurbine.UsualCutInMs, WindTurbine.UsualPeakMs)]
    [InlineData("Kestrele400nb_2.5kW_4.csv", 2900, 4, 13)]
    [InlineData("SWIFT_1kW_2.1.csv", 1400, 5.5, 15)]
    public void The_turbine_curve_gives_a_tested_turbines_energy_in_a_Rayleigh_wind_within_10_percent(string file, double peakW, double cutInMs, double peakMs)
    {
        static double Weight(double windMs) => windMs * Math.Exp(-Math.PI / 4 * Math.Pow(windMs / 5, 2));
        double[][] curve = Rows($"reference/wind/{file}");

        double ours = curve.Sum(row => Weight(row[0]) * WindTurbine.PowerW(peakW, row[0], cutInMs, peakMs));

        Assert.Equal(1, ours / curve.Sum(row => Weight(row[0]) * Math.Max(0, 1000 * row[1])), 0.1);
    }

    [Fact]
    public void A_turbine_stops_in_a_storm() => Assert.Equal((1000, 0), (WindTurbine.PowerW(1000, 25, 3, 14), WindTurbine.PowerW(1000, 25.1, 3, 14)));

    private static double[][] Rows(string file) =>
    [
        .. File.ReadLines(Repository.Data(file))
            .Where(line => line.Length > 0 && char.IsDigit(line[0]))
            .Select(line => line.Split(',', StringSplitOptions.RemoveEmptyEntries).Select(cell => double.Parse(cell, CultureInfo.InvariantCulture)).ToArray()),
    ];
}
