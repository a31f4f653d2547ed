using System;
using Steading.Hal;

namespace Steading.Firmware.Alarms
{
    /// <summary>
    /// The alarms that stand. A rule raises its alarm for as long as it sees the cause, and the alarm lapses once the cause has
    /// stayed away, so none flaps. A lockout's alarm stays until it is cleared.
    /// </summary>
    internal sealed class AlarmBoard
    {
        internal const int FaultsPerSensor = (int)SensorFault.Spike + 1;
        internal const int Count = (int)Alarm.FirstSensor + (Terminals.SensorCount * FaultsPerSensor);

        /// <summary>For causes that show only now and then, such as in sunshine.</summary>
        internal const int DayMin = 26 * 60;
        private const int UsualMin = 10;
        private const int SpikesForAlarm = 3;

        /// <summary>Goes up whenever an alarm comes, goes or is acknowledged.</summary>
        internal int Revision;

        /// <summary>One bit for each standing lockout.</summary>
        internal int Lockouts;
        internal bool NeedsAttention;
        internal int Standing;

        private readonly short[] _minutesLeft = new short[Count];
        private readonly float[] _seen = new float[Count];
        private readonly bool[] _isAcknowledged = new bool[Count];
        private readonly byte[] _spikes = new byte[Terminals.SensorCount];
        private double _minuteS;
        private double _spikeDayS;

        internal static Alarm Of(Terminal sensor, SensorFault fault) => Alarm.FirstSensor + ((int)sensor * FaultsPerSensor) + (int)fault;

        internal static Severity SeverityOf(Alarm alarm) =>
            alarm < Alarm.GasPressureLow ? Severity.Lockout : alarm >= Alarm.Stagnation && alarm < Alarm.FirstSensor ? Severity.Notice : Severity.Fault;

        internal bool IsActive(Alarm alarm) => _minutesLeft[(int)alarm] > 0;

        internal bool IsAcknowledged(Alarm alarm) => _isAcknowledged[(int)alarm];

        /// <summary>The figure that the alarm's text quotes, from when it was first raised.</summary>
        internal double Seen(Alarm alarm) => _seen[(int)alarm];

        internal void Raise(Alarm alarm, double seen, int holdMin = UsualMin)
        {
            bool isNew = _minutesLeft[(int)alarm] == 0;
            _minutesLeft[(int)alarm] = (short)holdMin;
            if (isNew)
            {
                _seen[(int)alarm] = (float)seen;
                _isAcknowledged[(int)alarm] = false;
                Lockouts |= alarm < Alarm.GasPressureLow ? 1 << (int)alarm : 0;
                NeedsAttention |= SeverityOf(alarm) != Severity.Notice;
                Standing++;
                Revision++;
            }
        }

        /// <summary>A single glitch is nothing to mend; three within a day are.</summary>
        internal void CountSpike(Terminal sensor, double seen)
        {
            if (_spikes[(int)sensor] < SpikesForAlarm - 1)
            {
                _spikes[(int)sensor]++;
            }
            else
            {
                Raise(Of(sensor, SensorFault.Spike), seen, DayMin);
            }
        }

        /// <summary>Puts out the lamp. The alarms stand until their causes go.</summary>
        internal void Acknowledge()
        {
            for (int i = 0; i < Count; i++)
            {
                _isAcknowledged[i] = true;
            }

            NeedsAttention = false;
            Revision++;
        }

        internal void ClearLockouts()
        {
            Lockouts = 0;
            for (int i = 0; i < (int)Alarm.GasPressureLow; i++)
            {
                if (_minutesLeft[i] > 0)
                {
                    Drop(i);
                }
            }
        }

        internal void Update(double elapsedS)
        {
            _minuteS += elapsedS;
            if (_minuteS < 60)
            {
                return;
            }

            int minutes = (int)(_minuteS / 60);
            _minuteS -= minutes * 60;
            _spikeDayS += minutes * 60;
            if (_spikeDayS >= 86400)
            {
                _spikeDayS = 0;
                Array.Clear(_spikes, 0, _spikes.Length);
            }

            for (int i = (int)Alarm.GasPressureLow; i < Count && Standing > 0; i++)
            {
                if (_minutesLeft[i] > minutes)
                {
                    _minutesLeft[i] -= (short)minutes;
                }
                else if (_minutesLeft[i] > 0)
                {
                    Drop(i);
                }
            }
        }

        private void Drop(int index)
        {
            _minutesLeft[index] = 0;
            Standing--;
            Revision++;
            NeedsAttention = false;
            for (int i = 0; i < Count; i++)
            {
                NeedsAttention |= _minutesLeft[i] > 0 && !_isAcknowledged[i] && SeverityOf((Alarm)i) != Severity.Notice;
            }
        }
    }
}
