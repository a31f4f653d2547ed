using Steading.Firmware.Alarms;
using Steading.Firmware.Sensing;
using Steading.Model;

namespace Steading.Firmware.Diagnosis
{
    /// <summary>Finds a collector or tank sensor that keeps one value through hours in which water has been pumped past it.</summary>
    internal sealed class FrozenWatch
    {
        /// <summary>A pump that runs without a pause can hold a temperature steady.</summary>
        private const double RestS = 1800;

        private readonly Reading _reading;
        private readonly double _movedK;
        private readonly double _stillLimitS;
        private readonly double _flowLimitS;
        private double _anchorC;
        private double _stillS;
        private double _flowS;

        internal FrozenWatch(Reading reading, double movedK, int stillHours, int flowLimitS)
        {
            _reading = reading;
            _movedK = movedK;
            _stillLimitS = stillHours * 3600;
            _flowLimitS = flowLimitS;
        }

        internal void Update(bool hasFlow, double elapsedS, AlarmBoard alarms)
        {
            if (Numeric.Abs(_reading.Value - _anchorC) > _movedK || !(_reading.IsValid || _reading.IsDistrusted))
            {
                _anchorC = _reading.Value;
                _stillS = _flowS = 0;
            }

            _stillS += elapsedS;
            _flowS += hasFlow ? elapsedS : 0;
            _reading.IsDistrusted = (_stillS > _stillLimitS && _flowS > _flowLimitS && _stillS - _flowS > RestS) || _stillS > 4 * PanelTime.DayS;
            if (_reading.IsDistrusted)
            {
                alarms.Raise(AlarmBoard.Of(_reading.Terminal, SensorFault.Stuck), _anchorC);
            }
        }
    }
}
