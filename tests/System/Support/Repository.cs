namespace Steading.Tests.Support;

/// <summary>Finds the checkout and the public data beside it.</summary>
internal static class Repository
{
    public static string Root { get; } = FindRoot();

    /// <summary>The path of a file or folder under <c>../shared/data</c>. Skips the calling test where the data is absent.</summary>
    public static string Data(string relativePath)
    {
        string folder = Path.GetFullPath(Path.Combine(Root, "..", "shared", "data"));
        Skip.IfNot(Directory.Exists(folder), "Needs the public data in ../shared/data.");
        return Path.Combine(folder, relativePath);
    }

    private static string FindRoot()
    {
        DirectoryInfo? folder = new(AppContext.BaseDirectory);
        while (folder is not null && !File.Exists(Path.Combine(folder.FullName, "Controller.sln")))
        {
            folder = folder.Parent;
        }

        return folder?.FullName ?? throw new InvalidOperationException("The tests must run inside the checkout.");
    }
}
