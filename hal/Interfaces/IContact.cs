namespace Steading.Hal
{
    /// <summary>An alarm contact. The driver resolves polarity.</summary>
    public interface IContact
    {
        bool IsTripped();
    }
}
