namespace Steading.Firmware.Control
{
    internal static class ReasonTexts
    {
        /// <summary>Plain words, in which '#' stands for the output's <see cref="Output.ReasonValue"/>.</summary>
        internal static string Of(Reason reason) => reason switch
        {
            Reason.NotFitted => "not fitted",
            Reason.Manual => "set by hand for # min more",
            Reason.TickFailed => "safe state after an error",
            Reason.SensorLost => "a sensor that it needs is missing",
            Reason.AntiSeize => "daily run against seizing",
            Reason.CollectorCool => "collector not hot enough",
            Reason.SolarCharging => "collecting solar heat",
            Reason.TankFull => "tank at its maximum",
            Reason.DigesterWarm => "digester warm enough",
            Reason.Kick => "short run to read the collector",
            Reason.Antifreeze => "keeping frost from the collector",
            Reason.CollectorCooling => "cooling the collector",
            Reason.Recooling => "shedding the tank's excess heat",
            Reason.CollectorTooHot => "emergency stop: collector too hot",
            Reason.TankTooHot => "safety stop: tank too hot",
            Reason.SubstrateTooHot => "safety stop: substrate too hot",
            Reason.CoilTooHot => "water too hot for the coil",
            Reason.TankCool => "tank not hot enough",
            Reason.TankHeatsDigester => "heating the digester from the tank",
            Reason.BoilerFlow => "flow for the boiler",
            Reason.RunOn => "carrying off the boiler's heat",
            Reason.DigesterCool => "heating the digester to # °C",
            Reason.HotWater => "heating hot water",
            Reason.InBand => "no heat needed",
            Reason.Disabled => "switched off in the settings",
            Reason.MinimumRun => "finishing its minimum run",
            Reason.MinimumRest => "waiting out its minimum rest",
            Reason.AwaitingFlow => "waiting for flow",
            Reason.LockedOut => "locked out until reset",
            Reason.GasAlarm => "gas alarm",
            Reason.GasPressureLow => "gas pressure too low",
            Reason.NoSupply => "no power from the inverter",
            Reason.Limping => "heating on an estimate",
            Reason.Disinfecting => "disinfecting the tank",
            Reason.Surplus => "using surplus power",
            Reason.NoSurplus => "no surplus power",
            Reason.BankLow => "battery low",
            Reason.BankOk => "battery has enough charge",
            Reason.Stirring => "stirring",
            Reason.Resting => "resting",
            Reason.AlarmStands => "an alarm needs attention",
            Reason.NoAlarm => "no new alarm",
            _ => "starting",
        };
    }
}
