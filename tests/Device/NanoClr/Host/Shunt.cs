using System.Text;

namespace Steading.DeviceTests.NanoClr
{
    /// <summary>What a Victron shunt sends in a second: a block of readings and a block of history.</summary>
    internal sealed class Shunt
    {
        private const string Readings = "\r\nV\t000000\r\nI\t0000000\r\nPID\t0xA389\r\nP\t-252\r\nCE\t-150000\r\nSOC\t850\r\nTTG\t9120\r\nAlarm\tOFF"
            + "\r\nAR\t0\r\nBMV\tSmartShunt 500A/50mV\r\nFW\t0413\r\nMON\t0\r\nChecksum\t?";

        private const string History = "\r\nH1\t-612000\r\nH2\t-150000\r\nH3\t-300000\r\nH4\t120\r\nH5\t0\r\nH6\t-91000000\r\nH7\t46100\r\nH8\t57700\r\nH9\t86400"
            + "\r\nH10\t100\r\nH11\t0\r\nH12\t0\r\nH15\t0\r\nH16\t0\r\nH17\t450000\r\nH18\t520000\r\nChecksum\t?";

        internal readonly byte[] Bytes = Encoding.UTF8.GetBytes(Readings + History);
        internal int Waiting;

        private readonly int _readingsEnd = Readings.Length;

        internal Shunt()
        {
            Seal(0, _readingsEnd);
            Seal(_readingsEnd, Bytes.Length);
        }

        internal void Send(double volts, double amperes)
        {
            WriteDigits(9, (int)(volts * 1000));
            Put(14, amperes < 0 ? '-' : '0');
            WriteDigits(20, (int)(amperes * (amperes < 0 ? -1000 : 1000)));
            Waiting = Bytes.Length;
        }

        private void WriteDigits(int lastAt, int number)
        {
            for (int at = lastAt; at > lastAt - 6; at--, number /= 10)
            {
                Put(at, '0' + (number % 10));
            }
        }

        private void Put(int at, int letter)
        {
            Bytes[_readingsEnd - 1] += (byte)(Bytes[at] - letter);
            Bytes[at] = (byte)letter;
        }

        private void Seal(int start, int end)
        {
            int sum = 0;
            for (int at = start; at < end - 1; at++)
            {
                sum += Bytes[at];
            }

            Bytes[end - 1] = (byte)-sum;
        }
    }
}
