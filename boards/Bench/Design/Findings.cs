using System.Globalization;
using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.Json.Serialization;
using Steading.Bench.Reports;

namespace Steading.Bench.Design;

/// <summary>What a design command found, said once for the terminal and the HTML page, with its JSON beside it.</summary>
/// <param name="json">Serialised as it is named.</param>
internal sealed class Findings(string title, string subtitle, object json)
{
    private static readonly JsonSerializerOptions TenDigits = new() { Converters = { new RoundedNumbers() } };
    private readonly List<Action<ScreenPage>> _screenParts = [];
    private ReportPage? _page;

    /// <summary>Charts go straight here.</summary>
    public ReportPage Page => _page ??= new(title, subtitle);

    public JsonNode Json => JsonSerializer.SerializeToNode(json, TenDigits)!;

    public void Heading(string text) => Add(page => page.Heading(text), screen => screen.Heading(text));

    public void Say(string text, Tone tone = Tone.Plain) =>
        Add(page => page.Paragraph(text, tone), screen => _ = tone == Tone.Plain ? screen.List([text]) : screen.Paragraph(text, tone));

    /// <summary>Lines that stay as they are, so that they can be copied.</summary>
    public void Lines(IReadOnlyList<string> lines) => Add(page => page.List(lines), screen => screen.List(lines));

    public void Table(string[] headings, IEnumerable<string[]> rows) => Add(page => page.Table(headings, rows), screen => screen.Table(headings, rows));

    public void Print(TextWriter output)
    {
        ScreenPage screen = new(output, title, subtitle);
        _screenParts.ForEach(part => part(screen));
    }

    private void Add(Action<ReportPage> toPage, Action<ScreenPage> toScreen)
    {
        toPage(Page);
        _screenParts.Add(toScreen);
    }

    /// <summary>Drops the noise in the last digits of a calculation, and a negative zero.</summary>
    private sealed class RoundedNumbers : JsonConverter<double>
    {
        public override double Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) => reader.GetDouble();

        public override void Write(Utf8JsonWriter writer, double value, JsonSerializerOptions options) =>
            writer.WriteNumberValue(double.Parse(value.ToString("G10", CultureInfo.InvariantCulture), CultureInfo.InvariantCulture) + 0.0);
    }
}
