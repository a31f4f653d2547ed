using Steading.Tests.Battery;

namespace Steading.Tests.FieldFailures;

/// <summary>A battery monitor was reported to sit at 105 % because its full-charge rule never fired.</summary>
public sealed class BatteryFieldFailures
{
    [Theory]
    [InlineData(2)]
    [InlineData(-2)]
    public void Failure_14_a_month_of_current_offset_without_a_full_charge_leaves_the_estimate_bounded_and_less_trusted(double offsetA)
    {
        HandBank bank = new();
        bank.Days(3, 15, 60);
        bank.Run(20, -15);
        double trusted = bank.Estimate.UncertaintyPct;

        // Counted as it is, the offset would add up to 144 points.
        (bank.SensorOffsetA, bank.WorstErrorPct) = (offsetA, 0);
        bank.Days(30, 15, 15 * 1.4 / 0.92);

        Assert.InRange(bank.WorstErrorPct, 0, 15);
        Assert.InRange(bank.Estimate.SinceFullS / 86400, 30, 32);
        Assert.True(bank.Estimate.UncertaintyPct > trusted + 2, $"{trusted} became {bank.Estimate.UncertaintyPct}");
    }

    [Fact]
    public void Failure_14_a_cloud_does_not_fake_a_full_charge()
    {
        HandBank bank = new() { Charge = 0.7 };
        bank.Run(2, -15);
        double beforePct = bank.Estimate.SocPct;
        bank.Show(2.36, 80, 1200);

        // The current drops to a tail at once, while the voltage takes minutes to fall, and stays above a monitor's usual 2.2 V.
        bank.Show(2.33, 10, 300);
        bank.Show(2.26, 8, 300);
        bank.Show(2.21, 8, 3600);

        // 36 Ah went in, and no more than that may show.
        Assert.InRange(bank.Estimate.SocPct - beforePct, 2, 4);

        // The sun comes back and brings the rest.
        bank.Show(2.25, 90, 3 * 3600);
        Assert.True(bank.Estimate.SinceFullS > 0);
        bank.Show(2.38, 12, 1200);
        Assert.InRange(bank.Estimate.SocPct, 98, 100);
        Assert.Equal(0, bank.Estimate.SinceFullS);
    }
}
