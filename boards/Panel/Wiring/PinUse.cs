namespace Steading.Boards
{
    internal enum PinUse
    {
        /// <summary>The sensor is on a bus and has no pin of its own.</summary>
        None,
        Analog,
        Input,
        Output,
        Pwm,
    }
}
