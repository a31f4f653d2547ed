using Steading.Model.Design.Sizing;
using Steading.Model.Papers;

namespace Steading.Model.Design.Papers;

internal static class Keshuov
{
    private const double KwhPerKgK = CollectorAndTank.WaterJPerKgK / 3.6e6;

    // 300 kg of manure a day, 25 L of gas from each kg, 6 kWh in each m³, and a generator of 25 %.
    private const double BiogasElectricKwh = 300 * 0.025 * 6 * 0.25;

    public static Paper Recompute() => new(
        "S. Keshuov, R. Omarov, A. Tokmoldayev, D. Omar, M. Kunelbayev and S. Amirseit (2017)",
        "Hybrid System for Using Renewable Sources of Energy for Local Consumers in Agriculture",
        [
            new("Tank after 7 h, 4 m²", "°C", 2, 41.5, DesignDay(4), "The paper omits the optics, the start, the air and the collector's capacity; one set was fitted to all three areas."),
            new("Tank after 7 h, 6 m²", "°C", 2, 51.2, DesignDay(6), "The same. It is printed as 5.12."),
            new("Tank after 7 h, 8 m²", "°C", 2, 56.8, DesignDay(8), "The same."),
            new("Knee of the flow at 6 m²", "L/min", 1, 4.5, CollectorSweep.FlowKneeLPerMin(new WaterHeating())),
            .. MeasuredDays(),
            new("Heat that warms 250 L from 24 to 44 °C", "kWh", 1, 12, ClearDay.TankL * 20 * KwhPerKgK, "January's heat and tank disagree, unless the digester took the rest."),
            new("Tank after 16 h, from 44 °C", "°C", 1, 40, CooledTankC(), "The loss of 2.7 W/K in a room at 15 °C was derived from this figure."),
            new("Heat that brings 6 t to 48 °C", "kWh", 0, 189, 6000 * (48 - 20) * KwhPerKgK, "No start is printed. This is from 20 °C; 189 kWh is a rise of 27.1 K."),
            new("Drawdown after 5 cycles at α = 0.25", "× ΔQ₁", 4, null, BatteryCycles.Drawdown(1, 0.25, 5), "The paper gives it only as a chart."),
        ]);

    private static double DesignDay(double areaM2) => new WaterHeating { AreaM2 = areaM2 }.DesignDayTankC();

    /// <summary>January's air and start and July's air are the paper's; the others are assumed.</summary>
    private static IEnumerable<PaperCheck> MeasuredDays()
    {
        (string Name, ClearDay Ours, double Efficiency, double TankC, double HeatKwh, double PvKwh, double BiogasKwh)[] days =
        [
            ("15 January", new(1, 15, airC: -10, startC: 24), 0.56, 44, 12, 13.5, 10),
            ("13 March", new(3, 13, airC: 3, startC: 24), 0.65, 50, 21, 27, 21),
            ("3 July", new(7, 3, airC: 28.5, startC: 24), 0.70, 70, 28, 36, 21),
        ];
        IEnumerable<PaperCheck> Explained(string cause, IEnumerable<PaperCheck> checks) => checks.Select((check, i) => check with { Cause = i == 0 ? cause : "The same." });
        return
        [
            .. Explained(
                "The paper gives no optics; 0.75 and 1.8 W/m²K are assumed.",
                days.Select(day => new PaperCheck($"Collector efficiency, {day.Name}", "", 2, day.Efficiency, day.Ours.Efficiency))),
            .. Explained(
                "The paper does not say what drew on the tank. Here the digester does above 48 °C, from a start at 24 °C.",
                days.Select(day => new PaperCheck($"Tank reaches, {day.Name}", "°C", 1, day.TankC, day.Ours.HighestTankC))),
            .. Explained(
                "Neither irradiance nor tilt is printed; a clean sky and 45° are assumed. The measurements suggest a hazier winter and a flatter plane.",
                days.Select(day => new PaperCheck($"Solar heat, {day.Name}", "kWh", 1, day.HeatKwh, day.Ours.HeatKwh))),
            .. Explained(
                "The same sky and tilt, with PVWatts' losses. July's 36 kWh would be 7.5 full hours of a 4.8 kW array without any loss.",
                days.Select(day => new PaperCheck($"PV, {day.Name}", "kWh", 1, day.PvKwh, day.Ours.PvKwh))),
            .. Explained(
                "No feed is printed. Assumed all year: 300 kg a day, 25 L of gas a kg, a generator of 25 %, and no gas for the boiler.",
                days.Select(day => new PaperCheck($"Electricity from biogas, {day.Name}", "kWh", 1, day.BiogasKwh, BiogasElectricKwh))),
        ];
    }

    private static double CooledTankC()
    {
        CollectorAndTank plant = new() { TankKg = ClearDay.TankL, TankLossWPerK = 2.7, FlowLPerMin = 0, TankC = 44 };
        plant.Advance(16 * 3600, 0, 15);
        return plant.TankC;
    }
}
