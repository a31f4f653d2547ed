namespace Steading.Hal
{
    public enum Delivery
    {
        /// <summary>Goes to those who listen now. It waits out an outage.</summary>
        Event,

        /// <summary>The broker also keeps it for those who listen later.</summary>
        Retained,

        /// <summary>Retained, but soon stale: it yields to a newer one on its topic, and does not wait out an outage.</summary>
        Snapshot,
    }
}
