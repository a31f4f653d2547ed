using Steading.Firmware.Alarms;
using Steading.Firmware.Control;
using Steading.Firmware.Sensing;
using Steading.Model;

namespace Steading.Firmware.Diagnosis
{
    /// <summary>Checks that heat comes when the boiler is called, and only then. The panel has no flame signal, so it reads the temperatures.</summary>
    internal sealed class BurnerWatch
    {
        private const double RetryS = 1800;
        private const int MostFailures = 3;
        private const double SettleS = 600;

        /// <summary>A burner that will not stop keeps the digester at the top of its band, where the pump's runs are short.</summary>
        private const double UnaskedS = 1500;

        /// <summary>The gain that counts as unasked would have cooled the whole tank by this.</summary>
        private const double UnaskedTankK = 1.8;
        private const double LeastUnaskedK = 0.08;

        /// <summary>Burns in a row that brought no heat.</summary>
        internal int Failures;

        private readonly PanelState _state;
        private readonly HeatProof _proof;
        private double _quietS;
        private double _quietStoreC;
        private double _quietSubstrateC;

        internal BurnerWatch(PanelState state)
        {
            _state = state;
            _proof = new HeatProof(state);
        }

        /// <param name="substrateC">Smoothed.</param>
        /// <param name="wallW">What the digester's walls lose.</param>
        /// <param name="elapsedS">Since the last call.</param>
        internal void Update(double substrateC, double wallW, double elapsedS)
        {
            if (_proof.Update(substrateC, wallW, elapsedS))
            {
                Failures = 0;
            }
            else if (_proof.UnprovenS >= _proof.AllowedS)
            {
                _state.BoilerRestS = RetryS;
                _state.ShouldSave = true;
                _state.Alarms.Raise(Alarm.BoilerNoHeat, _proof.UnprovenS / 60, 120);
                _proof.UnprovenS = 0;
                if (++Failures >= MostFailures)
                {
                    _state.Alarms.Raise(Alarm.BoilerLockout, Failures);
                    Failures = 0;
                }
            }

            WatchQuiet(substrateC, elapsedS);
        }

        /// <summary>With boiler, sun and heater all off, the digester can gain only what the tank loses. A buffer loses it at the top.</summary>
        private void WatchQuiet(double substrateC, double elapsedS)
        {
            Readings readings = _state.Readings;
            Outputs outputs = _state.Outputs;
            double storeC = readings.Tank.Value + readings.UpperTank.Value;

            // U1 or the clock may be wrong about the dark, and this ends in a lockout. Sun would leave the collector hotter than the tank.
            bool isDark = !readings.IsDaylight && readings.Collector.IsValid && readings.Collector.Value < readings.Tank.Value + 1;
            bool isQuiet = outputs.Circulation.IsOn && !outputs.Boiler.IsOn && !outputs.Heater.IsOn && readings.Substrate.IsValid && readings.Tank.IsValid
                && (_state.Settings.Site.IsSeries ? isDark : !outputs.Pump.IsOn && readings.TankTop.IsValid);
            _quietS = isQuiet && (_quietS < SettleS || storeC > _quietStoreC - 1) ? _quietS + elapsedS : 0;
            if (_quietS < SettleS)
            {
                _quietSubstrateC = substrateC;
            }

            _quietStoreC = _quietS < SettleS ? storeC : Numeric.Max(_quietStoreC, storeC);
            double unaskedK = Numeric.Max(LeastUnaskedK, UnaskedTankK * _state.Settings.Tank.VolumeL / _state.Settings.Digester.MassKg);
            if (_quietS >= UnaskedS && substrateC > _quietSubstrateC + unaskedK)
            {
                _state.Alarms.Raise(Alarm.BoilerStuckOn, 0);
            }
        }
    }
}
