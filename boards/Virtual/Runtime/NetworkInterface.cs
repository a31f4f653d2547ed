namespace Steading.Virtual;

internal static class NetworkInterface
{
    public static bool GetIsNetworkAvailable() => Chip.Current.IsOnNetwork;
}
