using Steading.Virtual;

namespace System.Device.Wifi;

internal enum WifiReconnectionKind
{
    Automatic,
}

internal sealed class WifiAdapter
{
    private readonly Chip _chip = Chip.Current;

    public static WifiAdapter[] FindAllAdapters() => Chip.Current.IsEsp32 ? [new()] : [];

    public void Connect(string ssid, WifiReconnectionKind reconnectionKind, string passwordCredential) =>
        _chip.IsOnNetwork = _chip.AccessPoint == (ssid, passwordCredential);
}
