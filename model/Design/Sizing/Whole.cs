namespace Steading.Model.Design.Sizing;

internal static class Whole
{
    /// <summary>How many whole parts cover a need: at least one, and none extra for a rounding error.</summary>
    public static int Covering(double parts) => Math.Max(1, (int)Math.Ceiling(parts - 1e-9));
}
