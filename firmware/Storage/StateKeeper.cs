using System;
using Steading.Firmware.Alarms;
using Steading.Hal;

namespace Steading.Firmware.Storage
{
    /// <summary>
    /// Restores the panel's state at start and saves it within a write budget: once an hour, and 24 more times a day for an
    /// owner's changes. That is under 90,000 writes to each of two slots in ten years. A lockout never waits for the budget.
    /// </summary>
    internal sealed class StateKeeper
    {
        internal const int MostBytes = 3072;
        private const double RegularS = 3600;
        private const double SettleS = 5;
        private const double MostSpareSaves = 12;

        private readonly IStore? _store;
        private readonly IPersistent[] _parts;
        private readonly PanelState _state;
        private readonly byte[] _buffer;

        /// <summary>The first save comes after a quarter of an hour, so that a panel whose power keeps failing still counts.</summary>
        private double _sinceSaveS = 0.75 * RegularS;
        private double _spareSaves = MostSpareSaves;
        private bool _hasFailed;
        private bool _isTooSmall;

        /// <param name="store">Null where the board has none.</param>
        /// <param name="parts">The most important first, since a small store keeps only what fits.</param>
        /// <param name="state">Holds the requests to save, and takes the alarms.</param>
        internal StateKeeper(IStore? store, IPersistent[] parts, PanelState state)
        {
            _store = store;
            _parts = parts;
            _state = state;
            _buffer = new byte[store == null || store.Capacity < 1 ? 1 : store.Capacity < MostBytes ? store.Capacity : MostBytes];
            try
            {
                int length = store == null ? 0 : store.Load(_buffer);
                _hasFailed = store == null || (length > 0 && _buffer[0] != Archive.FormatVersion);
                if (length > 0 && !_hasFailed)
                {
                    Exchange(new Archive(_buffer, length, true));
                }
            }
            catch (Exception)
            {
                _hasFailed = true;
            }
        }

        internal void Update(double elapsedS)
        {
            _sinceSaveS += elapsedS;
            if (_spareSaves < MostSpareSaves)
            {
                _spareSaves += elapsedS / RegularS;
            }

            if (_state.MustSave || _sinceSaveS >= RegularS)
            {
                Save();
            }
            else if (_state.ShouldSave && _spareSaves >= 1 && _sinceSaveS >= SettleS)
            {
                _spareSaves--;
                Save();
            }

            if (_hasFailed)
            {
                _state.Alarms.Raise(Alarm.NoStore, 0);
            }
            else if (_isTooSmall)
            {
                _state.Alarms.Raise(Alarm.SmallStore, _buffer.Length);
            }
        }

        internal void Save()
        {
            _sinceSaveS = 0;
            _state.MustSave = false;
            _hasFailed = true;
            try
            {
                Archive archive = new(_buffer, _buffer.Length, false);
                Exchange(archive);
                _hasFailed = _store == null || !_store.Save(_buffer, archive.Close());
                _isTooSmall = archive.IsIncomplete;
            }
            catch (Exception)
            {
                // Reported as no-store; control goes on.
            }

            // A failed save is tried again as the budget allows.
            _state.ShouldSave = _hasFailed && _store != null;
        }

        private void Exchange(Archive archive)
        {
            foreach (IPersistent part in _parts)
            {
                part.Persist(archive);
            }
        }
    }
}
