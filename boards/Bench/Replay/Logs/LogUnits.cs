using Steading.Bench.Files;

namespace Steading.Bench.Replay.Logs;

/// <summary>Converts the unit that a log's heading names to the one that the panel reads.</summary>
internal static class LogUnits
{
    private static readonly (string From, string To, double Offset, double Factor)[] Known =
    [
        ("c", "°C", 0, 1), ("degc", "°C", 0, 1), ("f", "°C", -32, 5.0 / 9), ("degf", "°C", -32, 5.0 / 9), ("k", "°C", -273.15, 1),
        ("v", "V", 0, 1), ("mv", "V", 0, 0.001), ("a", "A", 0, 1), ("ma", "A", 0, 0.001), ("hz", "Hz", 0, 1), ("bar", "bar", 0, 1), ("lh", "L/h", 0, 1),
    ];

    /// <summary>False where the unit is that of another quantity.</summary>
    public static bool Fits(Role role, string unit) => Array.Find(Known, known => known.From == Spelling.Key(unit)).To is not string to || to == role.Unit;

    /// <summary>The unit is in the heading's brackets, in a row of units, or the heading's last word, as in <c>collector_f</c>.</summary>
    public static (double Offset, double Factor) Conversion(Table table, Column column)
    {
        string unit = table.Unit(column.Index) is { Length: > 0 } stated ? stated : column.Heading.Split('_', ' ')[^1];
        return Known.Where(known => known.From == Spelling.Key(unit) && known.To == column.Role.Unit).Select(known => (known.Offset, known.Factor)).DefaultIfEmpty((0, 1)).First();
    }
}
