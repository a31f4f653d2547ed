namespace Steading.Hal.Drivers
{
    /// <summary>The straight line through two points, each a value shown and the true one.</summary>
    internal sealed class Calibration
    {
        internal readonly double Gain;
        internal readonly double Offset;

        /// <summary>The two values shown must differ.</summary>
        internal Calibration(double shown1, double true1, double shown2, double true2)
        {
            Gain = (true2 - true1) / (shown2 - shown1);
            Offset = true1 - (Gain * shown1);
        }
    }
}
