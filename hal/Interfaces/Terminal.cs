namespace Steading.Hal
{
    /// <summary>Each place on the panel that something can be wired to: sensors, then contacts, then outputs.</summary>
    public enum Terminal
    {
        Collector,
        Tank,
        TankTop,
        Substrate,
        Air,
        U1,
        U2,
        Frequency,
        BatteryVoltage,
        BatteryCurrent,
        BatteryTemperature,
        GasAlarm,
        GasPressure,
        ResetButton,
        Pump,
        Heater,
        Boiler,
        CoilPump,
        Agitator,
        Generator,
        LoadShed,
        AlarmLamp,
    }
}
