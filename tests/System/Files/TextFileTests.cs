using System.Text;
using Steading.Bench;
using Steading.Bench.Files;

namespace Steading.Tests.Files;

public sealed class TextFileTests : IDisposable
{
    private readonly ScratchFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData(65001, false, "Wärme 20 °C, ферма 🐄")]
    [InlineData(65001, true, "Wärme 20 °C, ферма 🐄")]
    [InlineData(1200, true, "ферма")]
    [InlineData(1200, false, "ферма")]
    [InlineData(1201, true, "ферма")]
    [InlineData(1201, false, "ферма")]
    [InlineData(12000, true, "ферма")]
    [InlineData(1251, false, "Доильный аппарат, 20 °C")]
    [InlineData(1252, false, "Größe der Wärmepumpe, 20 °C, 5 €")]
    [InlineData(28591, false, "Ürümqi")]
    public void Every_ordinary_encoding_gives_the_same_text(int codePage, bool marked, string words)
    {
        Encoding encoding = CodePagesEncodingProvider.Instance.GetEncoding(codePage) ?? Encoding.GetEncoding(codePage);
        string text = $"name = {words}\nx = 1\n";
        Assert.Equal(text, Read([.. marked ? encoding.GetPreamble() : [], .. encoding.GetBytes(text)]));
    }

    [Fact]
    public void A_code_page_is_found_however_late_its_first_letter_comes()
    {
        string text = string.Concat(Enumerable.Repeat("plain\n", 20_000)) + "насос\n";
        Assert.Equal(text, Read(CodePagesEncodingProvider.Instance.GetEncoding(1251)!.GetBytes(text)));
    }

    [Fact]
    public void Line_ends_and_letters_survive_the_edges_of_the_read_buffer()
    {
        // Five bytes a line, so that every byte of it falls on some edge.
        Assert.Equal(string.Concat(Enumerable.Repeat("aж\n", 80_000)), Read(Encoding.UTF8.GetBytes(string.Concat(Enumerable.Repeat("aж\r\n", 80_000)))));
        Assert.Equal("a\nb\n\nc\nd\n", Read([.. "a\rb\r\n\nc\nd"u8]));
    }

    [Fact]
    public void What_is_no_text_file_is_named()
    {
        Assert.Contains("does not exist", Refusal(_folder.PathOf("absent.csv")), StringComparison.Ordinal);
        Assert.Contains("is a folder", Refusal(_folder.Root), StringComparison.Ordinal);
        Assert.Contains("is not a file's name", Refusal(""), StringComparison.Ordinal);
        Assert.Contains("save it as CSV", Refusal(_folder.Write("book.xlsx", [0x50, 0x4B, 3, 4, 20, 0])), StringComparison.Ordinal);
        byte[] noise = new byte[4000];
        new Random(1).NextBytes(noise);
        Assert.Contains("binary data", Refusal(_folder.Write("noise", noise)), StringComparison.Ordinal);
    }

    [Fact]
    public void The_limits_of_size_and_line_hold_to_the_byte()
    {
        string full = new('x', 1024 * 1024);
        Assert.Equal(full + "\n", Read(Encoding.ASCII.GetBytes(full)));
        Assert.Contains("the limit for a settings file is 1 MiB", Refusal(_folder.Write("large", full + "x")), StringComparison.Ordinal);

        using TextFile file = TextFile.Open(_folder.Write("long", full[..65536] + "\n" + full[..65537]), SizeLimit.Log);
        Assert.Equal(65536, file.ReadLine()!.Length);
        Assert.Contains("line 2: the line is longer", Assert.Throws<BadInputException>(() => file.ReadLine()).Message, StringComparison.Ordinal);
    }

    private static string Refusal(string path) => Assert.Throws<BadInputException>(() => TextFile.ReadAll(path, SizeLimit.Settings)).Message;

    private string Read(byte[] bytes) => TextFile.ReadAll(_folder.Write("file", bytes), SizeLimit.Settings);
}
