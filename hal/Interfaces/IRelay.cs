namespace Steading.Hal
{
    /// <summary>A switched output. It is off until first written, and is written on every tick.</summary>
    public interface IRelay
    {
        void Write(bool isOn);
    }
}
