using System;
using nanoFramework.TestFramework;
using Steading.DeviceTests.Support;
using Steading.Hal.Drivers;

namespace Steading.DeviceTests
{
    /// <summary>The parts of the drivers that need no pin.</summary>
    [TestClass]
    public static class DriverTests
    {
        [TestMethod]
        public static void A_Pt1000_follows_the_table_of_IEC_60751()
        {
            Check.Near(-40, Thermometry.Pt1000C(842.71), 0.03);
            Check.Near(100, Thermometry.Pt1000C(1385.06), 0.03);
            Check.Near(200, Thermometry.Pt1000C(1758.56), 0.03);
        }

        [TestMethod]
        public static void A_thermistor_follows_its_B_value()
        {
            // exp(3950 (1/T - 1/298.15)) at 0 and 50 °C.
            Check.Near(0, Thermometry.NtcC(3.36206, 3950), 0.01);
            Check.Near(50, Thermometry.NtcC(0.358818, 3950), 0.01);
        }

        [TestMethod]
        public static void The_1_Wire_CRC_passes_a_published_id_and_fails_one_flipped_bit()
        {
            byte[] id = { 0x02, 0x1C, 0xB8, 0x01, 0, 0, 0, 0xA2 };
            Assert.IsTrue(Ds18b20.HasGoodCrc(id));

            id[2] ^= 0x80;
            Assert.IsFalse(Ds18b20.HasGoodCrc(id));
        }

        [TestMethod]
        public static void A_VE_Direct_block_counts_only_with_its_checksum()
        {
            VeDirectParser parser = new();
            byte[] good = Block("\r\nV\t50412\r\nI\t-5250\r\nChecksum\t");
            byte[] bad = Block("\r\nV\t12000\r\nChecksum\t");
            bad[5]++;

            parser.Feed(good, 0, 7);
            parser.Feed(good, 7, good.Length);
            parser.Feed(bad, 0, bad.Length);

            Check.Near(50.412, parser.Values[(int)VeDirectField.BatteryV], 0);
            Check.Near(-5.25, parser.Values[(int)VeDirectField.BatteryA], 0);
            Assert.AreEqual(1, parser.BadBlocks);
        }

        [TestMethod]
        public static void A_save_cut_at_any_byte_leaves_the_record_before_it()
        {
            byte[] record = new byte[4];
            for (int cut = 0; cut <= SlotStore.HeaderBytes + record.Length; cut++)
            {
                CutSlots slots = new();
                SlotStore store = new(slots);
                store.Save(new byte[] { 1, 1, 1, 1 }, 4);
                store.Save(new byte[] { 2, 2, 2, 2 }, 4);
                slots.BytesLeft = cut;
                store.Save(new byte[] { 3, 3, 3, 3 }, 4);

                Assert.AreEqual(4, new SlotStore(slots).Load(record));
                Assert.AreEqual(cut == SlotStore.HeaderBytes + record.Length ? 12 : 8, record[0] + record[1] + record[2] + record[3]);
            }
        }

        private static byte[] Block(string text)
        {
            byte[] bytes = new byte[text.Length + 1];
            for (int i = 0; i < text.Length; i++)
            {
                bytes[i] = (byte)text[i];
                bytes[text.Length] -= bytes[i];
            }

            return bytes;
        }

        /// <summary>Memory that loses its power after so many bytes.</summary>
        private sealed class CutSlots : ISlots
        {
            internal int BytesLeft = int.MaxValue;

            private readonly byte[] _memory = new byte[32];

            public int SlotBytes => 16;

            public byte[] Read(int slot, int count)
            {
                byte[] bytes = new byte[count];
                Array.Copy(_memory, slot * SlotBytes, bytes, 0, count);
                return bytes;
            }

            public void Write(int slot, byte[] bytes) => Array.Copy(bytes, 0, _memory, slot * SlotBytes, bytes.Length < BytesLeft ? bytes.Length : BytesLeft);
        }
    }
}
