using Steading.Firmware.Alarms;
using Steading.Firmware.Control;
using Steading.Firmware.Sensing;
using Steading.Firmware.Settings;
using Steading.Firmware.Storage;
using Steading.Hal;
using Steading.Model;
using Steading.Model.Thermal;

namespace Steading.Firmware.Diagnosis
{
    /// <summary>
    /// Keeps a heat balance of the digester from the settings alone, and sets it against the substrate's sensor. It shares nothing with
    /// the learning model, which a slow fault would teach to agree with it.
    /// </summary>
    internal sealed class DigesterWatch : IPersistent
    {
        private const double SmoothingS = 180;
        private const double MovedK = 0.05;

        // A sensor is stuck once it has ignored this much change, or this much heat, in the balance.
        private const double IgnoredChangeK = 0.8;
        private const double IgnoredHeatK = 1.5;

        /// <summary>Nobody need have fed, so a fall counts only once walls alone must have made this much of it, or it has grown to the second figure.</summary>
        private const double SureFallK = 0.25;
        private const double LongFallK = 3;

        /// <summary>With no air sensor, a fall is sure only as far as it is on a warm night.</summary>
        private const double WarmAirC = 25;

        /// <summary>Missing heat this far beyond the usual pauses all heating, to test the sensor.</summary>
        private const double SuspectK = 1.2;

        /// <summary>More than 30 % of error in the settings would leave missing.</summary>
        private const double FouledK = 3;
        private const double JumpK = 1.5;
        private const double ColdK = 1.5;

        private readonly PanelState _state;
        private readonly BurnerWatch _burner;
        private readonly DriftTest _drift;
        private bool _isTracking;
        private double _smoothC;
        private double _lastC;
        private double _anchorC;
        private double _ignoredChangeK;
        private double _ignoredHeatK;
        private double _ignoredFallK;

        // Sums that forget in a day: heat sent, and heat not found in the substrate. Both are in kelvins of the digester.
        private double _sentK;
        private double _missingK;
        private double _usualMissingK;
        private double _jumpDoubtS;

        internal DigesterWatch(PanelState state)
        {
            _state = state;
            _burner = new BurnerWatch(state);
            _drift = new DriftTest(state);
        }

        internal void Update(double elapsedS)
        {
            Reading substrate = _state.Readings.Substrate;
            _state.BoilerRestS -= elapsedS;
            bool isDrifting = _state.Alarms.IsActive(Alarm.SubstrateDrift);
            if (!substrate.IsValid && !substrate.IsDistrusted)
            {
                _isTracking = _state.IsTestingSensor = false;
                return;
            }

            // Tonnes of slurry do not jump. The balance goes on from the new value, on probation.
            bool hasJumped = _isTracking && Numeric.Abs(substrate.Value - _lastC) > JumpK;
            _jumpDoubtS = hasJumped ? PanelTime.DayS : _jumpDoubtS - elapsedS;
            _lastC = substrate.Value;
            if (hasJumped || !_isTracking || isDrifting)
            {
                _isTracking = true;
                _smoothC = _lastC;
                _drift.Restart(_smoothC);
            }

            double beforeC = _smoothC;
            _smoothC = Numeric.Lag(_smoothC, _lastC, elapsedS, SmoothingS);
            DigesterSettings digester = _state.Settings.Digester;
            Reading air = _state.Readings.Air;
            double kPerW = elapsedS / (digester.MassKg * DigesterSettings.SlurryJPerKgK);
            double heatK = CoilW() * kPerW;
            double wallW = digester.LossWPerK * (_smoothC - (air.IsValid ? air.Value : 0));
            double wallK = wallW * kPerW;
            double feedK = digester.FeedKgPerDay * DigesterSettings.SlurryJPerKgK / PanelTime.DayS * (_smoothC - digester.FeedC) * kPerW;

            double sureWallK = air.IsValid ? wallK : digester.LossWPerK * (_smoothC - WarmAirC) * kPerW;
            bool isStuck = WatchStillness(heatK, heatK - wallK - feedK, sureWallK - heatK);

            // A stuck sensor is an inference, and a few minutes more heat do no harm: a young burn runs to its minimum.
            Output boiler = _state.Outputs.Boiler;
            substrate.IsDistrusted = isDrifting || (isStuck && !(boiler.IsOn && boiler.ForS < _state.Settings.Boiler.MinOnS));
            if (substrate.IsDistrusted)
            {
                _missingK = _usualMissingK;
                _state.IsTestingSensor = false;
                return;
            }

            _burner.Update(_smoothC, wallW, elapsedS);
            double kept = PanelTime.DayS / (PanelTime.DayS + elapsedS);
            _sentK = (_sentK * kept) + heatK;

            // A boiler that is known not to light explains its own missing heat.
            _missingK = (_missingK * kept) + (_state.Alarms.IsActive(Alarm.BoilerNoHeat) ? 0 : heatK - wallK - feedK - (_smoothC - beforeC));
            _usualMissingK = Numeric.Lag(_usualMissingK, _missingK, elapsedS, 2 * PanelTime.DayS);
            Judge(_drift.Update(_smoothC, ((1.3 * wallK) + feedK) / elapsedS, elapsedS));
        }

        public void Persist(Archive archive)
        {
            if (archive.Open(Section.Diagnosis))
            {
                archive.Whole(ref _burner.Failures, 1);
                archive.Number(ref _anchorC, -10, 100);
                archive.Number(ref _ignoredChangeK, -10, 10);
                archive.Number(ref _ignoredHeatK, -10, 10);
                archive.Number(ref _missingK, -20, 20);
                archive.Number(ref _usualMissingK, -20, 20);
                archive.Number(ref _ignoredFallK, -10, 10);
            }
        }

        private void Judge(bool isSensorCleared)
        {
            AlarmBoard alarms = _state.Alarms;
            double unusualK = _missingK - _usualMissingK;
            if (unusualK > SuspectK && _jumpDoubtS > 0)
            {
                // It jumped, and has not followed the heat since: it has left its pocket.
                alarms.Raise(Alarm.SubstrateDrift, _smoothC);
            }

            if (isSensorCleared && _state.IsTestingSensor)
            {
                _usualMissingK = _missingK;
            }

            bool isTesting = !isSensorCleared && (_state.IsTestingSensor || unusualK > SuspectK);
            _state.ShouldSave |= isTesting != _state.IsTestingSensor;
            _state.IsTestingSensor = isTesting;
            if (_missingK > FouledK && !isTesting && _sentK > _missingK / 2)
            {
                alarms.Raise(Alarm.CoilFouled, Numeric.Max(0, 100 - (100 * _missingK / _sentK)), AlarmBoard.DayMin);
            }

            if (!isTesting && _smoothC < _state.Ramp.TargetC - _state.Settings.Digester.BandK - ColdK)
            {
                alarms.Raise(Alarm.SubstrateCold, _smoothC, 180);
            }
        }

        private bool WatchStillness(double heatK, double changeK, double sureFallK)
        {
            if (Numeric.Abs(_smoothC - _anchorC) > MovedK)
            {
                _anchorC = _smoothC;
                _ignoredChangeK = _ignoredHeatK = _ignoredFallK = 0;
            }

            // Stored as it grows, and finely after a restart, so that power cuts cannot keep a stuck sensor looking fresh.
            int stepsPerK = _state.Time.UptimeS < 3600 ? 20 : 2;
            int steps = (int)(stepsPerK * (_ignoredHeatK + Numeric.Abs(_ignoredChangeK)));
            bool isStuck = _ignoredChangeK > IgnoredChangeK || _ignoredHeatK > IgnoredHeatK
                || -_ignoredChangeK > (_ignoredFallK > SureFallK ? IgnoredChangeK : LongFallK);
            if (isStuck)
            {
                _state.Alarms.Raise(AlarmBoard.Of(Terminal.Substrate, SensorFault.Stuck), _anchorC);
            }
            else
            {
                _ignoredChangeK += changeK;
                _ignoredHeatK += heatK;
                _ignoredFallK += sureFallK;
                _state.ShouldSave |= (int)(stepsPerK * (_ignoredHeatK + Numeric.Abs(_ignoredChangeK))) > steps;
            }

            return isStuck;
        }

        private double CoilW()
        {
            PanelSettings settings = _state.Settings;
            Outputs outputs = _state.Outputs;
            if (!outputs.Circulation.IsOn || _state.Readings.IsSupplyDown || (settings.Site.IsSeries && _state.HasNoFlow))
            {
                return 0;
            }

            // The coil's own return keeps a buffer's top about as warm as the substrate, however cold its foot is.
            Reading inlet = settings.Site.IsSeries ? _state.Readings.Collector : _state.Readings.UpperTank;
            double inletC = !inlet.IsValid ? _smoothC : inlet == _state.Readings.Tank ? Numeric.Max(inlet.Value, _smoothC) : inlet.Value;
            double flowWPerK = settings.Solar.FlowWPerK(outputs.Circulation.Percent);
            double supplyC = inletC + (outputs.Boiler.IsOn ? Numeric.Divide(settings.Boiler.PowerW, flowWPerK) : 0);
            return ThermalNetwork.PassedWPerK(flowWPerK, settings.Digester.CoilWPerK) * (Numeric.Min(supplyC, settings.Digester.CoilMaxC) - _smoothC);
        }
    }
}
