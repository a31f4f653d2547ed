using MathNet.Numerics.RootFinding;
using static Steading.Model.Design.Chp.ChpConstant;

namespace Steading.Model.Design.Chp;

/// <summary>Sami and Marin's furnace, eqs. 1 and 3-6: the flue gas leaves at the temperature that balances its heat.</summary>
internal sealed class Incinerator
{
    private const double KjPerKcal = 4.18;
    private const double EvaporationKjPerKg = 2257;
    private const double StefanBoltzmannKw = 5.670374e-11;

    public Incinerator(ChpInputs inputs, double tonnesPerDay, double kcalPerKg)
    {
        double fuelKgPerS = tonnesPerDay * 1000 / 86400, kjPerKg = KjPerKcal * kcalPerKg, airC = inputs[AirC];
        double airRatio = double.Lerp(inputs[PoorFuelAir], inputs[RichFuelAir], Math.Clamp((kcalPerKg - 1000) / 1300, 0, 1));
        GasKgPerS = fuelKgPerS * (1 - inputs[Ash] + inputs[AddedWater] + (airRatio * inputs[AirNeed] * kjPerKg / 1000));
        GasKwPerK = GasKgPerS * inputs[GasHeat];
        ReleasedKw = kjPerKg * fuelKgPerS * inputs[BurntShare];

        // A lower heating value has already paid for the fuel's own moisture, so eq. 6 takes only water added to it.
        EvaporationKw = Math.Min(ReleasedKw, fuelKgPerS * inputs[AddedWater] * EvaporationKjPerKg);

        // The wall and the bed have no fire of their own, so neither gives heat to colder gas. Eq. 5 is printed without its fourth powers.
        double Convection(double gasC) => inputs[WallConductance] * Math.Max(0, gasC - Math.Max(airC, inputs[WallC]));
        double Radiation(double gasC) =>
            StefanBoltzmannKw * inputs[BedArea] * Math.Max(0, Math.Pow(gasC + 273.15, 4) - Math.Pow(Math.Max(airC, inputs[BedC]) + 273.15, 4));
        double Surplus(double gasC) => ReleasedKw - EvaporationKw - Convection(gasC) - Radiation(gasC) - (GasKwPerK * (gasC - airC));

        GasC = Bisection.FindRoot(Surplus, airC - 1, airC + 1 + (ReleasedKw / GasKwPerK), accuracy: 1e-6, maxIterations: 200);
        ConvectionKw = Convection(GasC);
        RadiationKw = Radiation(GasC);
    }

    /// <summary>Q_add, eq. 3.</summary>
    public double ReleasedKw { get; }

    public double EvaporationKw { get; }

    public double ConvectionKw { get; }

    public double RadiationKw { get; }

    public double GasKgPerS { get; }

    public double GasKwPerK { get; }

    public double GasC { get; }
}
