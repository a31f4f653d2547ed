using System;
using System.Security.Cryptography.X509Certificates;
using System.Text;
using System.Threading;
using nanoFramework.M2Mqtt;
using nanoFramework.M2Mqtt.Exceptions;
using nanoFramework.M2Mqtt.Messages;

namespace Steading.Hal.Drivers
{
    /// <summary>
    /// Keeps a connection to the broker through M2Mqtt, on a thread of its own. Each attempt gets a fresh client, and one message
    /// is on its way at a time, since M2Mqtt neither reconnects, nor bounds what it holds, nor notices a silent link.
    /// </summary>
    public sealed class MqttLink : IMessageLink, IDisposable
    {
        private const int FirstPauseMs = 1000;
        private const int LongestPauseMs = 300_000;

        /// <summary>A connection that lasts this long starts the pauses afresh.</summary>
        private const int SteadyMs = 60_000;
        private const int MostOutgoing = 8;

        /// <summary>Bounds M2Mqtt's own queue, which also holds what is coming in.</summary>
        private const int MostInFlight = 24;

        private readonly LinkOptions _options;
        private readonly X509Certificate? _authority;
        private readonly INetwork? _network;
        private readonly MessageQueue _outgoing = new(MostOutgoing);
        private readonly Inbox _inbox = new();
        private readonly AutoResetEvent _wake = new(false);
        private string _statusTopic = "";
        private string[] _filters = new string[0];
        private MqttMsgPublishedEventArgs? _outcome;
        private int _connections;
        private long _connectedMs;
        private bool _isStopped;

        /// <param name="options">With no host, the link only keeps the network joined.</param>
        /// <param name="authority">Signed the broker's certificate; null trusts the board's own store.</param>
        /// <param name="network">Null where the system looks after it.</param>
        public MqttLink(LinkOptions options, X509Certificate? authority = null, INetwork? network = null)
        {
            _options = options;
            _authority = authority;
            _network = network;
        }

        public int Connection { get; private set; }

        public int Dropped => _inbox.Dropped;

        /// <summary>Why the last attempt or connection ended, or null while connected. It never holds a secret.</summary>
        public string? Problem { get; private set; }

        public bool HasRoom => _outgoing.HasRoom;

#if DESKTOP
        /// <summary>Whether the broker has acknowledged all that was sent.</summary>
        public bool IsIdle => _outgoing.First(false) == null;
#endif

        public void Open(string statusTopic, string[] filters)
        {
            _statusTopic = statusTopic;
            _filters = filters;
            Thread thread = new(Run);
#if DESKTOP
            thread.IsBackground = true;
#endif
            thread.Start();
        }

        public void Send(Message message)
        {
            _outgoing.Add(message);
            _wake.Set();
        }

        public Message? Receive() => _inbox.Queue.First(true);

        /// <summary>Leaves without a goodbye, so that the broker sends the will.</summary>
        public void Dispose()
        {
            _isStopped = true;
            _wake.Set();
        }

        private void Run()
        {
            Random random = new();
            for (int pauseMs = FirstPauseMs; !_isStopped; pauseMs = pauseMs < LongestPauseMs / 2 ? 2 * pauseMs : LongestPauseMs)
            {
                try
                {
                    Problem = _network != null && !_network.Join() ? "no network" : _options.Host.Length == 0 ? "no mqtt.host" : Attempt();
                }
                catch (Exception error)
                {
                    // Nothing would start this thread again.
                    Problem = error.InnerException == null ? error.Message : error.Message + ": " + error.InnerException.Message;
                }

                pauseMs = Connection != 0 && Environment.TickCount64 - _connectedMs > SteadyMs ? FirstPauseMs : pauseMs;
                Connection = 0;

                // A command must not wait out an outage and then take effect.
                _inbox.DropAll();

                // The random half keeps many panels from storming a broker that has just come back.
                long untilMs = Environment.TickCount64 + (pauseMs / 2) + random.Next(pauseMs / 2);
                while (Wait(untilMs))
                {
                }
            }
        }

        /// <summary>Connects, serves the connection for as long as it lasts, and says why it ended.</summary>
        private string Attempt()
        {
            LinkOptions options = _options;
            bool usesTls = options.UsesTls;
            int port = options.Port != 0 ? options.Port : usesTls ? MqttSettings.BrokerDefaultSslPort : MqttSettings.BrokerDefaultPort;
            if (usesTls && !TlsProbe.IsAnswered(options.Host, port, options.TimeoutS))
            {
                return "the broker's port is open but silent";
            }

            using MqttClient client = new(options.Host, port, usesTls, _authority, null, usesTls ? MqttSslProtocols.TLSv1_2 : MqttSslProtocols.None);
            client.Settings.InflightQueueSize = MostInFlight;
            client.MqttMsgPublishReceived += _inbox.OnReceived;
            client.MqttMsgPublished += OnPublished;
            client.ConnectionClosed += OnClosed;
            MqttReasonCode answer = client.Connect(
                options.Id, options.User, options.Password, true, MqttQoSLevel.AtLeastOnce, true, _statusTopic, "offline", true, (ushort)options.KeepAliveS);
            if (answer != MqttReasonCode.Success)
            {
                return "the broker refused; check mqtt.user and mqtt.password";
            }

            // QoS 0: within a clean session TCP already delivers, and a flood then costs no acknowledgements.
            client.Subscribe(_filters, new MqttQoSLevel[_filters.Length]);

            // The broker works in order, so whoever sees "online" can send commands.
            bool isAlive = Deliver(client, new Message(_statusTopic, "online", Delivery.Retained));
            if (isAlive)
            {
                _outgoing.DropSnapshots();
                _connectedMs = Environment.TickCount64;
                Problem = null;
                Connection = ++_connections;
            }

            while (isAlive && client.IsConnected && !_isStopped)
            {
                Message? message = _outgoing.First(false);
                if (message == null)
                {
                    _wake.WaitOne();
                }
                else if (isAlive = Deliver(client, message))
                {
                    _outgoing.First(true);
                }
            }

            return client.IsConnected ? "no acknowledgement from the broker" : "the connection closed";
        }

        /// <summary>Publishes until the broker acknowledges; false once the link is dead.</summary>
        private bool Deliver(MqttClient client, Message message)
        {
            byte[] payload = Encoding.UTF8.GetBytes(message.Text!);
            long untilMs = Environment.TickCount64 + (_options.TimeoutS * 1000L);
            bool isOnItsWay = false;
            do
            {
                // M2Mqtt gives a message up after three tries in three seconds.
                MqttMsgPublishedEventArgs? outcome = _outcome;
                if (isOnItsWay && outcome != null && outcome.IsPublished)
                {
                    return true;
                }

                if (!isOnItsWay || outcome != null)
                {
                    _outcome = null;
                    try
                    {
                        client.Publish(message.Topic, payload, null, null, MqttQoSLevel.AtLeastOnce, message.Delivery != Delivery.Event);
                        isOnItsWay = true;
                    }
                    catch (MqttClientException)
                    {
                        // A flood has filled M2Mqtt's queue for the moment.
                        isOnItsWay = false;
                    }
                }
            }
            while (client.IsConnected && Wait(untilMs));
            return false;
        }

        /// <summary>Sleeps until something happens, for a second at most; false once the time is up or the link is stopped.</summary>
        private bool Wait(long untilMs)
        {
            long leftMs = untilMs - Environment.TickCount64;

            // Only a wrap of the tick counter leaves more than the longest pause.
            if (_isStopped || leftMs <= 0 || leftMs > LongestPauseMs)
            {
                return false;
            }

            _wake.WaitOne(leftMs < 1000 ? (int)leftMs : 1000, false);
            return true;
        }

        private void OnPublished(object sender, MqttMsgPublishedEventArgs outcome)
        {
            _outcome = outcome;
            _wake.Set();
        }

        private void OnClosed(object sender, EventArgs closed) => _wake.Set();
    }
}
