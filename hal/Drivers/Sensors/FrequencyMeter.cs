namespace Steading.Hal.Drivers
{
    /// <summary>Counts both edges of a square wave over five seconds, which resolves 0.1 Hz. No edges read as 0 Hz.</summary>
    internal abstract class FrequencyMeter : PacedSensor
    {
        private const int WindowMs = 4900;

        private int _edges;
        private long _atUs = long.MaxValue;

        protected FrequencyMeter(IClock clock)
            : base(clock, WindowMs)
        {
        }

        /// <summary>The edges so far, which may wrap, and the time at which they were counted.</summary>
        protected abstract int Count(out long atUs);

        protected override SensorStatus Measure(ref double value)
        {
            int edges = Count(out long atUs);
            bool hasWindow = atUs > _atUs;
            value = hasWindow ? unchecked(edges - _edges) * 500000.0 / (atUs - _atUs) : value;
            _edges = edges;
            _atUs = atUs;
            return hasWindow ? SensorStatus.Ok : SensorStatus.NoData;
        }
    }
}
