using Steading.Firmware.Alarms;
using Steading.Firmware.Battery;
using Steading.Firmware.Control;
using Steading.Firmware.Diagnosis;
using Steading.Firmware.Estimation;
using Steading.Firmware.Sensing;
using Steading.Firmware.Settings;
using Steading.Hal;

namespace Steading.Firmware
{
    /// <summary>What the steps of a tick share. Each step reads what earlier ones wrote.</summary>
    internal sealed class PanelState
    {
        internal readonly PanelSettings Settings;
        internal readonly PanelTime Time;
        internal readonly Readings Readings;
        internal readonly Outputs Outputs;
        internal readonly SetpointRamp Ramp;
        internal readonly Meters Meters;
        internal readonly WeatherForecast Weather;
        internal readonly AlarmBoard Alarms = new();
        internal readonly BankEstimate Bank = new();
        internal readonly Outlook Outlook = new();
        internal readonly Plan Plan = new();
        internal readonly Observed Observed = new();

        /// <summary>Diagnosis holds the boiler back for this long.</summary>
        internal double BoilerRestS;

        /// <summary>Diagnosis holds back all heat to the digester, to see what its sensor does without.</summary>
        internal bool IsTestingSensor;

        /// <summary>The collector's reading has kept still through hours of daylight, so it says nothing of the sun.</summary>
        internal bool IsCollectorStill;

        /// <summary>Diagnosis asks for flow through the collector, to see whether its sensor moves.</summary>
        internal bool IsTestingCollector;

        /// <summary>The collector's loop shows no flow at present.</summary>
        internal bool HasNoFlow;

        /// <summary>Asks for a save as soon as the write budget allows.</summary>
        internal bool ShouldSave;

        /// <summary>Asks for a save in this tick.</summary>
        internal bool MustSave;

        internal PanelState(PanelSettings settings, PanelIo io, IClock clock)
        {
            Settings = settings;
            Outputs = new Outputs(io, settings.Site.IsSeries);
            Outputs.MakeSafe(Reason.Starting);
            Time = new PanelTime(clock, settings.Site);
            Readings = new Readings(io, settings.Power);
            Ramp = new SetpointRamp(settings.Digester);
            Meters = new Meters(this);
            Weather = new WeatherForecast(Time);
        }
    }
}
