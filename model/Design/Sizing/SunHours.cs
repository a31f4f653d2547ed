namespace Steading.Model.Design.Sizing;

/// <summary>An hour of weather as the sizing needs it. Months count from 1.</summary>
internal readonly record struct PlaneHour(int Month, double PlaneWm2, double AirC);

/// <summary>Peak sun hours a day (kWh/m² on the plane) in the darkest month of the colder and of the warmer half of the year.</summary>
internal sealed record SunHours(double Winter, double Summer)
{
    /// <summary>Below this no array of a sane size carries the month; a generator has to.</summary>
    public const double TooDark = 0.2;

    public static SunHours Of(IEnumerable<PlaneHour> year)
    {
        double[] coldestFirst =
        [
            .. year.GroupBy(hour => hour.Month)
                .OrderBy(month => month.Average(hour => hour.AirC))
                .Select(month => month.Average(hour => hour.PlaneWm2) * 24 / 1000),
        ];
        return new SunHours(coldestFirst.Take((coldestFirst.Length + 1) / 2).Min(), coldestFirst.Skip(coldestFirst.Length / 2).Min());
    }
}
