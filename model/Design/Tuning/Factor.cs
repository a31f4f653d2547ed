namespace Steading.Model.Design.Tuning;

/// <summary>A value that is varied. The ends of its range are the design's star points, so no run and no optimum lies outside it.</summary>
internal sealed record Factor(string Name, double Low, double High)
{
    public double Code(double value, double reach) => reach * ((2 * (value - Low) / (High - Low)) - 1);

    public double Decode(double coded, double reach) => Math.Clamp(Low + ((High - Low) * ((coded / reach) + 1) / 2), Low, High);

    /// <summary>To about a thousandth of the range, which is finer than any fit and short enough to type.</summary>
    public double Rounded(double value) =>
        Math.Clamp(Math.Round(value, Math.Clamp(3 - (int)Math.Floor(Math.Log10(High - Low)), 0, 15)), Low, High) + 0.0;
}

/// <summary>One experiment: each factor's value, in its own unit, and what came of it.</summary>
internal sealed record Experiment(double[] Values, double Response);
