using CsCheck;

namespace Steading.Tests.Support;

/// <summary>Property tests that try the same cases on every run. <c>STEADING_SEARCH=50</c> tries 50 times as many.</summary>
internal static class Seeded
{
    private static readonly int s_search = int.TryParse(Environment.GetEnvironmentVariable("STEADING_SEARCH"), out int times) && times > 0 ? times : 1;

    /// <summary>Each case has a seed of its own, since CsCheck seeds only the first case of a run.</summary>
    public static void ForEach<T>(this Gen<T> inputs, int cases, Action<T> check)
    {
        PCG seeds = new(1, 1);
        for (int i = 0; i < cases * s_search; i++)
        {
            inputs.Sample(check, seed: new PCG(1, seeds.Next64()).ToString(), iter: 1, threads: 1);
        }
    }

    public static void ForEach<T1, T2>(this Gen<(T1, T2)> inputs, int cases, Action<T1, T2> check) =>
        inputs.ForEach(cases, input => check(input.Item1, input.Item2));

    public static void ForEach<T1, T2, T3>(this Gen<(T1, T2, T3)> inputs, int cases, Action<T1, T2, T3> check) =>
        inputs.ForEach(cases, input => check(input.Item1, input.Item2, input.Item3));

    public static void ForEach<T1, T2, T3, T4>(this Gen<(T1, T2, T3, T4)> inputs, int cases, Action<T1, T2, T3, T4> check) =>
        inputs.ForEach(cases, input => check(input.Item1, input.Item2, input.Item3, input.Item4));
}
