namespace Steading.Model.Design.Sizing;

/// <summary>A stretch of every day, in seconds after midnight. It may cross midnight, and equal ends mean the whole day.</summary>
internal readonly record struct DailySpan(int FromS, int ToS)
{
    public const int DayS = 86400;

    public double Hours => (((ToS - FromS + (2 * DayS) - 1) % DayS) + 1) / 3600.0;

    public static DailySpan OfHours(double from, double to) => new((int)Math.Round(from * 3600), (int)Math.Round(to * 3600));

    public static string Clock(int seconds) =>
        FormattableString.Invariant($"{seconds / 3600:00}:{seconds / 60 % 60:00}{(seconds % 60 == 0 ? "" : $":{seconds % 60:00}")}");

    public override string ToString() => $"{Clock(FromS)}-{Clock(ToS)}";

    /// <summary>The stretch as one or two that do not cross midnight.</summary>
    public DailySpan[] WithinOneDay()
    {
        int from = FromS % DayS, to = ToS == 0 ? DayS : ToS;
        return from < to ? [new(from, to)] : [new(from, DayS), new(0, to)];
    }

    public double HoursSharedWith(DailySpan other) =>
        WithinOneDay().Sum(a => other.WithinOneDay().Sum(b => Math.Max(0, Math.Min(a.ToS, b.ToS) - Math.Max(a.FromS, b.FromS)))) / 3600.0;
}
