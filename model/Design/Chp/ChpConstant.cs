namespace Steading.Model.Design.Chp;

/// <summary>A constant of the hybrid plant. Sami and Marin print few of them; the rest are assumed, and say so.</summary>
internal sealed record ChpConstant(string Key, string Meaning, double Default, double Low, double High, bool IsAssumed = true)
{
    public static readonly ChpConstant BurntShare = new("furnace.efficiency", "Share of the heating value released", 0.9, 0.1, 1);
    public static readonly ChpConstant Ash = new("fuel.ash_share", "Ash in the fuel", 0.08, 0, 0.6, IsAssumed: false);
    public static readonly ChpConstant AddedWater = new("fuel.added_water_share", "Water beyond what the lower heating value allows for", 0, 0, 2);
    public static readonly ChpConstant AirNeed = new("fuel.air_kg_mj", "Air that burning needs", 0.38, 0.2, 1);
    public static readonly ChpConstant PoorFuelAir = new("furnace.air_ratio_poor", "Excess air ratio at 1000 kcal/kg (1.05 to 1.26)", 1.26, 1, 4, IsAssumed: false);
    public static readonly ChpConstant RichFuelAir = new("furnace.air_ratio_rich", "Excess air ratio at 2300 kcal/kg (1.76 to 2)", 1.76, 1, 4, IsAssumed: false);
    public static readonly ChpConstant GasHeat = new("gas.heat_kj_kgk", "Specific heat of the flue gas", 1.25, 0.9, 2);
    public static readonly ChpConstant WallConductance = new("furnace.wall_kw_k", "Convection coefficient times wall area", 0.3, 0, 100);
    public static readonly ChpConstant WallC = new("furnace.wall_c", "Wall temperature", 300, 0, 1500);
    public static readonly ChpConstant BedArea = new("furnace.bed_m2", "Emissivity times the bed's area", 5, 0, 1000);
    public static readonly ChpConstant BedC = new("furnace.bed_c", "Bed temperature", 800, 0, 1500);
    public static readonly ChpConstant Exchanger = new("oil.exchanger_effectiveness", "Effectiveness from gas to oil", 0.85, 0.05, 1);
    public static readonly ChpConstant OilVolume = new("oil.tank_m3", "Thermal oil in the tank", 100, 0.01, 10000);
    public static readonly ChpConstant OilHeat = new("oil.heat_kj_m3k", "Density times specific heat of the oil", 1900, 500, 5000);
    public static readonly ChpConstant OilLimitC = new("oil.limit_c", "Highest oil temperature, at which the cycle runs", 310, 80, 450);
    public static readonly ChpConstant TurbineInlet = new("orc.h1_kj_kg", "Enthalpy into the turbine", 490, -1000, 5000);
    public static readonly ChpConstant TurbineOutlet = new("orc.h2_kj_kg", "Enthalpy out of the turbine", 450, -1000, 5000);
    public static readonly ChpConstant BoilerInlet = new("orc.h4_kj_kg", "Enthalpy into the waste-heat boiler", 245, -1000, 5000);
    public static readonly ChpConstant Generator = new("orc.generator_efficiency", "Generator and rectifier", 0.95, 0.1, 1);
    public static readonly ChpConstant PvArea = new("pv.area_m2", "Area of the modules", 5000, 0, 1e7);
    public static readonly ChpConstant PvTilt = new("pv.tilt_deg", "Tilt of the modules", 15, 0, 80);
    public static readonly ChpConstant Irradiance = new("sun.plane_w_m2", "Irradiance (400 to 1000)", 1000, 0, 1500, IsAssumed: false);
    public static readonly ChpConstant AirC = new("air.temperature_c", "Air temperature (10 to 38)", 20, -50, 60, IsAssumed: false);
    public static readonly ChpConstant Wind = new("air.wind_m_s", "Wind speed", 4, 0, 40);
    public static readonly ChpConstant BusV = new("controller.bus_v", "Battery voltage", 800, 12, 1500);
    public static readonly ChpConstant Controller = new("controller.efficiency", "Charge controller", 0.97, 0.1, 1);
    public static readonly ChpConstant Inverter = new("inverter.efficiency", "Inverter", 0.95, 0.1, 1);
    public static readonly ChpConstant LineV = new("inverter.line_v", "Voltage between phases", 400, 100, 40000);
    public static readonly ChpConstant PowerFactor = new("inverter.power_factor", "cos φ", 0.9, 0.1, 1);

    public static IReadOnlyList<ChpConstant> All { get; } =
    [
        Ash, AddedWater, AirNeed, BurntShare, PoorFuelAir, RichFuelAir, WallConductance, WallC, BedArea, BedC, GasHeat,
        Exchanger, OilVolume, OilHeat, OilLimitC, TurbineInlet, TurbineOutlet, BoilerInlet, Generator,
        PvArea, PvTilt, Irradiance, AirC, Wind, BusV, Controller, Inverter, LineV, PowerFactor,
    ];
}

/// <summary>The constants' values: their defaults, but for those that the user gave.</summary>
internal sealed class ChpInputs
{
    private readonly Dictionary<ChpConstant, double> _given = [];

    public double this[ChpConstant constant]
    {
        get => _given.GetValueOrDefault(constant, constant.Default);
        set => _given[constant] = value;
    }

    public string SourceOf(ChpConstant constant) => _given.ContainsKey(constant) ? "given" : constant.IsAssumed ? "assumed" : "paper";
}
