using System.Collections.Concurrent;

namespace Steading.Tests.BoardRules;

/// <summary>
/// Called by woven board code at the two places where nanoCLR parts from the desktop: it throws on a floating-point division
/// by zero, and takes NaN for greater than any number. A trap records and does not throw, since the firmware catches what a tick throws.
/// </summary>
public static class FloatTrap
{
    private static readonly AsyncLocal<ConcurrentDictionary<string, bool>> Sprung = new();

    public static double Divisor(double value, string method)
    {
        if (value == 0)
        {
            Record("division by zero in ", method);
        }

        return value;
    }

    public static double Compared(double value, string method)
    {
        if (double.IsNaN(value))
        {
            Record("comparison with NaN in ", method);
        }

        return value;
    }

    /// <summary>The traps sprung by a run, on whichever threads it uses.</summary>
    internal static string[] During(Action run)
    {
        ConcurrentDictionary<string, bool> sprung = Sprung.Value = new();
        run();
        return [.. sprung.Keys.Order(StringComparer.Ordinal)];
    }

    private static void Record(string mistake, string method) => Sprung.Value![mistake + method] = true;
}
