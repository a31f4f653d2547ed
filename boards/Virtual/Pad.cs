using System.Device.Gpio;

namespace Steading.Virtual;

/// <summary>One pin: what the chip does with it, and what the outside puts on it.</summary>
internal sealed class Pad
{
    private bool _isHeldHigh = true;

    /// <summary>Raised whenever the chip changes <see cref="Drive"/>.</summary>
    public event Action? Driven;

    /// <summary>Raised for each edge that comes from outside.</summary>
    public event Action<PinEventTypes>? Edge;

    public bool IsReserved { get; set; }

    /// <summary>The share of the time for which the chip drives the pin high, or null while it leaves it floating.</summary>
    public double? Drive
    {
        get;
        set
        {
            field = value;
            Driven?.Invoke();
        }
    }

    /// <summary>The level that the outside holds.</summary>
    public bool IsHeldHigh
    {
        get => _isHeldHigh;
        set => Toggle(value == _isHeldHigh ? 0 : 1);
    }

    public long Edges { get; private set; }

    public double Millivolts { get; set; }

    /// <summary>Takes the bytes that arrive, while a serial port is open on the pin.</summary>
    public Action<byte[]>? Receive { get; set; }

    public void Toggle(int edges)
    {
        Edges += edges;
        if (Edge is null)
        {
            _isHeldHigh ^= edges % 2 == 1;
            return;
        }

        for (int i = 0; i < edges; i++)
        {
            _isHeldHigh = !_isHeldHigh;
            Edge(_isHeldHigh ? PinEventTypes.Rising : PinEventTypes.Falling);
        }
    }
}
