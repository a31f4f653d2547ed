namespace Steading.Hal.Drivers
{
    /// <summary>Lasting memory in three slots: 0 and 1 for records, and 2 for one byte. Writing one never disturbs another. Failures throw.</summary>
    internal interface ISlots
    {
        /// <summary>The room in slot 0 and in slot 1.</summary>
        int SlotBytes { get; }

        /// <summary>The slot's first bytes: as many as asked for, or fewer where no more were written.</summary>
        byte[] Read(int slot, int count);

        void Write(int slot, byte[] bytes);
    }
}
