using Steading.Firmware.Settings;
using Steading.Hal;

namespace Steading.Bench.Plant;

/// <summary>The real digester with its boiler and gas, and the farm's hot water.</summary>
internal sealed class HeatUserSettings
{
    internal bool HasDigester, HasFlowSwitch, HasBottledGas;
    internal double MassKg, LossWPerK, StartC, FeedKgPerDay, FeedC, SolidsKgPerM3, MethaneM3PerKg, AgitatorW;
    internal double CoilWPerK, CoilMaxC, CoilFlowLpm, BoilerW, BoilerEfficiency, BoilerOutletC, GasStoreKwh;
    internal double HotWaterLPerDay, HotWaterC, ColdWaterC;

    /// <summary>The valve is there if the panel is told so.</summary>
    public bool HasMixingValve { get; private set; }

    public void Describe(PlantKeys k, PanelSettings panel)
    {
        DigesterSettings digester = panel.Digester;
        HasMixingValve = digester.HasMixingValve;
        k.Flag(ref HasDigester, "digester", panel.Has(Terminal.Substrate), "Whether the farm has a digester; by default, where the substrate's sensor is fitted.");
        k.Number(ref MassKg, "digester.mass_kg", "kg", 100, 500000, digester.MassKg, "Slurry, taken as water.");
        k.Number(ref LossWPerK, "digester.loss_w_per_k", "W/K", 0.5, 2000, digester.LossWPerK, "Through the walls to the air.");
        k.Number(ref StartC, "digester.start_c", "°C", 1, 70, digester.SetpointC, "At the start of a run; by default the set-point.");
        k.Number(ref FeedKgPerDay, "digester.feed_kg_per_day", "kg/d", 0, 50000, digester.FeedKgPerDay, "In six portions, two hours apart from 07:00.");
        k.Number(ref FeedC, "digester.feed_c", "°C", 0, 50, digester.FeedC, "The feed's temperature.");
        k.Number(ref SolidsKgPerM3, "digester.solids_kg_per_m3", "kg/m³", 0, 120, 80, "Volatile solids in the feed: cattle manure at 10 % solids (FNR).");
        k.Number(ref MethaneM3PerKg, "digester.methane_m3_per_kg", "m³/kg", 0, 0.6, 0.2, "Chen and Hashimoto's B₀; 0.2 for dairy manure.");
        k.Number(ref AgitatorW, "agitator.power_w", "W", 0, 20000, 370, "While it stirs (assumed).");
        k.Number(ref CoilWPerK, "coil.w_per_k", "W/K", 10, 20000, digester.CoilWPerK, "The digester coil's conductance.");
        k.Number(ref CoilMaxC, "coil.max_c", "°C", 35, 70, digester.CoilMaxC, "Where the mixing valve holds the coil's supply.");
        k.Number(ref CoilFlowLpm, "coil.flow_lpm", "L/min", 0.5, 300, 10, "The coil pump's flow in the buffer layout (assumed).");
        k.Number(ref BoilerW, "boiler.power_w", "W", 500, 200000, panel.Boiler.PowerW, "Heat output at full fire.");
        k.Number(ref BoilerEfficiency, "boiler.efficiency", "", 0.3, 1, panel.Boiler.Efficiency, "Heat out over gas in.");
        k.Number(ref BoilerOutletC, "boiler.outlet_c", "°C", 35, 85, digester.CoilMaxC, "The boiler modulates to hold its outlet here.");
        k.Flag(ref HasFlowSwitch, "boiler.flow_switch", true, "Whether the boiler's own control waits for flow.");
        k.Number(ref GasStoreKwh, "gas.store_kwh", "kWh", 0, 100000, 60, "10 m³ of biogas at 6 kWh each (assumed). It starts half full, and what does not fit is flared.");
        k.Flag(ref HasBottledGas, "gas.bottled", true, "Whether bottled gas takes over from an empty store. Without it the pressure fails.");
        k.Number(ref HotWaterLPerDay, "water.l_per_day", "L/d", 0, 50000, 120, "Hot water, drawn after each of two milkings (assumed).");
        k.Number(ref HotWaterC, "water.hot_c", "°C", 20, 90, 45, "Wanted at the tap.");
        k.Number(ref ColdWaterC, "water.cold_c", "°C", 1, 35, 10, "The water that refills the tank.");
    }
}
