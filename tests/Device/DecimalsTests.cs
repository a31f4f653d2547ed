using nanoFramework.TestFramework;
using Steading.DeviceTests.Support;
using Steading.Firmware.Text;

namespace Steading.DeviceTests
{
    /// <summary>The cases that nanoCLR's own parsing and printing get wrong.</summary>
    [TestClass]
    public static class DecimalsTests
    {
        [TestMethod]
        public static void Text_becomes_the_nearest_double()
        {
            Assert.IsTrue(Decimals.TryParse("48.5", out double value));
            Check.Near(48.5, value, 0);
            Assert.IsTrue(Decimals.TryParse("-0,45", out value));
            Check.Near(-0.45, value, 0);
        }

        [TestMethod]
        public static void What_is_no_plain_number_is_refused()
        {
            foreach (string text in new[] { "NaN", "1e999", "", "-", "4.8.1", "48 °C" })
            {
                Assert.IsFalse(Decimals.TryParse(text, out _), text);
            }
        }

        [TestMethod]
        public static void Numbers_print_as_a_person_writes_them()
        {
            Assert.AreEqual("48.3", Decimals.Format(48.3f, 2));
            Assert.AreEqual("0", Decimals.Format(-0.004, 1));
            Assert.AreEqual("10", Decimals.Format(9.96, 1));
            Assert.AreEqual("-0.05", Decimals.Format(-0.05, 2));
            Assert.AreEqual("12345678901.2", Decimals.Format(12345678901.23, 1));
        }
    }
}
