using System.Globalization;
using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.Json.Serialization;
using Spectre.Console;
using Spectre.Console.Rendering;
using Steading.Bench.Reports;

namespace Steading.Bench.Design;

/// <summary>What a design command found, said once for the terminal and the HTML page, with its JSON beside it.</summary>
/// <param name="json">Serialised as it is named.</param>
internal sealed class Findings(string title, string subtitle, object json)
{
    private static readonly JsonSerializerOptions TenDigits = new() { Converters = { new RoundedNumbers() } };
    private readonly List<IRenderable> _screen = [RunText.Styled(title, "bold"), RunText.Styled(subtitle)];

    public ReportPage Page { get; } = new(title, subtitle);

    public JsonNode Json => JsonSerializer.SerializeToNode(json, TenDigits)!;

    public void Heading(string text)
    {
        Page.Heading(text);
        _screen.AddRange(new Text(" "), RunText.Styled(text, "bold underline"));
    }

    public void Say(string text, Tone tone = Tone.Plain)
    {
        Page.Paragraph(text, tone);
        _screen.Add(RunText.Styled(text, tone == Tone.Plain ? "default" : RunText.Colour(tone)));
    }

    /// <summary>Lines that stay as they are, so that they can be copied.</summary>
    public void Lines(IReadOnlyList<string> lines)
    {
        Page.List(lines);
        _screen.AddRange(lines.Select(line => RunText.Styled($"  {line}")));
    }

    public void Table(string[] headings, IEnumerable<string[]> rows)
    {
        string[][] all = [.. rows];
        Page.Table(headings, all);
        Table table = new Table().RoundedBorder();
        foreach ((int i, string heading) in headings.Index())
        {
            bool isNumeric = i > 0 && all.All(row => ReportPage.LooksNumeric(row[i]));
            table.AddColumn(new TableColumn(RunText.Styled(heading)) { Alignment = isNumeric ? Justify.Right : Justify.Left });
        }

        _screen.Add(all.Aggregate(table, (filled, row) => filled.AddRow(row.Select(cell => RunText.Styled(cell)))));
    }

    public void Print(TextWriter output) => Screen.On(output).Write(new Rows(_screen));

    /// <summary>Drops the noise in the last digits of a calculation, and a negative zero.</summary>
    private sealed class RoundedNumbers : JsonConverter<double>
    {
        public override double Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) => reader.GetDouble();

        public override void Write(Utf8JsonWriter writer, double value, JsonSerializerOptions options) =>
            writer.WriteNumberValue(double.Parse(value.ToString("G10", CultureInfo.InvariantCulture), CultureInfo.InvariantCulture) + 0.0);
    }
}
