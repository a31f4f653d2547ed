namespace Steading.Hal
{
    public enum SensorStatus
    {
        Ok,
        Open,
        Shorted,

        /// <summary>No fresh value: none has come yet, the sender is silent, or its checksum fails.</summary>
        NoData,
    }
}
