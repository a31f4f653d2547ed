using System;
using nanoFramework.TestFramework;
using GC = nanoFramework.Runtime.Native.GC;

namespace Steading.DeviceTests.NanoClr
{
    /// <summary>Measures time and memory from inside nanoCLR's Linux host.</summary>
    internal static class Gauges
    {
        private const int HostHeapBytes = 10 * 1024 * 1024;
        private const int BlockBytes = 24;

        private static long _bestLoop = long.MaxValue;

        /// <summary>
        /// The time of one turn of <c>x = x * a + b</c> in clock ticks: the best of all tries in this run, since a busy host only ever adds to it.
        /// A host can be slow for seconds on end, and a unit taken only then would flatter every figure.
        /// </summary>
        internal static double UnitTicks()
        {
            const int Turns = 2000;
            double x = 1, a = 0.5, b = 1;
            for (int attempt = 0; attempt < 500; attempt++)
            {
                long start = DateTime.UtcNow.Ticks;
                for (int i = 0; i < Turns; i++)
                {
                    x = (x * a) + b;
                }

                long took = DateTime.UtcNow.Ticks - start;
                _bestLoop = took < _bestLoop ? took : _bestLoop;
            }

            return _bestLoop / (double)Turns;
        }

        /// <summary>Collects without compacting, which crashes the 64-bit host.</summary>
        internal static int LiveBytes() => HostHeapBytes - (int)GC.Run(false);

        /// <summary>
        /// The heap that the work takes, garbage and the interpreter's cached stack frames included. nanoCLR tells its free memory only
        /// after a collection, so this counts how many empty objects still fit before the next one.
        /// </summary>
        internal static int TakenBytes(Action work)
        {
            int left = (int)GC.Run(false);
            WeakReference canary = Canary();
            work();
            for (; canary.IsAlive; left -= BlockBytes)
            {
                _ = new object();
            }

            return left;
        }

        /// <summary>Prints a figure, and says whether it is within its budget.</summary>
        internal static bool Show(string name, double value, double budget)
        {
            OutputHelper.WriteLine("Figure," + name + ": " + ((long)value).ToString() + " of " + ((long)budget).ToString());
            return value <= budget;
        }

        internal static void Report(string name, double value, double budget) => Assert.IsTrue(Show(name, value, budget), name + ": over budget");

        private static WeakReference Canary() => new(new object());
    }
}
