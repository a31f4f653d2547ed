namespace Steading.Boards
{
    internal enum PinUse
    {
        /// <summary>The sensor is on a bus and has no pin of its own.</summary>
        None,
        Analog,
        Input,
        Output,

        /// <summary>An active-low relay, whose pin is an input while it is off.</summary>
        PulledUp,
        Pwm,
    }
}
