using System.Collections.Concurrent;
using System.Net;
using System.Security.Cryptography.X509Certificates;
using System.Text;
using System.Text.Json;
using MQTTnet;
using MQTTnet.Protocol;
using Steading.Tests.Telemetry;

namespace Steading.Tests.Mqtt;

/// <summary>Someone at the broker who hears all that they may, and sends commands.</summary>
internal sealed class Owner : IDisposable
{
    private readonly IMqttClient _client = new MqttClientFactory().CreateMqttClient();

    public ConcurrentQueue<(string Topic, string Text)> Heard { get; } = [];

    public string? Status => Texts("status").LastOrDefault();

    public static async Task<Owner> Of(Mosquitto broker, string? user = null)
    {
        Owner owner = new();
        owner._client.ApplicationMessageReceivedAsync += received =>
        {
            owner.Heard.Enqueue((received.ApplicationMessage.Topic, received.ApplicationMessage.ConvertPayloadToString() ?? ""));
            return Task.CompletedTask;
        };
        MqttClientOptionsBuilder options = new MqttClientOptionsBuilder().WithEndPoint(new IPEndPoint(IPAddress.Loopback, broker.Port));
        if (user is not null)
        {
            options.WithCredentials(user, Mosquitto.PasswordOf(user)).WithTlsOptions(tls =>
                tls.WithTargetHost("127.0.0.1").WithTrustChain([broker.Authority!.Certificate]).WithRevocationMode(X509RevocationMode.NoCheck));
        }

        await owner._client.ConnectAsync(options.Build());
        await owner._client.SubscribeAsync("#", MqttQualityOfServiceLevel.AtLeastOnce);
        return owner;
    }

    /// <summary>What came on one of the panel's topics.</summary>
    public JsonElement[] On(string topic) => [.. Texts(topic).Select(ReportingPanel.Parse)];

    public IEnumerable<string> Texts(string topic) => Heard.Where(message => message.Topic == ReportingPanel.Root + topic).Select(message => message.Text);

    public Task Send(string topic, string text, bool retain = false) => Publish(ReportingPanel.Root + topic, Encoding.UTF8.GetBytes(text), retain);

    /// <summary>Says whether the broker took it.</summary>
    public async Task<bool> Publish(string topic, byte[] payload, bool retain = false) =>
        (await _client.PublishBinaryAsync(topic, payload, MqttQualityOfServiceLevel.AtLeastOnce, retain)).IsSuccess;

    public void Dispose() => _client.Dispose();
}
