using Steading.Virtual;

namespace System.Device.Gpio;

internal enum PinMode
{
    Input,
    InputPullDown,
    InputPullUp,
    Output,
}

internal enum PinEventTypes
{
    None,
    Rising,
    Falling,
}

internal delegate void PinValueChangedEventHandler(object sender, PinValueChangedEventArgs e);

internal sealed record PinValueChangedEventArgs(PinEventTypes ChangeType, int PinNumber);

internal readonly struct PinValue
{
    private readonly bool _isHigh;

    private PinValue(bool isHigh) => _isHigh = isHigh;

    public static implicit operator PinValue(bool value) => new(value);

    public static explicit operator bool(PinValue value) => value._isHigh;
}

internal sealed class GpioController
{
    private readonly Chip _chip = Chip.Current;

    /// <summary>Reserves the pin and leaves it as it is.</summary>
    public GpioPin OpenPin(int pinNumber)
    {
        Pad pad = _chip[pinNumber];
        if (pad.IsReserved || pinNumber < 0 || (_chip.IsEsp32 && pinNumber is (>= 6 and <= 11) or > 39))
        {
            throw new InvalidOperationException($"Pin {pinNumber} is taken or does not exist.");
        }

        pad.IsReserved = true;
        return new GpioPin(pad, pinNumber, canDrive: !_chip.IsEsp32 || pinNumber < 34);
    }
}

internal sealed class GpioPin(Pad pad, int pinNumber, bool canDrive)
{
    private readonly PinValueChangedEventArgs _rising = new(PinEventTypes.Rising, pinNumber);
    private readonly PinValueChangedEventArgs _falling = new(PinEventTypes.Falling, pinNumber);
    private PinValueChangedEventHandler? _handlers;
    private PinMode _mode;

    /// <summary>Both edges, with no time stamp.</summary>
    public event PinValueChangedEventHandler ValueChanged
    {
        add
        {
            pad.Edge -= Raise;
            pad.Edge += Raise;
            _handlers += value;
        }

        remove => _handlers -= value;
    }

    /// <summary>An output always starts low; there is no way to give it another level first.</summary>
    public void SetPinMode(PinMode value)
    {
        if (value == PinMode.Output && !canDrive)
        {
            throw new ArgumentException($"Pin {pinNumber} is input only.");
        }

        _mode = value;
        pad.Drive = value == PinMode.Output ? 0 : null;
    }

    public PinValue Read() => pad.Drive is { } drive ? drive > 0 : pad.IsHeldHigh;

    public void Write(PinValue value) =>
        pad.Drive = _mode == PinMode.Output ? ((bool)value ? 1 : 0) : throw new ArgumentException($"Pin {pinNumber} is not an output.");

    /// <summary>Does nothing, silently, on an input.</summary>
    public void Toggle()
    {
        if (_mode == PinMode.Output)
        {
            pad.Drive = 1 - pad.Drive;
        }
    }

    private void Raise(PinEventTypes edge) => _handlers?.Invoke(this, edge == PinEventTypes.Rising ? _rising : _falling);
}
