using CsCheck;
using Steading.Hal.Drivers;
using Steading.Virtual;

namespace Steading.Tests.Drivers;

public sealed class SlotStoreTests
{
    private const string FirstFile = @"I:\state0.bin";
    private const string SecondFile = @"I:\state1.bin";

    public static TheoryData<string> Media => ["files", "fram", "backup"];

    [Theory]
    [MemberData(nameof(Media))]
    public void The_newest_of_many_records_comes_back_as_the_sequence_number_wraps(string medium)
    {
        using ChipRig rig = Rig(medium);
        Assert.Empty(Load(Open(medium)));
        for (int i = 0; i < 600; i++)
        {
            SlotStore store = Open(medium);
            byte[] record = new byte[i % 50 == 0 ? store.Capacity : 1 + (i % 40)];
            new Random(i).NextBytes(record);
            Assert.True(store.Save(record, record.Length));
            Assert.Equal(record, Load(Open(medium)));
        }
    }

    [Theory]
    [MemberData(nameof(Media))]
    public void A_record_too_long_is_refused_and_the_one_before_stays(string medium)
    {
        using ChipRig rig = Rig(medium);
        SlotStore store = Open(medium);
        store.Save([7], 1);
        Assert.False(store.Save(new byte[store.Capacity + 1], store.Capacity + 1));
        Assert.Equal([7], Load(Open(medium)));
    }

    /// <summary>The checksum is FNV-1a of 01 01 03 00 61 62 63, worked separately.</summary>
    [Fact]
    public void The_stored_format_is_fixed()
    {
        using ChipRig rig = Rig("files");
        Open("files").Save("abc"u8.ToArray(), 3);
        Assert.Equal("3CB5E9A001010300616263", Convert.ToHexString(rig.Chip.Memory.Files[FirstFile]));
    }

    [Fact]
    public void Any_bit_wrong_in_the_newer_slot_brings_back_the_older_and_in_both_is_reported()
    {
        using ChipRig rig = Rig("files");
        SlotStore store = Open("files");
        store.Save([1, 1, 1], 3);
        store.Save([2, 2, 2], 3);
        byte[] newer = rig.Chip.Memory.Files[SecondFile];
        for (int bit = 0; bit < 8 * newer.Length; bit++)
        {
            newer[bit / 8] ^= (byte)(1 << (bit % 8));
            Assert.Equal([1, 1, 1], Load(Open("files")));
            newer[bit / 8] ^= (byte)(1 << (bit % 8));
        }

        newer[^1]++;
        rig.Chip.Memory.Files[FirstFile][^1]++;
        Assert.Throws<InvalidOperationException>(() => Load(Open("files")));
    }

    [Fact]
    public void With_one_slot_worn_out_only_a_vital_record_replaces_the_last_good_one()
    {
        using ChipRig rig = Rig("files");
        Array.ForEach<byte>([1, 2], next => Open("files").Save([next], 1));
        WornSlots slots = new(new FileSlots());
        SlotStore store = new(slots);
        Assert.False(store.Save([3], 1) || store.Save([4], 1));
        Assert.Equal([2], Load(new SlotStore(slots)));

        // More than a turn of the sequence number.
        for (int i = 0; i < 300; i++)
        {
            Assert.False(store.Save([5], 1, isVital: true));
            Assert.Equal([5], Load(new SlotStore(slots)));
        }
    }

    [Fact]
    public void A_FRAM_that_was_away_at_the_start_does_not_bring_back_old_state()
    {
        using ChipRig rig = Rig("fram");
        SlotStore store = Open("fram");
        Array.ForEach<byte>([1, 2, 3, 4], next => store.Save([next], 1));
        (byte[]? fram, rig.Chip.Memory.Fram) = (rig.Chip.Memory.Fram, null);
        store = Open("fram");
        Assert.Throws<InvalidOperationException>(() => Load(store));
        Assert.False(store.Save([5], 1));

        rig.Chip.Memory.Fram = fram;
        Assert.True(store.Save([6], 1));
        Assert.Equal([6], Load(Open("fram")));
    }

    [Fact]
    public void No_bytes_in_a_slot_are_taken_for_a_record_or_hide_the_other() =>
        Gen.Select(Gen.Byte.Array[0, 40], Gen.Bool).ForEach(
            2000,
            (junk, hasPlausibleHeader) =>
            {
                using ChipRig rig = Rig("files");
                Open("files").Save([7], 1);
                rig.Chip.Memory.Files[SecondFile] = hasPlausibleHeader && junk.Length >= 8 ? [.. junk[..4], 1, 2, (byte)(junk.Length - 8), 0, .. junk[8..]] : junk;
                Assert.True(Load(Open("files")) is [7]);
            });

    private static ChipRig Rig(string medium) => new(medium == "files" ? ChipFamily.Esp32 : ChipFamily.Stm32F769);

    private static SlotStore Open(string medium) => new(medium switch { "files" => new FileSlots(), "fram" => new FramSlots(1), _ => new BackupSlots() });

    private static byte[] Load(SlotStore store)
    {
        byte[] buffer = new byte[store.Capacity];
        return buffer[..store.Load(buffer)];
    }

    /// <summary>The first slot keeps what it holds, and takes no more.</summary>
    private sealed class WornSlots(ISlots slots) : ISlots
    {
        public int SlotBytes => slots.SlotBytes;

        public byte[] Read(int slot, int count) => slots.Read(slot, count);

        public void Write(int slot, byte[] bytes) => slots.Write(slot == 0 ? throw new IOException() : slot, bytes);
    }
}
