using Steading.Firmware.Alarms;
using Steading.Firmware.Text;
using Steading.Hal;

namespace Steading.Bench.Reference;

/// <summary>Writes docs/alarms.md from the firmware's own texts.</summary>
internal static class AlarmReference
{
    private const string Introduction = """
        # Alarms

        <!-- Made by `steading reference alarms`. Edit the firmware's texts, not this page. -->

        The codes are stable. A *lockout* holds the boiler off until it is reset, a *fault* needs mending, and a *notice* is a state
        that a sound plant can reach. [Faults](faults.md) says how each is found. In the texts, ? stands for the figure that was seen.
        SENSOR is the name of any fitted sensor, such as `collector`, `tank_top` or `u1`.

        | Code | Severity | What was seen | What to check |
        |---|---|---|---|

        """;

    public static string Page()
    {
        string example = Terminals.Name(Terminal.Collector);
        string Row(Alarm alarm) =>
            $"| `{AlarmTexts.Code(alarm)}` | {AlarmTexts.Name(AlarmBoard.SeverityOf(alarm))} | {AlarmTexts.WhatWasSeen(alarm, Decimals.Unknown)} | {AlarmTexts.WhatToCheck(alarm)} |\n";
        return Introduction
            + string.Concat(Enum.GetValues<Alarm>().Where(alarm => alarm < Alarm.FirstSensor).Select(Row))
            + string.Concat(Enum.GetValues<SensorFault>().Select(fault => Row(AlarmBoard.Of(Terminal.Collector, fault)).Replace(example, "SENSOR", StringComparison.Ordinal)));
    }
}
