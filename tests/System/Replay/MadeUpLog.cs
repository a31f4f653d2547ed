using System.Globalization;
using System.Text.Json;

namespace Steading.Tests.Replay;

/// <summary>Writes logs whose right answers follow from the differential rule by hand.</summary>
internal static class MadeUpLog
{
    public const string Header = "time,collector,tank,tank top,pump";

    /// <summary>Leaves the pump to the differential rule alone.</summary>
    public static string[] PlainRule { get; } = ["--set", "strategy=conventional", "--set", "kick.enabled=no"];

    public static DateTime Day { get; } = new(2024, 4, 25);

    /// <summary>The collector rises 6 K an hour from 10 °C at 06:00 to 52 °C at 13:00, and falls as fast.</summary>
    public static double CollectorC(double hour) => Math.Max(10, 52 - (6 * Math.Abs(hour - 13)));

    /// <summary>
    /// Over a tank at 30 °C, Steading starts at 36 °C (10:20) and stops under 34 °C (16:00). The logged pump runs from
    /// 10:20 to 14:48, so without kicks they differ for 72 of 1440 minutes, or 5 %.
    /// </summary>
    public static (double Collector, double Tank, double Top, double Pump) Ordinary(double hour) => (CollectorC(hour), 30, 40, hour is > 10.33 and < 14.81 ? 100 : 0);

    /// <summary>A row a minute. The last digit of the tank's sensors flickers upwards at night, as a real one's does.</summary>
    public static IEnumerable<string> Rows(Func<double, (double Collector, double Tank, double Top, double Pump)> at, Func<DateTime, string>? time = null, int day = 0) =>
        Enumerable.Range(0, 1440).Select(minute =>
        {
            (double collector, double tank, double top, double pump) = at(minute / 60.0);
            DateTime now = Day.AddDays(day).AddMinutes(minute);
            double flicker = minute % 120 == 30 ? 0.1 : 0;
            return string.Create(CultureInfo.InvariantCulture, $"{time?.Invoke(now) ?? $"{now:yyyy-MM-dd HH:mm}"},{collector + flicker:0.0},{tank + flicker:0.0},{top + flicker:0.0},{pump}");
        });

    public static string Text(IEnumerable<string> rows, string header = Header) => string.Join('\n', rows.Prepend(header)) + "\n";

    public static double Number(this JsonElement result, string key) => result.GetProperty(key).GetDouble();

    public static string[] Codes(this JsonElement result) => [.. result.GetProperty("alarms").EnumerateArray().Select(alarm => alarm.GetProperty("code").GetString()!)];

    public static string Notes(this JsonElement result) => string.Join(' ', result.GetProperty("notes").EnumerateArray());
}
