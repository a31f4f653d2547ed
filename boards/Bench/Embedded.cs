namespace Steading.Bench;

/// <summary>The example sites, style sheets and scripts that are built into the tool.</summary>
internal static class Embedded
{
    public static string Text(string fileName)
    {
        using Stream stream = typeof(Embedded).Assembly.GetManifestResourceStream(fileName) ?? throw new FileNotFoundException("Not built in.", fileName);
        using StreamReader reader = new(stream);
        return reader.ReadToEnd();
    }
}
