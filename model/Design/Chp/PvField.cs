using Steading.Model.Electric;
using static Steading.Model.Design.Chp.ChpConstant;

namespace Steading.Model.Design.Chp;

/// <summary>The hybrid's modules, from the moment the sun reaches them until their temperature has settled (eqs. 13-18).</summary>
internal sealed class PvField
{
    public const int StepS = 10;
    private const int Steps = 4 * 3600 / StepS;
    private const double SettledShare = 0.95;

    public PvField(ChpInputs inputs)
    {
        CellTemperature cell = new(inputs[PvTilt], inputs[AirC]);
        List<double> warming = [cell.CellC];
        for (int i = 0; i < Steps; i++)
        {
            cell.Advance(StepS, inputs[Irradiance], inputs[AirC], inputs[Wind]);
            warming.Add(cell.CellC);
        }

        WarmingC = warming;
        Efficiency = cell.Efficiency;
        SettlingS = StepS * warming.FindIndex(cellC => cellC - warming[0] >= SettledShare * (cell.CellC - warming[0]));
        AbsorbedKw = CellTemperature.AbsorbedShare * inputs[Irradiance] * inputs[PvArea] / 1000;
        PowerKw = cell.Efficiency * inputs[Irradiance] * inputs[PvArea] / 1000;
    }

    /// <summary>The cells' temperature at every step.</summary>
    public IReadOnlyList<double> WarmingC { get; }

    public double CellC => WarmingC[^1];

    /// <summary>The time to 95 % of the rise.</summary>
    public double SettlingS { get; }

    public double Efficiency { get; }

    /// <summary>Q_in, eq. 14.</summary>
    public double AbsorbedKw { get; }

    public double PowerKw { get; }
}
