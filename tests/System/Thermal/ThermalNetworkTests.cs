using CsCheck;
using Steading.Model.Thermal;
using Steading.Tests.Papers;

namespace Steading.Tests.Thermal;

public sealed class ThermalNetworkTests
{
    private static readonly double[] StepsS = [0, 0.001, 1, 60, 3600, 1e7];
    private static readonly double[] FlowsWPerK = [0, 0.01, 30, 700];

    /// <summary>Keshuov's worked case, against an independent calculation of his two-node closed form.</summary>
    [Theory]
    [MemberData(nameof(KeshuovTests.DesignDays), MemberType = typeof(KeshuovTests))]
    public void Seven_hours_of_sun_warm_the_tank_as_the_closed_form_says(double areaM2, double flowLpm, double expectedC)
    {
        ThermalNetwork network = Farm(isSeries: false);
        network.CollectorJPerK = 10000 * areaM2;
        network.CollectorLossWPerK = 7 * areaM2;
        network.TankJPerK = 400 * 4186;
        network.TankLossWPerK = 1.24 * 3.3;
        network.TankCoilWPerK = 1e9;
        network.SunW = 700 * 0.8 * areaM2;
        network.SolarFlowWPerK = flowLpm / 60 * 4186;
        network.AirC = network.RoomC = 25;
        network.CollectorC = network.TankC = 12;

        Run(network, 7 * 3600, 10);

        Assert.Equal(expectedC, network.TankC, 0.02);
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void It_follows_the_five_equations_integrated_in_tiny_explicit_steps(bool isSeries)
    {
        ThermalNetwork network = Farm(isSeries);
        network.SupplyMaxC = 1000;
        (network.SunW, network.FiringW, network.TankGainW, network.FeedW) = (2500, 3000, -400, 550);
        (network.SolarFlowWPerK, network.CoilFlowWPerK) = (200, 300);

        // A 400 W/K coil passes g·400 / (g + 200): 200 W/K at g = 200, and 240 W/K at g = 300.
        double collector = 20, boiler = 30, coil = 40, tank = 35, substrate = 48;
        const double Dt = 0.02;
        for (int i = 0; i < 3600 / Dt; i++)
        {
            double toTankW = isSeries ? 240 * (coil - tank) : 200 * (collector - tank);
            double toCollectorW = isSeries ? (300 * (coil - collector)) - toTankW : -toTankW;
            toTankW += isSeries ? 0 : 300 * (coil - tank);
            double toBoilerW = 3000 + (300 * ((isSeries ? collector : tank) - boiler));
            double toSubstrateW = 250 * (coil - substrate);
            coil += Dt * ((300 * (boiler - coil)) - toSubstrateW) / 25e3;
            boiler += Dt * toBoilerW / 24e3;
            collector += Dt * (2500 - (10 * collector) + toCollectorW) / 57e3;
            tank += Dt * (toTankW - 400 - (2.7 * (tank - 15))) / 1e6;
            substrate += Dt * (toSubstrateW - 550 - (9 * substrate)) / 25e6;
        }

        Run(network, 3600, 1);

        Assert.Equal(collector, network.CollectorC, 0.02);
        Assert.Equal(boiler, network.BoilerC, 0.02);
        Assert.Equal(coil, network.CoilC, 0.02);
        Assert.Equal(tank, network.TankC, 0.02);
        Assert.Equal(substrate, network.SubstrateC, 0.002);
    }

    [Fact]
    public void Without_losses_any_step_at_any_flow_keeps_the_heat_and_overshoots_nothing() =>
        Gen.Select(Gen.Bool, Gen.Int[0, 5], Gen.Int[0, 3], Gen.Double[0, 150])
            .ForEach(100, (isSeries, step, flow, collectorC) =>
            {
                ThermalNetwork network = Farm(isSeries);
                network.CollectorLossWPerK = network.TankLossWPerK = network.WallLossWPerK = 0;
                network.SolarFlowWPerK = network.CoilFlowWPerK = FlowsWPerK[flow];
                network.CollectorC = collectorC;
                double beforeJ = HeatJ(network);

                network.Step(StepsS[step]);

                Assert.Equal(1, HeatJ(network) / beforeJ, 1e-8);
                Assert.All(
                    [network.CollectorC, network.BoilerC, network.CoilC, network.TankC, network.SubstrateC],
                    c => Assert.InRange(c, Math.Min(collectorC, 30) - 1e-6, Math.Max(collectorC, 48) + 1e-6));
            });

    [Fact]
    public void With_no_flow_the_collector_stagnates_where_sun_and_loss_balance()
    {
        ThermalNetwork network = Farm(isSeries: true);
        network.SunW = 1500;

        Run(network, 86400, 3600);

        Assert.Equal(1500 / 10.0, network.CollectorC, 0.01);
    }

    [Theory]
    [InlineData(50, 6000)]
    [InlineData(90, 0)]
    public void Boiler_and_mixing_valve_hold_the_supply_at_its_cap(double tankC, double firingW)
    {
        ThermalNetwork network = Farm(isSeries: false);
        (network.TankC, network.FiringW, network.CoilFlowWPerK) = (tankC, firingW, 600);

        Run(network, 1200, 10);

        Assert.Equal(60, network.BoilerC, 0.1);
    }

    private static ThermalNetwork Farm(bool isSeries) => new()
    {
        IsSeries = isSeries,
        CollectorJPerK = 57e3,
        BoilerJPerK = 24e3,
        CoilJPerK = 25e3,
        TankJPerK = 1e6,
        SubstrateJPerK = 25e6,
        CollectorLossWPerK = 10,
        TankLossWPerK = 2.7,
        WallLossWPerK = 9,
        CoilWPerK = 250,
        TankCoilWPerK = 400,
        SupplyMaxC = 60,
        RoomC = 15,
        CollectorC = 20,
        BoilerC = 30,
        CoilC = 40,
        TankC = 35,
        SubstrateC = 48,
    };

    private static double HeatJ(ThermalNetwork n) =>
        (n.CollectorJPerK * n.CollectorC) + (n.BoilerJPerK * n.BoilerC) + (n.CoilJPerK * n.CoilC) + (n.TankJPerK * n.TankC) + (n.SubstrateJPerK * n.SubstrateC);

    private static void Run(ThermalNetwork network, int seconds, int stepS)
    {
        for (int s = 0; s < seconds; s += stepS)
        {
            network.Step(stepS);
        }
    }
}
