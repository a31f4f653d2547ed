using Steading.Firmware.Alarms;
using Steading.Firmware.Battery;
using Steading.Firmware.Control;
using Steading.Firmware.Estimation;
using Steading.Firmware.Sensing;
using Steading.Firmware.Settings;
using Steading.Hal;

namespace Steading.Firmware.Telemetry
{
    /// <summary>
    /// Declares what the panel says of the present. The same calls write a message and announce its fields to Home Assistant,
    /// which learns each field's unit and class from the end of its key.
    /// </summary>
    internal sealed class Snapshots
    {
        /// <summary>An alarm's code, texts and punctuation at their longest.</summary>
        private const int AlarmLetters = 260;

        /// <summary>Whether the lifetime counters go on from stored ones. A false zero would be booked as energy.</summary>
        internal bool AreCountersRestored;

        /// <summary>Hourly records and alarm events for which an outage left no room.</summary>
        internal int HistoryLost;

        private readonly PanelState _state;
        private readonly IMessageLink _link;
        private readonly IBoardHealth? _board;

        internal Snapshots(PanelState state, IMessageLink link, IBoardHealth? board)
        {
            _state = state;
            _link = link;
            _board = board;
        }

        internal static string Key(Terminal sensor) => Terminals.Name(sensor) + sensor switch
        {
            Terminal.U1 or Terminal.U2 or Terminal.BatteryVoltage => "_v",
            Terminal.Frequency => "_hz",
            Terminal.BatteryCurrent => "_a",
            _ => "_c",
        };

        internal static void Describe(JsonWriter json, Alarm alarm, double seen)
        {
            json.Text("code", AlarmTexts.Code(alarm));
            json.Text("severity", AlarmTexts.Name(AlarmBoard.SeverityOf(alarm)));
            json.Text("seen", AlarmTexts.WhatWasSeen(alarm, seen));
            json.Text("check", AlarmTexts.WhatToCheck(alarm));
        }

        /// <param name="json">Takes the fields.</param>
        /// <param name="withBasics">Names the basic panel's inputs and outputs even where they are not fitted, as scripts expect.</param>
        internal void State(JsonWriter json, bool withBasics)
        {
            PanelState state = _state;
            int basics = withBasics ? SiteSettings.BasicPanel : 0;
            foreach (Reading reading in state.Readings.All)
            {
                if (reading.IsFitted || (basics & (1 << (int)reading.Terminal)) != 0)
                {
                    json.Number(Key(reading.Terminal), reading.Value, 2, reading.IsValid);
                }
            }

            foreach (Output output in state.Outputs.All)
            {
                if (output.IsFitted || (basics & (1 << (int)output.Terminal)) != 0)
                {
                    string name = Terminals.Name(output.Terminal);
                    if (output.Terminal <= Terminal.Heater)
                    {
                        json.Number(name + "_pct", output.Percent);
                    }
                    else
                    {
                        json.Flag(name + "_on", output.IsOn);
                    }

                    json.Text(name + "_reason", output.Why());
                }
            }

            json.Number("soc_pct", state.Bank.SocPct, 1);
            json.Number("soc_uncertainty_pct", state.Bank.UncertaintyPct, 1);
            json.Number("since_full_d", state.Bank.SinceFullS / PanelTime.DayS, 1);
            json.Text("soc_method", "schedule ratio measured".Split(' ')[(int)state.Bank.Method]);
            if (state.Settings.Power.IsVariableFrequency)
            {
                json.Number("soc_ratio_pct", state.Bank.RatioPct, 1, state.Bank.Method == BankMethod.Ratio);
            }

            json.Number("substrate_setpoint_c", state.Settings.Digester.SetpointC, 3);
            json.Number("substrate_target_c", state.Ramp.TargetC, 2);
            Outlook outlook = state.Outlook;
            json.Text("strategy_in_use", "conventional predictive fallback".Split(' ')[(int)outlook.Status]);
            json.Number("substrate_6h_c", outlook.Substrate.In6h, 2, outlook.Substrate.IsKnown);
            json.Number("tank_6h_c", outlook.Tank.In6h, 1, outlook.Tank.IsKnown);
            json.Number("soc_6h_pct", outlook.Charge.In6h, 0, outlook.Charge.IsKnown);
            json.Number("hours_to_floor", outlook.HoursToFloor, 1, outlook.Charge.IsKnown);
            json.Number("irradiance_wm2", outlook.IrradianceWm2, 0, state.Readings.Collector.IsValid);
            json.Number("solar_w", state.Meters.SolarW);
            for (int i = 0; i < Counters.Count; i++)
            {
                json.Number(Counters.Key(i), Counters.Total(state.Meters, i), 2, AreCountersRestored);
            }

            json.Number("alarm_count", state.Alarms.Standing);
            json.Flag("locked_out", state.Alarms.Lockouts != 0);
        }

        internal void Health(JsonWriter json)
        {
            IBoardHealth? board = _board;
            json.Number("free_heap_bytes", board == null ? 0 : board.FreeHeapBytes(), 0, board != null);
            json.Number("worst_tick_ms", board == null ? 0 : board.WorstTickMs, 1, board != null);
            json.Text("restart_cause", board == null ? null : JsonWriter.Escape(board.RestartCause, 60));
            json.Number("connections", _link.Connection);
            json.Number("commands_dropped", _link.Dropped);
            json.Number("history_lost", HistoryLost);
            json.Number("digester_loss_wpk", _state.Outlook.LossWPerK, 1, _state.Readings.Substrate.IsFitted);
            json.Number("collector_gain_pct", 100 * _state.Outlook.CollectorGain, 0, _state.Readings.Collector.IsFitted);
        }

        /// <summary>Lists the standing alarms, the gravest first, for as long as the message has room.</summary>
        internal void Alarms(JsonWriter json)
        {
            AlarmBoard board = _state.Alarms;
            string? gravest = null;
            json.Number("count", board.Standing);
            json.Member("alarms", "[");
            for (Severity severity = Severity.Lockout; severity >= Severity.Notice; severity--)
            {
                for (Alarm alarm = 0; (int)alarm < AlarmBoard.Count; alarm++)
                {
                    if (board.IsActive(alarm) && AlarmBoard.SeverityOf(alarm) == severity && json.Room > AlarmLetters)
                    {
                        gravest ??= AlarmTexts.Code(alarm);
                        json.Member(null, "{");
                        Describe(json, alarm, board.Seen(alarm));
                        json.Flag("acknowledged", board.IsAcknowledged(alarm));
                        json.Append("}");
                    }
                }
            }

            json.Append("]");
            json.Text("code", gravest);
        }
    }
}
