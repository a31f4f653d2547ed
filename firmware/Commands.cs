using Steading.Firmware.Control;
using Steading.Firmware.Safety;
using Steading.Firmware.Settings;
using Steading.Firmware.Text;
using Steading.Hal;

namespace Steading.Firmware
{
    /// <summary>What an owner may ask of a running panel, between ticks and on the control thread. Each returns null, or why it was refused.</summary>
    internal sealed class Commands
    {
        internal readonly RemoteChanges Changes;

        private readonly PanelState _state;
        private readonly Lockout _lockout;

        internal Commands(PanelState state, Lockout lockout)
        {
            _state = state;
            _lockout = lockout;
            Changes = new RemoteChanges(state.Settings);
        }

        /// <summary>Changes a setting that is declared <see cref="Access.Remote"/>.</summary>
        internal string? Set(string key, string value)
        {
            string? refusal = Changes.Apply(key, value);
            _state.ShouldSave |= refusal == null;
            return refusal;
        }

        /// <summary>Holds an output for a time, subject to safety. Zero minutes give it back to the rules.</summary>
        internal string? Override(Terminal terminal, double percent, double minutes)
        {
            double mostMin = _state.Settings.Site.OverrideMaxMin;
            if (double.IsNaN(percent + minutes) || percent < 0 || percent > 100 || minutes < 0 || minutes > mostMin)
            {
                return "an override takes 0 to 100 % for 0 to " + Decimals.Format(mostMin, 0) + " min";
            }

            foreach (Output output in _state.Outputs.All)
            {
                if (output.Terminal == terminal && output.IsFitted)
                {
                    output.ManualPct = percent > 0 && terminal > Terminal.Heater ? 100 : percent;
                    output.ManualLeftS = minutes * 60;
                    return null;
                }
            }

            return "this site has no such output";
        }

        internal void Acknowledge() => _state.Alarms.Acknowledge();

        internal string? ResetLockout() => _lockout.Reset(true);
    }
}
