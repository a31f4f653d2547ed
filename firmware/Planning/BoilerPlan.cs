using Steading.Firmware.Control;
using Steading.Firmware.Estimation;
using Steading.Firmware.Sensing;
using Steading.Firmware.Settings;
using Steading.Model;
using Steading.Model.Thermal;

namespace Steading.Firmware.Planning
{
    /// <summary>
    /// Plans the boiler. The conventional start keeps room for a portion of feed at all times. That room is needed only when
    /// feeding is due, so until then the boiler waits for free heat, and it burns no more than the sun will leave to be done.
    /// </summary>
    internal sealed class BoilerPlan
    {
        /// <summary>Left above the band's floor. In series, a start first brings the collector's cold water to the coil.</summary>
        private const double FloorMarginK = 0.1;
        private const double SeriesFloorMarginK = 0.25;
        private const double LeastBurnK = 0.12;

        /// <summary>A half hour is quiet if it usually has less than this share of the mean feed.</summary>
        private const double QuietShare = 0.4;

        /// <summary>The share of forecast free heat, and of the boiler's power, that is counted on.</summary>
        private const double Trust = 0.7;

        /// <summary>A feeding that goes on for longer than this many half hours may bring another portion at any moment.</summary>
        private const int LongestFeeding = 3;

        private const double LearningDays = 3;

        /// <summary>The boiler aims to be done this long before the feed is due.</summary>
        private const double EarlyH = 0.5;

        /// <summary>Each burn ends with a long run of the coil pump, so burns are longer while the generator pays for that.</summary>
        private const double DearPowerBurnK = 0.6;

        /// <summary>Past this many starts in about a day, no burn is shorter than the conventional one.</summary>
        private const double ManyStarts = 7;

        private readonly PanelState _state;
        private readonly Habits _habits;
        private readonly ThermalNetwork _network;
        private double _waitK;
        private double _burnK;
        private double _sunInH;
        private double _feedInH;
        private double _recentStarts;
        private int _starts = -1;
        private bool _isWaiting;

        /// <summary>A feeding fell due before the room for it was made up.</summary>
        private bool _isBehind;

        internal BoilerPlan(PanelState state, Habits habits, ThermalNetwork network)
        {
            _state = state;
            _habits = habits;
            _network = network;
        }

        /// <summary>Takes up a new forecast.</summary>
        internal void Revise(Prospect prospect, double powerWorth, double elapsedS)
        {
            BoilerSettings boiler = _state.Settings.Boiler;
            double slots = _habits.Clock.Hour * 2;
            int now = (int)slots, quiet = 0;
            while (quiet <= LongestFeeding && !IsQuiet(now + quiet))
            {
                quiet++;
            }

            int due = quiet;
            while (due < DayPattern.Slots && IsQuiet(now + due))
            {
                due++;
            }

            // What free heat and, between feedings, the boiler itself can still make up before the next one is due.
            double feedInH = (now + due - slots) / 2;
            _isBehind |= feedInH > _feedInH;
            _feedInH = feedInH;
            _sunInH = prospect.SunInH;
            int steps = (int)Numeric.Min(2 * _feedInH, Prospect.NearSteps);
            double freeK = quiet > LongestFeeding || steps == 0 ? 0 : Trust * prospect.GainK[steps - 1];
            double boilerW = Numeric.Min(boiler.PowerW, _habits.Fit.CoilWPerK * (_network.SupplyMaxC - _network.SubstrateC));
            double lateK = quiet == 0 && IsQuiet(now - 1) ? Trust * boilerW * (_feedInH - EarlyH) * 3600 / _network.SubstrateJPerK : 0;
            _waitK = !_habits.Clock.IsConfirmed || _habits.Days < LearningDays ? 0 : Numeric.Clamp(freeK + lateK, 0, Numeric.Max(0, Numeric.Min(boiler.StartMarginK, _state.Settings.Digester.BandK) - (_network.IsSeries ? SeriesFloorMarginK : FloorMarginK)));

            // Short burns keep the digester cool, which loses less. In series each start also warms the collector for nothing, so they are long.
            int starts = _state.Meters.BoilerStarts;
            _recentStarts = Numeric.Lag(_recentStarts, 0, elapsedS, PanelTime.DayS) + (_starts < 0 ? 0 : starts - _starts);
            _starts = starts;
            double mostK = _network.IsSeries ? 2 * _state.Settings.Digester.BandK : powerWorth > 1 ? DearPowerBurnK : 0;
            _burnK = Numeric.Min(mostK, prospect.LackK - FloorMarginK) - Numeric.Max(0, freeK);
            _burnK = _recentStarts > ManyStarts ? Numeric.Max(_burnK, boiler.HysteresisK) : _burnK;
        }

        internal void Apply()
        {
            Plan plan = _state.Plan;
            double usualC = plan.BoilerStartC;
            _isWaiting = _network.SubstrateC < usualC;
            _isBehind &= _isWaiting;
            plan.BoilerStartC = usualC - (_isBehind ? 0 : _waitK);
            plan.BoilerStopC = Numeric.Min(Numeric.Max(usualC + _burnK, plan.BoilerStartC + LeastBurnK), plan.FreeHeatStopC);
        }

        internal void Explain()
        {
            Output boiler = _state.Outputs.Boiler;
            if (boiler.Reason == Reason.InBand && _isWaiting && !_isBehind && _waitK > 0)
            {
                boiler.Reason = _sunInH == 0 ? Reason.SunHeating : _sunInH < _feedInH ? Reason.SunExpected : Reason.NoFeedDue;
                boiler.ReasonValue = (int)((2 * Numeric.Min(_sunInH, _feedInH)) + 0.5) / 2.0;
            }
        }

        private bool IsQuiet(int slot) => _habits.FeedW.Values[(slot + DayPattern.Slots) % DayPattern.Slots] < QuietShare * _state.Settings.Digester.FeedW;
    }
}
