using System.Collections;

namespace Steading.Hal.Drivers
{
    /// <summary>Passes messages between two threads, within a fixed count and size. Snapshots are bounded by their few topics instead.</summary>
    internal sealed class MessageQueue
    {
        private const int MostLetters = 1536;

        /// <summary>How far past <see cref="HasRoom"/> the queue may be filled.</summary>
        private const int Slack = 2;

        private readonly ArrayList _messages = new();
        private readonly int _mostMessages;
        private int _count;
        private int _letters;

        internal MessageQueue(int mostMessages) => _mostMessages = mostMessages;

        internal bool HasRoom => _count < _mostMessages && _letters < MostLetters;

        internal void Add(Message message)
        {
            lock (_messages)
            {
                // The first may be on its way already.
                for (int i = 1; i < _messages.Count && message.Delivery == Delivery.Snapshot; i++)
                {
                    if (((Message)_messages[i]!).Topic == message.Topic)
                    {
                        _messages[i] = message;
                        return;
                    }
                }

                if (message.Delivery == Delivery.Snapshot || _count < _mostMessages + Slack)
                {
                    _messages.Add(message);
                    Book(message, 1);
                }
            }
        }

        /// <summary>The oldest message, or null. It stays in the queue unless it is taken.</summary>
        internal Message? First(bool take)
        {
            lock (_messages)
            {
                Message? first = _messages.Count == 0 ? null : (Message)_messages[0]!;
                if (take && first != null)
                {
                    _messages.RemoveAt(0);
                    Book(first, -1);
                }

                return first;
            }
        }

        internal void DropSnapshots()
        {
            lock (_messages)
            {
                for (int i = _messages.Count - 1; i >= 0; i--)
                {
                    if (((Message)_messages[i]!).Delivery == Delivery.Snapshot)
                    {
                        _messages.RemoveAt(i);
                    }
                }
            }
        }

        private void Book(Message message, int sign)
        {
            if (message.Delivery != Delivery.Snapshot)
            {
                _count += sign;
                _letters += sign * (message.Topic.Length + (message.Text == null ? 0 : message.Text.Length));
            }
        }
    }
}
