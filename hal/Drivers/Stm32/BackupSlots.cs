using nanoFramework.Hardware.Stm32;

namespace Steading.Hal.Drivers
{
    /// <summary>The RTC's backup registers. They outlast a power cut only with a cell on VBAT.</summary>
    internal sealed class BackupSlots : ISlots
    {
        /// <summary>Whole registers, since a register is cleared before it is written; the last one is slot 2.</summary>
        public int SlotBytes => (BackupMemory.Size - 4) / 8 * 4;

        public byte[] Read(int slot, int count)
        {
            byte[] bytes = new byte[count];
            BackupMemory.ReadBytes((uint)(slot * SlotBytes), bytes);
            return bytes;
        }

        public void Write(int slot, byte[] bytes) => BackupMemory.WriteBytes((uint)(slot * SlotBytes), bytes);
    }
}
