namespace Steading.Boards.Esp32
{
    internal static class Program
    {
        internal static void Main() => ControlPanel.Run(new Esp32Board(BuiltInSettings.Text));
    }
}
