using Steading.Firmware.Alarms;
using Steading.Firmware.Control;
using Steading.Model;

namespace Steading.Firmware.Diagnosis
{
    /// <summary>
    /// Watches the substrate while no heat flows. It can then neither warm, nor keep falling faster than walls and feed allow,
    /// so a reading that does is drifting.
    /// </summary>
    internal sealed class DriftTest
    {
        private const double WindowS = 1800;

        /// <summary>Four hours outlast the mixing of any feed.</summary>
        private const int Windows = 8;
        private const double NoiseK = 0.015;
        private const double MostRiseK = 1;

        private readonly PanelState _state;
        private double _idleS;
        private double _windowC;
        private double _lowestC;
        private int _steepWindows;

        internal DriftTest(PanelState state) => _state = state;

        /// <summary>True when the test has just cleared the sensor.</summary>
        /// <param name="substrateC">Smoothed.</param>
        /// <param name="mostFallKPerS">What walls and feed could explain.</param>
        /// <param name="elapsedS">Since the last call.</param>
        internal bool Update(double substrateC, double mostFallKPerS, double elapsedS)
        {
            Outputs outputs = _state.Outputs;

            // A kick or an anti-seize run brings no heat to speak of.
            if (outputs.Circulation.IsOn && outputs.Circulation.ForS > 60)
            {
                Restart(substrateC);
                return false;
            }

            _lowestC = Numeric.Min(_lowestC, substrateC);
            if (substrateC > _lowestC + MostRiseK && substrateC > _state.Ramp.TargetC - 3)
            {
                _state.Alarms.Raise(Alarm.SubstrateDrift, substrateC);
            }

            _idleS += elapsedS;
            if (_idleS < WindowS)
            {
                return false;
            }

            bool isSteep = _windowC - substrateC > (mostFallKPerS * _idleS) + NoiseK;
            _steepWindows = isSteep ? _steepWindows + 1 : 0;
            _windowC = substrateC;
            _idleS = 0;
            if (_steepWindows >= Windows)
            {
                _state.Alarms.Raise(Alarm.SubstrateDrift, substrateC);
            }

            return !isSteep;
        }

        internal void Restart(double substrateC)
        {
            _windowC = _lowestC = substrateC;
            _idleS = 0;
            _steepWindows = 0;
        }
    }
}
