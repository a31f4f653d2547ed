using System.Net;
using System.Net.Sockets;
using System.Runtime.CompilerServices;
using MQTTnet.Packets;
using MQTTnet.Server;

namespace Steading.Bench.Live;

/// <summary>An MQTTnet broker that only this computer can reach.</summary>
internal sealed class EmbeddedBroker(MqttServer server, Broker address) : IAsyncDisposable
{
    public const int UsualPort = 1883;

    /// <summary>For each client. MQTTnet drops messages past 250, which a few panels that announce themselves at once exceed.</summary>
    private const int MostQueued = 100_000;

    public Broker Address => address;

    /// <param name="port">0 takes any free one. Null takes the usual one, or any if that is in use.</param>
    public static async Task<EmbeddedBroker> StartAsync(int? port) =>
        await TryStartAsync(port ?? UsualPort) ?? (port is null ? await TryStartAsync(0) : null)
        ?? throw new BadInputException($"--broker-port {port}: the port is in use or not allowed. Choose another, or 0 for any.");

    public async ValueTask DisposeAsync()
    {
        await server.StopAsync();
        server.Dispose();
    }

    private static async Task<EmbeddedBroker?> TryStartAsync(int port)
    {
        MqttServerOptions options = new MqttServerOptionsBuilder()
            .WithDefaultEndpoint()
            .WithDefaultEndpointPort(port)
            .WithMaxPendingMessagesPerClient(MostQueued)
            .WithDefaultEndpointBoundIPAddress(IPAddress.Loopback)
            .WithDefaultEndpointBoundIPV6Address(IPAddress.None)
            .Build();
        MqttServer server = new MqttServerFactory().CreateMqttServer(options);
        server.ValidatingConnectionAsync += NameNamelessClient;
        try
        {
            // Starting writes the port that was taken back into the options.
            await server.StartAsync();
            return new EmbeddedBroker(server, new Broker(IPAddress.Loopback.ToString(), options.DefaultEndpointOptions.Port));
        }
        catch (SocketException)
        {
            server.Dispose();
            return null;
        }
    }

    /// <summary>mosquitto_pub and many libraries leave their id to the broker, as MQTT 3.1.1 allows. MQTTnet assigns one only under MQTT 5.</summary>
    private static Task NameNamelessClient(ValidatingConnectionEventArgs client)
    {
        if (string.IsNullOrEmpty(client.ClientId))
        {
            client.AssignedClientIdentifier = PacketOf(client).ClientId = Guid.NewGuid().ToString("N");
        }

        return Task.CompletedTask;
    }

    [UnsafeAccessor(UnsafeAccessorKind.Field, Name = "_connectPacket")]
    private static extern ref MqttConnectPacket PacketOf(ValidatingConnectionEventArgs client);
}
