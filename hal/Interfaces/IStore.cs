namespace Steading.Hal
{
    /// <summary>Keeps one record across power cuts. A save that is cut short leaves the record before it.</summary>
    public interface IStore
    {
        /// <summary>The longest record that fits, in bytes.</summary>
        int Capacity { get; }

        /// <summary>Copies the newest whole record into the buffer and returns its length, or 0 where there is none.</summary>
        int Load(byte[] buffer);

        /// <summary>Replaces the record; false where that failed.</summary>
        /// <param name="buffer">Holds the record at its start.</param>
        /// <param name="length">In bytes.</param>
        /// <param name="isVital">The record before is now wrong, so a failing store may put it at risk to keep this one.</param>
        bool Save(byte[] buffer, int length, bool isVital);
    }
}
