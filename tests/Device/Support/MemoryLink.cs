using Steading.Hal;

namespace Steading.DeviceTests.Support
{
    /// <summary>A link with no network behind it, which keeps only the newest message on one topic.</summary>
    internal sealed class MemoryLink : IMessageLink
    {
        internal string Watched = "";
        internal string? Seen;
        internal int Sent;

        private Message? _incoming;

        public int Connection { get; set; } = 1;

        public bool HasRoom => true;

        public int Dropped => 0;

        public void Open(string statusTopic, string[] filters)
        {
        }

        public void Send(Message message)
        {
            Sent++;
            Seen = message.Topic == Watched ? message.Text : Seen;
        }

        public Message? Receive()
        {
            Message? message = _incoming;
            _incoming = null;
            return message;
        }

        internal void Deliver(string topic, string text) => _incoming = new Message("steading/farm/" + topic, text, Delivery.Event);
    }
}
