namespace Steading.Tests.Mqtt;

public sealed class BackOffTests
{
    [Fact]
    public async Task The_least_pause_between_attempts_doubles()
    {
        using Cable cable = new(null) { IsSilent = false, IsRefusing = true };
        using OnlineFarm farm = new(cable);

        await OnlineFarm.Until(() => cable.CallsMs.Count >= 4, () => { });

        // A busy machine can only lengthen a pause. Each is at least half of 1, 2 and 4 s.
        long[] callsMs = [.. cable.CallsMs];
        Assert.All(Enumerable.Range(0, 3), i => Assert.InRange(callsMs[i + 1] - callsMs[i], 480 << i, long.MaxValue));
    }
}
