namespace Steading.Firmware.Storage
{
    internal interface IPersistent
    {
        /// <summary>Opens the part's <see cref="Section"/> and names its values in order. The same calls save and load.</summary>
        void Persist(Archive archive);
    }
}
