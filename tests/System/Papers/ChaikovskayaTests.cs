using Steading.Model.Design.Papers;
using Steading.Model.Papers;

namespace Steading.Tests.Papers;

public class ChaikovskayaTests
{
    [Fact]
    public void The_ratio_gives_all_16_rows_of_Table_3_within_a_hundredth()
    {
        Assert.Equal(16, Chaikovskaya.Table3.Count);
        Assert.All(Chaikovskaya.Table3, row => Assert.Equal(row.Charge, RatioForecast.Charge(row.Level, row.U1V, row.U2V), 0.01));
    }

    [Theory]
    [InlineData(57.5, 57.5, 1)]
    [InlineData(80, 57.5, 1)]
    [InlineData(0, 0, 0)]
    [InlineData(-1, 57.5, 0)]
    public void The_ratio_stays_a_share_where_its_divisor_fails(double u1V, double u2V, double charge) => Assert.Equal(charge, RatioForecast.Charge(1, u1V, u2V));

    [Theory]
    [InlineData(1, 500, 55, 0.0024, 36, 57.5, 712.5)]
    [InlineData(2, 1000, 60, 0.0043, 72, 114.9, 1425)]
    [InlineData(3, 1500, 65, 0.0060, 114, 172.4, 2137.5)]
    [InlineData(4, 2000, 70, 0.0073, 156, 230, 2850)]
    public void The_levels_are_those_of_Table_1(int level, double heaterW, double outletC, double flowKgPerS, double limitV, double u2V, double rpm)
    {
        double hz = level * HeaterLevels.HzPerLevel;

        Assert.Equal((heaterW, outletC, limitV, rpm), (HeaterLevels.HeaterW(level), HeaterLevels.OutletC(level), HeaterLevels.LimitV(level), hz * HeaterLevels.RpmPerHz));
        Assert.Equal(flowKgPerS, HeaterLevels.FlowKgPerS(level), 0.00006);
        Assert.Equal(u2V, hz * HeaterLevels.VoltsPerHz, 0.11);
    }

    [Fact]
    public void Each_row_of_Table_3_calls_for_the_level_of_the_next() =>
        Assert.All(Chaikovskaya.Table3.Zip(Chaikovskaya.Table3.Skip(1)), pair => Assert.Equal(pair.Second.Level, HeaterLevels.Next(pair.First.Level, pair.First.U1V)));

    [Theory]
    [InlineData(2, 30, 2)]
    [InlineData(2, 29.9, 1)]
    [InlineData(1, 0, 1)]
    [InlineData(4, 500, 4)]
    public void The_level_comes_down_only_well_under_the_limit_and_stays_in_range(int level, double u1V, int next) => Assert.Equal(next, HeaterLevels.Next(level, u1V));

    [Theory]
    [InlineData(0, 100)]
    [InlineData(0, 400)]
    [InlineData(3, 30)]
    [InlineData(3, 150)]
    public void The_Fourier_transform_agrees_with_marching_the_heaters_own_equations(int index, double seconds)
    {
        // Along the heater: T_w ∂t/∂τ + ∂t/∂ξ + t = θ, and T_m ∂θ/∂τ + (1 + ε) θ = t + ε.
        HeaterResponse heater = HeaterResponse.Levels[index];
        const int Cells = 400;
        const double StepS = 0.1;
        double length = 0.44 / heater.TransferLengthM, epsilon = 1 - (1 / (heater.TransferLengthM + 1));
        double[] water = new double[Cells + 1], wall = new double[Cells + 1];
        for (int step = 0; step < seconds / StepS; step++)
        {
            for (int i = Cells; i > 0; i--)
            {
                wall[i] += StepS * (water[i] + epsilon - ((1 + epsilon) * wall[i])) / heater.MetalS;
                water[i] += StepS * (wall[i] - water[i] - ((water[i] - water[i - 1]) * Cells / length)) / heater.WaterS;
            }
        }

        Assert.Equal(water[Cells] / (1 - Math.Exp(-length * epsilon / (1 + epsilon))), heater.ShareAt(seconds), 0.005);
    }

    [Fact]
    public void The_ballast_finishes_when_the_supply_has_filled_both_bank_and_store()
    {
        // 4573 Wh for the bank and 5813.9 Wh for the store. Thirteen rows bring 720 V / 60 × 1000 W × 5/6 h = 10,000 Wh; the next is at 2000 W.
        Assert.Equal((13 * 5.0 / 6) + ((4573 + 5813.9 - 10000) / 2000), HeatStoreRace.HoursToCharge(byLevels: false), 0.005);
    }
}
