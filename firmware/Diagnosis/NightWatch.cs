using Steading.Firmware.Alarms;
using Steading.Firmware.Control;
using Steading.Firmware.Sensing;
using Steading.Hal;
using Steading.Model;

namespace Steading.Firmware.Diagnosis
{
    /// <summary>Finds heat in the collector when there is no sun to put it there.</summary>
    internal sealed class NightWatch
    {
        private const double NightFromHour = 22;
        private const double NightToHour = 4.5;
        private const double DuskS = 3600;

        /// <summary>A late clock's night can begin while the pump still brings in the afternoon's heat.</summary>
        private const double AfterSunS = 4 * 3600;
        private const double PumpingS = 1800;
        private const double WarmS = 5400;

        /// <summary>The clock's night begins so long after any sunset that a short run tells.</summary>
        private const double LatePumpingS = 600;

        /// <summary>With no air sensor, a still collector this warm is not explained by a summer night (RESOL takes 40 °C).</summary>
        private const double WarmC = 36;
        private const double AboveAirK = 12;

        /// <summary>Evacuated tubes take hours to follow a warm wind.</summary>
        private const double BehindAirS = 3 * 3600;

        /// <summary>There is surely no sun.</summary>
        internal bool IsNight;

        private readonly PanelState _state;
        private double _darkS;
        private double _clockDoubtS;
        private bool _isClockProven;
        private double _pumpedS;
        private double _stillS;
        private double _startC;
        private double _offS;

        internal NightWatch(PanelState state) => _state = state;

        internal void Update(double elapsedS)
        {
            Readings readings = _state.Readings;
            Reading collector = readings.Collector;
            bool canSee = collector.IsValid && readings.Tank.IsValid;
            FindNight(elapsedS, canSee);
            if (!IsNight || !canSee)
            {
                _pumpedS = _stillS = _offS = 0;
                return;
            }

            // Steading's own runs for the boiler, frost and recooling are meant; a differential that holds all night is not.
            Observed observed = _state.Observed;
            bool isPumping = observed.PumpPct > 0;
            bool isCharging = isPumping && (observed.IsFromLog || _state.Outputs.Pump.Reason == Reason.SolarCharging);
            double hottestC = _state.Settings.Site.IsSeries ? _state.Settings.Digester.CoilMaxC : readings.UpperTank.Value;
            _pumpedS += isCharging && collector.Value > readings.Tank.Value && !_state.Settings.Site.IsSeries ? elapsedS : 0;
            if (_pumpedS >= (_darkS > 0 ? PumpingS : LatePumpingS) && isCharging)
            {
                Raise(Alarm.NightCirculation, collector.Value);
            }

            // Nothing in the dark is hotter than the store, or much colder than the air.
            double offK = collector.Value > hottestC + 3 && isPumping ? collector.Value - hottestC
                : readings.Air.IsValid && collector.Value < readings.Air.Value - AboveAirK ? collector.Value - readings.Air.Value
                : 0;
            _offS = offK != 0 && !observed.IsFromLog ? _offS + elapsedS : 0;
            if (_offS >= (offK < 0 ? BehindAirS : PumpingS))
            {
                Raise(AlarmBoard.Of(Terminal.Collector, SensorFault.Drift), offK);
            }

            // A sound collector at rest only cools, towards the air.
            double warmC = readings.Air.IsValid ? readings.Air.Value + AboveAirK : WarmC;
            if (observed.PumpPct != 0 || collector.Value < warmC || collector.Value < _startC - 3 || _stillS == 0)
            {
                _stillS = 0;
                _startC = collector.Value;
            }

            _stillS += elapsedS;
            if (_stillS >= WarmS && _stillS > elapsedS)
            {
                // Circulation cannot make it warmer than the tank that feeds it.
                Raise(collector.Value > readings.UpperTank.Value + AboveAirK ? Alarm.SensorsSwapped : Alarm.NightCirculation, collector.Value);
            }
        }

        private void Raise(Alarm alarm, double seen) => _state.Alarms.Raise(alarm, seen, AlarmBoard.DayMin);

        private void FindNight(double elapsedS, bool canSee)
        {
            Readings readings = _state.Readings;
            if (readings.U1.IsValid && _state.Settings.Power.DaylightV > 0)
            {
                _darkS = readings.IsDaylight ? 0 : _darkS + elapsedS;
                IsNight = _darkS >= DuskS;
                return;
            }

            // By the clock, then, unless the collector shows sun in the clock's night: hotter than the whole tank, or hot and
            // charging it. Until sun at noon has proved the clock, less heat is enough to doubt it.
            PanelTime time = _state.Time;
            bool isClockNight = time.IsHourKnown && (time.Hour >= NightFromHour || time.Hour < NightToHour);
            double collectorC = readings.Collector.Value;
            bool isCharging = canSee && collectorC > readings.Tank.Value + 4;
            bool isAboveTank = isCharging && readings.TankTop.IsValid && collectorC > readings.TankTop.Value + 3;
            _clockDoubtS -= elapsedS;
            if (isCharging && time.Hour >= 11 && time.Hour < 15)
            {
                _isClockProven = true;
                _clockDoubtS = 0;
            }
            else if (isClockNight && (isAboveTank || (isCharging && collectorC > (_isClockProven ? 55 : 35))))
            {
                _clockDoubtS = 3 * PanelTime.DayS;
                _state.Observed.HasSeenSunAtNight = true;
            }
            else if (isAboveTank)
            {
                _clockDoubtS = Numeric.Max(_clockDoubtS, AfterSunS);
            }

            IsNight = isClockNight && _clockDoubtS <= 0;
        }
    }
}
