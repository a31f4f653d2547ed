using static Steading.Model.Design.Chp.ChpConstant;

namespace Steading.Model.Design.Chp;

/// <summary>Eq. 2. The flue gas warms the oil from cold with the cycle at rest; at the oil's limit the cycle takes all that comes.</summary>
internal sealed class OilTank(ChpInputs inputs, Incinerator furnace)
{
    private readonly double _transferKwPerK = inputs[Exchanger] * furnace.GasKwPerK;

    /// <summary>Null when the gas is too cool to bring the oil there.</summary>
    public double? WarmUpHours =>
        DeliveredKw > 0 ? TimeConstantHours * Math.Log((furnace.GasC - inputs[AirC]) / (furnace.GasC - inputs[OilLimitC])) : null;

    /// <summary>Q_WHB: the heat that reaches the waste-heat boiler once the oil is warm.</summary>
    public double DeliveredKw => _transferKwPerK * Math.Max(0, furnace.GasC - inputs[OilLimitC]);

    private double TimeConstantHours => inputs[OilVolume] * inputs[OilHeat] / _transferKwPerK / 3600;

    public double OilC(double hours) => Math.Min(inputs[OilLimitC], double.Lerp(furnace.GasC, inputs[AirC], Math.Exp(-hours / TimeConstantHours)));
}
