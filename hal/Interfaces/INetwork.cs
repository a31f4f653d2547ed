namespace Steading.Hal
{
    /// <summary>A board's Wi-Fi or Ethernet.</summary>
    public interface INetwork
    {
        /// <summary>Joins the network unless it is joined, and says whether the board has an address. It may wait, so control never calls it.</summary>
        bool Join();
    }
}
