namespace Steading.Firmware.Estimation
{
    /// <summary>What the on-board model makes of the plant, now and ahead.</summary>
    internal sealed class Outlook
    {
        /// <summary>The model's substrate temperature. It runs on when the sensor is lost.</summary>
        internal double SubstrateC;
    }
}
