using nanoFramework.TestFramework;
using Steading.Firmware;
using Steading.Firmware.Settings;
using Steading.Hal;

namespace Steading.DeviceTests.Support
{
    /// <summary>The dairy farm's terminals, clock and store. It starts on a calm night with the digester in its band.</summary>
    internal sealed class Rig : IClock
    {
        /// <summary>Midnight before 1 April 2026 in Almaty.</summary>
        private const long StartUtcSeconds = 1774983600;

        internal readonly Wire Collector = new(10);
        internal readonly Wire Tank = new(40);
        internal readonly Wire TankTop = new(46);
        internal readonly Wire Substrate = new(48);
        internal readonly Wire Air = new(10);
        internal readonly Wire U1 = new();
        internal readonly Wire U2 = new(230);
        internal readonly Wire Frequency = new(50);
        internal readonly Wire BatteryV = new(50.4);
        internal readonly Wire BatteryA = new(-5);
        internal readonly Wire GasAlarm = new();
        internal readonly Wire Pump = new();
        internal readonly Wire Heater = new();
        internal readonly Wire Boiler = new();
        internal readonly Wire CoilPump = new();
        internal readonly Wire Generator = new();
        internal readonly MemoryStore Store = new();
        internal readonly PanelIo Io;

        internal Rig() => Io = new PanelIo
        {
            CollectorC = Collector,
            TankC = Tank,
            TankTopC = TankTop,
            SubstrateC = Substrate,
            AirC = Air,
            U1V = U1,
            U2V = U2,
            FrequencyHz = Frequency,
            BatteryV = BatteryV,
            BatteryA = BatteryA,
            GasAlarm = GasAlarm,
            GasPressureLow = new Wire(),
            Pump = Pump,
            Heater = Heater,
            Boiler = Boiler,
            CoilPump = CoilPump,
            Agitator = new Wire(),
            Generator = Generator,
            LoadShed = new Wire(),
            AlarmLamp = new Wire(),
        };

        public long UptimeMs { get; set; }

        public long UtcSeconds => StartUtcSeconds + (UptimeMs / 1000);

        internal static string Settings(string strategy)
        {
            string text = "site.layout = buffer\nstrategy = " + strategy;
            for (Terminal terminal = 0; (int)terminal < Terminals.Count; terminal++)
            {
                text += "\nfitted." + Terminals.Name(terminal) + (terminal is Terminal.BatteryTemperature or Terminal.ResetButton ? " = no" : " = yes");
            }

            return text;
        }

        /// <summary>Powers the panel up, on whatever the store holds.</summary>
        internal Controller Start(string strategy = "conventional")
        {
            PanelSettings settings = new();
            Assert.AreEqual(0, SettingsFile.Apply(Settings(strategy), new ISettings[] { settings }).Count);
            return new Controller(settings, Io, this, Store);
        }

        /// <summary>Ticks once a second with the readings held.</summary>
        internal void Run(Controller controller, int seconds)
        {
            for (int i = 0; i < seconds; i++)
            {
                UptimeMs += 1000;
                Assert.IsTrue(controller.Tick());
            }
        }
    }
}
