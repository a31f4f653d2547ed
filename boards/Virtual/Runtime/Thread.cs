namespace Steading.Virtual;

/// <summary>A real thread that sleeps on its chip's simulated time.</summary>
internal sealed class Thread(ThreadStart start)
{
    public ThreadPriority Priority { get; set; } = ThreadPriority.Normal;

    public static void Sleep(int millisecondsTimeout) => Chip.Current.Time.Sleep(millisecondsTimeout);

    public void Start() => Chip.Current.Time.Start(start);
}
