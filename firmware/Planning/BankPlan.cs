using Steading.Firmware.Battery;
using Steading.Firmware.Control;
using Steading.Firmware.Estimation;
using Steading.Firmware.Sensing;
using Steading.Firmware.Settings;
using Steading.Firmware.Storage;
using Steading.Model;

namespace Steading.Firmware.Planning
{
    /// <summary>
    /// Plans the heater and the generator. Charge turned into heat saves about its own worth of gas, but costs four times as much
    /// if the generator must replace it. So the bank keeps a reserve for dull days, and only what is beyond it goes to heat.
    /// </summary>
    internal sealed class BankPlan : IPersistent
    {
        /// <summary>Charging takes a higher voltage than the nominal one.</summary>
        private const double ChargingVoltageShare = 0.92;

        /// <summary>Above the 20-hour rate a discharge costs extra, so lending stays under it.</summary>
        private const double LentPctPerH = 4;
        private const double SeasonDays = 22;

        /// <summary>After this long without a full charge, nothing is diverted early or lent until the bank has had one.</summary>
        private const double FullEveryDays = 14;

        // The last tenth of a charge loses a third to gassing and voltage. It is worth that only as far as the season lacks surplus.
        private const double LeastPeakPct = 87;
        private const double EvenSeasonPeakPct = 96;
        private const double MostPeakPct = 100;

        /// <summary>The reserve above the floor is this, plus σ² / μ of the daily surplus.</summary>
        private const double LeastReservePct = 22;

        /// <summary>Early diversion is spread this far past the bank's expected peak, in case the afternoon clouds over.</summary>
        private const double PastPeakH = 3;

        /// <summary>A generator's run covers this share of the night's need, since more may prove not to be needed.</summary>
        private const double NightShare = 0.5;
        private const double LeastRunPct = 3.5;

        /// <summary>The plan starts the generator no further than this under the owner's setting.</summary>
        private const double UnderSettingPct = 5;

        // Past this rate of discharge, each point an hour lowers the voltage about as much as this many points of charge do.
        private const double SaglessPctPerH = 4.5;
        private const double SagPctH = 2.2;

        internal double PctPerWh;

        /// <summary>What the bank may lend to the heater, at what power, and under which substrate temperature.</summary>
        internal double SparePct;
        internal double LendW;
        internal double HeatBelowC;

        /// <summary>Surplus to divert from now on, so that the bank is not full too soon.</summary>
        internal double EarlyW;
        internal double EarlyForH;

        private readonly PanelState _state;
        private readonly Habits _habits;
        private double _dayS;
        private double _dayPct;
        private double _meanPct;
        private double _variance = 300;
        private double _clearSum;
        private double _nightPct;
        private double _peakPctPerH;
        private double _startPct;
        private double _stopPct;
        private double _heaterPct;
        private bool _isLending;
        private bool _isFilling;
        private bool _isSunRefused;

        internal BankPlan(PanelState state, Habits habits)
        {
            _state = state;
            _habits = habits;
        }

        internal bool CanPlan => _state.Bank.Method == BankMethod.Measured && _state.Bank.IsKnown;

        /// <summary>The heat that a unit of electricity is worth: itself in a season of surplus, otherwise what its gas would give in the boiler.</summary>
        internal double PowerWorth => _meanPct > 0 ? 1 : _state.Settings.Boiler.Efficiency / _state.Settings.Power.GeneratorEfficiency;

        internal double StoredPct(double wattHours) => wattHours * PctPerWh * (wattHours > 0 ? _state.Bank.ChargeEfficiency * ChargingVoltageShare : 1);

        /// <summary>Keeps the mean and the variance of a day's surplus.</summary>
        internal void Learn(double elapsedS, bool isSound)
        {
            PctPerWh = 100 / (_state.Bank.CapacityAh * _state.Settings.Power.NominalV);
            elapsedS = isSound && _habits.Clock.IsKnown ? elapsedS : 0;
            _dayPct += StoredPct(_habits.SurplusW * elapsedS / 3600);
            if ((_dayS += elapsedS) >= PanelTime.DayS)
            {
                double errorPct = _dayPct - _meanPct, clearSum = 0;
                foreach (float clearWm2 in _habits.ClearWm2)
                {
                    clearSum += clearWm2;
                }

                // A mean of past weeks lags the season, so it is moved on as the clear sky changes.
                double sunPct = _meanPct + (24 * _state.Settings.Power.LoadW * PctPerWh);
                _meanPct += (errorPct / Numeric.Min(SeasonDays, _habits.Days + 3)) + (sunPct * Numeric.Clamp(Numeric.Divide(clearSum - _clearSum, _clearSum), -0.02, 0.02));
                _variance += ((errorPct * errorPct) - _variance) / SeasonDays;
                _clearSum = clearSum;
                _dayS = _dayPct = 0;
            }
        }

        /// <summary>Takes up a new forecast.</summary>
        internal void Revise(Prospect prospect)
        {
            BankEstimate bank = _state.Bank;
            _nightPct = bank.SocPct - prospect.DawnPct;
            _peakPctPerH = prospect.PeakLoadW * PctPerWh;
            _isSunRefused = prospect.IsSunRefused;
            SparePct = EarlyW = 0;

            // The full charge goes on to the end of its day, since the last few points come only in float.
            _isFilling = bank.SinceFullS > FullEveryDays * PanelTime.DayS || (_isFilling && _state.Readings.IsDaylight);
            if (_state.Outlook.Status != PlanStatus.Predictive || !CanPlan || _isSunRefused || _isFilling || !_state.Outputs.Generator.IsFitted)
            {
                return;
            }

            // Daily surpluses of mean μ and variance σ² use up a reserve r with the chance exp(−2 μ r / σ²).
            double keepPct = _meanPct > 0.1
                ? _state.Settings.Power.FloorPct + LeastReservePct + (_variance / _meanPct)
                : 1000;
            SparePct = prospect.LackK > 0 ? Numeric.Max(0, prospect.LowestPct - keepPct) : 0;
            double peakPct = Numeric.Clamp(EvenSeasonPeakPct - _meanPct, LeastPeakPct, MostPeakPct);
            EarlyForH = prospect.PeakInH;
            EarlyW = Numeric.Max(0, prospect.PeakPct - peakPct) / (PctPerWh * (EarlyForH + PastPeakH));
        }

        /// <summary>Follows the loads and the substrate between forecasts. The plan's thresholds are still the conventional ones.</summary>
        internal void Steer()
        {
            PowerSettings power = _state.Settings.Power;
            Plan plan = _state.Plan;
            double surplusW = _habits.SurplusW;

            // The heater is slow to reach the digester, so it must begin before the boiler would.
            HeatBelowC = plan.BoilerStartC + (0.2 * _state.Settings.Digester.BandK);
            LendW = Numeric.Clamp((LentPctPerH / PctPerWh) + surplusW, 0, 0.75 * power.HeaterW);
            _isLending = SparePct > 0 && _state.Outlook.SubstrateC < HeatBelowC - (_isLending ? 0 : 0.05);
            _heaterPct = Numeric.Max(_isLending ? LendW : 0, Numeric.Min(EarlyW, surplusW)) * (100 * Habits.InverterEfficiency) / power.HeaterW;

            // The generator starts just above the floor, by a margin that grows with the estimate's doubt.
            double leastPct = Numeric.Max(power.FloorPct, plan.GeneratorStartPct - UnderSettingPct);
            _startPct = Numeric.Min(plan.GeneratorStartPct, leastPct + 0.8 + (0.3 * _state.Bank.UncertaintyPct));

            // A small bank sags under the farm's peak, and would shed loads on its voltage before it reached the floor.
            _startPct = Numeric.Clamp(power.FloorPct + (SagPctH * (_peakPctPerH - SaglessPctPerH)), _startPct, plan.GeneratorStopPct - LeastRunPct);
            _stopPct = Numeric.Min(plan.GeneratorStopPct, _startPct + 1 + (NightShare * _nightPct));

            // A run that the night makes certain is best made under a heavy load, which then need not pass through the bank.
            _startPct = -surplusW > power.GeneratorW / 3 ? Numeric.Max(_startPct, _stopPct - LeastRunPct) : _startPct;
        }

        internal void Apply()
        {
            Plan plan = _state.Plan;
            if (_isSunRefused)
            {
                plan.HeaterStopC = Numeric.Min(plan.HeaterStopC, _state.Settings.Digester.CoilMaxC);
            }

            if (CanPlan)
            {
                plan.HeaterPct = _heaterPct;
                plan.GeneratorStartPct = _startPct;
                plan.GeneratorStopPct = _stopPct;
            }
        }

        internal void Explain()
        {
            Output heater = _state.Outputs.Heater, generator = _state.Outputs.Generator;
            if (heater.Reason == Reason.Surplus && !_state.Bank.IsThrottling && _heaterPct > 0 && CanPlan)
            {
                heater.Reason = _isLending ? Reason.BankCanSpare : Reason.SurplusComing;
            }
            else if (heater.Reason == Reason.TankFull && _isSunRefused)
            {
                heater.Reason = Reason.RoomForSun;
            }

            if (generator.Reason == Reason.BankLow && CanPlan && _state.Bank.SocPct <= _stopPct)
            {
                generator.Reason = Reason.ChargingUntilSun;
                generator.ReasonValue = (int)(_stopPct + 0.5);
            }
        }

        public void Persist(Archive archive)
        {
            if (archive.Open(Section.Surplus))
            {
                archive.Number(ref _meanPct, -1000, 1000);
                archive.Number(ref _variance, 0, 1e6);
            }
        }
    }
}
