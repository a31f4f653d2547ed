namespace Steading.Hal
{
    /// <summary>A measured quantity, in the unit that its place in <see cref="PanelIo"/> names.</summary>
    public interface ISensor
    {
        /// <summary>Gives the newest value without waiting. The value counts only with <see cref="SensorStatus.Ok"/>.</summary>
        SensorStatus Read(out double value);
    }
}
