using System;
using Steading.Firmware.Alarms;
using Steading.Firmware.Battery;
using Steading.Firmware.Control;
using Steading.Firmware.Diagnosis;
using Steading.Firmware.Planning;
using Steading.Firmware.Safety;
using Steading.Firmware.Settings;
using Steading.Firmware.Storage;
using Steading.Hal;

namespace Steading.Firmware
{
    /// <summary>The control panel. A tick flows one way: read, validate, estimate, plan, decide, safety, write, report.</summary>
    public sealed class Controller
    {
        internal readonly PanelState State;
        internal readonly Commands Commands;
        internal IReporter? Reporter;

        private readonly Planner _planner;
        private readonly BankEstimator _bank;
        private readonly FaultFinder _faults;
        private readonly Rules _rules;
        private readonly Interlocks _interlocks;
        private readonly StateKeeper _keeper;

        /// <summary>Switches every output off, then restores what the store holds.</summary>
        /// <param name="settings">Free of conflicts. The controller changes them on an owner's command.</param>
        /// <param name="io">The only way in which the controller learns of the plant.</param>
        /// <param name="clock">Elapsed and wall time.</param>
        /// <param name="store">Null where the board has none; the panel then runs on its settings and says so.</param>
        public Controller(PanelSettings settings, PanelIo io, IClock clock, IStore? store)
        {
            State = new PanelState(settings, io, clock);
            _planner = new Planner(State);
            _bank = new BankEstimator(State);
            _faults = new FaultFinder(State);
            _rules = new Rules(State);
            _interlocks = new Interlocks(State);
            Commands = new Commands(State, _interlocks.Lockout);
            _keeper = new StateKeeper(
                store,
                new IPersistent[] { _interlocks.Lockout, State.Ramp, Commands.Changes, _interlocks.Limp, _faults.Digester, State.Meters, _rules.Disinfection, _bank, _planner },
                State);
        }

        /// <summary>The newest exception that a tick caught, for the debug log.</summary>
        public Exception? LastError { get; private set; }

        /// <summary>Runs one tick and never throws. False means that it failed and left the outputs safe: withhold the heartbeat.</summary>
        public bool Tick()
        {
            bool isComplete = true;
            try
            {
                Control();
            }
            catch (Exception error)
            {
                isComplete = false;
                LastError = error;
                State.Outputs.MakeSafe(Reason.TickFailed);
                State.Alarms.Raise(Alarm.TickError, 0);
            }

            try
            {
                _keeper.Update(State.Time.ElapsedS);
                Reporter?.Report();
            }
            catch (Exception error)
            {
                LastError = error;
                State.Alarms.Raise(Alarm.ForecastError, 0);
            }

            return isComplete;
        }

        /// <summary>Switches every output off and saves, ahead of a planned restart.</summary>
        public void Stop()
        {
            State.Outputs.MakeSafe(Reason.Starting);
            _keeper.Save();
        }

        private void Control()
        {
            PanelState state = State;
            state.Time.Update();
            double elapsedS = state.Time.ElapsedS;
            state.Outputs.Age(elapsedS);
            state.Alarms.Update(elapsedS);
            state.Readings.Update(state.Time, state.Alarms);
            state.Meters.Update(elapsedS);
            state.Ramp.Update(state.Readings.Substrate, elapsedS);
            if (!state.Observed.IsFromLog)
            {
                state.Observed.PumpPct = state.Outputs.Pump.Percent;
            }

            _faults.Update(elapsedS);
            LookAhead(elapsedS);
            _rules.Decide(elapsedS);
            state.Outputs.ApplyOverrides(elapsedS);
            _interlocks.Apply(elapsedS);
            state.Outputs.Write();
            _planner.Explain();
        }

        /// <summary>Estimates and plans. A failure here costs the plan, not the control.</summary>
        private void LookAhead(double elapsedS)
        {
            State.Plan.MakeConventional(State.Settings, State.Ramp);
            try
            {
                _bank.Update(elapsedS);
                _planner.Update(elapsedS);
            }
            catch (Exception error)
            {
                LastError = error;
                State.Plan.MakeConventional(State.Settings, State.Ramp);
                State.Alarms.Raise(Alarm.ForecastError, 0);
            }
        }
    }
}
