using Steading.Bench.Files;

namespace Steading.Bench.Weather;

/// <summary>Where the weather was taken. North and east are positive; the zone is standard time's hours ahead of UTC.</summary>
internal sealed record Place(double LatitudeDeg, double LongitudeDeg, double ZoneH)
{
    /// <summary>The UTC time of local midnight on 1 January. Every weather year stands in the calendar of 2025, which has no leap day.</summary>
    public long StartUtcSeconds => new DateTimeOffset(2025, 1, 1, 0, 0, 0, TimeSpan.Zero).ToUnixTimeSeconds() - (long)Math.Round(ZoneH * 3600);

    public string Coordinates => $"{Math.Abs(LatitudeDeg):0.##} {(LatitudeDeg < 0 ? 'S' : 'N')} {Math.Abs(LongitudeDeg):0.##} {(LongitudeDeg < 0 ? 'W' : 'E')}";

    /// <summary>Reads a file's header. Without a zone, it is the one nearest to the longitude.</summary>
    public static Place Parse(string path, string latitude, string longitude, string? zone)
    {
        double longitudeDeg = HeaderNumber(path, "longitude", longitude, -180, 360);
        longitudeDeg -= longitudeDeg > 180 ? 360 : 0;
        double zoneH = zone is null ? Math.Round(longitudeDeg / 15) + 0.0 : HeaderNumber(path, "time zone", zone, -12, 14);
        return new Place(HeaderNumber(path, "latitude", latitude, -90, 90), longitudeDeg, zoneH);
    }

    /// <summary>No number in a header reaches a thousand, so either mark is a decimal mark.</summary>
    public static double HeaderNumber(string path, string name, string text, double low, double high) =>
        NumberSpelling.TryParse(text.Trim().Replace(',', '.'), DecimalMark.Point, out double value) && value >= low && value <= high
            ? value
            : throw new BadInputException($"{path}: the {name} in the header is {(text.Length > 0 ? Spelling.Quote(text) : "missing")}. It must be a number from {low} to {high}.");
}
