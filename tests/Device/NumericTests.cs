using nanoFramework.TestFramework;
using Steading.DeviceTests.Support;
using Steading.Model;

namespace Steading.DeviceTests
{
    /// <summary>Expected values are from Abramowitz and Stegun's tables.</summary>
    [TestClass]
    public static class NumericTests
    {
        [TestMethod]
        public static void Roots_powers_and_logarithms_hold_nine_digits()
        {
            Check.Near(1.414213562373, Numeric.Sqrt(2), 1e-9);
            Check.Near(2.718281828459, Numeric.Exp(1), 1e-9);
            Check.Near(4.539992976248e-5, Numeric.Exp(-10), 1e-13);
            Check.Near(2.302585092994, Numeric.Log(10), 1e-9);
            Check.Near(2.154434690032, Numeric.Pow(10, 1.0 / 3), 1e-9);
        }

        [TestMethod]
        public static void Angles_hold_nine_digits_on_both_sides_of_zero()
        {
            Check.Near(0.841470984808, Numeric.Sin(1), 1e-9);
            Check.Near(0.544021110889, Numeric.Sin(-10), 1e-9);
            Check.Near(-0.416146836547, Numeric.Cos(2), 1e-9);
            Check.Near(-2.356194490192, Numeric.Atan2(-1, -1), 1e-9);
        }

        [TestMethod]
        public static void Halves_round_away_from_zero()
        {
            Assert.AreEqual(3L, Numeric.Round(2.5));
            Assert.AreEqual(-3L, Numeric.Round(-2.5));
            Assert.AreEqual(5000000000L, Numeric.Round(4999999999.6));
        }

        [TestMethod]
        public static void Arguments_without_an_answer_give_zero()
        {
            Check.Near(0, Numeric.Divide(1, 0), 0);
            Check.Near(0, Numeric.Sqrt(-1), 0);
            Check.Near(0, Numeric.Atan2(0, 0), 0);
        }
    }
}
