using Steading.Model.Design.Sizing;
using Steading.Model.Design.Tuning;

namespace Steading.Model.Design.Papers;

internal static class Krakow
{
    public static Paper Recompute()
    {
        ResponseSurface surface = KrakowStudy.Refit();
        Dictionary<string, double> shares = surface.Ranking().ToDictionary(influence => influence.Factor, influence => influence.SharePct);
        WaterHeating rig = new() { AreaM2 = 5.14, OpticalEfficiency = 0.75, LossWPerM2K = 1.8, TankL = 300, DrawnLPerDay = 300, ColdC = 7, HotC = 55 };
        PlaneHour[] year = [.. Enumerable.Range(0, 8760).Select(hour => new PlaneHour(1, hour % 24 is >= 8 and < 16 ? 350 : 0, 8))];
        return new(
            "The Kraków study",
            "A response-surface model of an evacuated-tube collector in a school laboratory in Kraków (read as an excerpt that names neither authors nor title)",
            [
                new("Runs for four factors", "", 0, 31, surface.Experiments.Count),
                new("Maximum by Hooke-Jeeves", "", 4, 4.76, surface.HookeJeeves.Predicted, "Rounding. Both searches end at (−2, 2, 2, 2), on Table 2's coefficients; eqs. 14 and 15 misprint them."),
                new("Maximum by Gauss-Seidel", "", 4, 4.76, surface.GaussSeidel.Predicted, "The same."),
                new("Share of x1", "%", 2, 41.40, shares["x1"]),
                new("Share of x2", "%", 2, 28.46, shares["x2"], "Table 3 swaps the labels x2 and x3."),
                new("Share of x3", "%", 2, 25.64, shares["x3"], "The same."),
                new("Share of x4", "%", 2, 4.51, shares["x4"]),
                new("Solar fraction over the year", "%", 1, 37.7, 100 * rig.SolarFraction(year), "No demand is printed. Assumed: a tankful a day, and the study's 350 W/m² for 8 h on every day, with no dark winter."),
            ]);
    }
}
