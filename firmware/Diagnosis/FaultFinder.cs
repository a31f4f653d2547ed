using Steading.Firmware.Alarms;
using Steading.Firmware.Sensing;
using Steading.Hal;

namespace Steading.Firmware.Diagnosis
{
    /// <summary>Sets what the sensors show against what the outputs should have caused, and names what does not fit.</summary>
    internal sealed class FaultFinder
    {
        /// <summary>The watches work in minutes and hours, so they need not run on every tick.</summary>
        private const double PeriodS = 10;
        private const double InvertedK = 6;
        private const double InvertedS = 7200;

        internal readonly DigesterWatch Digester;

        private readonly PanelState _state;
        private readonly NightWatch _night;
        private readonly SolarLoopWatch _loop;
        private readonly SupplyWatch _supply;
        private readonly PowerSensorWatch _power;
        private readonly CollectorSensorWatch _collector;
        private readonly FrozenWatch _tank;
        private readonly FrozenWatch _tankTop;
        private double _sinceS;
        private double _invertedS;

        internal FaultFinder(PanelState state)
        {
            _state = state;
            Digester = new DigesterWatch(state);
            _night = new NightWatch(state);
            _loop = new SolarLoopWatch(state);
            _supply = new SupplyWatch(state);
            _power = new PowerSensorWatch(state);
            _collector = new CollectorSensorWatch(state);

            // A real tank can rest for half a day, but its last digit still flickers.
            _tank = new FrozenWatch(state.Readings.Tank, 0.05, 6, 7200);
            _tankTop = new FrozenWatch(state.Readings.TankTop, 0.05, 12, 7200);
        }

        internal void Update(double tickS)
        {
            _sinceS += tickS;
            if (_sinceS < PeriodS)
            {
                return;
            }

            double elapsedS = _sinceS;
            _sinceS = 0;
            Readings readings = _state.Readings;
            AlarmBoard alarms = _state.Alarms;
            bool isPumping = _state.Observed.PumpPct > 0 && !readings.IsSupplyDown;
            _night.Update(elapsedS);
            _loop.Update(elapsedS);
            _supply.Update(elapsedS);
            if (!_state.Observed.IsFromLog)
            {
                // In a replay Steading's own outputs heat nothing, and a log may round its readings or come from a test rig.
                Digester.Update(elapsedS);
                _power.Update(elapsedS);
            }

            _collector.Update(isPumping, _night.IsNight, elapsedS);
            _tank.Update(isPumping, elapsedS, alarms);
            _tankTop.Update(isPumping || _state.Outputs.CoilPump.IsOn, elapsedS, alarms);

            // Hot water rises, so a tank cannot stay hotter below than above.
            double invertedK = readings.Tank.Value - readings.TankTop.Value;
            _invertedS = readings.Tank.IsValid && readings.TankTop.IsValid && invertedK > InvertedK ? _invertedS + elapsedS : 0;
            if (_invertedS >= InvertedS)
            {
                alarms.Raise(AlarmBoard.Of(Terminal.Tank, SensorFault.Drift), invertedK, AlarmBoard.DayMin);
            }
        }
    }
}
