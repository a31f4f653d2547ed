using Steading.Firmware.Sensing;

namespace Steading.Firmware.Diagnosis
{
    /// <summary>
    /// Finds a stuck collector sensor. A dull day can hold a sound one steady for many hours, so stillness counts only against a
    /// flow that must have moved it. One that has kept still through the daylight is given that flow after dusk, when no steam can stand in the pipes.
    /// </summary>
    internal sealed class CollectorSensorWatch
    {
        /// <summary>The collector's wide range makes its reading noisy.</summary>
        private const double MovedK = 1.2;

        /// <summary>A kick is too short to bring the tank's water to the sensor.</summary>
        private const double FlushS = 90;
        private const double ApartK = 8;
        private const double SuspectAfterS = 2 * 3600;

        private readonly PanelState _state;
        private readonly FrozenWatch _frozen;
        private double _pumpingS;
        private double _stillByDayS;

        internal CollectorSensorWatch(PanelState state)
        {
            _state = state;
            _frozen = new FrozenWatch(state.Readings.Collector, MovedK, 3, 240);
        }

        internal void Update(bool isPumping, bool isNight, double elapsedS)
        {
            Readings readings = _state.Readings;
            double aboveK = readings.Collector.IsValid && readings.Tank.IsValid ? readings.Collector.Value - readings.Tank.Value : 0;

            // In series a long burn holds the loop steady while a hot tank is still cooling towards it.
            bool isHeldByBurn = _state.Settings.Site.IsSeries && _state.Outputs.Boiler.IsOn && _frozen.StillS < _state.Outputs.Boiler.ForS;
            bool wouldMove = (aboveK < -ApartK && !isHeldByBurn) || (aboveK > ApartK && !readings.IsDaylight);
            _pumpingS = isPumping ? _pumpingS + elapsedS : 0;

            // Only sun or flow holds a collector far above the air, and they do not hold it at one value from day into night.
            bool wouldCool = isNight && _state.IsCollectorStill && !isPumping && readings.Air.IsValid && readings.Collector.Value > readings.Air.Value + ApartK;
            _frozen.Update((_pumpingS > FlushS && wouldMove) || wouldCool, elapsedS, _state.Alarms);
            _stillByDayS = _frozen.StillS <= elapsedS ? 0 : _stillByDayS + (readings.IsDaylight ? elapsedS : 0);
            _state.IsCollectorStill = _stillByDayS > SuspectAfterS;
            _state.IsTestingCollector = _state.IsCollectorStill && wouldMove && !readings.IsDaylight && _frozen.StillS > 2 * SuspectAfterS;
        }
    }
}
