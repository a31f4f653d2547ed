using Steading.Firmware.Settings;
using Steading.Hal;
using Steading.Model.Electric;

namespace Steading.Bench.Plant;

/// <summary>The real PV array, turbine, charger, bank, inverter, generator and heater.</summary>
internal sealed class SupplySettings
{
    internal double PvPeakW, PvTiltDeg, PvTurnWestDeg, PvLossShare, PvModulesInSeries, WindPeakW;
    internal double ChargerEfficiency, AbsorptionCellV, FloatCellV, TailPct;
    internal double CapacityAh, NominalV, StartPct, Peukert;
    internal double InverterW, InverterEfficiency, InverterV, InverterHz, CutOutCellV;
    internal double GeneratorW, GeneratorEfficiency, GeneratorStartCellV, GeneratorStopCellV, HeaterW;

    public void Describe(PlantKeys k, PanelSettings panel)
    {
        PowerSettings power = panel.Power;
        k.Number(ref PvPeakW, "pv.peak_w", "W", 0, 200000, power.PvPeakW, "The array's rating.");
        k.Number(ref PvTiltDeg, "pv.tilt_deg", "°", 0, 90, 45, "From the horizontal (assumed).");
        k.Number(ref PvTurnWestDeg, "pv.turn_west_deg", "°", -180, 180, 0, "How far it is turned from the equator towards the west.");
        k.Number(ref PvLossShare, "pv.loss", "", 0, 0.9, PvArray.UsualLossShare, "Soiling, shade, mismatch and wiring (PVWatts).");
        k.Number(ref PvModulesInSeries, "pv.modules_in_series", "", 1, 20, 3, "Sets U1: each module gives 33 V at open circuit.");
        k.Number(ref WindPeakW, "wind.peak_w", "W", 0, 100000, 0, "The turbine's highest output; 0 is no turbine.");
        k.Number(ref ChargerEfficiency, "charger.efficiency", "", 0.5, 1, 0.97, "From PV and turbine to the bus (assumed).");
        k.Number(ref AbsorptionCellV, "charger.absorption_cell_v", "V", 2.2, 2.6, 2.40, "Held until the current has fallen to the tail (Libre Solar).");
        k.Number(ref FloatCellV, "charger.float_cell_v", "V", 2.2, 2.6, 2.30, "Held from then until the bank discharges (Libre Solar).");
        k.Number(ref TailPct, "charger.tail_pct", "%", 0.5, 10, 4, "Amperes for each 100 Ah at which absorption ends (Libre Solar).");
        k.Number(ref CapacityAh, "battery.capacity_ah", "Ah", 1, 20000, power.CapacityAh, "At the 20-hour rate.");
        k.Number(ref NominalV, "battery.nominal_v", "V", 2, 240, power.NominalV, "Lead-acid, at 2 V a cell.");
        k.Number(ref StartPct, "battery.start_pct", "%", 0, 100, 80, "The charge at the start of a run.");
        k.Number(ref Peukert, "battery.peukert", "", 1, 1.5, 1.2, "A discharge faster than the 20-hour rate takes more charge, by this exponent (assumed for gel).");
        k.Number(ref InverterW, "inverter.power_w", "W", 50, 1000000, 6000, "Its rating; what is asked beyond it goes unserved (assumed).");
        k.Number(ref InverterEfficiency, "inverter.efficiency", "", 0.5, 0.99, 0.94, "At its rating (assumed).");
        k.Number(ref InverterV, "inverter.nominal_v", "V", 100, 400, power.InverterV, "U2 with no load.");
        k.Number(ref InverterHz, "inverter.nominal_hz", "Hz", 40, 70, power.InverterHz, "Its frequency.");
        k.Number(ref CutOutCellV, "inverter.cut_out_cell_v", "V", 1.6, 1.95, 1.75, "It stops at this voltage under load.");
        k.Number(ref GeneratorW, "generator.power_w", "W", 0, 100000, panel.Has(Terminal.Generator) || !power.IsVariableFrequency ? power.GeneratorW : 0, "Delivered to the bus; 0 is no generator.");
        k.Number(ref GeneratorEfficiency, "generator.efficiency", "", 0.05, 0.5, power.GeneratorEfficiency, "At full load. Idling takes a fifth of the full-load gas.");
        k.Number(ref GeneratorStartCellV, "generator.start_cell_v", "V", 1.8, 2.2, 1.98, "Where the panel has no generator output, the inverter's low-battery contact starts it after two minutes under this.");
        k.Number(ref GeneratorStopCellV, "generator.stop_cell_v", "V", 1.9, 2.4, 2.10, "And stops it after two minutes above this.");
        k.Number(ref HeaterW, "heater.power_w", "W", 100, 50000, power.HeaterW, "The tank's heater at 100 %.");
    }
}
