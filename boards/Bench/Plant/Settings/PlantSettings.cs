using Steading.Firmware.Settings;
using Steading.Hal;

namespace Steading.Bench.Plant;

/// <summary>
/// What the simulated farm is really like, whatever the panel has been told. A key that the panel has too takes the panel's value
/// as its default, so a board's own settings file describes a plant that matches it.
/// </summary>
internal sealed class PlantSettings : ISettings
{
    private readonly PanelSettings _panel;

    public PlantSettings(PanelSettings panel)
    {
        _panel = panel;
        Describe(new SettingVisitor());
    }

    public SolarLoopSettings Solar { get; } = new();

    public HeatUserSettings Heat { get; } = new();

    public SupplySettings Power { get; } = new();

    public LoadSettings Loads { get; } = new();

    public SensorSettings Sensors { get; } = new();

    /// <summary>Plumbing and wiring are facts that panel and plant share.</summary>
    public bool IsSeries => _panel.Site.IsSeries;

    public bool IsVariableFrequency => _panel.Power.IsVariableFrequency;

    public bool HasCollector => Solar.AreaM2 > 0 && IsFitted(Terminal.Pump);

    public bool HasBoiler => Heat.HasDigester && IsFitted(Terminal.Boiler);

    public bool IsFitted(Terminal terminal) => _panel.Has(terminal);

    public void Describe(SettingVisitor v)
    {
        PlantKeys keys = new(v);
        Solar.Describe(keys, _panel);
        Heat.Describe(keys, _panel);
        Power.Describe(keys, _panel);
        Loads.Describe(keys);
        Sensors.Describe(keys);
    }

    public string? FindConflict() =>
        !Heat.HasDigester && IsFitted(Terminal.Substrate) ? "fitted.substrate needs plant.digester = yes"
        : Solar.MinFlowLpm > Solar.MaxFlowLpm ? "plant.pump.min_flow_lpm must not exceed plant.pump.max_flow_lpm"
        : Heat.HotWaterC < Heat.ColdWaterC + 1 ? "plant.water.hot_c must be at least 1 K above plant.water.cold_c"
        : Power.FloatCellV > Power.AbsorptionCellV ? "plant.charger.float_cell_v must not exceed plant.charger.absorption_cell_v"
        : Power.GeneratorStartCellV >= Power.GeneratorStopCellV ? "plant.generator.start_cell_v must be under plant.generator.stop_cell_v"
        : Loads.FindConflict();
}
