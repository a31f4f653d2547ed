namespace Steading.Virtual;

internal static class Console
{
    public static void WriteLine(string value) => Chip.Current.Print(value);
}
