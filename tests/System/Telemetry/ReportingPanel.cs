using System.Text.Json;
using Steading.Firmware.Telemetry;
using Steading.Hal;

namespace Steading.Tests.Telemetry;

/// <summary>A hand-set panel that reports into a list, with no network and no threads.</summary>
internal sealed class ReportingPanel : IMessageLink, IBoardHealth
{
    public const string Root = "steading/farm/";

    /// <summary>Every terminal that a hand-set panel has.</summary>
    public const string Everything = HandPanel.Buffer + "\nfitted.battery_voltage = yes\nfitted.battery_current = yes";

    private readonly Queue<Message> _incoming = [];

    public ReportingPanel(params string[] settings)
    {
        Panel = new HandPanel(settings);
        Attach();
    }

    public HandPanel Panel { get; }

    public List<Message> Sent { get; } = [];

    public string[] Filters { get; private set; } = [];

    public int Connection { get; set; } = 1;

    public bool HasRoom { get; set; } = true;

    public int Dropped { get; set; }

    public double WorstTickMs { get; set; } = 12.5;

    public string RestartCause { get; set; } = "power on";

    /// <summary>Parses strictly, and reads every text, since a bad escape shows only then.</summary>
    public static JsonElement Parse(string? text)
    {
        JsonElement json = JsonSerializer.Deserialize<JsonElement>(text!, Strict);
        Assert.Equal(JsonValueKind.Object, json.ValueKind);
        Assert.NotEmpty(JsonSerializer.Serialize(json));
        return json;
    }

    private static JsonSerializerOptions Strict { get; } = new() { AllowDuplicateProperties = false };

    public long FreeHeapBytes() => 40_000;

    public void Open(string statusTopic, string[] filters) => Filters = filters;

    public void Send(Message message) => Sent.Add(message);

    public Message? Receive() => _incoming.TryDequeue(out Message? message) ? message : null;

    public void Deliver(string topic, string? text, Delivery delivery = Delivery.Event) => _incoming.Enqueue(new Message(topic, text, delivery));

    /// <summary>Cuts the power and starts again.</summary>
    public void Restart()
    {
        Panel.Restart();
        Sent.Clear();
        Attach();
    }

    public ReportingPanel Run(double seconds, double stepS = 1)
    {
        Panel.Run(seconds, stepS);
        Assert.Null(Panel.Controller.LastError);
        return this;
    }

    public JsonElement[] On(string topic) => [.. Sent.Where(message => message.Topic == Root + topic).Select(message => Parse(message.Text))];

    public JsonElement Last(string topic) => On(topic)[^1];

    /// <summary>Sends a command and returns its one answer.</summary>
    public (bool Ok, string Reason) Ask(string topic, string? text, Delivery delivery = Delivery.Event)
    {
        int before = On("result").Length;
        Deliver(Root + topic, text, delivery);
        JsonElement result = Assert.Single(Run(5).On("result")[before..]);
        return (result.GetProperty("ok").GetBoolean(), result.Text("reason"));
    }

    /// <summary>Trips the gas alarm and clears it, which leaves the boiler locked out.</summary>
    public ReportingPanel LockOut()
    {
        Panel[Terminal.GasAlarm].IsOn = true;
        Run(5);
        Panel[Terminal.GasAlarm].IsOn = false;
        return Run(5);
    }

    private void Attach() => _ = new MqttReporter(Panel.Controller, this, this);
}
