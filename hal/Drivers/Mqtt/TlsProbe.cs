using System.Net;
using System.Net.Sockets;

namespace Steading.Hal.Drivers
{
    /// <summary>
    /// nanoFramework's TLS handshake stops every thread until the peer answers, with no time limit. So the peer must first show
    /// that it answers, on a plain socket whose wait stops this thread alone.
    /// </summary>
    internal static class TlsProbe
    {
        /// <summary>Sends TLS's goodbye, at which a live server hangs up.</summary>
        internal static bool IsAnswered(string host, int port, int timeoutS)
        {
#if DESKTOP
            IPAddress address = Dns.GetHostAddresses(host, AddressFamily.InterNetwork)[0];
#else
            IPAddress address = Dns.GetHostEntry(host).AddressList[0];
#endif
            using Socket socket = new(AddressFamily.InterNetwork, SocketType.Stream, ProtocolType.Tcp);
            socket.Connect(new IPEndPoint(address, port));

            // An alert record of TLS 1.2, two bytes long: warning, close_notify (RFC 5246, 7.2).
            socket.Send(new byte[] { 21, 3, 3, 0, 2, 1, 0 });
            return socket.Poll(timeoutS * 1_000_000, SelectMode.SelectRead);
        }
    }
}
