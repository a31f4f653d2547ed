using static Steading.Model.Design.Chp.ChpConstant;

namespace Steading.Model.Design.Chp;

/// <summary>Sami and Marin's plant at one fuel load and heating value: furnace, oil, organic Rankine cycle and PV on one inverter.</summary>
internal sealed class HybridPlant
{
    private readonly ChpInputs _inputs;

    /// <summary>The enthalpies must fall from h₁ through h₂ to h₄.</summary>
    public HybridPlant(ChpInputs inputs, PvField pv, double tonnesPerDay, double kcalPerKg)
    {
        (_inputs, Pv, TonnesPerDay, KcalPerKg) = (inputs, pv, tonnesPerDay, kcalPerKg);
        Furnace = new Incinerator(inputs, tonnesPerDay, kcalPerKg);
        Oil = new OilTank(inputs, Furnace);
    }

    public static IReadOnlyList<double> PaperTonnesPerDay { get; } = [100, 150, 200];

    public static IReadOnlyList<double> PaperKcalPerKg { get; } = [1000, 1700, 2300];

    public double TonnesPerDay { get; }

    public double KcalPerKg { get; }

    public Incinerator Furnace { get; }

    public OilTank Oil { get; }

    public PvField Pv { get; }

    /// <summary>Eq. 8.</summary>
    public double RefrigerantKgPerS => Oil.DeliveredKw / (_inputs[TurbineInlet] - _inputs[BoilerInlet]);

    /// <summary>Eq. 7.</summary>
    public double TurbineKw => RefrigerantKgPerS * (_inputs[TurbineInlet] - _inputs[TurbineOutlet]);

    /// <summary>Eq. 9.</summary>
    public double CycleEfficiency => Numeric.Divide(TurbineKw, Oil.DeliveredKw);

    /// <summary>The heat of combined heat and power.</summary>
    public double CondenserKw => Oil.DeliveredKw - TurbineKw;

    public double ControllerKw => _inputs[Controller] * ((_inputs[Generator] * TurbineKw) + Pv.PowerKw);

    /// <summary>Eq. 24.</summary>
    public double BusA => 1000 * ControllerKw / _inputs[BusV];

    /// <summary>Eq. 25.</summary>
    public double AcKw => _inputs[Inverter] * ControllerKw;

    /// <summary>Eq. 26, whose √3 belongs with the voltage between three phases.</summary>
    public double LineA => 1000 * AcKw / (Math.Sqrt(3) * _inputs[LineV] * _inputs[PowerFactor]);

    /// <summary>Eq. 27.</summary>
    public double HybridEfficiency => AcKw / (Pv.AbsorbedKw + Furnace.ReleasedKw);

    public static HybridPlant[] Sweep(ChpInputs inputs, IReadOnlyList<double> tonnesPerDay, IReadOnlyList<double> kcalPerKg)
    {
        PvField pv = new(inputs);
        return [.. from tonnes in tonnesPerDay from kcal in kcalPerKg select new HybridPlant(inputs, pv, tonnes, kcal)];
    }
}
