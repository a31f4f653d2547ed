using Steading.Firmware.Settings;
using Steading.Hal;

namespace Steading.Firmware.Telemetry
{
    /// <summary>
    /// Turns each field that is written to it into one of Home Assistant's entities. Each gets a message of its own:
    /// one message for the whole device would take a fifth of the heap, and the MQTT client copies it twice.
    /// </summary>
    internal sealed class Discovery : JsonWriter
    {
        /// <summary>The topic of the fields being walked.</summary>
        internal string Topic = "";

        /// <summary>Rows of a key's ending, its unit and its device class.</summary>
        private const string Units = "|c,°C,temperature|k,K,|v,V,voltage|a,A,current|hz,Hz,frequency|w,W,power|kwh,kWh,energy|pct,%,"
            + "|d,d,duration|s,s,duration|ms,ms,duration|bytes,B,data_size|wm2,W/m²,irradiance|wpk,W/K,|";

        private readonly Outbox _outbox;
        private readonly NetworkSettings _network;
        private readonly Cursor _cursor;
        private string _configTopic = "";

        internal Discovery(Outbox outbox, NetworkSettings network, Cursor cursor)
            : base(0)
        {
            _outbox = outbox;
            _network = network;
            _cursor = cursor;
        }

        internal override void Member(string? key, string json)
        {
            if (key == null || !_cursor.Take())
            {
                return;
            }

            bool isFlag = json == "true" || json == "false";
            JsonWriter config = Start(isFlag ? "binary_sensor" : "sensor", key, Topic, key);
            string[]? unit = UnitOf(key);
            if (isFlag)
            {
                config.Append(",\"pl_on\":\"True\",\"pl_off\":\"False\"");
            }
            else if (unit != null)
            {
                string deviceClass = key == "soc_pct" ? "battery" : unit[2];
                config.Text("unit_of_meas", unit[1]);
                if (deviceClass.Length > 0)
                {
                    config.Text("dev_cla", deviceClass);
                }

                // A forecast is no measurement. "total" takes a counter that steps back to its last save without a spike.
                if (!key.Contains("_6h_"))
                {
                    config.Text("stat_cla", deviceClass == "energy" ? "total" : "measurement");
                }
            }

            if (Topic == "health")
            {
                config.Text("ent_cat", "diagnostic");
            }

            Finish();
        }

        internal void GravestAlarm()
        {
            if (_cursor.Take())
            {
                Start("sensor", "alarm", "alarm", "code or 'none'");
                Finish();
            }
        }

        internal void Button(string name, string command)
        {
            if (_cursor.Take())
            {
                Start("button", name, null, null).Text("cmd_t", "~command/" + command);
                Finish();
            }
        }

        /// <summary>Starts an entity's message with what all have in common.</summary>
        internal JsonWriter Start(string platform, string key, string? stateTopic, string? field)
        {
            string id = _network.Link.Id;
            _configTopic = _network.DiscoveryPrefix + "/" + platform + "/" + id + "/" + Respell(key, '_') + "/config";
            string name = Respell(UnitOf(key) == null ? key : key.Substring(0, key.LastIndexOf('_')), ' ');

            JsonWriter config = _outbox.Json;
            config.Begin();
            config.Text("~", _outbox.Root);
            config.Text("name", name.Substring(0, 1).ToUpper() + name.Substring(1));
            config.Text("uniq_id", _outbox.Root + key);
            config.Text("avty_t", "~status");
            config.Member("dev", "{\"ids\":[\"steading_" + id + "\"],\"name\":\"" + id + "\",\"mdl\":\"Steading\"},\"o\":{\"name\":\"Steading\"}");
            if (stateTopic != null)
            {
                config.Text("stat_t", "~" + stateTopic);
                config.Text("val_tpl", "{{value_json." + field + "}}");
            }

            return config;
        }

        internal void Finish() => _outbox.Link.Send(new Message(_configTopic, _outbox.Json.End(), Delivery.Retained));

        private static string[]? UnitOf(string key)
        {
            int row = Units.IndexOf("|" + key.Substring(key.LastIndexOf('_') + 1) + ",") + 1;
            return row == 0 ? null : Units.Substring(row).Split('|')[0].Split(',');
        }

        private static string Respell(string key, char separator)
        {
            char[] letters = key.ToCharArray();
            for (int i = 0; i < letters.Length; i++)
            {
                letters[i] = letters[i] == '.' || letters[i] == '_' ? separator : letters[i];
            }

            return new string(letters);
        }
    }
}
