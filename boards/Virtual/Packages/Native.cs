using Steading.Virtual;

namespace nanoFramework.Runtime.Native;

internal static class Power
{
    /// <summary>The real one does not return. This one does, and ends the chip's threads at their next sleep.</summary>
    public static void RebootDevice()
    {
        Chip.Current.HasRebooted = true;
        Chip.Current.Dispose();
    }
}

internal static class GC
{
    /// <summary>The free heap. A virtual chip has none of its own, so this is the computer's.</summary>
    public static uint Run(bool compactHeap) =>
        (uint)Math.Min(uint.MaxValue, System.GC.GetGCMemoryInfo().TotalAvailableMemoryBytes - System.GC.GetTotalMemory(compactHeap));
}
