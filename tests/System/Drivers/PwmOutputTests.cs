using System.Device.Pwm;
using nanoFramework.Hardware.Esp32;
using Steading.Hal.Drivers;
using Steading.Virtual;

namespace Steading.Tests.Drivers;

public sealed class PwmOutputTests
{
    private const int D5 = 40;

    /// <summary>The ends of each ramp are from the makers' manuals.</summary>
    [Theory]
    [InlineData((int)PwmProfile.GrundfosSolar, 0, 15, 52.5, 90)]
    [InlineData((int)PwmProfile.GrundfosHeating, 100, 84, 47, 10)]
    [InlineData((int)PwmProfile.WiloSolar, 0, 15, 55, 95)]
    [InlineData((int)PwmProfile.WiloHeating, 100, 85, 45, 5)]
    [InlineData((int)PwmProfile.Linear, 0, 0, 50, 100)]
    public void Speed_maps_to_the_profiles_duty_from_the_first_instant(int profile, double stopped, double slowest, double half, double fastest)
    {
        foreach (bool isInverted in new[] { false, true })
        {
            using ChipRig rig = new();
            List<double> duties = [];
            rig.Chip[D5].Driven += () => duties.Add(100 * (isInverted ? 1 - rig.Chip[D5].Drive!.Value : rig.Chip[D5].Drive!.Value));
            PwmOutput pump = new(D5, (PwmProfile)profile, isInverted);
            Array.ForEach([0, 0.001, 50, 100, 0], pump.Write);
            Assert.Equal([stopped, slowest, half, fastest, stopped], duties, (a, b) => Math.Abs(a - b) < 0.11);
        }
    }

    [Fact]
    public void A_pin_without_PWM_is_refused()
    {
        using ChipRig rig = new(ChipFamily.Esp32);
        Assert.Throws<ArgumentException>(() => new PwmOutput(25, PwmProfile.Linear, false));
    }

    [Fact]
    public void The_virtual_ESP32_has_the_real_ones_traps()
    {
        using ChipRig rig = new(ChipFamily.Esp32);
        Assert.Null(PwmChannel.CreateFromPin(25));
        Configuration.SetPinFunction(25, DeviceFunction.PWM1);
        Configuration.SetPinFunction(27, DeviceFunction.PWM3);
        PwmChannel plain = PwmChannel.CreateFromPin(25)!, slow = PwmChannel.CreateFromPin(27, 100, 1)!;
        plain.Start();
        slow.Start();
        Assert.Equal(0.5, rig.Chip[25].Drive);
        Assert.Equal(0.18, rig.Chip[27].Drive!.Value, 0.01);

        slow.Stop();
        plain.DutyCycle = 0;
        Assert.Equal(0.5, rig.Chip[25].Drive);
    }
}
