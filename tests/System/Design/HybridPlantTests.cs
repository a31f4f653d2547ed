using Steading.Model.Design.Chp;

namespace Steading.Tests.Design;

public class HybridPlantTests
{
    [Fact]
    public void A_plant_without_furnace_losses_gives_the_figures_of_a_derivation_by_hand()
    {
        // 1 kg/s of 1000 kcal/kg releases 3762 kW into 0.92 + 1.26 × 0.38 × 4.18 = 2.92138 kg/s of gas, or 3.65173 kW/K.
        ChpInputs inputs = new() { [ChpConstant.WallConductance] = 0, [ChpConstant.BedArea] = 0, [ChpConstant.PvArea] = 0 };

        HybridPlant plant = new(inputs, new PvField(inputs), 86.4, 1000);

        Assert.Equal(1050.20, plant.Furnace.GasC, 0.01);
        Assert.Equal(2297.55, plant.Oil.DeliveredKw, 0.05);
        Assert.Equal(40.0 / 245, plant.CycleEfficiency, 1e-9);
        Assert.Equal(375.11 * 0.95 * 0.97 * 0.95, plant.AcKw, 0.02);
        Assert.Equal(328.38 / 3762, plant.HybridEfficiency, 1e-5);
        Assert.Equal(526.6, plant.LineA, 0.1);
    }

    [Fact]
    public void The_furnace_balances_with_radiation_by_fourth_powers()
    {
        Incinerator furnace = new(new ChpInputs { [ChpConstant.AddedWater] = 0.1 }, 172.8, 1700);

        Assert.Equal(5 * 5.67e-11 * (Math.Pow(furnace.GasC + 273.15, 4) - Math.Pow(1073.15, 4)), furnace.RadiationKw, 0.1);
        Assert.Equal(0.2 * 2257, furnace.EvaporationKw, 1e-6);
        Assert.Equal(furnace.ReleasedKw, furnace.EvaporationKw + furnace.ConvectionKw + furnace.RadiationKw + (furnace.GasKwPerK * (furnace.GasC - 20)), 0.001);
    }

    [Fact]
    public void The_oil_warms_as_small_steps_of_its_equation_do()
    {
        ChpInputs inputs = new();
        Incinerator furnace = new(inputs, 150, 1700);
        (double oilC, int seconds) = (20, 0);
        for (; oilC < 310; seconds++)
        {
            oilC += 0.85 * furnace.GasKwPerK * (furnace.GasC - oilC) / (100 * 1900);
        }

        OilTank tank = new(inputs, furnace);

        Assert.Equal(seconds / 3600.0, tank.WarmUpHours!.Value, 0.001);
        Assert.Equal(310, tank.OilC(seconds / 3600.0), 0.05);
    }

    [Fact]
    public void More_or_better_fuel_gives_more_power_as_the_paper_finds()
    {
        HybridPlant[] cases = HybridPlant.Sweep(new ChpInputs(), HybridPlant.PaperTonnesPerDay, HybridPlant.PaperKcalPerKg);

        Assert.All(cases, plant => Assert.All(
            cases.Where(other => other != plant && other.TonnesPerDay >= plant.TonnesPerDay && other.KcalPerKg >= plant.KcalPerKg),
            other => Assert.True(other.AcKw > plant.AcKw)));
    }

    [Fact]
    public void Gas_that_is_cooler_than_the_oils_limit_never_starts_the_cycle()
    {
        HybridPlant plant = HybridPlant.Sweep(new ChpInputs { [ChpConstant.AddedWater] = 2 }, [100], [1000])[0];

        Assert.Equal((null, 0, 0), (plant.Oil.WarmUpHours, plant.TurbineKw, plant.CycleEfficiency));
    }
}
