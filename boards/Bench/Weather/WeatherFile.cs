using System.Text.RegularExpressions;
using Steading.Bench.Files;
using Steading.Bench.Weather.Formats;

namespace Steading.Bench.Weather;

/// <summary>Reads a weather file, whose format it recognises by content.</summary>
internal static partial class WeatherFile
{
    public const string Formats = "Steading reads EPW, TMY3, PVGIS (CSV, JSON, EPW) and NSRDB or SAM CSV.";

    public static WeatherYear Read(string path)
    {
        using TextFile file = TextFile.Open(path, SizeLimit.Weather);
        WeatherSource source = file.Start switch
        {
            "" => throw new BadInputException($"{path} is empty. {Formats}"),
            ['{', ..] => Pvgis.ReadJson(file),
            ['<', ..] => throw new BadInputException($"{path} is a web page or XML, not a weather file; download it again. {Formats}"),
            string start when EpwLocation().IsMatch(start) && EpwSections().IsMatch(start) => Epw.Read(file),
            _ => ReadTable(file),
        };
        return WeatherMending.ToYear(source);
    }

    private static WeatherSource ReadTable(TextFile file)
    {
        using Table table = new(file, [.. Tmy3.Headings, .. Pvgis.Headings, .. Sam.Headings]);
        return Tmy3.Fits(table) ? Tmy3.Read(table)
            : Pvgis.Fits(table) ? Pvgis.ReadCsv(table)
            : Sam.Fits(table) ? Sam.Read(table)
            : throw new BadInputException($"{file.Path} is not a weather file in a known format, or is cut off within its header. {Formats}");
    }

    [GeneratedRegex("""^"?LOCATION"? *[,;\t]""", RegexOptions.IgnoreCase | RegexOptions.Multiline)]
    private static partial Regex EpwLocation();

    [GeneratedRegex("DESIGN CONDITIONS|DATA PERIODS", RegexOptions.IgnoreCase)]
    private static partial Regex EpwSections();
}
