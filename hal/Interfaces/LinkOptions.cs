namespace Steading.Hal
{
    /// <summary>How to reach the network and the broker. The <c>mqtt.*</c> and <c>wifi.*</c> settings fill it, and explain each field.</summary>
    public sealed class LinkOptions
    {
        public string Host = null!;
        public int Port;
        public string Id = null!;
        public string User = null!;
        public string Password = null!;
        public bool UsesTls;
        public string CaFile = null!;
        public int KeepAliveS;
        public int TimeoutS;
        public string WifiName = null!;
        public string WifiPassword = null!;
    }
}
