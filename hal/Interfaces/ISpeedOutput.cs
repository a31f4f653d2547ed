namespace Steading.Hal
{
    /// <summary>A pump's speed or a heater's power. It is at 0 until first written, and is written on every tick.</summary>
    public interface ISpeedOutput
    {
        /// <param name="percent">0 stops it, and 100 is full speed or power.</param>
        void Write(double percent);
    }
}
