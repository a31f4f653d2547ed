using System.Numerics;

namespace Steading.Model.Design.Papers;

/// <summary>Chaikovskaya's flow-through heater after a step in power, by the inverse Fourier transform of her eq. 2.</summary>
/// <param name="TransferWPerM2K">α_w, from the wall to the water.</param>
/// <param name="WaterS">T_w, the water's time constant.</param>
/// <param name="MetalS">T_m, the wall's.</param>
/// <param name="TransferLengthM">L_w.</param>
internal sealed record HeaterResponse(double TransferWPerM2K, double WaterS, double MetalS, double TransferLengthM)
{
    /// <summary>Implied by every row of Table 2, as ξ times L_w.</summary>
    public const double LengthM = 0.44;

    // The sum repeats itself every 2π / Spacing seconds, which is far beyond the settling.
    private const double SpacingRadPerS = 5e-4;
    private const int Frequencies = 4000;

    /// <summary>Table 2, from level 1 to level 4.</summary>
    public static IReadOnlyList<HeaterResponse> Levels { get; } =
        [new(507.2, 97.85, 6.65, 0.1316), new(564.7, 87.54, 5.97, 0.2117), new(595, 82.53, 5.67, 0.2804), new(636.8, 78.82, 5.29, 0.3187)];

    /// <summary>ε* = 1 − 1 / (L_w + 1).</summary>
    public double Epsilon => TransferLengthM / (TransferLengthM + 1);

    /// <summary>
    /// The share of the final change reached after a time of up to an hour: (2 / π) ∫ Re W(jω) sin(τω) / ω dω.
    /// Eq. 22 is printed with 1 / 2π, which would end at a quarter.
    /// </summary>
    public double ShareAt(double seconds) =>
        2 / Math.PI / Transfer(0).Real
        * Enumerable.Range(0, Frequencies).Sum(i => Transfer((i + 0.5) * SpacingRadPerS).Real * Math.Sin(seconds * (i + 0.5) * SpacingRadPerS) / (i + 0.5));

    public double SecondsTo(double share) => MathNet.Numerics.RootFinding.Brent.FindRoot(seconds => ShareAt(seconds) - share, 0, 3600, accuracy: 1e-4);

    private Complex Transfer(double radPerS)
    {
        Complex s = new(0, radPerS), beta = (MetalS * s) + Epsilon + 1, denominator = (((WaterS * s) + 1) * beta) - 1;
        return Epsilon / denominator * (1 - Complex.Exp(-denominator / beta * (LengthM / TransferLengthM)));
    }
}
