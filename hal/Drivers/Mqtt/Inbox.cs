using nanoFramework.M2Mqtt.Messages;

namespace Steading.Hal.Drivers
{
    /// <summary>Holds what the broker sends until a tick reads it, and turns away what is too much before any work is spent on it.</summary>
    internal sealed class Inbox
    {
        internal readonly MessageQueue Queue = new(MostMessages);
        internal int Dropped;

        private const int MostMessages = 16;
        private const int MostTopicLetters = 128;

        /// <summary>Runs on M2Mqtt's thread, where an exception would end the connection.</summary>
        internal void OnReceived(object sender, MqttMsgPublishEventArgs received)
        {
            if (!Queue.HasRoom)
            {
                Dropped++;
                return;
            }

            string topic = received.Topic;
            Queue.Add(new Message(
                topic.Length > MostTopicLetters ? topic.Substring(0, MostTopicLetters) : topic,
                received.Message.Length > Message.MostBytes ? null : Ascii(received.Message),
                received.Retain ? Delivery.Retained : Delivery.Event));
        }

        internal void DropAll()
        {
            while (Queue.First(true) != null)
            {
                Dropped++;
            }
        }

        /// <summary>Every command is ASCII. nanoCLR's decoder may throw on other bytes, and its strings end at a zero.</summary>
        private static string Ascii(byte[] payload)
        {
            char[] letters = new char[payload.Length];
            for (int i = 0; i < letters.Length; i++)
            {
                letters[i] = payload[i] is > 0 and < 127 ? (char)payload[i] : '?';
            }

            return new string(letters);
        }
    }
}
