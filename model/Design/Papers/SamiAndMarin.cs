using Steading.Model.Design.Chp;
using Steading.Model.Electric;

namespace Steading.Model.Design.Papers;

internal static class SamiAndMarin
{
    public static Paper Recompute()
    {
        PvModule module = new(), hotModule = new();
        module.Expose(1000, 25);
        hotModule.Expose(1000, 38);
        HybridPlant[] cases = HybridPlant.Sweep(new ChpInputs(), HybridPlant.PaperTonnesPerDay, HybridPlant.PaperKcalPerKg);
        const double Rate = 0.1, Charge = 0.3;
        double chargingV = LeadAcidCell.PaperV(Charge, Rate, 25);
        return new(
            "S. Sami and E. Marin",
            "A Numerical Model for Predicting Performance of Solar Photovoltaic, Biomass and CHP Hybrid System for Electricity Generation",
            [
                new("Module's short-circuit current", "A", 2, 8.21, module.CurrentA(0), "Eq. 10 is misprinted and has no constants. The three figures are the Kyocera KC200GT's ratings."),
                new("Module's open-circuit voltage", "V", 1, 32.9, module.OpenCircuitV),
                new("Module's current at 26.3 V", "A", 2, 7.61, module.CurrentA(26.3)),
                new("Module's power, from 25 to 38 °C", "%", 1, null, 100 * ((hotModule.MaxPowerW / module.MaxPowerW) - 1), "The text says that hotter cells give more; eq. 18 and the diode say less."),
                new("Cell charging at 30 % and 0.1 C", "V", 4, chargingV + ((Charge - 0.9) * Math.Log((300 * Rate) + 1)), chargingV, "The paper's figure is its eq. 19 worked out as printed, which applies the gassing term below 90 % too."),
                new("Cell discharging at 30 % and 0.1 C", "V", 4, null, LeadAcidCell.PaperV(Charge, -Rate, 25), "The paper prints eq. 21 but no voltages."),
                new("Flue gas, mean of the nine cases", "°C", 0, 900, cases.Average(plant => plant.Furnace.GasC), "The paper says 850 to 950 °C. The furnace's constants are assumed."),
                new("Oil at its limit, mean of the nine cases", "h", 1, 3.5, cases.Average(plant => plant.Oil.WarmUpHours!.Value), "The time goes with the tank, which is not printed; 100 m³ is assumed."),
                new(
                    "Hybrid efficiency, from 100 to 200 t a day", "points", 1, null, 100 * (cases[^2].HybridEfficiency - cases[1].HybridEfficiency),
                    "The paper finds a rise, since its cycle beats its PV. With the assumed enthalpies the PV is the better."),
                new("PV cell settles at 1000 W/m²", "s", 0, 1400, cases[0].Pv.SettlingS, "Taken as 95 % of the rise. The wind and the module's heat capacity are assumed."),
            ]);
    }
}
