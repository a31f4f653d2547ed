using Steading.Virtual;

namespace nanoFramework.Hardware.Stm32;

internal static class BackupMemory
{
    private const int RegisterBytes = 4;

    public static int Size => Chip.Current.Memory.Backup.Length;

    public static void ReadBytes(uint position, byte[] value) => Chip.Current.Memory.Backup.AsSpan((int)position, value.Length).CopyTo(value);

    /// <summary>Like the real one, it clears each whole register before it fills it.</summary>
    public static void WriteBytes(uint position, byte[] value)
    {
        LastingMemory memory = Chip.Current.Memory;
        Span<byte> target = memory.Backup.AsSpan((int)position, value.Length);
        for (int i = 0; i < value.Length; i++)
        {
            if ((position + i) % RegisterBytes == 0 && i + RegisterBytes <= value.Length)
            {
                target.Slice(i, RegisterBytes).Clear();
            }

            memory.SpendByte();
            target[i] = value[i];
        }
    }
}
