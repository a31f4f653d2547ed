using System;
using nanoFramework.TestFramework;
using Steading.DeviceTests.Support;
using Steading.Firmware;

namespace Steading.DeviceTests
{
    [TestClass]
    public static class ClosedLoopTests
    {
        private const int StepS = 10;

        [TestMethod]
        public static void The_conventional_rules_hold_the_band_through_a_day() => OutputHelper.WriteLine(Outcome("conventional"));

        [TestMethod]
        public static void The_predictive_strategy_holds_the_band_through_a_day() => OutputHelper.WriteLine(Outcome("predictive"));

        /// <summary>Runs a day to learn on and then another, and gives the end state bit for bit, for comparison between runtimes.</summary>
        internal static string Outcome(string strategy)
        {
            SmallFarm farm = new();
            Controller controller = farm.Rig.Start(strategy);
            for (int timeS = 0; timeS < 2 * SmallFarm.DayS; timeS += StepS)
            {
                farm.Step(StepS);
                Assert.IsTrue(controller.Tick());
                Assert.IsTrue(farm.Rig.Substrate.Value is > 47 and < 49);
            }

            Assert.IsNull(controller.LastError);
            Assert.IsTrue(farm.BoilerKwh > 0 && farm.SolarKwh > 0 && farm.HeaterKwh > 0, "every source of heat must have been used");
            controller.Stop();

            // The stored record brings in the meters and all that the panel has learned.
            int record = 0;
            for (int i = 0; i < farm.Rig.Store.Length; i++)
            {
                record = ((record * 31) + farm.Rig.Store.Record[i]) % 1000003;
            }

            string outcome = "Outcome," + strategy + "," + record.ToString();
            foreach (double value in new[] { farm.BoilerKwh, farm.SolarKwh, farm.HeaterKwh, farm.Charge, farm.Rig.Tank.Value, farm.Rig.Substrate.Value })
            {
                outcome += "," + BitConverter.DoubleToInt64Bits(value).ToString();
            }

            return outcome;
        }
    }
}
