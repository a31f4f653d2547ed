using System.Collections;
using nanoFramework.TestFramework;
using Steading.DeviceTests.Support;
using Steading.Firmware.Settings;

namespace Steading.DeviceTests
{
    [TestClass]
    public static class SettingsTests
    {
        [TestMethod]
        public static void A_file_from_a_Windows_editor_is_read_exactly()
        {
            PanelSettings settings = new();

            ArrayList problems = Apply(settings, "\uFEFF# Қора, 48 °C\r\nSubstrate.Setpoint_C = 48.5 # тёплый\r\n\r\nboiler.enabled=off\r\nplant.x = 1\r\nsite.layout = buffer");

            Assert.AreEqual(0, problems.Count);
            Check.Near(48.5, settings.Digester.SetpointC, 0);
            Assert.IsFalse(settings.Boiler.IsEnabled);
            Assert.IsFalse(settings.Site.IsSeries);
        }

        [TestMethod]
        public static void A_value_out_of_range_is_named_by_line_and_changes_nothing()
        {
            PanelSettings settings = new();

            SettingProblem problem = (SettingProblem)Apply(settings, "# limits\nsubstrate.setpoint_c = 75")[0]!;

            Assert.AreEqual(2, problem.Line);
            Assert.Contains("substrate.setpoint_c must be a number from 20 to 57 °C", problem.Message);
            Check.Near(48, settings.Digester.SetpointC, 0);
        }

        [TestMethod]
        public static void Each_bad_line_is_reported_and_the_good_ones_still_count()
        {
            PanelSettings settings = new();

            ArrayList problems = Apply(settings, "tank.max_c = NaN\ntank.colour = red\njust words\nsolar.start_k =\n=\ntank.max_c = 70");

            Assert.AreEqual(5, problems.Count);
            Assert.AreEqual("tank.colour", ((SettingProblem)problems[1]!).UnknownKey!);
            Check.Near(70, settings.Tank.MaxC, 0);
        }

        [TestMethod]
        public static void The_defaults_agree_with_each_other_and_a_contradiction_is_found()
        {
            PanelSettings settings = new();
            Assert.IsNull(settings.FindConflict());

            Apply(settings, "substrate.band_k = 3");

            Assert.Contains("substrate.overheat_k", settings.FindConflict()!);
        }

        private static ArrayList Apply(PanelSettings settings, string text) => SettingsFile.Apply(text, new ISettings[] { settings }, "plant.");
    }
}
