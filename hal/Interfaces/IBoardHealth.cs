namespace Steading.Hal
{
    /// <summary>What a board knows of its own condition.</summary>
    public interface IBoardHealth
    {
        /// <summary>The longest tick since start.</summary>
        double WorstTickMs { get; }

        /// <summary>Why the board last started, in a few plain words.</summary>
        string RestartCause { get; }

        /// <summary>As last measured.</summary>
        long FreeHeapBytes();
    }
}
