using System;
using nanoFramework.TestFramework;
using Steading.DeviceTests.Support;
using Steading.Firmware;

namespace Steading.DeviceTests.NanoClr
{
    /// <summary>Holds the dairy farm's panel, under the predictive strategy, to the board's budgets.</summary>
    [TestClass]
    public static class TickBenchmark
    {
        private const int Passes = 3;

        [TestMethod]
        public static void The_panel_fits_the_heap()
        {
            SmallFarm farm = new();
            int before = Gauges.LiveBytes();
            Controller controller = Settled(farm);
            OutputHelper.WriteLine("Figure,before " + before.ToString());
            Gauges.Report("live heap, bytes", Gauges.LiveBytes(), 96 * 1024);
            Assert.IsNull(controller.LastError);
        }

        [TestMethod]
        public static void Ticks_fit_their_time()
        {
            // Every pass runs the same day, so the least time for each tick is its time without the host's interruptions.
            int[] least = new int[SmallFarm.DayS];
            for (int pass = 0; pass < Passes; pass++)
            {
                SmallFarm farm = new();
                Controller controller = Settled(farm);
                for (int i = 0; i < least.Length; i++)
                {
                    farm.Step(1);
                    long start = DateTime.UtcNow.Ticks;
                    controller.Tick();
                    int took = (int)(DateTime.UtcNow.Ticks - start);
                    least[i] = pass == 0 || took < least[i] ? took : least[i];
                }

                Assert.IsNull(controller.LastError);
            }

            long total = 0;
            int worst = 0;
            foreach (int took in least)
            {
                total += took;
                worst = took > worst ? took : worst;
            }

            double unit = Gauges.UnitTicks();
            Gauges.Report("mean tick, units", total / unit / least.Length, 5000);
            Gauges.Report("worst tick, units", worst / unit, 20000);
        }

        [TestMethod]
        public static void A_steady_tick_allocates_nothing()
        {
            // Two runs of the same morning, one longer by 50 minutes that lie between two hourly saves.
            const int MorningS = (11 * 3600) + 300;
            Gauges.Report("allocated in 3000 ticks, bytes", TakenBy(MorningS + 3000) - TakenBy(MorningS), 0);
        }

        [TestMethod]
        public static void The_gauge_sees_a_single_small_allocation()
        {
            int idle = Gauges.TakenBytes(() => { });

            Assert.AreEqual(idle + 24, Gauges.TakenBytes(() => _ = new object()));
        }

        private static int TakenBy(int ticks)
        {
            SmallFarm farm = new();
            Controller controller = Settled(farm);
            return Gauges.TakenBytes(() => Run(farm, controller, ticks, 1));
        }

        /// <summary>A panel that has had a day to learn the farm.</summary>
        private static Controller Settled(SmallFarm farm)
        {
            Controller controller = farm.Rig.Start("predictive");
            Run(farm, controller, SmallFarm.DayS / 10, 10);
            return controller;
        }

        private static void Run(SmallFarm farm, Controller controller, int ticks, int stepS)
        {
            for (int i = 0; i < ticks; i++)
            {
                farm.Step(stepS);
                controller.Tick();
            }
        }
    }
}
