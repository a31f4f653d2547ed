using Steading.Bench;

namespace Steading.Tests.BoardRules;

/// <summary>The firmware's scenarios, on a build in which a floating-point division by zero or a comparison with NaN is caught.</summary>
public sealed class FloatTrapTests
{
    private static readonly TrappedBuild Product = new(type => BoardCode.Contains(type.Module.Assembly.Name.Name));
    private static readonly TrappedBuild Samples = new(type => type.Name == nameof(BadBoardCode.Arithmetic));

    private static string[] BoardCode => ["Steading.Model", "Steading.Hal", "Steading.Firmware", "Steading.Hal.Drivers", "Steading.Panel"];

    [Theory]
    [InlineData(nameof(BadBoardCode.Arithmetic.Quotient), 0, "division by zero in Arithmetic.Quotient")]
    [InlineData(nameof(BadBoardCode.Arithmetic.SingleRemainder), -0.0, "division by zero in Arithmetic.SingleRemainder")]
    [InlineData(nameof(BadBoardCode.Arithmetic.BranchOnLeft), double.NaN, "comparison with NaN in Arithmetic.BranchOnLeft")]
    [InlineData(nameof(BadBoardCode.Arithmetic.ValueOnRight), double.NaN, "comparison with NaN in Arithmetic.ValueOnRight")]
    public async Task A_trap_springs_on_its_mistake_and_leaves_sound_arithmetic_alone(string method, double mistake, string expected)
    {
        Type sample = typeof(BadBoardCode.Arithmetic);
        object? result = null;

        Assert.Equal([expected], await FloatTrap.During(() => Task.FromResult(Samples.Call(sample, method, mistake))));
        Assert.Empty(await FloatTrap.During(() => Task.FromResult(result = Samples.Call(sample, method, 0.7))));
        Assert.Equal(sample.GetMethod(method)!.Invoke(null, [0.7]), result);
    }

    [Fact]
    public async Task The_traps_are_set_in_the_board_libraries()
    {
        string[] sprung = await FloatTrap.During(() => Task.FromResult(Product.Call(typeof(Model.Numeric), nameof(Model.Numeric.Lag), 1.0, 2.0, 0.0, 0.0)));

        Assert.Equal(["division by zero in Numeric.Lag"], sprung);
    }
}
