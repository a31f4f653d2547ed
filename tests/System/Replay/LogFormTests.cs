using System.Globalization;
using System.Text;
using System.Text.Json;
using static Steading.Tests.Replay.MadeUpLog;

namespace Steading.Tests.Replay;

public sealed class LogFormTests : IDisposable
{
    private readonly ScratchFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData("yyyy-MM-ddTHH:mm:ss+02:00", Header)]
    [InlineData("dd.MM.yyyy HH:mm", "Datum & Uhrzeit,Temperatur Sensor 1 [ °C],Temperatur Sensor 2 [ °C],Temperatur Sensor 3 [ °C],Drehzahl Relais 1 [ %]")]
    [InlineData("M/d/yyyy,h:mm tt", "Date,Time,Collector temperature,Store bottom,Store top,Solar pump")]
    [InlineData("dd/MM/yy HH:mm", "Когда,Температура коллектора,Бак низ,Бак верх,Насос")]
    [InlineData("HH:mm", "TIME,T1,T2,T3,R1")]
    [InlineData("seconds", "time_s,collector_c,tank_c,tank_top_c,pump_pct")]
    [InlineData("unix", Header)]
    [InlineData("unix-ms", Header)]
    [InlineData("serial", Header)]
    public async Task Times_and_headings_in_any_usual_form_give_the_same_day(string form, string header)
    {
        string Time(DateTime t) => form switch
        {
            "seconds" => $"{t.TimeOfDay.TotalSeconds}",
            "unix" => $"{(long)(t - DateTime.UnixEpoch).TotalSeconds}",
            "unix-ms" => $"{(long)(t - DateTime.UnixEpoch).TotalMilliseconds}",
            "serial" => t.ToOADate().ToString("0.######", CultureInfo.InvariantCulture),
            _ => t.ToString(form, CultureInfo.InvariantCulture),
        };
        AssertOrdinary(await Replay(Text(Rows(Ordinary, Time), header), "--set", "site.utc_offset_h=0"));
    }

    [Fact]
    public async Task A_spreadsheets_copy_under_a_title_with_its_newest_row_first_gives_the_same_day()
    {
        string text = "Solar log\r\n\r\n" + Text(Rows(Ordinary).Reverse()).Replace(',', ';').Replace('.', ',').Replace(";100", ";ON", StringComparison.Ordinal);
        AssertOrdinary(await Cli.Json("replay", _folder.Write("log.txt", Encoding.Unicode.GetBytes(text)), "--set", "kick.enabled=no"));
    }

    [Fact]
    public async Task Fahrenheit_is_converted()
    {
        JsonElement result = await Replay("time,collector (°F),tank_f\n10:00,212,104\n10:01,212,104\n");
        Assert.Equal((100, 40), (result.Number("collector_max_c"), result.Number("tank_max_c")));
    }

    [Fact]
    public async Task Columns_are_named_by_heading_or_number_and_the_rest_are_guessed()
    {
        JsonElement result = await Replay(Text(Rows(Ordinary), "when,roof,low,tank top,P"), "--map", "collector=ROOF", "--map", "tank=3", "--map", "pump=p");
        AssertOrdinary(result);
        Assert.Equal(
            ["time 1 True", "collector 2 False", "tank 3 False", "tank_top 4 True", "pump 5 False"],
            result.GetProperty("columns").EnumerateObject().Select(c => $"{c.Name} {c.Value.GetProperty("number")} {c.Value.GetProperty("guessed")}"));
    }

    [Fact]
    public async Task Damaged_rows_are_counted_and_explained_and_give_no_reading()
    {
        string[] rows = [.. Rows(Ordinary)];
        rows[10] += "\0\0\0\0";
        rows[20] += rows[21];
        rows[30] = "2024-04-25 00:30,150";
        rows[40] = "2024-04-31 00:40,150,30,40,0";
        rows[50] = "2024-04-25 00:50,about 150,30,40,0";
        rows[60] = "2024-04-25 01:00,,n/a,40,0";
        JsonElement result = await Replay(Text(rows));
        Assert.Equal((1435, 5, 52), (result.Number("rows_read"), result.Number("rows_skipped"), result.Number("collector_max_c")));
        Assert.Equal(
            ["NUL or c 12", "more cel 22", "fewer ce 32", "no reada 42", "no numbe 52"],
            result.GetProperty("skipped").EnumerateArray().Select(s => $"{s.GetProperty("cause").GetString()![..8]} {s.GetProperty("first").GetString()![^2..]}"));
        Assert.Empty(result.Codes());
    }

    [Fact]
    public async Task Day_and_month_that_could_be_either_need_the_option_unless_a_midnight_tells()
    {
        static string Slashes(DateTime t) => t.AddDays(10 + 1).ToString("dd/MM/yyyy HH:mm", CultureInfo.InvariantCulture);
        string day = Text(Rows(Ordinary, Slashes));
        Assert.Contains("--date-order dmy", await Cli.Refusal("replay", _folder.Write("day.csv", day)), StringComparison.Ordinal);
        Assert.Equal("2024-06-05T00:00:00", (await Replay(day, "--date-order", "mdy")).GetProperty("from").GetString());
        Assert.Equal("2024-05-06T00:00:00", (await Replay(day + Text(Rows(Ordinary, Slashes, day: 1)))).GetProperty("from").GetString());
    }

    [Fact]
    public async Task A_folder_is_read_in_the_order_of_time_and_says_what_it_leaves_out()
    {
        Directory.CreateDirectory(_folder.PathOf("older"));
        _folder.Write("a.csv", Text(Rows(Ordinary, day: 9)));
        _folder.Write("b.csv", Text(Rows(Ordinary, day: 1)));
        _folder.Write("older/c.csv", Text(Rows(Ordinary)));
        _folder.Write("readme.txt", "Logs of the barn's roof.");
        JsonElement result = await Cli.Json("replay", _folder.Root, "--set", "kick.enabled=no");
        Assert.Equal((4320, 72, 95), (result.Number("rows_read"), result.Number("hours"), Math.Round(result.Number("pump_agreement_pct"))));
        Assert.Matches("left out.*readme.txt.*has 1 gap of", result.Notes());
        Assert.DoesNotContain("steps back", result.Notes(), StringComparison.Ordinal);
        Assert.Empty(result.Codes());
    }

    [Theory]
    [InlineData("{0}", 0)]
    [InlineData("steading/barn/status online\nsteading/barn/state {0}\nsteading/shed/state {{\"collector_c\":200}}", 12)]
    [InlineData("2024-04-25T12:00:{1}0Z+0200 steading/barn/state {0}", 0)]
    [InlineData("{{\"tst\":171404640{1},\"topic\":\"steading/barn/state\",\"payload\":{0}}}", 0)]
    public async Task Captured_state_is_read_in_each_of_mosquittos_forms(string line, int skipped)
    {
        IEnumerable<string> lines = Enumerable.Range(0, 6).Select(i => string.Format(
            CultureInfo.InvariantCulture, line, $$"""{"collector_c":{{60 + i}},"tank_c":30.5,"air_c":null,"pump_pct":{{(i < 3 ? 0 : 40)}},"boiler_on":false,"alarms":[]}""", i));
        JsonElement result = await Replay(string.Join('\n', lines));
        Assert.Equal((6, skipped, 65, 50), (result.Number("rows_read"), result.Number("rows_skipped"), result.Number("collector_max_c"), result.Number("pump_agreement_pct")));
    }

    [Theory]
    [InlineData("", "", "is empty")]
    [InlineData(Header, "", "no rows of data")]
    [InlineData("a,b\n1,2", "", "--map time=COLUMN")]
    [InlineData("time,a\n10:00,2", "", "no column of readings")]
    [InlineData("time,collector\n10:00,hot", "", "no number under 'collector'")]
    [InlineData("time,collector\n10:00,20,5", "", "part the cells with semicolons")]
    [InlineData("time,roof\n10:00,2", "colector=2", "Did you mean 'collector'?")]
    [InlineData("time,roof\n10:00,2", "collector=rof", "Did you mean 'roof'?")]
    [InlineData("time,roof\n10:00,2", "collector=3", "has columns 1 to 2")]
    [InlineData("time,roof\n10:00,2", "collector", "ROLE=COLUMN")]
    public async Task A_log_that_cannot_be_used_is_refused_with_the_mend(string text, string map, string message) =>
        Assert.Contains(message, await Cli.Refusal(["replay", _folder.Write("log.csv", text), .. map.Length > 0 ? new[] { "--map", map } : []]), StringComparison.Ordinal);

    private static void AssertOrdinary(JsonElement result)
    {
        Assert.Equal((1440, 0, 52), (result.Number("rows_read"), result.Number("rows_skipped"), result.Number("collector_max_c")));
        Assert.Equal(95, result.Number("pump_agreement_pct"), 0.1);
        Assert.Empty(result.Codes());
    }

    private Task<JsonElement> Replay(string text, params string[] options) => Cli.Json(["replay", _folder.Write("log.csv", text), "--set", "kick.enabled=no", .. options]);
}
