namespace Steading.Firmware.Alarms
{
    /// <summary>
    /// What can go wrong. Those before <see cref="GasPressureLow"/> lock the boiler out and are stored as bits, so their numbers
    /// are fixed. The sensors' alarms follow <see cref="FirstSensor"/>: see <see cref="AlarmBoard.Of"/>.
    /// </summary>
    internal enum Alarm
    {
        GasAlarm = 0,
        SubstrateOverheat = 1,
        BoilerLockout = 2,
        BoilerStuckOn = 3,
        SubstrateDrift = 4,
        GasPressureLow,
        BoilerNoHeat,
        TickError,
        ForecastError,
        BadSettings,
        NoStore,
        TankOverheat,
        SubstrateHot,
        SubstrateCold,
        NoFlow,
        NightCirculation,
        SensorsSwapped,
        CoilFouled,
        CollectorWeak,
        InverterOff,
        InverterVoltage,
        InverterFrequency,
        BatteryFading,
        GeneratorNoCharge,
        DisinfectionMissed,

        // From here on, notices: states of a sound plant that the owner may want to know of.
        Stagnation,
        BatteryLow,
        Limping,
        ClockJump,
        ForecastPoor,
        SmallStore,
        FirstSensor,
    }
}
