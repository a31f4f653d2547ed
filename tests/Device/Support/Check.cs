using nanoFramework.TestFramework;
using Steading.Model;

namespace Steading.DeviceTests.Support
{
    internal static class Check
    {
        internal static void Near(double expected, double actual, double tolerance) =>
            Assert.IsTrue(!double.IsNaN(actual) && Numeric.Abs(actual - expected) <= tolerance, actual.ToString() + " is not near " + expected.ToString());
    }
}
