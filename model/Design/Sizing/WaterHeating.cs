using Steading.Model.Papers;

namespace Steading.Model.Design.Sizing;

/// <summary>A solar water heater on Keshuov's two nodes. The defaults are his worked case, with a tankful drawn each day.</summary>
internal sealed record WaterHeating
{
    private const double TankLimitC = 90;
    private static readonly CollectorAndTank Paper = new();

    public double AreaM2 { get; init; } = Paper.AreaM2;

    public double FlowLPerMin { get; init; } = Paper.FlowLPerMin;

    public double OpticalEfficiency { get; init; } = Paper.OpticalEfficiency;

    public double LossWPerM2K { get; init; } = Paper.CollectorLossWPerM2K;

    public double TankL { get; init; } = Paper.TankKg;

    public double DrawnLPerDay { get; init; } = Paper.TankKg;

    public double ColdC { get; init; } = 10;

    public double HotC { get; init; } = 45;

    /// <summary>Where the paper's day starts; it does not say, and this fits its results.</summary>
    public static double DesignStartC => 12;

    /// <summary>The tank after the paper's day: seven hours at 700 W/m² in air at 25 °C, with no water drawn.</summary>
    public double DesignDayTankC()
    {
        CollectorAndTank plant = Plant(DesignStartC);
        plant.Advance(7 * 3600, 700, 25);
        return plant.TankC;
    }

    /// <summary>The Kraków study's solar fraction: the share of the hot water's heat that the sun gave, with water drawn evenly.</summary>
    public double SolarFraction(IReadOnlyList<PlaneHour> hours)
    {
        CollectorAndTank plant = Plant(ColdC);
        double turnover = DrawnLPerDay / 24 / TankL, solarK = 0;
        foreach (PlaneHour hour in hours)
        {
            // The pump runs while a collector at the tank's temperature would gain.
            bool gains = (OpticalEfficiency * hour.PlaneWm2) > Math.Max(0, LossWPerM2K * (plant.TankC - hour.AirC));
            plant.FlowLPerMin = gains ? FlowLPerMin : 0;
            plant.Advance(3600, hour.PlaneWm2, hour.AirC);
            plant.TankC = Math.Min(plant.TankC, TankLimitC);

            // A mixing valve caps what is drawn at the hot temperature, and cold water takes its place.
            double drawnK = Math.Min((plant.TankC - ColdC) * (1 - Math.Exp(-turnover)), (HotC - ColdC) * turnover);
            plant.TankC -= drawnK;
            solarK += Math.Max(0, drawnK);
        }

        return solarK / (hours.Count * (HotC - ColdC) * turnover);
    }

    /// <summary>The tank keeps the shape and insulation of the paper's, so its loss goes with its surface.</summary>
    public CollectorAndTank Plant(double startC) => new()
    {
        AreaM2 = AreaM2,
        FlowLPerMin = FlowLPerMin,
        OpticalEfficiency = OpticalEfficiency,
        CollectorLossWPerM2K = LossWPerM2K,
        TankKg = TankL,
        TankLossWPerK = Paper.TankLossWPerK * Math.Pow(TankL / Paper.TankKg, 2.0 / 3),
        CollectorC = startC,
        TankC = startC,
    };
}
