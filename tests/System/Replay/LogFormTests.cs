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
    [InlineData("yyyy-MM-dd '00:00:00',HH:mm:ss", "Date,Time,Collector_Avg,Tank_Avg,Tank top_Avg,Pump relay")]
    [InlineData("M/d/yyyy '12:00 AM',h:mm tt", "Datum,Zeit,Ana1 - T.Kollektor,Ana2 - T.Speicher unten,Ana3 - T.Speicher oben,Dig1 - Solarpumpe")]
    [InlineData("yyyy-MM-dd HH:mm:ss 'CEST'", "created_at,collector,tank,tank top,pump")]
    [InlineData("yyyy-MM-dd HH:mm 'UTC+5'", Header)]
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
        AssertOrdinary(await Cli.Json(["replay", _folder.Write("log.txt", Encoding.Unicode.GetBytes(text)), .. PlainRule]));
    }

    [Theory]
    [InlineData("collector (°F);tank_f", "212;122")]
    [InlineData("Collector (Fahrenheit);TankTempF", "212;122")]
    [InlineData("Collector, ℉;Tank°F", "212;122")]
    [InlineData("collector;tank", "212 °F;122°F")]
    [InlineData("collector;tank", "100 ℃;323.15 K")]
    [InlineData("collector [0.1 °C];tank, K", "1000;323.15")]
    [InlineData("collector;tank", "212;122", "--unit", "temperature=F")]
    [InlineData("collector;tank (°F)", "1000;50", "--unit", "temperature=0.1C", "--unit", "tank=°C")]
    public async Task A_unit_is_taken_from_the_heading_the_cells_or_the_option(string headings, string cells, params string[] options)
    {
        JsonElement result = await Replay($"time;{headings}\n10:00;{cells}\n10:01;{cells}\n", options);
        Assert.Equal((100, 50), (result.Number("collector_max_c"), result.Number("tank_max_c")));
    }

    [Theory]
    [InlineData("collector,tank", "150,125", "--unit temperature=F")]
    [InlineData("collector,tank", "293.1,310.2", "--unit temperature=K")]
    [InlineData("collector,tank", "106,380", "--unit temperature=0.1C")]
    [InlineData("substrate,air", "98.6,50", "--unit temperature=F")]
    [InlineData("voltage,current", "12650,1", "--unit battery_voltage=mV")]
    [InlineData("voltage,current", "12.6,-4200", "--unit battery_current=mA")]
    public async Task Readings_without_a_unit_that_fit_no_plant_need_the_option(string headings, string cells, string mend) =>
        Assert.Contains(mend, await Cli.Refusal("replay", _folder.Write("log.csv", $"time,{headings}\n10:00,{cells}\n10:01,{cells}\n")), StringComparison.Ordinal);

    [Theory]
    [InlineData("F", "ROLE=UNIT")]
    [InlineData("temprature=F", "Did you mean 'temperature'?")]
    [InlineData("tank=mV", "C, F, K, 0.1C")]
    public async Task A_wrong_unit_is_refused_with_those_that_fit(string unit, string mend) =>
        Assert.Contains(mend, await Cli.Refusal("replay", _folder.Write("log.csv", "time,tank\n10:00,40\n"), "--unit", unit), StringComparison.Ordinal);

    [Fact]
    public async Task A_word_in_brackets_tells_the_tanks_sensors_apart()
    {
        JsonElement columns = (await Replay("time,Tank (top),Tank (bottom)\n10:00,60,30\n")).GetProperty("columns");
        Assert.Equal((3, 2), (columns.GetProperty("tank").Number("number"), columns.GetProperty("tank_top").Number("number")));
    }

    [Fact]
    public async Task Home_Assistants_history_has_each_entitys_changes_in_turn_and_gives_the_same_day()
    {
        string[][] rows = [.. Rows(Ordinary, time => $"{time:s}.000Z").Select(row => row.Split(','))];
        IEnumerable<string> Changes(string entity, Func<string[], string> state) =>
            rows.Where((row, i) => i is 0 or 1439 || state(row) != state(rows[i - 1])).Select(row => $"{entity},{state(row)},{row[0]}");
        string[] history = [.. Changes("sensor.collector_temperature", row => row[1]), .. Changes("sensor.tank", row => row[2]), .. Changes("switch.solar_pump", row => row[4] == "0" ? "off" : "on")];

        JsonElement result = await Replay(Text(history, "entity_id,state,last_changed"), "--set", "site.utc_offset_h=0");

        Assert.Equal((0, 52), (result.Number("rows_skipped"), result.Number("collector_max_c")));
        Assert.Equal(95, result.Number("pump_agreement_pct"), 0.1);
        Assert.Empty(result.Codes());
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
    public async Task A_year_of_two_digits_comes_first_where_a_midnight_or_the_option_says_so()
    {
        static string Short(DateTime t) => t.ToString("yy/MM/dd HH:mm", CultureInfo.InvariantCulture);
        string day = Text(Rows(Ordinary, Short));
        Assert.Equal("2024-04-25T00:00:00", (await Replay(day, "--date-order", "ymd")).GetProperty("from").GetString());
        Assert.Equal("2024-04-25T00:00:00", (await Replay(day + Text(Rows(Ordinary, Short, day: 1)))).GetProperty("from").GetString());
    }

    [Fact]
    public async Task A_folder_is_read_in_the_order_of_time_and_says_what_it_leaves_out()
    {
        Directory.CreateDirectory(_folder.PathOf("older"));
        _folder.Write("a.csv", Text(Rows(Ordinary, day: 9)));
        _folder.Write("b.csv", Text(Rows(Ordinary, day: 1)));
        _folder.Write("older/c.csv", Text(Rows(Ordinary)));
        _folder.Write("readme.txt", "Logs of the barn's roof.");
        JsonElement result = await Cli.Json(["replay", _folder.Root, .. PlainRule]);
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
    [InlineData("date,collector\n2024-04-25,20\n2024-04-25,21", "", "no times of day")]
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

    private Task<JsonElement> Replay(string text, params string[] options) => Cli.Json(["replay", _folder.Write("log.csv", text), .. PlainRule, .. options]);
}
