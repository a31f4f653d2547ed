using System;

namespace Steading.Hal.Drivers
{
    /// <summary>Carries the cause of a restart to the next start. It has a slot of its own, so that it can be written in the middle of a save.</summary>
    internal sealed class RestartNote
    {
        private const int Slot = 2;

        /// <summary>As last read or written.</summary>
        internal RestartCause Cause;

        private readonly ISlots _slots;

        internal RestartNote(ISlots slots)
        {
            _slots = slots;
            try
            {
                byte[] note = slots.Read(Slot, 1);
                Cause = note.Length == 1 && note[0] <= (int)RestartCause.Supervisor ? (RestartCause)note[0] : RestartCause.PowerOn;
            }
            catch (Exception)
            {
                // The store's own alarm reports broken memory.
            }
        }

        /// <summary>Writes only a change, so that a panel caught in a loop of restarts does not wear its flash.</summary>
        internal void Write(RestartCause cause)
        {
            if (cause == Cause)
            {
                return;
            }

            Cause = cause;
            try
            {
                _slots.Write(Slot, new[] { (byte)cause });
            }
            catch (Exception)
            {
                // The restart matters more than its cause.
            }
        }
    }
}
