namespace Steading.Hal
{
    /// <summary>What is wired to the panel. Whatever a site lacks stays null, which switches off the functions that need it.</summary>
    public sealed class PanelIo
    {
        public ISensor? CollectorC;

        /// <summary>Low in the tank, beside the solar coil.</summary>
        public ISensor? TankC;
        public ISensor? TankTopC;
        public ISensor? SubstrateC;
        public ISensor? AirC;

        /// <summary>U1, the charge controller's input voltage.</summary>
        public ISensor? U1V;

        /// <summary>U2, the inverter's output voltage.</summary>
        public ISensor? U2V;
        public ISensor? FrequencyHz;
        public ISensor? BatteryV;

        /// <summary>Positive while charging.</summary>
        public ISensor? BatteryA;
        public ISensor? BatteryC;

        /// <summary>Tripped by gas in the room.</summary>
        public IContact? GasAlarm;

        /// <summary>Tripped while the gas pressure is too low to burn.</summary>
        public IContact? GasPressureLow;

        /// <summary>Tripped while pressed. It clears a boiler lockout.</summary>
        public IContact? ResetButton;

        /// <summary>The collector's pump; in the series layout it serves the whole loop.</summary>
        public ISpeedOutput? Pump;

        /// <summary>The tank's heater. On a variable-frequency inverter, 25, 50, 75 and 100 % are its four levels.</summary>
        public ISpeedOutput? Heater;

        /// <summary>Asks the boiler's own burner control for heat.</summary>
        public IRelay? Boiler;
        public IRelay? CoilPump;
        public IRelay? Agitator;
        public IRelay? Generator;

        /// <summary>On disconnects the loads that can wait.</summary>
        public IRelay? LoadShed;
        public IRelay? AlarmLamp;
    }
}
