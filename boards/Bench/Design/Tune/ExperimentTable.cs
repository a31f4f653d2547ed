using System.Text.RegularExpressions;
using Steading.Bench.Files;
using Steading.Model.Design.Tuning;

namespace Steading.Bench.Design.Tune;

/// <summary>A table of real experiments: a column for each factor, one for the response, and a row for each run.</summary>
internal sealed partial record ExperimentTable(IReadOnlyList<Factor> Factors, string Response, IReadOnlyList<Experiment> Experiments)
{
    private const int MostRows = 10_000;
    private const double LargestValue = 1e12;
    private static readonly string[] Bookkeeping = ["", "run", "no", "nr", "id", "order", "experiment", "trial", "date", "note", "notes", "comment", "comments"];

    /// <summary>How the columns were taken, where the user did not say.</summary>
    public IReadOnlyList<string> Notes { get; init; } = [];

    /// <summary>Unless named, the response is the last column of numbers, and the factors are the others that do not just count the runs.</summary>
    public static ExperimentTable Read(string path, Hints hints, IReadOnlyList<string> factorNames, string? responseName)
    {
        using Table table = Table.Open(path, SizeLimit.Table, [], hints);
        Row[] rows = [.. table.Rows().Where(row => !row.IsTotal).Take(MostRows + 1)];
        if (rows.Length is 0 or > MostRows)
        {
            throw new BadInputException($"{path} must hold from 1 to {MostRows} experiments, a row for each, under a row of headings.");
        }

        if (Array.Find(rows, row => row.IsTooLong) is Row tooLong)
        {
            throw tooLong.Bad("the row has more cells than the table has headings. Put quotes round a number that holds a comma.");
        }

        // The unit that a column's first number has after it may follow any of the others.
        string[] units = [.. table.Header.Select((_, column) => NumberWithUnit().Match(rows[0].Text(column)).Groups["unit"].Value)];
        double Value(Row row, int column) => row.Number(column, units[column]) is >= -LargestValue and <= LargestValue and double value
            ? value
            : throw row.Bad(column, "is beyond the limit of 1e12. Use a larger unit.");

        // A column of words is a label. One with nothing in it is a result that is still to be filled in, and is refused below.
        bool HoldsValues(int column) => !Bookkeeping.Contains(Spelling.Key(table.Header[column]))
            && !rows.Index().All(row => row.Item.Text(column) == $"{row.Index + 1}")
            && (rows.Any(row => row.TryNumber(column, out _, units[column])) || rows.All(row => row.IsBlank(column)));
        int[] columns = [.. Enumerable.Range(0, table.Header.Count).Where(HoldsValues)];
        int[] named = [.. factorNames.Select(name => table.Require(name)).Distinct()];
        int response = responseName is null ? columns.Except(named).LastOrDefault(-1) : table.Require(responseName);
        int[] factors = [.. (named.Length > 0 ? named : columns).Where(column => column != response)];
        if (response < 0 || factors.Length is < CentralComposite.FewestFactors or > CentralComposite.MostFactors)
        {
            throw new BadInputException(
                $"{path} needs two to five factors and a response, and has {factors.Length} factors. {table.DescribeColumns()} Choose with --factor COLUMN and --response COLUMN.");
        }

        Experiment[] experiments = [.. rows.Select(row => new Experiment([.. factors.Select(column => Value(row, column))], Value(row, response)))];
        Factor FactorOf(int column, int i) => experiments.Select(run => run.Values[i]).Distinct().Order().ToArray() is [double low, _, .., double high] && high - low > 1 / LargestValue
            ? new Factor(Spelling.Printable(table.Header[column]), low, high)
            : throw new BadInputException($"{path}: {Spelling.Quote(table.Header[column])} has fewer than three different values, too few for a curve. Add runs, or choose the other factors with --factor.");
        IEnumerable<string> Notes()
        {
            if (responseName is null)
            {
                yield return $"The last column of numbers, {Spelling.Quote(table.Header[response])}, was taken as the response. Name another with --response.";
            }

            if (named.Length == 0 && table.Header.Where((name, column) => name.Length > 0 && column != response && !factors.Contains(column)).ToArray() is [_, ..] unused)
            {
                yield return $"Not used: {string.Join(", ", unused.Select(Spelling.Quote))}. Choose the factors with --factor.";
            }
        }

        return new ExperimentTable([.. factors.Select(FactorOf)], Spelling.Printable(table.Header[response]), experiments) { Notes = [.. Notes()] };
    }

    /// <summary>The runs of a central composite design, with their responses still to be found.</summary>
    public static ExperimentTable Plan(IReadOnlyList<Factor> factors, string response) =>
        new(factors, response, [.. ResponseSurface.Plan(factors).Select(values => new Experiment(values, double.NaN))]);

    /// <summary>Writes the form that <see cref="Read"/> takes. A response that is not a number leaves its cell empty.</summary>
    public void Write(TextWriter writer)
    {
        CsvOutput csv = new(writer, ["run", .. Factors.Select(factor => factor.Name), Response]);
        foreach ((int index, Experiment run) in Experiments.Index())
        {
            csv.Number(index + 1, 0);
            foreach (double value in run.Values.Append(run.Response))
            {
                csv.Number(value, 6);
            }

            csv.EndRow();
        }
    }

    [GeneratedRegex(@"^[-+−]?[0-9.,]*[0-9] ?(?<unit>[\p{L}%°][\p{L}/²³ ]{0,11})$")]
    private static partial Regex NumberWithUnit();
}
