namespace Steading.Hal
{
    /// <summary>The way to a message broker. No member waits for the network.</summary>
    public interface IMessageLink
    {
        /// <summary>0 while the link is down; otherwise which connection this is, counting from 1.</summary>
        int Connection { get; }

        /// <summary>Whether the queue takes at least two more messages. A <see cref="Delivery.Snapshot"/> needs no room.</summary>
        bool HasRoom { get; }

        /// <summary>How many incoming messages were thrown away unread, in a flood or with their connection.</summary>
        int Dropped { get; }

        /// <summary>Starts connecting, and keeps at it.</summary>
        /// <param name="statusTopic">Says <c>online</c>, and <c>offline</c> as the last will.</param>
        /// <param name="filters">The topics to receive.</param>
        void Open(string statusTopic, string[] filters);

        /// <summary>Queues a message until the broker acknowledges it. It may arrive twice.</summary>
        void Send(Message message);

        /// <summary>The oldest incoming message, or null.</summary>
        Message? Receive();
    }
}
