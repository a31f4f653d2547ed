using Steading.Bench.Reports;
using Steading.Model.Design.Chp;
using Steading.Model.Electric;

namespace Steading.Bench.Design.Chp;

internal static class ChpFindings
{
    /// <summary>The range in which the paper keeps the furnace's exit, for complete combustion.</summary>
    private const double CleanBurnC = 850;

    public static Findings Describe(ChpInputs inputs, HybridPlant[] cases)
    {
        PvField pv = cases[0].Pv;
        Findings findings = new("Biomass CHP with PV", "After Sami and Marin. The paper prints few constants, so the figures rest on those marked as assumed.", Json(inputs, cases));
        findings.Heading("Steady running");
        findings.Table(
            ["Fuel t/d", "kcal/kg", "Released kW", "Flue gas °C", "Oil warm h", "Boiler kW", "Turbine kW", "Heat out kW", "AC kW", "Hybrid %"],
            cases.Select(c => new[]
            {
                $"{c.TonnesPerDay}", $"{c.KcalPerKg}", $"{c.Furnace.ReleasedKw:0}", $"{c.Furnace.GasC:0}", c.Oil.WarmUpHours is double hours ? $"{hours:0.0}" : "–",
                $"{c.Oil.DeliveredKw:0}", $"{c.TurbineKw:0.0}", $"{c.CondenserKw:0}", $"{c.AcKw:0.0}", $"{100 * c.HybridEfficiency:0.0}",
            }));
        findings.Say($"The cycle turns {100 * cases.Max(c => c.CycleEfficiency):0.0} % of the boiler's heat into work. AC and hybrid efficiency include {pv.PowerKw:0.#} kW of PV, "
            + $"whose cells settle at {pv.CellC:0} °C and {100 * pv.Efficiency:0.0} % within {pv.SettlingS:0} s.");
        foreach (string warning in Warnings(cases))
        {
            findings.Say(warning, Tone.Warning);
        }

        Draw(findings.Page, cases);
        findings.Heading("Constants");
        findings.Table(["Key for --set", "Value", "Source", "Meaning"], ChpConstant.All.Select(c => new[] { c.Key, $"{inputs[c]}", inputs.SourceOf(c), c.Meaning }));
        findings.Say($"Also assumed: the modules absorb {100 * CellTemperature.AbsorbedShare:0} % of the light, hold {CellTemperature.CapacityJPerM2K / 1000:0} kJ/m²K, "
            + $"and are {100 * CellTemperature.RatedEfficiency:0.0} % efficient at 25 °C, of which they lose {100 * PvArray.PowerFallPerK:0.00} % for each kelvin.");
        return findings;
    }

    private static IEnumerable<string> Warnings(HybridPlant[] cases)
    {
        if (cases.Count(c => c.Furnace.GasC < CleanBurnC) is > 0 and int cool)
        {
            yield return $"In {cool} of {cases.Length} cases the flue gas stays under the {CleanBurnC} °C that complete combustion needs. For a smaller plant, set a smaller furnace, oil tank and array.";
        }

        if (cases.Count(c => c.Oil.WarmUpHours is null) is > 0 and int cold)
        {
            yield return $"In {cold} of {cases.Length} cases the oil never reaches oil.limit_c, so the cycle does not run.";
        }
    }

    private static void Draw(ReportPage page, HybridPlant[] cases)
    {
        Axis loads = Axis.Names(cases.Select(c => $"{c.TonnesPerDay} t/d").Distinct());
        IEnumerable<Series> ByFuel(Func<HybridPlant, double> value) =>
            cases.GroupBy(c => c.KcalPerKg).Select((fuel, i) => new Series($"{fuel.Key} kcal/kg", fuel.Select(value), (Ink)i, Mark.Bars) { Decimals = 2 });

        double middleLoad = cases[cases.Length / 2].TonnesPerDay;
        HybridPlant[] middle = [.. cases.Where(c => c.TonnesPerDay == middleLoad)];
        double[] hours = [.. Enumerable.Range(0, 121).Select(i => Math.Round(i / 100.0 * middle.Max(c => c.Oil.WarmUpHours ?? 24), 3))];
        double[] cellC = [.. cases[0].Pv.WarmingC.Take((3600 / PvField.StepS) + 1)];
        page.Chart(new Chart("Electric output", "kW", loads, ByFuel(c => c.AcKw)))
            .Chart(new Chart("Hybrid efficiency", "%", loads, ByFuel(c => 100 * c.HybridEfficiency)))
            .Chart(new Chart($"The oil warming up at {middleLoad} t/d", "°C", Axis.Numbers("Hours", hours), middle.Select((c, i) => new Series($"{c.KcalPerKg} kcal/kg", hours.Select(c.Oil.OilC), (Ink)i))))
            .Chart(new Chart("The PV cells warming up", "°C", Axis.Numbers("Seconds", cellC.Select((_, i) => (double)i * PvField.StepS)), new Series("Cells", cellC, Ink.Sun)));
    }

    private static object Json(ChpInputs inputs, HybridPlant[] cases) => new
    {
        cases = cases.Select(c => new
        {
            load_t_per_day = c.TonnesPerDay,
            heating_value_kcal_kg = c.KcalPerKg,
            released_kw = c.Furnace.ReleasedKw,
            convection_kw = c.Furnace.ConvectionKw,
            radiation_kw = c.Furnace.RadiationKw,
            evaporation_kw = c.Furnace.EvaporationKw,
            flue_gas_kg_s = c.Furnace.GasKgPerS,
            flue_gas_c = c.Furnace.GasC,
            oil_warm_up_h = c.Oil.WarmUpHours,
            boiler_kw = c.Oil.DeliveredKw,
            refrigerant_kg_s = c.RefrigerantKgPerS,
            turbine_kw = c.TurbineKw,
            cycle_efficiency_pct = 100 * c.CycleEfficiency,
            heat_out_kw = c.CondenserKw,
            controller_kw = c.ControllerKw,
            bus_a = c.BusA,
            ac_kw = c.AcKw,
            line_a = c.LineA,
            hybrid_efficiency_pct = 100 * c.HybridEfficiency,
        }),
        pv = new { power_kw = cases[0].Pv.PowerKw, absorbed_kw = cases[0].Pv.AbsorbedKw, cell_c = cases[0].Pv.CellC, efficiency_pct = 100 * cases[0].Pv.Efficiency, settling_s = cases[0].Pv.SettlingS },
        constants = ChpConstant.All.Select(c => new { key = c.Key, value = inputs[c], source = inputs.SourceOf(c), meaning = c.Meaning }),
        warnings = Warnings(cases),
    };
}
