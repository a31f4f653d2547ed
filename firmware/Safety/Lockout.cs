using Steading.Firmware.Alarms;
using Steading.Firmware.Sensing;
using Steading.Firmware.Storage;
using Steading.Firmware.Text;
using Steading.Model;

namespace Steading.Firmware.Safety
{
    /// <summary>Keeps a boiler lockout across restarts, and decides who may lift it.</summary>
    internal sealed class Lockout : IPersistent
    {
        private readonly PanelState _state;
        private int _stored;
        private int _resetNumber;
        private double _remoteResetsUsed;

        internal Lockout(PanelState state)
        {
            _state = state;
            _resetNumber = state.Settings.Boiler.ResetNumber;
        }

        internal void Update(double elapsedS)
        {
            _remoteResetsUsed = Numeric.Max(0, _remoteResetsUsed - (elapsedS / PanelTime.DayS));
            if (_state.Readings.IsResetPressed)
            {
                _state.Alarms.Acknowledge();
                Reset(false);
            }

            // Only a new cause forces a save, so a chattering contact cannot wear out the store.
            int lockouts = _state.Alarms.Lockouts;
            _state.MustSave |= (lockouts & ~_stored) != 0;
            _stored |= lockouts;
        }

        /// <summary>Lifts the lockout, or says why not.</summary>
        internal string? Reset(bool isRemote)
        {
            Reading substrate = _state.Readings.Substrate;
            string? refusal = _state.Alarms.Lockouts == 0 ? "the boiler is not locked out"
                : _state.Readings.IsGasAlarm ? "the gas alarm is still on"
                : substrate.IsValid && substrate.Value >= _state.Ramp.LimitC ? "the substrate is still too hot"
                : isRemote && _remoteResetsUsed > _state.Settings.Boiler.RemoteResets - 1 ? "no remote resets are left; reset on site"
                : null;
            if (refusal == null)
            {
                _remoteResetsUsed = isRemote ? _remoteResetsUsed + 1 : 0;
                _stored = 0;
                _state.Alarms.ClearLockouts();
                _state.MustSave = true;
            }

            return refusal;
        }

        public void Persist(Archive archive)
        {
            if (!archive.Open(Section.Lockout))
            {
                return;
            }

            int lockouts = _state.Alarms.Lockouts;
            archive.Whole(ref lockouts, 1);
            archive.Whole(ref _resetNumber, 1);
            archive.Number(ref _remoteResetsUsed, 0, 10);
            if (_resetNumber != _state.Settings.Boiler.ResetNumber)
            {
                _resetNumber = _state.Settings.Boiler.ResetNumber;
                _remoteResetsUsed = 0;
                _state.MustSave = true;
            }
            else if (archive.IsLoading)
            {
                _stored = lockouts;
                for (Alarm alarm = 0; alarm < Alarm.GasPressureLow; alarm++)
                {
                    if ((lockouts & (1 << (int)alarm)) != 0)
                    {
                        _state.Alarms.Raise(alarm, Decimals.Unknown);
                    }
                }
            }
        }
    }
}
