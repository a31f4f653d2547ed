using System.Globalization;
using System.Text.Json;
using Steading.Hal;

namespace Steading.Tests.Telemetry;

/// <summary>Reads the discovery messages as Home Assistant does. The rules are from its MQTT and sensor integrations.</summary>
public class DiscoveryTests
{
    private static readonly Dictionary<string, string> UnitOfClass = new()
    {
        ["temperature"] = "°C",
        ["voltage"] = "V",
        ["current"] = "A",
        ["frequency"] = "Hz",
        ["power"] = "W",
        ["irradiance"] = "W/m²",
        ["energy"] = "kWh",
        ["battery"] = "%",
        ["duration"] = "d s ms",
        ["data_size"] = "B",
    };

    private readonly ReportingPanel _rig = new ReportingPanel(ReportingPanel.Everything).Run(60);

    [Fact]
    public void Every_entity_has_a_legal_topic_its_own_id_and_the_same_device()
    {
        (string Topic, JsonElement Config)[] entities = Entities(_rig);

        Assert.All(entities, entity =>
        {
            Assert.Matches("^homeassistant/(sensor|binary_sensor|number|switch|select|button)/farm/[a-zA-Z0-9_-]+/config$", entity.Topic);
            Assert.Equal("steading/farm/status", Topic(entity.Config, "avty_t"));
            Assert.Equal("steading_farm", entity.Config.GetProperty("dev").GetProperty("ids")[0].GetString());
        });
        Assert.Distinct(entities.Select(entity => entity.Topic));
        Assert.Distinct(entities.Select(entity => entity.Config.Text("uniq_id")));
        Assert.Distinct(entities.Select(entity => (entity.Topic.Split('/')[1], entity.Config.Text("name"))));
        Assert.InRange(_rig.Sent.Where(message => message.Delivery == Delivery.Retained).Max(message => message.Text!.Length), 100, 512);
    }

    [Theory]
    [InlineData("state", "time uptime_s")]
    [InlineData("health", "time")]
    public void The_sensors_are_exactly_the_fields_of_their_message(string topic, string leftOut)
    {
        IEnumerable<string> fields = _rig.Last(topic).EnumerateObject().Select(field => field.Name).Except(leftOut.Split(' '));

        IEnumerable<string> announced = Entities(_rig).Select(entity => entity.Config)
            .Where(config => config.Has("stat_t") && Topic(config, "stat_t") == ReportingPanel.Root + topic).Select(Field);

        Assert.Equal(fields, announced);
    }

    [Fact]
    public void The_gravest_alarm_is_a_sensor()
    {
        JsonElement config = Entities(_rig).Single(entity => entity.Topic == "homeassistant/sensor/farm/alarm/config").Config;
        Assert.Equal(("steading/farm/alarm", "{{value_json.code or 'none'}}"), (Topic(config, "stat_t"), config.Text("val_tpl")));
        Assert.True(_rig.Last("alarm").Has("code"));
    }

    [Fact]
    public void Classes_and_units_suit_the_energy_dashboard()
    {
        JsonElement[] classed = [.. Entities(_rig).Select(entity => entity.Config).Where(config => config.Has("dev_cla"))];

        Assert.All(classed, config => Assert.Contains(config.Text("unit_of_meas"), UnitOfClass[config.Text("dev_cla")].Split(' ')));
        JsonElement[] energies = [.. classed.Where(config => config.Text("dev_cla") == "energy")];
        Assert.Superset(new HashSet<string> { "boiler_gas_kwh", "generator_gas_kwh", "battery_in_kwh", "battery_out_kwh" }, energies.Select(Field).ToHashSet());
        Assert.All(energies, config => Assert.Equal("total", config.Text("stat_cla")));
        Assert.False(classed.Single(config => Field(config) == "substrate_6h_c").Has("stat_cla"));
        Assert.Equal("battery", classed.Single(config => Field(config) == "soc_pct").Text("dev_cla"));
    }

    [Fact]
    public void Every_control_shows_its_setting_and_what_it_sends_is_accepted()
    {
        JsonElement[] controls = [.. Entities(_rig).Select(entity => entity.Config).Where(config => config.Has("cmd_t") && config.Has("stat_t"))];
        Assert.Equal(_rig.Sent.Select(message => message.Topic).Where(topic => topic.Contains("/setting/", StringComparison.Ordinal)), controls.Select(config => Topic(config, "stat_t")));
        Assert.DoesNotContain(controls, config => config.Text("cmd_t") == "~set/tank.limit_c");

        Assert.All(controls, config =>
        {
            JsonElement shown = _rig.Last(config.Text("stat_t")[1..]).GetProperty(Field(config));
            if (config.Has("min"))
            {
                Assert.InRange(shown.GetDouble(), config.Number("min"), config.Number("max"));
            }
            else
            {
                Assert.Contains(shown.GetString(), config.Has("options") ? config.GetProperty("options").Deserialize<string[]>()! : [config.Text("pl_on"), config.Text("pl_off")]);
            }

            Assert.True(_rig.Ask(config.Text("cmd_t")[1..], Convert.ToString(shown, CultureInfo.InvariantCulture)).Ok);
        });
    }

    [Fact]
    public void The_birth_message_brings_it_all_again_but_a_retained_or_an_offline_one_does_not()
    {
        string[] first = [.. Entities(_rig).Select(entity => entity.Topic)];
        Assert.Contains("homeassistant/status", _rig.Filters);
        _rig.Sent.Clear();

        _rig.Deliver("homeassistant/status", "offline");
        _rig.Deliver("homeassistant/status", "online", Delivery.Retained);
        Assert.Empty(Entities(_rig.Run(60)));

        _rig.Deliver("homeassistant/status", "online");
        Assert.Equal(first, Entities(_rig.Run(60)).Select(entity => entity.Topic));
        Assert.Empty(_rig.On("result"));
    }

    [Fact]
    public void A_link_with_no_room_delays_the_entities_and_loses_none()
    {
        ReportingPanel slow = new(ReportingPanel.Everything);
        for (int i = 0; i < 300; i++)
        {
            slow.HasRoom = i % 3 == 0;
            slow.Run(1);
        }

        Assert.Equal(Entities(_rig).Select(entity => entity.Topic), Entities(slow).Select(entity => entity.Topic));
    }

    [Fact]
    public void What_is_not_fitted_not_allowed_or_not_wanted_is_not_announced()
    {
        (string Topic, JsonElement Config)[] entities = Entities(new ReportingPanel("fitted.collector = no", "mqtt.remote_control = no").Run(60));

        Assert.Contains(entities, entity => Field(entity.Config) == "tank_c");
        Assert.DoesNotContain(entities, entity => entity.Config.Has("cmd_t") || Field(entity.Config) is "collector_c" or "generator_on");
        Assert.All(new ReportingPanel("mqtt.discovery_prefix =").Run(60).Sent, message => Assert.StartsWith(ReportingPanel.Root, message.Topic, StringComparison.Ordinal));
    }

    private static (string Topic, JsonElement Config)[] Entities(ReportingPanel rig) =>
        [.. rig.Sent.Where(message => message.Topic.StartsWith("homeassistant/", StringComparison.Ordinal)).Select(message => (message.Topic, ReportingPanel.Parse(message.Text)))];

    private static string Topic(JsonElement config, string key) => config.Text(key).Replace("~", config.Text("~"), StringComparison.Ordinal);

    private static string Field(JsonElement config) => config.Text("val_tpl")["{{value_json.".Length..^2];
}
