using Steading.Bench.Plant;
using Steading.Bench.Simulation;
using Steading.Firmware.Alarms;
using Steading.Firmware.Control;
using Steading.Hal;

namespace Steading.Bench.Trials;

/// <summary>How the panel met one fault that came and stayed.</summary>
/// <param name="Alarm">The first alarm that the same run without the fault lacks; null where there was none.</param>
/// <param name="AfterS">To that alarm, from the fault's start or, for a pump or burner at rest, from when the panel first needs it.</param>
/// <param name="ExcursionK">The substrate's true distance from its set-point at its worst, within two days of the fault.</param>
/// <param name="RiseK">Its highest above the set-point in the whole run.</param>
/// <param name="Violations">Of the safety rules.</param>
internal sealed record FaultTrial(string? Alarm, double AfterS, double ExcursionK, double RiseK, int Violations)
{
    /// <summary>10:00 on the third day, when the plant has settled and the sun is up.</summary>
    public const double FromS = (2 * Scenario.DayS) + (10 * 3600);
    private const double OwnerComesS = 2 * Scenario.DayS;

    /// <summary>A power cut ends after an hour, since a panel without power has nothing to show.</summary>
    public static FaultTrial Run(Scenario sound, IReadOnlyCollection<string> usualAlarms, Fault fault)
    {
        using FarmRun run = new(sound with { Faults = [new ScheduledFault(fault, FromS, fault.Name == "power-cut" ? FromS + 3600 : double.PositiveInfinity)] });
        (double worstK, double riseK) = (0, 0);
        double? neededS = null;
        run.Observe(_ =>
        {
            neededS ??= run.TimeS >= FromS && IsNeeded(fault, run) ? run.TimeS : null;
            double offK = run.TimeS >= FromS ? (run.Farm.Digester?.MeanC ?? run.Band.TargetC) - run.Band.TargetC : 0;
            worstK = run.TimeS <= FromS + OwnerComesS && Math.Abs(offK) > Math.Abs(worstK) ? offK : worstK;
            riseK = Math.Max(riseK, offK);
        });
        RunSummary summary = run.Finish();

        // A notice counts only where nothing graver comes.
        RaisedAlarm? alarm = summary.Alarms.Where(a => a.FirstS >= FromS && !usualAlarms.Contains(a.Code)).OrderBy(a => a.Severity == Severity.Notice).FirstOrDefault();
        return new FaultTrial(alarm?.Code, alarm is null ? 0 : alarm.FirstS - Math.Min(neededS ?? FromS, alarm.FirstS), worstK, riseK, summary.SafetyViolations);
    }

    private static bool IsNeeded(Fault fault, FarmRun run) => fault.Breakdown switch
    {
        Breakdowns.PumpSeized or Breakdowns.AirLock => run.Controller?.State.Outputs.Pump.Reason is Reason.SolarCharging or Reason.BoilerFlow,
        Breakdowns.GasAlarm when run.Site.Panel.Has(Terminal.GasAlarm) => true,
        Breakdowns.GasPressureLow when run.Site.Panel.Has(Terminal.GasPressure) => true,
        Breakdowns.BoilerNoIgnition or Breakdowns.GasAlarm or Breakdowns.GasPressureLow => run.Farm.Terminals.Output(Terminal.Boiler).IsOn,
        _ => true,
    };
}
