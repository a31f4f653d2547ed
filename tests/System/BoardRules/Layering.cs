using Mono.Cecil;

namespace Steading.Tests.BoardRules;

/// <summary>What each library may use, as docs/architecture.md draws it.</summary>
internal static class Layering
{
    private static readonly Dictionary<string, string[]> MayUse = new()
    {
        ["Steading.Model"] = ["mscorlib"],
        ["Steading.Hal"] = ["mscorlib"],
        ["Steading.Firmware"] = ["mscorlib", "Steading.Model", "Steading.Hal"],
    };

    /// <summary>CoreLibrary's ways round the HAL: time comes from its clock, and output goes through its interfaces.</summary>
    private static readonly string[] Bypasses = ["System.DateTime::get_UtcNow", "System.Threading.Thread::", "System.Threading.Timer::", "System.Console::"];

    public static IEnumerable<string> Breaches(string layer, ModuleDefinition module) =>
        module.AssemblyReferences.Select(reference => reference.Name).Except(MayUse[layer])
            .Concat(module.GetMemberReferences()
                .Select(member => $"{member.DeclaringType.FullName}::{member.Name}")
                .Where(member => Bypasses.Any(bypass => member.StartsWith(bypass, StringComparison.Ordinal))))
            .Select(used => $"{layer} uses {used}");
}
