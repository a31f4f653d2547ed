using Steading.Model.Electric;

namespace Steading.Tests.Electric;

public class LeadAcidCellTests
{
    [Theory]
    [InlineData(0.3, 2.1314, 2.0160)]
    [InlineData(0.5, 2.1384, 2.0412)]
    [InlineData(0.95, 2.3791, 2.0591)]
    public void Gives_the_separately_computed_voltages_of_the_papers_equations(double charge, double chargingV, double dischargingV)
    {
        Assert.Equal(chargingV, LeadAcidCell.PaperV(charge, 0.1, 25), 0.00006);
        Assert.Equal(dischargingV, LeadAcidCell.PaperV(charge, -0.1, 25), 0.00006);
    }

    [Fact]
    public void Cold_raises_the_rest_voltage_and_the_resistance() =>
        Assert.Equal((2.094 * 1.025) - (0.1 * (0.378 + 0.225)), LeadAcidCell.PaperV(0.5, -0.1, 0), 1e-9);

    [Theory]
    [InlineData(0, 1.90)]
    [InlineData(1, 2.15)]
    public void The_rest_voltage_tells_the_charge(double charge, double restV)
    {
        Assert.Equal(restV, LeadAcidCell.TerminalV(charge, 0, 25), 1e-9);
        Assert.Equal(charge, LeadAcidCell.ChargeAtRest(restV * 1.035, -10), 1e-9);
    }

    [Fact]
    public void An_empty_or_scalding_cell_still_sags_by_a_finite_amount() =>
        Assert.InRange(LeadAcidCell.PolarisationV(0, -0.05, 120), -1, -0.1);
}
