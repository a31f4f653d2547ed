using System.Collections;
using System.Reflection;

namespace Steading.Tests.Mqtt;

/// <summary>Weighs what an object keeps alive. Unlike the collector's totals, this is not disturbed by other tests.</summary>
internal static class ObjectGraph
{
    private const int SlotBytes = 24;

    public static long Bytes(object root) => Bytes(root, new HashSet<object>(ReferenceEqualityComparer.Instance));

    private static long Bytes(object? item, HashSet<object> seen) => item switch
    {
        null or ValueType => 0,
        _ when !seen.Add(item) => 0,
        string text => text.Length,
        Array array when array.GetType().GetElementType()!.IsPrimitive => Buffer.ByteLength(array),
        ICollection items => new ArrayList(items).Cast<object?>().Sum(element => SlotBytes + Bytes(element, seen)),
        _ when item.GetType().FullName!.StartsWith("Steading.", StringComparison.Ordinal) =>
            item.GetType().GetFields(BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic).Sum(field => SlotBytes + Bytes(field.GetValue(item), seen)),
        _ => 0,
    };
}
