namespace System;

/// <summary>CoreLibrary's stand-in for a span. The drivers only ever pass whole arrays.</summary>
internal readonly ref struct SpanByte(byte[] array)
{
    public byte[] Bytes => array;

    public static implicit operator SpanByte(byte[] array) => new(array);
}
