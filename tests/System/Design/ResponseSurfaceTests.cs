using CsCheck;
using Steading.Model.Design.Tuning;

namespace Steading.Tests.Design;

public class ResponseSurfaceTests
{
    private static readonly Factor[] TwoFactors = [new("a", 10, 30), new("b", -1, 1)];

    [Theory]
    [InlineData(2, 13)]
    [InlineData(3, 20)]
    [InlineData(4, 31)]
    [InlineData(5, 32)]
    public void Each_design_is_rotatable_and_determines_a_quadratic(int factors, int runs)
    {
        double[][] points = CentralComposite.Points(factors);

        Assert.Equal(runs, points.Length);
        Assert.Equal(3 * points.Sum(x => Math.Pow(x[0] * x[^1], 2)), points.Sum(x => Math.Pow(x[^1], 4)), 1e-9);
        Assert.NotNull(Quadratic.Fit(points, points.Select(x => x[0])));
    }

    [Fact]
    public void The_Krakow_surface_is_recovered_and_both_searches_find_its_corner()
    {
        ResponseSurface surface = KrakowStudy.Refit();

        Assert.Equal(KrakowStudy.Surface.Coefficients, surface.Fit.Coefficients.Select(b => Math.Round(b, 9)));
        Assert.Equal(["x1", "x3", "x2", "x4"], surface.Ranking().Select(influence => influence.Factor));
        Assert.Equal([41.40, 28.46, 25.62, 4.51], surface.Ranking().Select(influence => Math.Round(influence.SharePct, 2)));
        Assert.All([surface.HookeJeeves, surface.GaussSeidel], optimum =>
        {
            Assert.Equal([-2, 2, 2, 2], optimum.Values);
            Assert.Equal(4.7619, optimum.Predicted, 0.00005);
        });
        Assert.Equal((Verdict.Adequate, true), (surface.Adequacy.Verdict, surface.IsExtrapolated));
    }

    [Fact]
    public void An_inner_minimum_on_a_slanting_valley_is_found_in_the_factors_own_units()
    {
        ResponseSurface surface = Fit((a, b) => 7 + Math.Pow(a - 23, 2) + (20 * (a - 23) * (b + 0.25)) + (120 * Math.Pow(b + 0.25, 2)), scatter: 0, maximise: false);

        Assert.Equal([23, -0.25], surface.HookeJeeves.Values);
        Assert.Equal([23, -0.25], surface.GaussSeidel.Values);
        Assert.Equal(7, surface.Best.Predicted, 1e-6);
        Assert.False(surface.IsExtrapolated);
    }

    [Fact]
    public void Neither_search_is_beaten_by_a_grid_on_any_quadratic() =>
        Gen.Int[-100, 100].Array[6].ForEach(100, b =>
        {
            double Height(double a, double c) => new Quadratic(2, [.. b.Select(x => (double)x)]).At([(a - 20) / 10, c]);
            double gridBest = Enumerable.Range(0, 441).Max(i => Height(10 + (i % 21), -1 + (i / 21 * 0.1)));

            ResponseSurface surface = Fit(Height, scatter: 0);

            Assert.True(surface.HookeJeeves.Predicted > gridBest - 1e-6 && surface.GaussSeidel.Predicted > gridBest - 1e-6);
        });

    [Theory]
    [InlineData(10, 6, 4.06)]
    [InlineData(3, 4, 6.59)]
    [InlineData(14, 16, 2.37)]
    [InlineData(5, 1, 230.16)]
    [InlineData(5, 9000, 2.21)]
    public void Critical_values_are_those_of_the_F_tables(int freedom, int errorFreedom, double critical) =>
        Assert.Equal(critical, new FisherTest(1, freedom, errorFreedom).Critical, 0.006);

    [Fact]
    public void The_lack_of_fit_is_that_of_a_derivation_by_hand()
    {
        // Of x₁x₂², ±1 on the cube and 0 on the star, the fit takes x₁ / 2 and leaves 4 × 0.25 + 2 × 0.5 = 2 on three degrees of freedom.
        // The five centre runs, 0.1 apart, have a variance of 0.025.
        Adequacy adequacy = Fit((a, b) => (a - 20) / 10 * b * b * Math.Pow(2, 1.5), scatter: 0.1).Adequacy;

        Assert.Equal((3, 4), (adequacy.LackOfFit!.Freedom, adequacy.LackOfFit.ErrorFreedom));
        Assert.Equal(2.0 / 3 / 0.025, adequacy.LackOfFit.F, 0.05);
        Assert.Equal(Verdict.LackOfFit, adequacy.Verdict);
    }

    [Fact]
    public void A_step_is_a_lack_of_fit_even_when_repeats_agree_exactly() =>
        Assert.Equal(Verdict.LackOfFit, Fit((a, _) => a > 28 ? 1 : 0, scatter: 0).Adequacy.Verdict);

    [Theory]
    [InlineData(0)]
    [InlineData(1)]
    public void Factors_that_change_nothing_have_no_effect(double scatter) => Assert.Equal(Verdict.NoEffect, Fit((_, _) => 5, scatter).Adequacy.Verdict);

    [Fact]
    public void Without_repeats_an_inexact_fit_is_untested()
    {
        Experiment[] runs = [.. Enumerable.Range(0, 16).Select(i => new Experiment([10 + (i % 4 * 6), (i / 4 * 0.5) - 1], Math.Pow(i % 4, 3)))];

        Assert.Equal(Verdict.Untested, ResponseSurface.Of(TwoFactors, runs, maximise: true)!.Adequacy.Verdict);
    }

    [Fact]
    public void Two_levels_of_a_factor_cannot_show_its_curvature() =>
        Assert.Null(ResponseSurface.Of(TwoFactors, [.. Enumerable.Range(0, 20).Select(i => new Experiment([10 + i, (i % 2 * 2) - 1], i))], maximise: true));

    /// <summary>The scatter spreads the five centre runs evenly about their true value.</summary>
    private static ResponseSurface Fit(Func<double, double, double> response, double scatter, bool maximise = true) =>
        ResponseSurface.Of(
            TwoFactors, [.. ResponseSurface.Plan(TwoFactors).Select((x, run) => new Experiment(x, response(x[0], x[1]) + (run < 8 ? 0 : scatter * (run - 10))))], maximise)!;
}
