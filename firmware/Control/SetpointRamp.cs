using Steading.Firmware.Sensing;
using Steading.Firmware.Settings;
using Steading.Firmware.Storage;
using Steading.Model;

namespace Steading.Firmware.Control
{
    /// <summary>Moves the digester's temperature no faster than its culture can follow.</summary>
    internal sealed class SetpointRamp : IPersistent
    {
        /// <summary>The set-point as ramped. The band and the overheat limit are measured from it.</summary>
        internal double TargetC;

        /// <summary>What the rules heat to: the target, or less while a chilled digester recovers.</summary>
        internal double AimC;

        private readonly DigesterSettings _digester;
        private bool _isRestored;

        internal SetpointRamp(DigesterSettings digester)
        {
            _digester = digester;
            TargetC = digester.SetpointC;
            AimC = TargetC;
        }

        /// <summary>All heat to the digester stops here.</summary>
        internal double LimitC => Numeric.Min(TargetC + _digester.OverheatK, _digester.MaxC);

        internal void Update(Reading substrate, double elapsedS)
        {
            double days = elapsedS / PanelTime.DayS;
            double stepK = _digester.RampKPerDay * days;
            TargetC += Numeric.Clamp(_digester.SetpointC - TargetC, -stepK, stepK);

            if (substrate.IsValid)
            {
                // A substrate that is already nearer to the set-point is not taken back to the ramp. Upwards that raises the overheat
                // limit, so it is done only for a stored ramp, which may stem from another settings file.
                TargetC = Numeric.Min(TargetC, Numeric.Max(_digester.SetpointC, substrate.Value + _digester.BandK));
                TargetC = _isRestored ? Numeric.Max(TargetC, Numeric.Min(_digester.SetpointC, substrate.Value - _digester.BandK)) : TargetC;
                AimC = _isRestored ? TargetC : AimC;
                _isRestored = false;
            }

            // Nothing holds back the first kelvin under the band, so that a short chill is reversed at once.
            AimC = Numeric.Min(AimC + (_digester.RecoveryKPerDay * days), TargetC);
            if (substrate.IsValid)
            {
                AimC = Numeric.Min(AimC, substrate.Value + _digester.BandK + 1);
            }
        }

        public void Persist(Archive archive)
        {
            if (archive.Open(Section.Ramp))
            {
                archive.Number(ref TargetC, 20, 57);
                AimC = archive.IsLoading ? TargetC : AimC;
                _isRestored |= archive.IsLoading;
            }
        }
    }
}
