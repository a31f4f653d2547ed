using System;
using nanoFramework.TestFramework;

namespace Steading.DeviceTests.NanoClr
{
    /// <summary>The two behaviours that the desktop's float traps stand in for.</summary>
    [TestClass]
    public static class RuntimeTests
    {
        [TestMethod]
        public static void Dividing_a_double_by_zero_throws() => Assert.ThrowsException(typeof(Exception), () => Quotient(1, 0));

        [TestMethod]
        public static void NaN_counts_as_greater_than_a_number() => Assert.IsTrue(IsGreater(double.NaN, 1));

        private static double Quotient(double a, double b) => a / b;

        private static bool IsGreater(double a, double b) => a > b;
    }
}
