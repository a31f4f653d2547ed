namespace Steading.Model.Design.Sizing;

/// <summary>Keshuov's sweep of collector area and loop flow, with the year's solar fraction beside his design day.</summary>
internal sealed class CollectorSweep
{
    private const double FlowKneeShare = 0.95;
    private const double AreaKneeShare = 1.0 / 3;
    private static readonly double[] AreasM2 = [2, 4, 6, 8, 10, 12, 14, 16];
    private static readonly double[] FlowsLPerMin = [0.5, 1, 1.5, 2, 3, 4, 4.5, 5, 6, 8, 10];

    /// <summary>Areas and flows are the paper's for its 400 L a day, and scale with the water drawn.</summary>
    public CollectorSweep(WaterHeating heater, IReadOnlyList<PlaneHour> year)
    {
        double scale = heater.DrawnLPerDay / new WaterHeating().DrawnLPerDay;
        Points =
        [
            .. from area in AreasM2
               from flow in FlowsLPerMin
               let variant = heater with { AreaM2 = area * scale, FlowLPerMin = flow * scale }
               select new Point(variant.AreaM2, variant.FlowLPerMin, variant.DesignDayTankC(), variant.SolarFraction(year)),
        ];

        Point[][] byArea = [.. Points.Chunk(FlowsLPerMin.Length)];
        double Gain(int i) => byArea[i][^1].SolarFraction - (i == 0 ? 0 : byArea[i - 1][^1].SolarFraction);
        int knee = Enumerable.Range(0, byArea.Length).TakeWhile(i => i == 0 || Gain(i) > AreaKneeShare * Gain(0)).Last();
        double kneeFlow = FlowKneeLPerMin(heater with { AreaM2 = byArea[knee][0].AreaM2 }, scale);
        Knee = byArea[knee].First(point => point.FlowLPerMin == kneeFlow);
    }

    public IReadOnlyList<Point> Points { get; }

    /// <summary>The last area whose step still adds a third as much solar fraction as the first, at its own knee of flow.</summary>
    public Point Knee { get; }

    /// <summary>The least flow that gives 95 % of the design day's warming at the highest flow.</summary>
    public static double FlowKneeLPerMin(WaterHeating heater, double scale = 1)
    {
        double RiseK(double flow) => (heater with { FlowLPerMin = flow * scale }).DesignDayTankC() - WaterHeating.DesignStartC;
        return scale * FlowsLPerMin.First(flow => RiseK(flow) >= FlowKneeShare * RiseK(FlowsLPerMin[^1]));
    }

    internal sealed record Point(double AreaM2, double FlowLPerMin, double TankC, double SolarFraction);
}
