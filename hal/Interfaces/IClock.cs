namespace Steading.Hal
{
    public interface IClock
    {
        /// <summary>Time since start. Every duration is measured on it; it may wrap or step back.</summary>
        long UptimeMs { get; }

        /// <summary>Seconds since 1970 in UTC, or 0 while unknown. It may jump.</summary>
        long UtcSeconds { get; }
    }
}
