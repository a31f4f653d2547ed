namespace Steading.Firmware.Estimation
{
    /// <summary>What the on-board model makes of the plant, now and ahead.</summary>
    internal sealed class Outlook
    {
        internal readonly Forecast Substrate = new(0.3);

        /// <summary>The tank's mean temperature.</summary>
        internal readonly Forecast Tank = new(6);

        /// <summary>The bank's charge in percent.</summary>
        internal readonly Forecast Charge = new(6);

        /// <summary>The model's substrate temperature. It runs on when the sensor is lost.</summary>
        internal double SubstrateC;

        /// <summary>On the collector's plane.</summary>
        internal double IrradianceWm2;

        /// <summary>The digester's wall loss, as learned.</summary>
        internal double LossWPerK;

        /// <summary>What the collector absorbs under a clear sky, as a share of what its settings promise.</summary>
        internal double CollectorGain = 1;

        /// <summary>Until the bank would reach its floor with no generator; <see cref="Forecast.Hours"/> means no sooner than that.</summary>
        internal double HoursToFloor = Forecast.Hours;

        /// <summary>The same with the charge at the low end of its spread.</summary>
        internal double LeastHoursToFloor = Forecast.Hours;
        internal PlanStatus Status;
    }
}
