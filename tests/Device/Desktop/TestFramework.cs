using System;

// The part of nanoFramework.TestFramework that the device tests use, on top of xUnit.
namespace nanoFramework.TestFramework;

[AttributeUsage(AttributeTargets.Class)]
internal sealed class TestClassAttribute : Attribute;

[AttributeUsage(AttributeTargets.Method)]
internal sealed class TestMethodAttribute : Xunit.FactAttribute;

internal static class Assert
{
    public static void IsTrue(bool condition, string? message = null) => Xunit.Assert.True(condition, message);

    public static void IsFalse(bool condition, string? message = null) => Xunit.Assert.False(condition, message);

    public static void IsNull(object? value, string? message = null) => Xunit.Assert.True(value is null, $"{message} {value}");

    public static void AreEqual<T>(T expected, T actual) => Xunit.Assert.Equal(expected, actual);

    public static void Contains(string expected, string value) => Xunit.Assert.Contains(expected, value, StringComparison.Ordinal);
}

internal static class CollectionAssert
{
    public static void AreEqual(byte[] expected, byte[] actual) => Xunit.Assert.Equal(expected, actual);
}

internal static class OutputHelper
{
    public static void WriteLine(string message) => System.Diagnostics.Debug.WriteLine(message);
}
