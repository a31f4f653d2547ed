using System.Net;
using System.Net.Sockets;
using MQTTnet.Server;

namespace Steading.Bench.Live;

/// <summary>An MQTTnet broker that only this computer can reach.</summary>
internal sealed class EmbeddedBroker(MqttServer server, Broker address) : IAsyncDisposable
{
    public const int UsualPort = 1883;

    public Broker Address => address;

    /// <param name="port">0 takes any free one. Null takes the usual one, or any if that is in use.</param>
    public static async Task<EmbeddedBroker> StartAsync(int? port)
    {
        int free = FreePort(port ?? UsualPort) ?? (port is null ? FreePort(0) : null)
            ?? throw new BadInputException($"--broker-port {port}: the port is in use or not allowed. Choose another, or 0 for any.");
        MqttServer server = new MqttServerFactory().CreateMqttServer(new MqttServerOptionsBuilder()
            .WithDefaultEndpoint()
            .WithDefaultEndpointPort(free)
            .WithDefaultEndpointBoundIPAddress(IPAddress.Loopback)
            .WithDefaultEndpointBoundIPV6Address(IPAddress.None)
            .Build());
        await server.StartAsync();
        return new EmbeddedBroker(server, new Broker(IPAddress.Loopback.ToString(), free));
    }

    public async ValueTask DisposeAsync()
    {
        await server.StopAsync();
        server.Dispose();
    }

    private static int? FreePort(int wanted)
    {
        try
        {
            using TcpListener trial = new(IPAddress.Loopback, wanted);
            trial.Start();
            return ((IPEndPoint)trial.LocalEndpoint).Port;
        }
        catch (SocketException)
        {
            return null;
        }
    }
}
