using System;
using Steading.Hal;

namespace Steading.DeviceTests.Support
{
    internal sealed class MemoryStore : IStore
    {
        internal readonly byte[] Record = new byte[3072];
        internal int Length;

        public int Capacity => Record.Length;

        public int Load(byte[] buffer)
        {
            Array.Copy(Record, buffer, Length);
            return Length;
        }

        public bool Save(byte[] buffer, int length, bool isVital)
        {
            Array.Copy(buffer, Record, length);
            Length = length;
            return true;
        }
    }
}
