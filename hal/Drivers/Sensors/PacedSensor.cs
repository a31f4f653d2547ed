namespace Steading.Hal.Drivers
{
    /// <summary>A sensor that measures over seconds. It is asked once a period, and its answer stands in between.</summary>
    internal abstract class PacedSensor : ISensor
    {
        private readonly IClock _clock;
        private readonly int _periodMs;
        private long _askedMs;
        private double _value;
        private SensorStatus _status = SensorStatus.NoData;

        protected PacedSensor(IClock clock, int periodMs)
        {
            _clock = clock;
            _periodMs = periodMs;
            _askedMs = clock.UptimeMs - periodMs;
        }

        public SensorStatus Read(out double value)
        {
            long nowMs = _clock.UptimeMs;
            if (nowMs - _askedMs >= _periodMs)
            {
                _askedMs = nowMs;

                // Should the bus throw, the old value must not stand.
                _status = SensorStatus.NoData;
                _status = Measure(ref _value);
            }
            else if (nowMs < _askedMs)
            {
                // The clock wrapped, so the period starts again.
                _askedMs = nowMs;
            }

            value = _value;
            return _status;
        }

        /// <summary>Replaces the value, which comes in as the last good one, or leaves it and says what is wrong.</summary>
        protected abstract SensorStatus Measure(ref double value);
    }
}
