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
