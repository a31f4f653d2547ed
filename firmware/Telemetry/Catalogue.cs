using Steading.Firmware.Settings;
using Steading.Hal;

namespace Steading.Firmware.Telemetry
{
    /// <summary>Publishes what the panel offers, a few messages a tick: its remote settings with their ranges, then Home Assistant's entities.</summary>
    internal sealed class Catalogue : SettingVisitor
    {
        private readonly PanelSettings _settings;
        private readonly Snapshots _snapshots;
        private readonly Outbox _outbox;
        private readonly Cursor _cursor;
        private readonly Discovery _discovery;
        private Part _part = Part.Done;
        private bool _isNewPart;
        private string? _onlyKey;

        internal Catalogue(PanelSettings settings, Snapshots snapshots, Outbox outbox)
        {
            _settings = settings;
            _snapshots = snapshots;
            _outbox = outbox;
            _cursor = new Cursor(outbox.Link);
            _discovery = new Discovery(outbox, settings.Network, _cursor);
        }

        private enum Part
        {
            Settings,
            State,
            Health,
            Controls,
            Done,
        }

        internal void Restart()
        {
            _part = Part.Settings;
            _isNewPart = true;
        }

        /// <summary>Sends the next few messages; false where none were left.</summary>
        internal bool Continue()
        {
            NetworkSettings network = _settings.Network;
            if (_part == Part.Done)
            {
                return false;
            }

            _cursor.StartWalk(_isNewPart);
            if (_part == Part.State)
            {
                _discovery.Topic = "state";
                _snapshots.State(_discovery, false);
            }
            else if (_part == Part.Health)
            {
                _discovery.Topic = "health";
                _discovery.Number("uptime_s", 0);
                _snapshots.Health(_discovery);
                _discovery.GravestAlarm();
            }
            else if (network.IsRemoteAllowed || _part == Part.Settings)
            {
                _settings.Describe(this);
                if (_part == Part.Controls)
                {
                    _discovery.Button("acknowledge_alarms", "acknowledge");
                    _discovery.Button("reset_lockout", "reset");
                }
            }

            _isNewPart = _cursor.IsDone();
            if (_isNewPart)
            {
                _part = network.DiscoveryPrefix.Length == 0 ? Part.Done : _part + 1;
            }

            return true;
        }

        /// <summary>Sends one setting at once, if there is one with this key.</summary>
        internal void SendSetting(string key)
        {
            _onlyKey = key;
            _settings.Describe(this);
            _onlyKey = null;
        }

        public override void Number(ref double value, string key, string unit, double min, double max, double standard, Access access = Access.Local)
        {
            if (access == Access.Remote)
            {
                Range(value, key, unit, min, max, max > 10 ? 0.1 : 0.05);
            }
        }

        public override void Whole(ref int value, string key, int min, int max, int standard, Access access = Access.Local)
        {
            if (access == Access.Remote)
            {
                Range(value, key, "", min, max, 1);
            }
        }

        public override void Choice(ref int value, string key, string choices, int standard, Access access = Access.Local)
        {
            JsonWriter? json = access == Access.Remote ? Start(key, choices == NoYes ? "switch" : "select") : null;
            if (json == null)
            {
                return;
            }

            string[] words = choices.Split('|');
            bool isControl = IsControl();
            if (!isControl)
            {
                json.Text("value", words[value]);
            }

            if (isControl && choices == NoYes)
            {
                json.Append(",\"pl_on\":\"yes\",\"pl_off\":\"no\"");
            }
            else
            {
                json.Member(isControl ? "options" : "choices", "[");
                foreach (string word in words)
                {
                    json.Text(null, word);
                }

                json.Append("]");
            }

            Finish(key);
        }

        /// <summary>No text is ever shown, so no secret can be.</summary>
        public override void Text(ref string value, string key, int maxLength, string standard, Access access = Access.Local)
        {
        }

        private bool IsControl() => _onlyKey == null && _part == Part.Controls;

        private void Range(double value, string key, string unit, double min, double max, double step)
        {
            JsonWriter? json = Start(key, "number");
            if (json == null)
            {
                return;
            }

            if (IsControl())
            {
                json.Text("mode", "box");
            }
            else
            {
                json.Number("value", value, 6);
            }

            json.Text(IsControl() ? "unit_of_meas" : "unit", unit);
            json.Number("min", min, 6);
            json.Number("max", max, 6);
            json.Number("step", step, 2);
            Finish(key);
        }

        /// <summary>Starts the setting's message, or its control's; null where it is not its turn.</summary>
        private JsonWriter? Start(string key, string platform)
        {
            if (_onlyKey == null ? !_cursor.Take() : key != _onlyKey)
            {
                return null;
            }

            JsonWriter json = _outbox.Json;
            if (IsControl())
            {
                _discovery.Start(platform, key, "setting/" + key, "value");
                json.Text("cmd_t", "~set/" + key);
            }
            else
            {
                json.Begin();
            }

            return json;
        }

        private void Finish(string key)
        {
            if (IsControl())
            {
                _discovery.Finish();
            }
            else
            {
                _outbox.Post("setting/" + key, Delivery.Retained);
            }
        }
    }
}
