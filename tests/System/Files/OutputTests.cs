using Steading.Bench;
using Steading.Bench.Files;

namespace Steading.Tests.Files;

public sealed class OutputTests : IDisposable
{
    private readonly ScratchFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData(false, "old")]
    [InlineData(true, "new")]
    public void Only_a_finished_run_replaces_a_file_and_none_leaves_a_draft(bool finishes, string expected)
    {
        string path = _folder.Write("year.csv", "old");
        using (OutputFile file = OutputFile.Create(path))
        {
            file.Writer.Write("new");
            if (finishes)
            {
                file.Commit();
            }
        }

        Assert.Equal(expected, File.ReadAllText(Assert.Single(Directory.GetFiles(_folder.Root))));
    }

    [Fact]
    public void An_input_a_folder_and_a_missing_folder_are_refused()
    {
        string log = _folder.Write("log.csv", "rows");
        Assert.Contains("reads or writes that file", Refusal(Path.Combine(_folder.Root, ".", "log.csv"), log), StringComparison.Ordinal);
        Assert.Contains("it is a folder", Refusal(_folder.Root, log), StringComparison.Ordinal);
        Assert.Contains("folder does not exist", Refusal(_folder.PathOf("absent/out.csv"), log), StringComparison.Ordinal);
    }

    [SkippableFact]
    public void An_input_is_recognised_behind_a_link()
    {
        Skip.If(OperatingSystem.IsWindows(), "Links need a privilege on Windows.");
        Directory.CreateSymbolicLink(_folder.PathOf("link"), _folder.Root);
        Assert.Contains("reads or writes that file", Refusal(_folder.PathOf("link/log.csv"), _folder.Write("log.csv", "rows")), StringComparison.Ordinal);
    }

    [SkippableFact]
    public void A_file_in_shared_memory_is_no_device()
    {
        Skip.IfNot(Directory.Exists("/dev/shm"), "Needs /dev/shm.");
        string path = Path.Combine("/dev/shm", Path.GetFileName(_folder.Root));
        File.WriteAllText(path, "longer rows");
        try
        {
            Assert.Contains("reads or writes that file", Refusal(path, path), StringComparison.Ordinal);
            Write(path, "new");
            Assert.Equal("new", File.ReadAllText(path));
        }
        finally
        {
            File.Delete(path);
        }
    }

    [SkippableFact]
    [System.Runtime.Versioning.UnsupportedOSPlatform("windows")]
    public void A_private_file_stays_private_when_it_is_replaced()
    {
        Skip.If(OperatingSystem.IsWindows(), "Windows has no file modes.");
        const UnixFileMode Private = UnixFileMode.UserRead | UnixFileMode.UserWrite;
        string path = _folder.Write("farm.conf", "mqtt.password = old");
        File.SetUnixFileMode(path, Private);
        Write(path, "mqtt.password = new");
        Assert.Equal(Private, File.GetUnixFileMode(path));
    }

    [Theory]
    [InlineData("simulate", "--csv", "")]
    [InlineData("simulate", "--csv", "-")]
    [InlineData("simulate", "--weather", "")]
    [InlineData("replay", "")]
    public async Task What_is_no_files_name_is_refused_plainly(params string[] arguments) =>
        Assert.Contains("is not a file's name", await Cli.Refusal(arguments), StringComparison.Ordinal);

    [Fact]
    public void Text_stays_text_and_numbers_stay_numbers_in_CSV()
    {
        using StringWriter text = new();
        CsvOutput csv = new(text, "name", "a", "b", "c");
        csv.Text("=SUM(A1,\"x\")");
        csv.Number(-1.26, 1);
        csv.Number(double.NaN, 1);
        csv.Number(-0.01, 1);
        csv.EndRow();
        Assert.Equal("name,a,b,c\n\"'=SUM(A1,\"\"x\"\")\",-1.3,,0.0\n", text.ToString());
    }

    private static void Write(string path, string text)
    {
        using OutputFile file = OutputFile.Create(path);
        file.Writer.Write(text);
        file.Commit();
    }

    private static string Refusal(string path, string input) => Assert.Throws<BadInputException>(() => OutputFile.Create(path, input, null)).Message;
}
