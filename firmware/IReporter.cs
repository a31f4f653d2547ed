namespace Steading.Firmware
{
    /// <summary>The last step of a tick. It must not wait for anything.</summary>
    internal interface IReporter
    {
        void Report();
    }
}
