namespace Steading.Model.Design.Sizing;

/// <summary>What the owner chooses before sizing. The defaults are Polvonov's, with Keshuov's blocks and modules.</summary>
internal sealed record SizingChoices
{
    /// <summary>Left out, it follows from the daily energy.</summary>
    public double? BusV { get; init; }

    public DailySpan Night { get; init; } = DailySpan.OfHours(16, 8);

    public double DepthShare { get; init; } = 0.7;

    public double BlockV { get; init; } = 12;

    public double BlockAh { get; init; } = 200;

    public double ModuleW { get; init; } = 200;
}
