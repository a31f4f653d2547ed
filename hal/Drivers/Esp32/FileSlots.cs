using System;
#if DESKTOP
using File = Steading.Virtual.File;
#else
using System.IO;
#endif

namespace Steading.Hal.Drivers
{
    /// <summary>A file for each slot on the internal flash, which has no atomic replace.</summary>
    internal sealed class FileSlots : ISlots
    {
        /// <summary>With its header a record stays within one 4 KiB block of flash.</summary>
        public int SlotBytes => 3072 + SlotStore.HeaderBytes;

        public byte[] Read(int slot, int count)
        {
            byte[] whole = File.Exists(PathOf(slot)) ? File.ReadAllBytes(PathOf(slot)) : new byte[0];
            byte[] first = new byte[count < whole.Length ? count : whole.Length];
            Array.Copy(whole, 0, first, 0, first.Length);
            return first;
        }

        public void Write(int slot, byte[] bytes) => File.WriteAllBytes(PathOf(slot), bytes);

        private static string PathOf(int slot) => "I:\\state" + slot.ToString() + ".bin";
    }
}
