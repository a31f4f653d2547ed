using System.Xml.Linq;
using Mono.Cecil;

namespace Steading.Tests.BoardRules;

/// <summary>What can be known of the .nfproj files without nanoFramework's project system.</summary>
public sealed class ImageProjectTests
{
    [Theory]
    [InlineData("boards/Image/Firmware.nfproj")]
    [InlineData("boards/Esp32/Esp32.nfproj")]
    [InlineData("boards/Stm32F769/Stm32F769.nfproj")]
    [InlineData("tests/Device/NFUnitTest.nfproj")]
    public void A_project_is_in_the_solution_and_references_exactly_the_packages_that_it_pins(string project)
    {
        IEnumerable<string> pinned = Elements(Path.Combine(Path.GetDirectoryName(project)!, "packages.config"), "package")
            .Select(package => $"{package.Attribute("id")!.Value}.{package.Attribute("version")!.Value}");
        IEnumerable<string> referenced = Elements(project, "HintPath").Concat(Elements("boards/Image/Nano.props", "HintPath"))
            .Select(path => path.Value.Split('\\')[1]);

        Assert.Equal(pinned.Order(), referenced.Distinct().Order());
        Assert.Contains(project.Replace('/', '\\'), File.ReadAllText(Path.Combine(Repository.Root, "Controller.sln")), StringComparison.Ordinal);
    }

    [Fact]
    public void The_firmware_calls_none_of_the_physics_that_the_image_leaves_out()
    {
        using ModuleDefinition firmware = BoardLibraries.Read("Steading.Firmware");
        string[] leftOut =
        [
            .. Elements("boards/Image/Firmware.nfproj", "Compile").Attributes("Remove")
                .SelectMany(pattern => Directory.GetFiles(Path.Combine(Repository.Root, "model"), pattern.Value.Split("model\\")[1].Replace('\\', '/')))
                .Select(file => Path.GetFileNameWithoutExtension(file)),
        ];

        Assert.NotEmpty(leftOut);
        Assert.Empty(firmware.GetTypeReferences().Select(type => type.Name).Intersect(leftOut));
    }

    private static IEnumerable<XElement> Elements(string file, string name) =>
        XDocument.Load(Path.Combine(Repository.Root, file)).Descendants().Where(element => element.Name.LocalName == name);
}
