using Steading.Firmware.Text;
using Steading.Hal;

namespace Steading.Firmware.Telemetry
{
    /// <summary>Carries out or refuses what comes on <c>set/</c> and <c>command/</c>, and answers on <c>result</c>.</summary>
    internal sealed class RemoteControl
    {
        private const int MostKeyLetters = 64;
        private const int MostReasonLetters = 200;

        private readonly Commands _commands;
        private readonly PanelState _state;
        private readonly Outbox _outbox;

        internal RemoteControl(Commands commands, PanelState state, Outbox outbox)
        {
            _commands = commands;
            _state = state;
            _outbox = outbox;
        }

        /// <summary>Returns the key of the setting or the name of the command if it was carried out, otherwise null.</summary>
        internal string? Obey(Message message)
        {
            string topic = message.Topic;
            bool isSetting = topic.StartsWith(_outbox.Root + "set/");
            string commands = _outbox.Root + "command/";
            string key = isSetting ? topic.Substring(_outbox.Root.Length + 4) : topic.StartsWith(commands) ? topic.Substring(commands.Length) : "";
            string? refusal = message.Delivery != Delivery.Event ? "retained commands are ignored"
                : message.Text == null ? "the payload is over 1024 bytes"
                : !_state.Settings.Network.IsRemoteAllowed ? "remote control is switched off"
                : isSetting ? _commands.Set(key, message.Text.Trim())
                : Command(key, message.Text.Trim());
            Answer(key, refusal);
            return refusal == null ? key : null;
        }

        internal void Answer(string key, string? refusal)
        {
            JsonWriter json = _outbox.Json;
            json.Begin();
            json.Text("key", JsonWriter.Escape(key, MostKeyLetters));
            json.Flag("ok", refusal == null);
            json.Text("reason", JsonWriter.Escape(refusal ?? "done", MostReasonLetters));
            _outbox.Post("result", Delivery.Event);
        }

        private string? Command(string name, string text)
        {
            if (name == "acknowledge")
            {
                _commands.Acknowledge();
                return null;
            }

            // Deleting a retained reset from the broker sends an empty one to the panel, which must not light the burner.
            return name == "reset" ? (text.Length == 0 ? "a reset needs a payload, such as 'now'" : _commands.ResetLockout())
                : name == "override" ? Override(text.ToLower().Split(' '))
                : name == "forecast" ? _state.Weather.Accept(text)
                : "the commands are override, acknowledge, reset and forecast";
        }

        private string? Override(string[] words)
        {
            const string Usage = "expected an output, then on, off, auto or a percentage, then minutes: 'pump 60 15'";
            double minutes = _state.Settings.Site.OverrideMaxMin;
            if (words.Length < 2 || words.Length > 3 || (words.Length == 3 && !Decimals.TryParse(words[2], out minutes)))
            {
                return Usage;
            }

            string level = words[1];
            if (!Decimals.TryParse(level == "on" ? "100" : level == "off" || level == "auto" ? "0" : level, out double percent))
            {
                return Usage;
            }

            Terminal terminal = Terminal.AlarmLamp;
            while (terminal >= Terminal.Pump && Terminals.Name(terminal) != words[0])
            {
                terminal--;
            }

            return _commands.Override(terminal, percent, level == "auto" ? 0 : minutes);
        }
    }
}
