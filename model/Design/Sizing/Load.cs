namespace Steading.Model.Design.Sizing;

/// <summary>One running period of one consumer.</summary>
/// <param name="Efficiency">Of the inverter or converter between the main bus and the consumer.</param>
/// <param name="Surge">Starting power as a multiple of running power.</param>
internal sealed record Load(string Name, double Watts, DailySpan Period, double Efficiency = Load.UsualEfficiency, double Surge = 1)
{
    /// <summary>Polvonov's figure for every converter.</summary>
    public const double UsualEfficiency = 0.8;

    /// <summary>Eq. 1, which is printed as a product.</summary>
    public double BusW => Watts / Efficiency;

    public double StartingExtraW => BusW * (Surge - 1);
}
