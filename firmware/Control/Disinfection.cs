using Steading.Firmware.Alarms;
using Steading.Firmware.Sensing;
using Steading.Firmware.Settings;
using Steading.Firmware.Storage;

namespace Steading.Firmware.Control
{
    /// <summary>Sees that the tank holds its disinfection temperature for an unbroken hour in each interval. Solar heat counts.</summary>
    internal sealed class Disinfection : IPersistent
    {
        private const double HoldS = 3600;
        private const double GraceDays = 2;

        /// <summary>Whether the heater should make up what the sun has not.</summary>
        internal bool IsDue;

        private readonly PanelState _state;
        private double _sinceDays;
        private double _heldS;

        internal Disinfection(PanelState state) => _state = state;

        internal void Update(double elapsedS)
        {
            TankSettings settings = _state.Settings.Tank;
            Reading tank = _state.Readings.UpperTank;
            _heldS = tank.IsValid && tank.Value >= settings.DisinfectC ? _heldS + elapsedS : 0;
            _sinceDays = settings.DisinfectEveryDays == 0 || _heldS >= HoldS ? 0 : _sinceDays + (elapsedS / PanelTime.DayS);
            IsDue = _sinceDays > settings.DisinfectEveryDays;
            if (_sinceDays > settings.DisinfectEveryDays + GraceDays)
            {
                _state.Alarms.Raise(Alarm.DisinfectionMissed, _sinceDays);
            }
        }

        public void Persist(Archive archive)
        {
            if (archive.Open(Section.Disinfection))
            {
                archive.Number(ref _sinceDays, 0, 1000);
            }
        }
    }
}
