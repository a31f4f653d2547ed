using Steading.Firmware.Alarms;
using Steading.Hal;

namespace Steading.Firmware.Telemetry
{
    /// <summary>Each coming and going of an alarm, kept in fixed memory until it is sent.</summary>
    internal sealed class AlarmLog
    {
        internal const int MostEvents = 160;

        /// <summary>Eight days of coming and going daily. The limit keeps one restless alarm from crowding out the others.</summary>
        internal const int MostEventsEach = 16;

        internal int Lost;

        private const int Raised = 0x80;

        private readonly PanelState _state;
        private readonly bool[] _wasActive = new bool[AlarmBoard.Count];
        private readonly byte[] _waiting = new byte[AlarmBoard.Count];
        private readonly byte[] _events = new byte[MostEvents];
        private readonly int[] _uptimeS = new int[MostEvents];
        private readonly float[] _seen = new float[MostEvents];
        private int _sent;
        private int _made;

        internal AlarmLog(PanelState state) => _state = state;

        /// <summary>Notes how the alarms differ from when it last looked.</summary>
        internal void Update()
        {
            AlarmBoard board = _state.Alarms;
            for (int i = 0; i < AlarmBoard.Count; i++)
            {
                bool isActive = board.IsActive((Alarm)i);
                if (isActive == _wasActive[i])
                {
                    continue;
                }

                _wasActive[i] = isActive;
                if (_waiting[i] == MostEventsEach || _made - _sent == MostEvents)
                {
                    Lost++;
                    continue;
                }

                int slot = _made++ % MostEvents;
                _waiting[i]++;
                _events[slot] = (byte)(isActive ? i | Raised : i);
                _uptimeS[slot] = (int)_state.Time.UptimeS;
                _seen[slot] = (float)board.Seen((Alarm)i);
            }
        }

        /// <summary>Posts the oldest event; false where none waits.</summary>
        internal bool SendNext(Outbox outbox)
        {
            if (_sent == _made)
            {
                return false;
            }

            int slot = _sent++ % MostEvents;
            int alarm = _events[slot] & ~Raised;
            _waiting[alarm]--;
            JsonWriter json = outbox.Begin(_uptimeS[slot]);
            json.Text("type", "alarm");
            json.Flag("active", _events[slot] >= Raised);
            Snapshots.Describe(json, (Alarm)alarm, _seen[slot]);
            outbox.Post("history", Delivery.Event);
            return true;
        }
    }
}
