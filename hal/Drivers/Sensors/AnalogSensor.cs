using System.Device.Adc;

namespace Steading.Hal.Drivers
{
    /// <summary>
    /// A sensor on an ADC pin. Every circuit keeps a sound sensor away from both ends of the ADC's range,
    /// so a reading at an end means an open or shorted one.
    /// </summary>
    internal sealed class AnalogSensor : ISensor
    {
        private const int Samples = 8;
        private const int LowestCounts = 20;
        private const int HighestCounts = 4060;
        private const double LowestMv = 150;
        private const double HighestMv = 3280;
        private const double SupplyMv = 3300;

        // The ESP32's noise would use up much of the boiler's hysteresis of under half a kelvin. A change larger than
        // that noise, 0.5 K on an NTC, passes at once, so that a spike stays a spike and a fault is not delayed.
        private const double SmoothingMs = 60000;
        private const int NoiseCounts = 14;

        /// <summary>The newest mean, for commissioning.</summary>
        internal double Counts;

        private readonly AdcChannel _channel;
        private readonly Calibration _toMillivolts;
        private readonly SensorType _type;
        private readonly double _rating;
        private readonly IClock? _clock;
        private long _sampledMs;

        /// <param name="channel">Gives 12 bits.</param>
        /// <param name="toMillivolts">From the ADC's counts.</param>
        /// <param name="type">One that the ADC reads.</param>
        /// <param name="rating">An NTC's B value, a divider's upper resistor in kΩ, or a transducer's full scale.</param>
        /// <param name="clock">Given for a slow quantity, which is then smoothed over a minute.</param>
        internal AnalogSensor(AdcChannel channel, Calibration toMillivolts, SensorType type, double rating, IClock? clock = null)
        {
            _clock = clock;
            _channel = channel;
            _toMillivolts = toMillivolts;
            _type = type;
            _rating = rating;
        }

        public SensorStatus Read(out double value)
        {
            value = 0;
            double counts = Counts = _clock == null ? Sample() : Smooth(Sample(), _clock.UptimeMs);
            double mv = (counts * _toMillivolts.Gain) + _toMillivolts.Offset;
            bool isLow = counts < LowestCounts || mv < LowestMv;
            bool isHigh = counts > HighestCounts || mv > HighestMv;
            if (_type == SensorType.RmsTransducer)
            {
                // 4 to 20 mA in 120 Ω. Under 3 mA the loop is broken, and over 23 mA the transducer is bridged.
                value = (mv - 480) / 1920 * _rating;
                return mv < 360 ? SensorStatus.Open : mv > 2760 ? SensorStatus.Shorted : SensorStatus.Ok;
            }

            if (_type == SensorType.HallCurrent)
            {
                // 2.5 ± 2 V, halved by a divider that also pulls a broken lead down.
                value = (mv - 1250) / 1000 * _rating;
                return isLow ? SensorStatus.Open : mv > 2400 ? SensorStatus.Shorted : SensorStatus.Ok;
            }

            if (isLow || isHigh)
            {
                return isLow ? SensorStatus.Shorted : SensorStatus.Open;
            }

            if (_type == SensorType.Ntc)
            {
                // 6.8 kΩ from the supply, and a 10 kΩ thermistor to ground.
                value = Thermometry.NtcC(0.68 * mv / (SupplyMv - mv), _rating);
            }
            else if (_type == SensorType.Pt1000)
            {
                // 10 kΩ from the supply, then an amplifier with 68 kΩ of feedback, 10 kΩ to ground and 130 kΩ to the supply.
                double sensorMv = (mv + (SupplyMv * 68 / 130)) / (1 + (68.0 / 10) + (68.0 / 130));
                value = Thermometry.Pt1000C(10000 * sensorMv / (SupplyMv - sensorMv));
            }
            else
            {
                // The upper resistor carries what 10 kΩ takes to ground, less what 100 kΩ brings from the supply.
                value = (mv + (_rating * ((mv / 10) - ((SupplyMv - mv) / 100)))) / 1000;
            }

            return SensorStatus.Ok;
        }

        private double Smooth(double counts, long nowMs)
        {
            long elapsedMs = nowMs - _sampledMs;
            double change = counts - Counts;
            _sampledMs = nowMs;
            return elapsedMs < 0 || change > NoiseCounts || change < -NoiseCounts ? counts : Counts + (change * elapsedMs / (elapsedMs + SmoothingMs));
        }

        /// <summary>The mean without the highest and lowest sample, which drops a relay's or the radio's spike.</summary>
        private double Sample()
        {
            int sum = 0;
            int lowest = int.MaxValue;
            int highest = 0;
            for (int i = 0; i < Samples; i++)
            {
                int counts = _channel.ReadValue();
                sum += counts;
                lowest = counts < lowest ? counts : lowest;
                highest = counts > highest ? counts : highest;
            }

            return (sum - lowest - highest) / (Samples - 2.0);
        }
    }
}
