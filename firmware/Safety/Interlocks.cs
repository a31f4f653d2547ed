using Steading.Firmware.Alarms;
using Steading.Firmware.Control;
using Steading.Firmware.Sensing;
using Steading.Firmware.Settings;

namespace Steading.Firmware.Safety
{
    /// <summary>The last word on every output. It reads only sensors, limits and lockouts: no plan, forecast or network.</summary>
    internal sealed class Interlocks
    {
        internal const Reason NoStop = Reason.Starting;

        private const double CollectorHysteresisK = 10;
        private const double TankHysteresisK = 5;
        private const double SubstrateHysteresisK = 0.5;
        private const double CoilHysteresisK = 2;

        /// <summary>Overheating this soon after a burn is laid to the boiler.</summary>
        private const double BlameS = 1800;

        /// <summary>The gas pressure must be back for this long before anything draws on it.</summary>
        private const double PressureSettleS = 300;

        internal readonly Lockout Lockout;
        internal readonly LimpPermit Limp;

        private readonly PanelState _state;
        private readonly BoilerGuard _guard;
        private readonly TemperatureLimit _collector;
        private readonly TemperatureLimit _tank;
        private readonly TemperatureLimit _tankTop;
        private readonly TemperatureLimit _substrate;
        private bool _isCoilHot;
        private double _blameLeftS;
        private double _pressureLeftS;

        internal Interlocks(PanelState state)
        {
            _state = state;
            Lockout = new Lockout(state);
            Limp = new LimpPermit(state);
            _guard = new BoilerGuard(state);
            _collector = new TemperatureLimit(state.Readings.Collector, CollectorHysteresisK);
            _tank = new TemperatureLimit(state.Readings.Tank, TankHysteresisK);
            _tankTop = new TemperatureLimit(state.Readings.TankTop, TankHysteresisK);
            _substrate = new TemperatureLimit(state.Readings.Substrate, SubstrateHysteresisK);
        }

        internal void Apply(double elapsedS)
        {
            Readings readings = _state.Readings;
            Outputs outputs = _state.Outputs;
            PanelSettings settings = _state.Settings;
            WatchTemperatures(elapsedS);
            Reason gasStop = WatchGas(elapsedS);
            Lockout.Update(elapsedS);
            bool isLimping = Limp.Update(elapsedS);

            // A reading still held back as a possible spike stops the burner and the heater too, but latches nothing.
            bool mayTankBeHot = _tank.MayBeReached || _tankTop.MayBeReached;
            Reason boilerStop = gasStop != NoStop ? gasStop
                : _state.Alarms.Lockouts != 0 ? Reason.LockedOut
                : !readings.Substrate.IsValid && !isLimping ? Reason.SensorLost
                : _substrate.MayBeReached ? Reason.SubstrateTooHot
                : mayTankBeHot ? Reason.TankTooHot
                : readings.IsSupplyDown && settings.Boiler.IsPumpOnInverter ? Reason.NoSupply
                : !outputs.Circulation.IsFitted || (settings.Site.IsSeries && _state.HasNoFlow) ? Reason.AwaitingFlow
                : NoStop;

            Reason solarStop = _collector.IsReached ? Reason.CollectorTooHot
                : (_tank.IsReached || _tankTop.IsReached) && !IsPumpCoolingTank() ? Reason.TankTooHot
                : NoStop;

            // Frost protection only ever takes heat out of the digester, so its limits need not stop it.
            Reason flowStop = settings.Site.IsSeries && solarStop != NoStop ? solarStop
                : outputs.Circulation.Reason == Reason.Antifreeze && boilerStop != NoStop ? NoStop
                : _substrate.IsReached ? Reason.SubstrateTooHot
                : (_state.Alarms.Lockouts & (1 << (int)Alarm.BoilerStuckOn)) != 0 && IsDigesterWarm() ? Reason.DigesterWarm
                : _isCoilHot ? Reason.CoilTooHot
                : NoStop;
            _guard.Apply(boilerStop, flowStop, elapsedS);

            Stop(outputs.Pump, solarStop);
            Stop(outputs.Generator, gasStop);
            Stop(outputs.Heater, mayTankBeHot ? Reason.TankTooHot : !readings.UpperTank.IsValid ? Reason.SensorLost : readings.IsSupplyDown ? Reason.NoSupply : NoStop);
            if (outputs.AlarmLamp.Reason != Reason.Manual || _state.Alarms.NeedsAttention || outputs.AlarmLamp.ManualLeftS <= 0)
            {
                outputs.AlarmLamp.Want(_state.Alarms.NeedsAttention ? 100 : 0, _state.Alarms.NeedsAttention ? Reason.AlarmStands : Reason.NoAlarm);
            }
        }

        private static void Stop(Output output, Reason stop)
        {
            if (stop != NoStop)
            {
                output.Want(0, stop);
            }
        }

        private bool IsPumpCoolingTank() =>
            _state.Readings.Collector.IsValid && _state.Outputs.Pump.Reason is Reason.Recooling or Reason.Antifreeze;

        /// <summary>With the boiler's relay welded, its pump is the only switch left.</summary>
        private bool IsDigesterWarm() =>
            !_state.Readings.Substrate.IsValid || _state.Readings.Substrate.Value >= _state.Ramp.TargetC + (_state.Outputs.Circulation.IsOn ? SubstrateHysteresisK : 0);

        private Reason WatchGas(double elapsedS)
        {
            Readings readings = _state.Readings;
            if (readings.IsGasAlarm)
            {
                _state.Alarms.Raise(Alarm.GasAlarm, 0);
            }

            _pressureLeftS = readings.IsGasPressureLow ? PressureSettleS : _pressureLeftS - elapsedS;
            if (readings.IsGasPressureLow)
            {
                _state.Alarms.Raise(Alarm.GasPressureLow, 0);
            }

            return _state.Alarms.IsActive(Alarm.GasAlarm) ? Reason.GasAlarm : _pressureLeftS > 0 ? Reason.GasPressureLow : NoStop;
        }

        private void WatchTemperatures(double elapsedS)
        {
            PanelSettings settings = _state.Settings;
            Readings readings = _state.Readings;
            Reading collector = readings.Collector;
            Reading substrate = readings.Substrate;
            AlarmBoard alarms = _state.Alarms;

            // A tank that cannot be read is kept under its limit by the collector's reading, since the sun cannot make it hotter than that.
            bool isTankBlind = !readings.UpperTank.IsValid && (readings.Tank.IsFitted || readings.TankTop.IsFitted);
            _collector.Update(isTankBlind && settings.Tank.LimitC < settings.Solar.EmergencyC ? settings.Tank.LimitC : settings.Solar.EmergencyC, elapsedS);
            bool isTankHot = _tank.Update(settings.Tank.LimitC, elapsedS);
            bool isTopHot = _tankTop.Update(settings.Tank.LimitC, elapsedS);
            if (isTankHot || isTopHot)
            {
                alarms.Raise(Alarm.TankOverheat, isTopHot ? readings.TankTop.Value : readings.Tank.Value);
            }

            _blameLeftS = _state.Outputs.Boiler.IsOn ? BlameS : _blameLeftS - elapsedS;
            if (_substrate.Update(_state.Ramp.LimitC, elapsedS))
            {
                alarms.Raise(_blameLeftS > 0 ? Alarm.SubstrateOverheat : Alarm.SubstrateHot, substrate.Value);
            }

            // With no mixing valve the coil gets the source's water as it is, and an unknown source counts as too hot.
            Reading source = settings.Site.IsSeries ? collector : readings.UpperTank;
            _isCoilHot = !settings.Digester.HasMixingValve
                && (!source.IsValid || source.Value > settings.Digester.CoilMaxC - (_isCoilHot ? CoilHysteresisK : 0));
        }
    }
}
