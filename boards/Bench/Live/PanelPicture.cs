using System.Text.Json;

namespace Steading.Bench.Live;

/// <summary>What one panel has said over MQTT: its newest message on each topic, and a trail of its state for the charts. Its size is bounded.</summary>
internal sealed class PanelPicture
{
    private const string SettingTopic = "setting/";
    private const int MostSettings = 200;
    private const int MostResults = 8;
    private const int MostTopics = 2 * MostSettings;

    // Two days.
    private const double TrailEveryS = 120;
    private const int MostTrailPoints = 1440;

    private static readonly string[] Snapshots = ["state", "alarm", "forecast", "health"];
    private static readonly string[] Charted = ["collector_c", "tank_c", "tank_top_c", "substrate_c", "air_c", "soc_pct"];

    private readonly Dictionary<string, JsonElement> _snapshots = [];
    private readonly SortedDictionary<string, JsonElement> _settings = new(StringComparer.Ordinal);
    private readonly Queue<(long Number, JsonElement Answer)> _results = new();
    private readonly Queue<(double TimeS, float[] Values)> _trail = new();
    private readonly HashSet<string> _liveTopics = [];
    private double _trailEndS = double.NegativeInfinity;
    private long _resultCount;

    /// <summary>When a message last came from the panel itself, and not from what the broker had retained.</summary>
    private DateTime? _heardAt;

    public bool IsOnline { get; private set; }

    /// <summary>The page has reached the broker anew, so what the broker has retained is news.</summary>
    public void StartConnection()
    {
        IsOnline = false;
        _liveTopics.Clear();
    }

    /// <param name="topic">What follows <c>steading/&lt;id&gt;/</c>.</param>
    /// <param name="payload">Passed over unless it is what the topic should carry.</param>
    /// <param name="isRetained">Such a message is never newer than one that came live on the same connection, though it may arrive later.</param>
    public void Take(string topic, byte[] payload, bool isRetained)
    {
        if (isRetained && _liveTopics.Contains(topic))
        {
            return;
        }

        _heardAt = isRetained ? _heardAt : DateTime.UtcNow;
        if (!isRetained && _liveTopics.Count < MostTopics)
        {
            _liveTopics.Add(topic);
        }

        if (topic == "status")
        {
            IsOnline = payload.AsSpan().SequenceEqual("online"u8);
        }
        else if (Parse(payload) is JsonElement message)
        {
            Take(topic, message);
        }
    }

    public object View() => new
    {
        online = IsOnline,
        heard_s = (DateTime.UtcNow - _heardAt)?.TotalSeconds ?? double.MaxValue,
        messages = new Dictionary<string, JsonElement>(_snapshots),
        settings = new Dictionary<string, JsonElement>(_settings),
        results = _results.Select(result => new { number = result.Number, answer = result.Answer }).ToArray(),
    };

    public object Trail() => new
    {
        time = _trail.Select(point => point.TimeS).ToArray(),
        series = Charted.Index().ToDictionary(key => key.Item, key => _trail.Select(point => float.IsFinite(point.Values[key.Index]) ? point.Values[key.Index] : (float?)null).ToArray()),
    };

    private static JsonElement? Parse(byte[] payload)
    {
        try
        {
            JsonElement message = JsonSerializer.Deserialize<JsonElement>(payload, PageJson.Shallow);

            // Bytes and escapes that are no Unicode show only on writing, and must not fail every later view.
            _ = JsonSerializer.SerializeToUtf8Bytes(message);
            return message.ValueKind == JsonValueKind.Object ? message : null;
        }
        catch (JsonException)
        {
            return null;
        }
    }

    private static double? Number(JsonElement message, string key) =>
        message.TryGetProperty(key, out JsonElement value) && value.ValueKind == JsonValueKind.Number && value.TryGetDouble(out double number) && Math.Abs(number) < 1e11 ? number : null;

    private void Take(string topic, JsonElement message)
    {
        if (Snapshots.Contains(topic))
        {
            _snapshots[topic] = message;
        }
        else if (topic.StartsWith(SettingTopic, StringComparison.Ordinal) && (_settings.Count < MostSettings || _settings.ContainsKey(topic[SettingTopic.Length..])))
        {
            _settings[topic[SettingTopic.Length..]] = message;
        }
        else if (topic == "result")
        {
            Keep(_results, (++_resultCount, message), MostResults);
        }

        if (topic == "state" && (Number(message, "time") ?? Number(message, "uptime_s")) is double timeS)
        {
            Extend(timeS, message);
        }
    }

    private void Extend(double timeS, JsonElement state)
    {
        if (timeS < _trailEndS - TrailEveryS)
        {
            // The panel's clock has gone back.
            _trail.Clear();
        }

        if (_trail.Count == 0 || timeS >= _trailEndS + TrailEveryS)
        {
            _trailEndS = timeS;
            Keep(_trail, (timeS, [.. Charted.Select(key => (float)(Number(state, key) ?? double.NaN))]), MostTrailPoints);
        }
    }

    private static void Keep<T>(Queue<T> queue, T newest, int most)
    {
        queue.Enqueue(newest);
        if (queue.Count > most)
        {
            queue.Dequeue();
        }
    }
}

/// <summary>How JSON from outside is read.</summary>
internal static class PageJson
{
    /// <summary>No message of a panel's and no request of the page's nests deeper.</summary>
    public static JsonSerializerOptions Shallow { get; } = new(JsonSerializerDefaults.Web) { MaxDepth = 8 };
}
