using Steading.Firmware.Control;
using Steading.Firmware.Sensing;
using Steading.Firmware.Settings;

namespace Steading.Firmware.Safety
{
    /// <summary>Turns a wish for heat into a safe burn: flow before, during and after, and minimum times that only a safety stop cuts short.</summary>
    internal sealed class BoilerGuard
    {
        private readonly PanelState _state;
        private double _runOnLeftS;
        private bool _isStarting;

        /// <summary>How long the pump has had both power and speed. Its time switched on may include an outage, or a trickle set by hand.</summary>
        private double _flowS;
        private bool _wasFlowing;

        internal BoilerGuard(PanelState state) => _state = state;

        /// <summary>Settles the boiler and its pump. A stop is the reason why that output must be off, or <see cref="Interlocks.NoStop"/>.</summary>
        internal void Apply(Reason boilerStop, Reason flowStop, double elapsedS)
        {
            BoilerSettings settings = _state.Settings.Boiler;
            Output boiler = _state.Outputs.Boiler;
            Output pump = _state.Outputs.Circulation;
            Reading substrate = _state.Readings.Substrate;
            bool isPumpHeldOff = pump.Reason == Reason.Manual && pump.Percent == 0;
            bool needsFlow = false;
            _flowS = _wasFlowing && pump.IsOn ? _flowS + elapsedS : 0;

            // A start that has begun goes through, so that a noisy reading cannot make the pump chatter.
            if (boiler.Reason == Reason.InBand && !boiler.IsOn && _isStarting)
            {
                boiler.Want(100, Reason.MinimumRun);
            }

            if (_state.IsTestingSensor && pump.Reason != Reason.Antifreeze)
            {
                boiler.Want(0, Reason.TestingSensor);
                pump.Want(0, Reason.TestingSensor);
            }
            else if (boiler.Percent > 0 && !settings.IsEnabled)
            {
                boiler.Want(0, Reason.Disabled);
            }
            else if (boiler.Percent > 0 && _state.BoilerRestS > 0)
            {
                boiler.Want(0, Reason.AwaitingRetry);
            }
            else if (boiler.Percent > 0 && isPumpHeldOff)
            {
                boiler.Want(0, Reason.AwaitingFlow);
            }
            else if (boiler.Percent > 0 && substrate.IsValid && substrate.Value >= _state.Ramp.TargetC + _state.Settings.Digester.BandK)
            {
                // Neither a plan nor a hand takes the digester out of its band with gas.
                boiler.Want(0, Reason.DigesterWarm);
            }

            if (boilerStop != Interlocks.NoStop || flowStop != Interlocks.NoStop)
            {
                boiler.Want(0, boilerStop != Interlocks.NoStop ? boilerStop : flowStop);
            }
            else if (boiler.IsOn)
            {
                if (boiler.Percent == 0 && boiler.ForS < settings.MinOnS)
                {
                    boiler.Want(100, Reason.MinimumRun);
                }
            }
            else if (boiler.Percent > 0)
            {
                needsFlow = boiler.ForS >= settings.MinOffS - settings.PreRunS;
                if (boiler.ForS < settings.MinOffS)
                {
                    boiler.Want(0, Reason.MinimumRest);
                }
                else if (_flowS < settings.PreRunS)
                {
                    boiler.Want(0, Reason.AwaitingFlow);
                }
            }

            double slowestPct = _state.Settings.Solar.MinSpeedPct;
            _isStarting = needsFlow;
            _runOnLeftS = boiler.IsOn ? settings.RunOnS : _runOnLeftS - elapsedS;
            if (flowStop != Interlocks.NoStop)
            {
                pump.Want(0, flowStop);
            }
            else if (needsFlow || boiler.Percent > 0)
            {
                pump.Want(100, Reason.BoilerFlow);
            }
            else if (_runOnLeftS > 0 && pump.Percent < slowestPct)
            {
                pump.Want(100, Reason.RunOn);
            }

            _wasFlowing = pump.Percent >= slowestPct && !(_state.Readings.IsSupplyDown && settings.IsPumpOnInverter);
        }
    }
}
