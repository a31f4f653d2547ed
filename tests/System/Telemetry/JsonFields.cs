using System.Text.Json;

namespace Steading.Tests.Telemetry;

internal static class JsonFields
{
    public static double Number(this JsonElement json, string key) => json.GetProperty(key).GetDouble();

    public static string Text(this JsonElement json, string key) => json.GetProperty(key).GetString()!;

    public static bool Flag(this JsonElement json, string key) => json.GetProperty(key).GetBoolean();

    public static bool IsNull(this JsonElement json, string key) => json.GetProperty(key).ValueKind == JsonValueKind.Null;

    public static bool Has(this JsonElement json, string key) => json.TryGetProperty(key, out _);
}
