using Steading.Bench;
using Steading.Bench.Files;

namespace Steading.Tests.Files;

public sealed class TableTests : IDisposable
{
    private readonly ScratchFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData("name,watts\npump,1500.5\nlamp,60")]
    [InlineData("Name;WATTS\r\npump;1500,5\r\nlamp;60\r\n;\r\n")]
    [InlineData("name\tWatts [W]\t\npump\t1.500,5\t\n\n  \nlamp\t60 W\t\n")]
    [InlineData("\"watts\" , \"name\"\n\"1,500.5\", \"pump\"\n6e1, lamp")]
    [InlineData("sep=;\nname;watts\npump;1\u00A0500,5\nlamp;60,0")]
    [InlineData("Loads, north farm\n\nExported;2024-01-31\nname;watts\n;W\npump;1500,5\nname;watts\nlamp;60")]
    [InlineData("```csv\nwhat,how much\nname,watts\npump,1500.5\nlamp,60\n```")]
    [InlineData("name,watts,note\npump,1500.5,\"two\nlines\"\nlamp,60,2\" pipe")]
    [InlineData("name,watts,note\npump,1500.5,\"never closed\nlamp,60,")]
    public void Every_ordinary_form_gives_the_same_rows(string text)
    {
        using Table table = Open(text);
        (int name, int watts) = (table.Require("name"), table.Require("power", "watts"));
        Assert.Equal([("pump", 1500.5), ("lamp", 60)], table.Rows().Select(row => (row.Text(name), row.Number(watts, "W"))));
    }

    [Theory]
    [InlineData("name;watts\npump;1,500\nlamp;0,5", null, 1.5)]
    [InlineData("name;watts\npump;1.500\nlamp;0,5", null, 1500)]
    [InlineData("name;watts\npump;1,500\nlamp;0.5", null, 1500)]
    [InlineData("name,watts\npump,(1.500)", null, -1.5)]
    [InlineData("name,watts\npump,1.500", null, 1.5)]
    [InlineData("name;watts\npump;1,500", true, 1.5)]
    [InlineData("name;watts\npump;1,500", false, 1500)]
    public void The_other_cells_or_the_option_settle_a_mark_before_three_digits(string text, bool? comma, double expected)
    {
        using Table table = Open(text, new Hints(comma is null ? null : comma.Value ? DecimalMark.Comma : DecimalMark.Point));
        Assert.Equal(expected, table.Rows().First().Number(1));
    }

    [Theory]
    [InlineData("name;watts\n\npump;1,500", "line 3: '1,500' under 'watts' could have a decimal mark or a thousands separator. Add --decimal")]
    [InlineData("name,watts\npump,1.5 kW", "'1.5 kW' under 'watts' is not a number in W")]
    [InlineData("name,watts\npump,NaN", "'NaN' under 'watts' is not a number")]
    [InlineData("name,watts\npump,1e999", "is not a number")]
    [InlineData("name,watts\npump", "the empty cell under 'watts'")]
    [InlineData("name,amps\npump,1", "has no column 'watts'. Its columns are 'name', 'amps'.")]
    [InlineData("1,2\n3,4", "no row of headings")]
    [InlineData("\n \n", "is empty")]
    public void What_cannot_be_read_is_refused_with_its_place_and_cause(string text, string message)
    {
        BadInputException refusal = Assert.Throws<BadInputException>(() =>
        {
            using Table table = Open(text, new Hints());
            return table.Rows().Sum(row => row.Number(table.Require("watts"), "W"));
        });
        Assert.Contains(message, refusal.Message, StringComparison.Ordinal);
    }

    private Table Open(string text, Hints? hints = null) => Table.Open(_folder.Write("loads.csv", text), SizeLimit.Table, ["name", "watts"], hints);
}
