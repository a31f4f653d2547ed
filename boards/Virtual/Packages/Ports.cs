using nanoFramework.Hardware.Esp32;
using Steading.Virtual;

namespace System.IO.Ports;

/// <summary>The receiving half of a port. Bytes that find its buffer full are lost.</summary>
internal sealed class SerialPort(string portName, int baudRate = 9600)
{
    private const int Stm32Com6RxPin = 39;

    private readonly Queue<byte> _received = new();
    private bool _isOpen;

    public int BaudRate => baudRate;

    public int ReadBufferSize
    {
        get;
        set => field = _isOpen ? throw new InvalidOperationException("The port is open.") : value;
    } = 256;

    public int ReceivedBytesThreshold { get; set; } = 1;

    public int BytesToRead => _received.Count;

    /// <summary>The ESP32 needs both pins routed, even to listen.</summary>
    public void Open()
    {
        Chip chip = Chip.Current;
        if (portName != (chip.IsEsp32 ? "COM2" : "COM6"))
        {
            throw new ArgumentException($"{portName} is not free on this board.");
        }

        if (chip.IsEsp32)
        {
            chip[chip.RoutedPin(DeviceFunction.COM2_TX)].Drive = 1;
        }

        chip[chip.IsEsp32 ? chip.RoutedPin(DeviceFunction.COM2_RX) : Stm32Com6RxPin].Receive = bytes =>
        {
            for (int i = 0; i < bytes.Length && _received.Count < ReadBufferSize; i++)
            {
                _received.Enqueue(bytes[i]);
            }
        };
        _isOpen = true;
    }

    /// <summary>The real one waits for the whole count, by default for ever.</summary>
    public int Read(byte[] buffer, int offset, int count)
    {
        if (count > _received.Count)
        {
            throw new TimeoutException("This read would block the board's thread.");
        }

        for (int i = 0; i < count; i++)
        {
            buffer[offset + i] = _received.Dequeue();
        }

        return count;
    }
}
