namespace Steading.Hal
{
    public sealed class Message
    {
        /// <summary>The longest payload that a panel reads.</summary>
        public const int MostBytes = 1024;

        public readonly string Topic;

        /// <summary>Null where an incoming payload was over <see cref="MostBytes"/>.</summary>
        public readonly string? Text;
        public readonly Delivery Delivery;

        public Message(string topic, string? text, Delivery delivery)
        {
            Topic = topic;
            Text = text;
            Delivery = delivery;
        }
    }
}
