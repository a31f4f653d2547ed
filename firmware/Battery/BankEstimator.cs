using Steading.Firmware.Alarms;
using Steading.Firmware.Sensing;
using Steading.Firmware.Settings;
using Steading.Firmware.Storage;
using Steading.Model;
using Steading.Model.Papers;

namespace Steading.Firmware.Battery
{
    /// <summary>Keeps the <see cref="BankEstimate"/> by the best method that the working sensors allow. Each method goes on from the one before.</summary>
    internal sealed class BankEstimator : IPersistent
    {
        private const double UsualRoomC = 20;
        private const double KnownSpread = 0.15;

        /// <summary>The record may be an hour old, and the bank is used while the panel is off.</summary>
        private const double RestartSpread = 0.04;

        /// <summary>What the filter cannot know that it does not know, for each day without a full charge.</summary>
        private const double DoubtPerDay = 0.001;

        /// <summary>The usual end of a lead-acid bank's life.</summary>
        private const double FadedShare = 0.8;
        private const double GeneratorProofH = 0.5;

        private readonly PanelState _state;
        private readonly ChargerWatch _charger;
        private readonly MeasuredCharge _measured = new();
        private readonly ScheduledCharge _schedule;
        private bool _hasSeenVoltage;
        private double _noChargeH;
        private double _unfedW;

        internal BankEstimator(PanelState state)
        {
            _state = state;
            _charger = new ChargerWatch(state);
            _schedule = new ScheduledCharge(state, _measured);
        }

        internal void Update(double elapsedS)
        {
            BankEstimate bank = _state.Bank;
            PowerSettings power = _state.Settings.Power;
            Readings readings = _state.Readings;
            double[] learned = _measured.Filter.Values;
            double hours = elapsedS / 3600;
            double cellV = readings.BatteryV.IsValid ? 2 * readings.BatteryV.Value / power.NominalV : 0;
            double cellC = readings.BatteryC.IsValid ? readings.BatteryC.Value : UsualRoomC;
            bool isMeasured = readings.BatteryA.IsValid;
            double sensedRate = isMeasured ? readings.BatteryA.Value / power.CapacityAh : 0;

            bank.CapacityAh = power.CapacityAh / learned[ChargeFilter.Fade];
            bank.ChargeEfficiency = learned[ChargeFilter.Efficiency];
            _charger.Update(hours, cellV, cellC, isMeasured ? sensedRate - learned[ChargeFilter.CurrentOffset] : 1);
            bank.IsThrottling = _charger.IsThrottling;
            bank.SinceFullS = _charger.IsFull ? 0 : bank.SinceFullS + elapsedS;
            if (cellV > 0 && !_hasSeenVoltage)
            {
                StartFromVoltage(cellV, sensedRate, cellC);
            }

            double spread;
            if (isMeasured)
            {
                if (bank.Method != BankMethod.Measured)
                {
                    _measured.Resume(_schedule.Depth, _schedule.Spread);
                }

                bank.Method = BankMethod.Measured;
                _measured.Update(hours, sensedRate, cellV, cellC, _charger.IsFull);
                bank.NetW = _measured.Rate * power.CapacityAh * (cellV > 0 ? readings.BatteryV.Value : power.NominalV);
                _schedule.Depth = Numeric.Clamp(_measured.Depth, 0, 1);
                _schedule.Spread = _measured.Spread;
                spread = Numeric.Min(0.3, _measured.Spread + (bank.SinceFullS * (DoubtPerDay / PanelTime.DayS)));
                WatchHealth(hours, learned[ChargeFilter.Fade]);
            }
            else
            {
                bank.NetW = _schedule.Update(hours, _charger, cellV, cellC);
                bool isRatio = power.IsVariableFrequency && readings.U1.IsValid && readings.U2.IsValid && readings.Frequency.IsValid;
                bank.Method = isRatio ? BankMethod.Ratio : BankMethod.Schedule;
                bank.RatioPct = isRatio ? 100 * ChargeByRatio(readings) : 0;
                spread = _schedule.Spread;
            }

            bank.SocPct = 100 * (1 - _schedule.Depth);
            bank.UncertaintyPct = 100 * spread;
            bank.IsKnown = spread <= KnownSpread || (isMeasured && cellV > 0);
        }

        public void Persist(Archive archive)
        {
            // What was learned of one bank says nothing of the one that replaces it.
            double ratedWh = _state.Settings.Power.CapacityAh * _state.Settings.Power.NominalV, storedWh = ratedWh;
            if (!archive.Open(Section.Bank))
            {
                return;
            }

            archive.Number(ref storedWh, 0, 1e7);
            if (Numeric.Abs(storedWh - ratedWh) < 0.001 * ratedWh)
            {
                archive.Number(ref _schedule.Depth, 0, 1);
                archive.Number(ref _schedule.Spread, 0, 1);
                archive.Number(ref _state.Bank.SinceFullS, 0, 1e9);
                _measured.Filter.Persist(archive);
                if (archive.IsLoading)
                {
                    // A store may answer late, so the stored charge goes through the checks of a start whenever it comes.
                    _schedule.Spread += RestartSpread;
                    _state.Bank.Method = BankMethod.Schedule;
                    _hasSeenVoltage = false;
                }
            }
        }

        /// <summary>A stopped inverter is taken as at its lowest level, so that the ratio has a value.</summary>
        private static double ChargeByRatio(Readings readings)
        {
            int level = (int)Numeric.Round(readings.Frequency.Value / HeaterLevels.HzPerLevel);
            return RatioForecast.Charge(level, readings.U1.Value, level > 0 ? readings.U2.Value : HeaterLevels.HzPerLevel * HeaterLevels.VoltsPerHz);
        }

        /// <summary>The voltage gives the first estimate, and overrules a stored one that it plainly contradicts.</summary>
        private void StartFromVoltage(double cellV, double rate, double cellC)
        {
            _hasSeenVoltage = true;
            double depth = _measured.DepthByVoltage(cellV, rate, cellC, _measured.DepthByVoltage(cellV, rate, cellC, 0.5));

            // A real bank's voltage runs well above the model's while it charges.
            double spread = rate > 0.01 ? KnownSpread : 0.1;
            if (_schedule.Spread > spread || Numeric.Abs(depth - _schedule.Depth) > 3 * spread)
            {
                _schedule.Depth = depth;
                _schedule.Spread = spread;
                _measured.Resume(depth, spread);
            }
        }

        private void WatchHealth(double hours, double fade)
        {
            // The loss must also be two deviations clear of doubt.
            if (fade > 1 / FadedShare && (fade - 1) * (fade - 1) > 4 * _measured.Filter.Variance(ChargeFilter.Fade))
            {
                _state.Alarms.Raise(Alarm.BatteryFading, 100 / fade, AlarmBoard.DayMin);
            }

            // Loads may take all that a sound generator gives, but its start still shows as a step in the bank's power.
            double netW = _state.Bank.NetW, ratedW = _state.Settings.Power.GeneratorW;
            _unfedW = _state.Outputs.Generator.IsOn ? _unfedW : netW;
            bool isUnfed = _state.Outputs.Generator.IsOn && !_state.Observed.IsFromLog && !_charger.IsThrottling && netW < 0.05 * ratedW && netW < _unfedW + (0.75 * ratedW);
            _noChargeH = isUnfed ? _noChargeH + hours : 0;
            if (_noChargeH >= GeneratorProofH)
            {
                _state.Alarms.Raise(Alarm.GeneratorNoCharge, _state.Readings.BatteryA.Value, 60);
            }
        }
    }
}
