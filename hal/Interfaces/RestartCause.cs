namespace Steading.Hal
{
    /// <summary>Why the panel last started. The numbers are stored.</summary>
    public enum RestartCause
    {
        /// <summary>Power came back, someone pressed the board's reset, or the chip reset itself.</summary>
        PowerOn = 0,

        /// <summary>Ahead of the wrap of the board's clock.</summary>
        Planned = 1,

        /// <summary>Ticks had stopped completing.</summary>
        Supervisor = 2,
    }
}
