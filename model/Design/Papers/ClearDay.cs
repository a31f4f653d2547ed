using Steading.Model.Design.Sizing;
using Steading.Model.Electric;
using Steading.Model.Papers;
using Steading.Model.Sun;

namespace Steading.Model.Design.Papers;

/// <summary>
/// Keshuov's farm near Almaty under a cloudless sky, since the paper gives no irradiance for its measured days. The beam is
/// Meinel's, with a tenth as much diffuse light. The tank warms the digester through its coil whenever it is the warmer.
/// </summary>
internal sealed class ClearDay
{
    public const double TankL = 250;
    private const int StepS = 300;
    private const double KwhPerWattStep = StepS / 3.6e6;
    private const double SubstrateC = 48;
    private const double CoilWPerK = 250;
    private const double ArrayW = 4800;
    private const double WindMs = 2;

    public ClearDay(int month, int day, double airC, double startC)
    {
        DateTimeOffset midnight = new(2015, month, day, 0, 0, 0, TimeSpan.FromHours(5));
        WaterHeating heater = new() { AreaM2 = 5.7, OpticalEfficiency = 0.75, LossWPerM2K = 1.8, TankL = TankL };
        CollectorAndTank plant = heater.Plant(startC);
        (plant.CollectorC, plant.TankLossWPerK) = (airC, 2.7);
        (SunPosition sun, TiltedPlane plane) = (new(), new(45, 180, 0.2));
        double aboveAirWm2 = Sunlight.AboveAirWm2(midnight.DayOfYear - 1), sunKwh = 0;
        const double TankJPerK = TankL * CollectorAndTank.WaterJPerKgK;
        for (int time = StepS / 2; time < DailySpan.DayS; time += StepS)
        {
            sun.Update(midnight.ToUnixTimeSeconds() + time, 43.25, 76.9);
            double beamWm2 = sun.Up > 0 ? aboveAirWm2 * Math.Pow(0.7, Math.Pow(sun.Up, -0.678)) : 0;
            plane.Update(sun, beamWm2, 0.1 * beamWm2, aboveAirWm2);
            double planeWm2 = plane.BeamWm2 + plane.DiffuseWm2, beforeC = plant.TankC;

            plant.FlowLPerMin = plant.CollectorC > plant.TankC ? heater.FlowLPerMin : 0;
            plant.Advance(StepS, planeWm2, airC);
            HeatKwh += KwhPerWattStep * (((plant.TankC - beforeC) * TankJPerK / StepS) + (plant.TankLossWPerK * (beforeC - airC)));
            plant.TankC -= CoilWPerK * Math.Max(0, plant.TankC - SubstrateC) * StepS / TankJPerK;
            HighestTankC = Math.Max(HighestTankC, plant.TankC);

            sunKwh += KwhPerWattStep * planeWm2 * heater.AreaM2;
            PvKwh += KwhPerWattStep * PvArray.DcW(ArrayW, planeWm2, PvArray.CellC(planeWm2, airC, WindMs), PvArray.UsualLossShare);
        }

        Efficiency = HeatKwh / sunKwh;
    }

    public double HeatKwh { get; }

    public double Efficiency { get; }

    public double HighestTankC { get; }

    public double PvKwh { get; }
}
