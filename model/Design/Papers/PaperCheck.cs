namespace Steading.Model.Design.Papers;

/// <summary>A result as a paper prints it and as the models here give it.</summary>
/// <param name="Printed">Null where the paper gives the method but no figure.</param>
/// <param name="Cause">Why they differ, or what had to be assumed; empty where there is nothing to say.</param>
internal sealed record PaperCheck(string Result, string Unit, int Decimals, double? Printed, double Ours, string Cause = "")
{
    public double? Difference => Ours - Printed;
}

internal sealed record Paper(string Authors, string Title, IReadOnlyList<PaperCheck> Checks)
{
    public static Paper[] RecomputeAll() => [Keshuov.Recompute(), Chaikovskaya.Recompute(), SamiAndMarin.Recompute(), Polvonov.Recompute(), Krakow.Recompute()];
}
