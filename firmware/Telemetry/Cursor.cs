using Steading.Hal;

namespace Steading.Firmware.Telemetry
{
    /// <summary>Keeps the place in a walk over declarations, so that each tick sends only the next few of them.</summary>
    internal sealed class Cursor
    {
        private const int MostEachTick = 6;

        private readonly IMessageLink _link;
        private int _passed;
        private int _sent;
        private int _limit;

        internal Cursor(IMessageLink link) => _link = link;

        internal void StartWalk(bool isFromFirst)
        {
            _passed = 0;
            _sent = isFromFirst ? 0 : _sent;
            _limit = _sent + MostEachTick;
        }

        /// <summary>Whether the declaration that the walk has reached is to be sent now.</summary>
        internal bool Take()
        {
            bool isDue = _passed++ == _sent && _sent < _limit && _link.HasRoom;
            _sent += isDue ? 1 : 0;
            return isDue;
        }

        /// <summary>Whether the walk just made left nothing to send.</summary>
        internal bool IsDone() => _sent >= _passed;
    }
}
