using Steading.Firmware.Alarms;
using Steading.Firmware.Estimation;
using Steading.Firmware.Sensing;
using Steading.Firmware.Storage;

namespace Steading.Firmware.Planning
{
    /// <summary>Estimates, forecasts, and under the predictive strategy moves the rules' thresholds for as long as the forecasts earn it.</summary>
    internal sealed class Planner : IPersistent
    {
        private const double ObserveS = 60;
        private const double ForecastS = 600;
        private const int ForecastsPerHour = 6;

        /// <summary>Mean errors at six hours beyond which the forecasts are poor. They count as good again at two thirds of these.</summary>
        private const double PoorBandShare = 0.6;
        private const double PoorChargePct = 15;

        private readonly PanelState _state;
        private readonly ThermalEstimator _thermal;
        private readonly Forecaster _forecaster;
        private readonly Habits _habits;
        private readonly BankPlan _bank;
        private readonly BoilerPlan _boiler;
        private readonly PumpPlan _pump;
        private double _observedS;
        private double _forecastS = ForecastS;
        private int _forecasts;
        private int _revision;
        private bool _isSound = true;
        private bool _isPoor;

        internal Planner(PanelState state)
        {
            _state = state;
            _thermal = new ThermalEstimator(state);
            _habits = new Habits(state, _thermal);
            _bank = new BankPlan(state, _habits);
            _boiler = new BoilerPlan(state, _habits, _thermal.Network);
            _pump = new PumpPlan(state, _habits.Clock, _thermal.Network);
            _forecaster = new Forecaster(state, _habits, _thermal.Network, _bank);
        }

        internal void Update(double elapsedS)
        {
            _thermal.Update(elapsedS);
            if (_revision != _state.Alarms.Revision)
            {
                _revision = _state.Alarms.Revision;
                _isSound = IsPlantSound();
            }

            if ((_observedS += elapsedS) >= ObserveS)
            {
                Observe();
            }

            _state.Outlook.Status = !_state.Settings.Site.IsPredictive ? PlanStatus.Conventional
                : _isSound && !_isPoor && _forecasts > 0 ? PlanStatus.Predictive
                : PlanStatus.FallenBack;
            if (_state.Outlook.Status == PlanStatus.Predictive)
            {
                _boiler.Apply();
                _bank.Apply();
                _pump.Apply();
            }

            if (_forecastS >= ForecastS && _observedS == 0 && _habits.Clock.IsKnown)
            {
                _forecastS %= ForecastS;
                _forecaster.Start();
            }
            else if (_forecaster.Continue())
            {
                _boiler.Revise(_forecaster.Prospect, ForecastS);
                _bank.Revise(_forecaster.Prospect);
                Publish();
            }
        }

        /// <summary>Where the plan and not the rule has settled an output, says so. It changes only the words.</summary>
        internal void Explain()
        {
            if (_state.Outlook.Status == PlanStatus.Predictive)
            {
                _boiler.Explain();
                _bank.Explain();
            }
        }

        public void Persist(Archive archive)
        {
            _bank.Persist(archive);
            _habits.Persist(archive);
        }

        private void Observe()
        {
            _habits.Observe(_observedS, _isSound);
            _bank.Learn(_observedS, _isSound);
            _bank.Steer();
            _pump.Steer(_bank.PowerWorth);
            _forecastS += _observedS;
            _observedS = 0;
            if (_isPoor && _isSound && _state.Settings.Site.IsPredictive)
            {
                _state.Alarms.Raise(Alarm.ForecastPoor, 0);
            }
        }

        private void Publish()
        {
            Outlook outlook = _state.Outlook;
            Readings readings = _state.Readings;
            outlook.Substrate.IsKnown = readings.Substrate.IsFitted;
            outlook.Tank.IsKnown = readings.UpperTank.IsFitted;
            outlook.Charge.IsKnown = _state.Bank.IsKnown || readings.U1.IsValid;
            outlook.Charge.Doubt = 1.28 * _state.Bank.UncertaintyPct;
            if (_forecasts++ % ForecastsPerHour == 0)
            {
                outlook.Substrate.Verify(readings.Substrate.IsValid);
                outlook.Tank.Verify(readings.UpperTank.IsValid);
                outlook.Charge.Verify(true);
                double limit = _isPoor ? 2.0 / 3 : 1;
                _isPoor = outlook.Substrate.RecentError > limit * PoorBandShare * _state.Settings.Digester.BandK
                    || (outlook.Charge.RecentError > limit * PoorChargePct && readings.BatteryA.IsFitted);
            }
        }

        /// <summary>Wear and housekeeping do not count: their alarms stand for months, and the plant that they leave is the one to learn.</summary>
        private bool IsPlantSound()
        {
            for (Alarm alarm = 0; (int)alarm < AlarmBoard.Count; alarm++)
            {
                if (_state.Alarms.IsActive(alarm) && AlarmBoard.SeverityOf(alarm) != Severity.Notice
                    && alarm != Alarm.NoStore && alarm != Alarm.BatteryFading && alarm != Alarm.CollectorWeak && alarm != Alarm.DisinfectionMissed)
                {
                    return false;
                }
            }

            return true;
        }
    }
}
