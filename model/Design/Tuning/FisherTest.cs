using MathNet.Numerics.Distributions;

namespace Steading.Model.Design.Tuning;

/// <summary>A ratio of two variances against Fisher's distribution, at the 5 % level.</summary>
internal sealed record FisherTest(double F, int Freedom, int ErrorFreedom)
{
    public double Critical { get; } = CriticalValue(Freedom, ErrorFreedom);

    public double P => 1 - FisherSnedecor.CDF(Freedom, ErrorFreedom, F);

    public bool IsSignificant => F > Critical;

    /// <summary>By way of the beta distribution, whose inverse has a bounded range to search at any degrees of freedom.</summary>
    private static double CriticalValue(int freedom, int errorFreedom)
    {
        double share = Beta.InvCDF(freedom / 2.0, errorFreedom / 2.0, 0.95);
        return errorFreedom * share / (freedom * (1 - share));
    }
}
