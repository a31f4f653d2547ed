using System.Buffers;
using System.Collections;
using System.Collections.Concurrent;
using System.Net;
using System.Net.Sockets;
using System.Security.Authentication;
using System.Security.Cryptography.X509Certificates;
using System.Text;
using System.Threading.Channels;
using MQTTnet;
using MQTTnet.Formatter;
using MQTTnet.LowLevelClient;
using MQTTnet.Packets;
using MQTTnet.Protocol;
using nanoFramework.M2Mqtt.Exceptions;
using nanoFramework.M2Mqtt.Messages;

namespace nanoFramework.M2Mqtt;

/// <summary>
/// What the firmware uses of M2Mqtt 5.1.220's client, on MQTTnet's packets and sockets, with the original's habits. The constructor
/// looks the host up. A refusal leaves the socket open. Publishing only queues, connected or not, and gives up after three tries
/// a second apart. Any send puts off the ping. A handler that throws ends the connection. Nothing reconnects or says goodbye.
/// </summary>
internal sealed class MqttClient : IDisposable
{
    private readonly ILowLevelMqttClient _wire = new MqttClientFactory().CreateLowLevelMqttClient();
    private readonly MqttClientOptions _options;
    private readonly Channel<MqttPacket> _toSend = Channel.CreateUnbounded<MqttPacket>();
    private readonly ConcurrentDictionary<ushort, TaskCompletionSource> _inFlight = new();
    private readonly CancellationTokenSource _closing = new();
    private long _lastSendMs;
    private bool _awaitsPing;
    private ushort _lastId;

    public MqttClient(string brokerHostName, int brokerPort, bool secure, X509Certificate? caCert, X509Certificate? clientCert, MqttSslProtocols sslProtocol)
    {
        IPAddress address = Dns.GetHostAddresses(brokerHostName, AddressFamily.InterNetwork)[0];
        _options = new MqttClientOptionsBuilder()
            .WithEndPoint(new IPEndPoint(address, brokerPort))
            .WithProtocolVersion(MqttProtocolVersion.V311)
            .WithTlsOptions(new MqttClientTlsOptions
            {
                UseTls = secure,
                TargetHost = brokerHostName,
                SslProtocol = sslProtocol == MqttSslProtocols.None ? SslProtocols.None : Tls12,
                RevocationMode = X509RevocationMode.NoCheck,
                TrustChain = caCert is null ? null : [new X509Certificate2(caCert)],
                ClientCertificatesProvider = clientCert is null ? null : new DefaultMqttCertificatesProvider([clientCert]),
            })
            .Build();
    }

    public delegate void MqttMsgPublishEventHandler(object sender, MqttMsgPublishEventArgs e);

    public delegate void MqttMsgPublishedEventHandler(object sender, MqttMsgPublishedEventArgs e);

    public delegate void ConnectionClosedEventHandler(object sender, EventArgs e);

    public event MqttMsgPublishEventHandler? MqttMsgPublishReceived;

    public event MqttMsgPublishedEventHandler? MqttMsgPublished;

    public event ConnectionClosedEventHandler? ConnectionClosed;

    public bool IsConnected { get; private set; }

    public MqttSettings Settings { get; } = MqttSettings.Instance;

#pragma warning disable CA5398 // The twin offers the version that the firmware asks of M2Mqtt.
    private static SslProtocols Tls12 => SslProtocols.Tls12;
#pragma warning restore CA5398

    public MqttReasonCode Connect(
        string clientId, string username, string password, bool willRetain, MqttQoSLevel willQosLevel, bool willFlag,
        string willTopic, string willMessage, bool cleanSession, ushort keepAlivePeriod)
    {
        MqttConnAckPacket answer = Greet(new MqttConnectPacket
        {
            ClientId = clientId,
            Username = username.Length == 0 ? null : username,
            Password = password.Length == 0 ? null : Encoding.UTF8.GetBytes(password),
            WillFlag = willFlag,
            WillRetain = willRetain,
            WillQoS = (MqttQualityOfServiceLevel)willQosLevel,
            WillTopic = willTopic,
            WillMessage = Encoding.UTF8.GetBytes(willMessage),
            CleanSession = cleanSession,
            KeepAlivePeriod = keepAlivePeriod,
        }).GetAwaiter().GetResult();

        IsConnected = answer.ReturnCode == MqttConnectReturnCode.ConnectionAccepted;
        if (IsConnected)
        {
            _ = Serve(keepAlivePeriod * 1000, _closing.Token);
        }

        return (MqttReasonCode)answer.ReturnCode;
    }

    public ushort Subscribe(string[] topics, MqttQoSLevel[] qosLevels)
    {
        MqttSubscribePacket packet = new() { PacketIdentifier = NextId() };
        packet.TopicFilters.AddRange(topics.Zip(qosLevels, (topic, qos) => new MqttTopicFilter { Topic = topic, QualityOfServiceLevel = (MqttQualityOfServiceLevel)qos }));
        _toSend.Writer.TryWrite(packet);
        return packet.PacketIdentifier;
    }

    /// <remarks>MQTT 3.1.1 has no place for the content type and the user properties.</remarks>
    public ushort Publish(string topic, byte[] message, string? contentType, ArrayList? userProperties, MqttQoSLevel qosLevel, bool retain)
    {
        if (_inFlight.Count + _toSend.Reader.Count >= Settings.InflightQueueSize)
        {
            throw new MqttClientException();
        }

        MqttPublishPacket packet = new()
        {
            PacketIdentifier = qosLevel == MqttQoSLevel.AtMostOnce ? default : NextId(),
            Topic = topic,
            PayloadSegment = message,
            QualityOfServiceLevel = (MqttQualityOfServiceLevel)qosLevel,
            Retain = retain,
        };
        _toSend.Writer.TryWrite(packet);
        return packet.PacketIdentifier;
    }

    public void Dispose()
    {
        IsConnected = false;
        _closing.Cancel();
        _wire.Dispose();
    }

    private ushort NextId() => _lastId = (ushort)((_lastId % ushort.MaxValue) + 1);

    private async Task<MqttConnAckPacket> Greet(MqttConnectPacket greeting)
    {
        try
        {
            await _wire.ConnectAsync(_options).ConfigureAwait(false);
        }
        catch (Exception error)
        {
            throw new MqttConnectionException(error.GetBaseException());
        }

        using CancellationTokenSource timeout = new(MqttSettings.DefaultTimeout);
        await _wire.SendAsync(greeting, timeout.Token).ConfigureAwait(false);
        _lastSendMs = Environment.TickCount64;
        return await _wire.ReceiveAsync(timeout.Token).ConfigureAwait(false) as MqttConnAckPacket ?? throw new MqttCommunicationException();
    }

    /// <summary>Whichever of the three loops ends first, and however, ends the connection.</summary>
    private async Task Serve(int keepAliveMs, CancellationToken closing)
    {
        await Task.WhenAny(Task.Run(() => ReceiveAll(closing), closing), SendAll(closing), KeepAlive(keepAliveMs, closing)).ConfigureAwait(false);
        Dispose();
        ConnectionClosed?.Invoke(this, EventArgs.Empty);
    }

    private async Task ReceiveAll(CancellationToken closing)
    {
        while (await _wire.ReceiveAsync(closing).ConfigureAwait(false) is { } packet)
        {
            if (packet is MqttPublishPacket publish)
            {
                MqttMsgPublishReceived?.Invoke(this, new MqttMsgPublishEventArgs(publish.Topic, publish.Payload.ToArray(), publish.Retain));
            }
            else if (packet is MqttPubAckPacket ack && _inFlight.TryRemove(ack.PacketIdentifier, out TaskCompletionSource? acknowledged))
            {
                acknowledged.SetResult();
                MqttMsgPublished?.Invoke(this, new MqttMsgPublishedEventArgs(true));
            }
            else if (packet is MqttPingRespPacket)
            {
                _awaitsPing = false;
            }
        }
    }

    private async Task SendAll(CancellationToken closing)
    {
        await foreach (MqttPacket packet in _toSend.Reader.ReadAllAsync(closing).ConfigureAwait(false))
        {
            if (packet is MqttPublishPacket { QualityOfServiceLevel: MqttQualityOfServiceLevel.AtLeastOnce, Dup: false } publish)
            {
                _ = Repeat(publish, (_inFlight[publish.PacketIdentifier] = new TaskCompletionSource()).Task, closing);
            }

            await _wire.SendAsync(packet, closing).ConfigureAwait(false);
            _lastSendMs = Environment.TickCount64;
        }
    }

    private async Task Repeat(MqttPublishPacket packet, Task acknowledged, CancellationToken closing)
    {
        for (int attempt = 1; ; attempt++)
        {
            await acknowledged.WaitAsync(TimeSpan.FromMilliseconds(MqttSettings.DefaultDelayRetry), closing).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
            if (acknowledged.IsCompleted || closing.IsCancellationRequested || attempt == MqttSettings.MaximumAttemptsRetry)
            {
                break;
            }

            packet.Dup = true;
            _toSend.Writer.TryWrite(packet);
        }

        if (_inFlight.TryRemove(packet.PacketIdentifier, out _) && !closing.IsCancellationRequested)
        {
            MqttMsgPublished?.Invoke(this, new MqttMsgPublishedEventArgs(false));
        }
    }

    private async Task KeepAlive(int periodMs, CancellationToken closing)
    {
        do
        {
            long idleMs = Environment.TickCount64 - _lastSendMs;
            _awaitsPing = idleMs >= periodMs;
            if (_awaitsPing)
            {
                _toSend.Writer.TryWrite(MqttPingReqPacket.Instance);
            }

            await Task.Delay(idleMs >= periodMs ? periodMs : periodMs - (int)idleMs, closing).ConfigureAwait(false);
        }
        while (!_awaitsPing);
    }
}
