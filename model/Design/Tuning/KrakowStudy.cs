namespace Steading.Model.Design.Tuning;

/// <summary>The Kraków study's surface. It prints no measurements, so its 31 runs are worked out from the coefficients of its Table 2.</summary>
internal static class KrakowStudy
{
    public static Quadratic Surface { get; } =
        new(4, [3.5207, -0.2128, 0.1317, 0.1463, 0.0232, -0.0055, -0.0679, 0.0017, -0.0232, -0.0311, -0.0182, 0.0073, -0.0045, 0.0276, -0.0117]);

    /// <summary>In coded units, since the study's Tables 1 and 4 disagree on the real ones.</summary>
    public static ResponseSurface Refit(bool maximise = true)
    {
        Factor[] factors = [.. Enumerable.Range(1, 4).Select(i => new Factor($"x{i}", -2, 2))];
        return ResponseSurface.Of(factors, [.. ResponseSurface.Plan(factors).Select(point => new Experiment(point, Surface.At(point)))], maximise)!;
    }
}
