using Steading.Firmware.Alarms;
using Steading.Firmware.Control;
using Steading.Firmware.Sensing;
using Steading.Firmware.Settings;
using Steading.Model;

namespace Steading.Firmware.Diagnosis
{
    /// <summary>Checks that heat comes when the boiler is called, and only then. The panel has no flame signal, so it reads the temperatures.</summary>
    internal sealed class BurnerWatch
    {
        /// <summary>Long enough for the heat to show through a portion of cold feed.</summary>
        private const double ProofS = 3240;
        private const double ProofK = 0.08;
        private const double RetryS = 1800;
        private const int MostFailures = 3;
        private const double SettleS = 600;

        /// <summary>A burner that will not stop keeps the digester at the top of its band, where the pump's runs are short.</summary>
        private const double UnaskedS = 1500;

        /// <summary>The gain that counts as unasked would have cooled the whole tank by this.</summary>
        private const double UnaskedTankK = 1.8;

        /// <summary>Sun does not reach the top of a tank whose foot is this much colder, so any warming there is the burner's.</summary>
        private const double LayeredK = 5;

        /// <summary>Burns in a row that brought no heat.</summary>
        internal int Failures;

        private readonly PanelState _state;
        private double _unprovenS;
        private double _lowestStoredC;
        private double _lowestTankC;
        private double _lowestSubstrateC;
        private double _inletC;
        private double _quietS;
        private double _quietStoreC;
        private double _quietSubstrateC;

        internal BurnerWatch(PanelState state) => _state = state;

        /// <param name="substrateC">Smoothed.</param>
        /// <param name="elapsedS">Since the last call.</param>
        internal void Update(double substrateC, double elapsedS)
        {
            Readings readings = _state.Readings;
            bool isSeries = _state.Settings.Site.IsSeries;
            Reading tank = isSeries ? readings.Tank : readings.UpperTank;
            Reading inlet = isSeries && readings.Collector.IsValid ? readings.Collector : tank;
            _inletC = Numeric.Lag(_inletC, inlet.Value, elapsedS, SettleS);
            if (_state.Outputs.Boiler.IsOn && readings.Substrate.IsValid && tank.IsValid)
            {
                WatchBurn(substrateC, tank.Value, inlet, elapsedS);
            }
            else
            {
                _unprovenS = 0;
            }

            WatchQuiet(substrateC, isSeries, elapsedS);
        }

        private void WatchBurn(double substrateC, double tankC, Reading inlet, double elapsedS)
        {
            // About 40 % of the tank follows its sensor.
            DigesterSettings digester = _state.Settings.Digester;
            double storedC = substrateC + (0.4 * tankC * _state.Settings.Tank.VolumeL / digester.MassKg);
            if (_unprovenS == 0)
            {
                _lowestSubstrateC = _lowestStoredC = _lowestTankC = double.MaxValue;
            }

            _lowestSubstrateC = Numeric.Min(_lowestSubstrateC, substrateC);
            _lowestStoredC = Numeric.Min(_lowestStoredC, storedC);
            _lowestTankC = Numeric.Min(_lowestTankC, tankC);
            _unprovenS += elapsedS;

            // Heat shows in the substrate, in a cold tank that takes it first, or as water that keeps coming back hot, even through a fouled coil.
            // In the buffer layout the burner warms the tank's top much faster than the sun can. In series it shares that heat with the
            // digester and the hot-water draw, so smaller signs must do.
            double tankRiseK = tankC - _lowestTankC;
            double fullRiseK = _state.Settings.Boiler.PowerW * ProofS / (_state.Settings.Tank.VolumeL * DigesterSettings.SlurryJPerKgK);
            bool isWarming = substrateC > _lowestSubstrateC + ProofK || (_state.Settings.Site.IsSeries
                ? storedC > _lowestStoredC + ProofK || tankRiseK > fullRiseK * (tankC > substrateC + 1 ? 0.1 : 0.25)
                : tankRiseK > fullRiseK * (tankC > substrateC + 1 && !_state.Outputs.Heater.IsOn && _state.Readings.Tank.Value < tankC - LayeredK ? 0.1 : 0.5));
            double returnShare = inlet.IsValid ? Numeric.Divide(inlet.Value - substrateC, digester.CoilMaxC - substrateC) : 0;
            bool isReturnHot = _state.Outputs.Boiler.ForS >= 2 * SettleS && returnShare > 0.3;

            // While the water cools, all of that may be the heat of a flame that has gone out.
            bool isCooling = inlet.IsValid && inlet.Value < _inletC - 0.4 && returnShare < 0.6;
            if (!isCooling && (isReturnHot || (isWarming && _unprovenS > SettleS)))
            {
                _unprovenS = 0;
                Failures = 0;
            }
            else if (_unprovenS >= ProofS)
            {
                _unprovenS = 0;
                _state.BoilerRestS = RetryS;
                _state.ShouldSave = true;
                _state.Alarms.Raise(Alarm.BoilerNoHeat, ProofS / 60, 120);
                if (++Failures >= MostFailures)
                {
                    _state.Alarms.Raise(Alarm.BoilerLockout, Failures);
                    Failures = 0;
                }
            }
        }

        /// <summary>With boiler, sun and heater all off, the digester can gain only what the tank loses.</summary>
        private void WatchQuiet(double substrateC, bool isSeries, double elapsedS)
        {
            Readings readings = _state.Readings;
            Outputs outputs = _state.Outputs;
            double storeC = readings.Tank.Value + readings.UpperTank.Value;
            bool isQuiet = outputs.Circulation.IsOn && !outputs.Boiler.IsOn && !outputs.Heater.IsOn && readings.Substrate.IsValid && readings.Tank.IsValid
                && (isSeries ? !readings.IsDaylight : !outputs.Pump.IsOn);
            _quietS = isQuiet && (_quietS < SettleS || storeC > _quietStoreC - 1) ? _quietS + elapsedS : 0;
            if (_quietS < SettleS)
            {
                _quietSubstrateC = substrateC;
            }

            _quietStoreC = _quietS < SettleS ? storeC : Numeric.Max(_quietStoreC, storeC);
            double unaskedK = Numeric.Max(ProofK, UnaskedTankK * _state.Settings.Tank.VolumeL / _state.Settings.Digester.MassKg);
            if (_quietS >= UnaskedS && substrateC > _quietSubstrateC + unaskedK)
            {
                _state.Alarms.Raise(Alarm.BoilerStuckOn, 0);
            }
        }
    }
}
