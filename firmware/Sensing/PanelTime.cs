using Steading.Firmware.Settings;
using Steading.Hal;
using Steading.Model;

namespace Steading.Firmware.Sensing
{
    /// <summary>Measured elapsed time, on which every duration rests, and the time of day, on which nothing vital does.</summary>
    internal sealed class PanelTime
    {
        internal const double DayS = 86400;
        private const double LongestTickS = 3600;

        /// <summary>Since the tick before.</summary>
        internal double ElapsedS;

        /// <summary>Since start; it never steps back.</summary>
        internal double UptimeS;

        /// <summary>Seconds since 1970, or 0 while unknown.</summary>
        internal long UtcSeconds;

        /// <summary>Local standard time from 0 to 24. Without wall time it runs on by itself, and an estimator may correct it.</summary>
        internal double Hour;
        internal bool IsHourKnown;

        private readonly IClock _clock;
        private readonly SiteSettings _site;
        private long _lastMs;

        internal PanelTime(IClock clock, SiteSettings site)
        {
            _clock = clock;
            _site = site;
            _lastMs = clock.UptimeMs;
        }

        internal void Update()
        {
            long nowMs = _clock.UptimeMs;

            // A wrap loses one tick's time, which only lengthens a minimum time.
            ElapsedS = Numeric.Clamp((nowMs - _lastMs) * 0.001, 0, LongestTickS);
            _lastMs = nowMs;
            UptimeS += ElapsedS;

            UtcSeconds = _clock.UtcSeconds;
            if (UtcSeconds > 0)
            {
                Hour = (UtcSeconds % 86400 / 3600.0) + _site.UtcOffsetH;
                IsHourKnown = true;
            }
            else
            {
                Hour += ElapsedS / 3600;
            }

            Hour += Hour >= 24 ? -24 : Hour < 0 ? 24 : 0;
        }
    }
}
