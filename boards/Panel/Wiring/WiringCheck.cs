using System.Collections;

namespace Steading.Boards
{
    internal static class WiringCheck
    {
        /// <summary>Gives each fitted terminal its pin on the board. Returns a text for each that cannot have it, which names the key and the pin.</summary>
        internal static ArrayList AssignPins(WiringSettings wiring, Board board)
        {
            ArrayList problems = new();
            string[] defaults = board.DefaultPins.Split(',');
            foreach (Wire wire in wiring.Wires)
            {
                wire.Pin = -1;
            }

            foreach (Wire wire in wiring.Fitted())
            {
                if (wire.Use == PinUse.None)
                {
                    continue;
                }

                string name = wire.PinName.Length > 0 ? wire.PinName : defaults[(int)wire.Terminal];
                int pin = board.FindPin(name.ToLower());
                string? refusal = pin < 0 ? "is not a pin of this board that can be wired"
                    : pin == board.HeartbeatPin ? "carries the heartbeat"
                    : board.Refuse(pin, wire.Use, wiring) ?? (wire.Use == PinUse.Analog && board.FindAdcChannel(pin) < 0 ? "is not an analog input" : null);
                foreach (Wire other in wiring.Wires)
                {
                    refusal ??= other.Pin == pin ? "is used twice, also by " + other.Prefix + ".pin" : null;
                }

                if (refusal == null)
                {
                    wire.Pin = pin;
                }
                else
                {
                    problems.Add(wire.Prefix + ".pin" + (name.Length == 0 ? " must be set: this board has no default for it" : ": pin " + name + " " + refusal));
                }
            }

            return problems;
        }
    }
}
