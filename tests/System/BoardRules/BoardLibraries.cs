using Mono.Cecil;

namespace Steading.Tests.BoardRules;

/// <summary>The libraries as built against nanoFramework's own mscorlib, which the test project copies beside itself.</summary>
internal static class BoardLibraries
{
    private static readonly string Folder = Path.Combine(AppContext.BaseDirectory, "netnano1.0");

    public static TheoryData<string> Names => new(Directory.GetFiles(Folder, "Steading.*.dll").Select(file => Path.GetFileNameWithoutExtension(file)));

    public static ModuleDefinition Read(string name) => ReadFile(Path.Combine(Folder, name + ".dll"));

    public static ModuleDefinition ReadDesktopBuild(string name) => ReadFile(Path.Combine(AppContext.BaseDirectory, name + ".dll"));

    private static ModuleDefinition ReadFile(string path)
    {
        DefaultAssemblyResolver resolver = new();
        resolver.AddSearchDirectory(Path.GetDirectoryName(path));
        return ModuleDefinition.ReadModule(path, new ReaderParameters { AssemblyResolver = resolver, InMemory = true });
    }
}
