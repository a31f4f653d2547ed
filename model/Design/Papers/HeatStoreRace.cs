using Steading.Model.Papers;

namespace Steading.Model.Design.Papers;

/// <summary>
/// Chaikovskaya's claim, put to a test that she does not describe. The same rising supply, that of her Table 3, warms a store
/// through the four levels, or through a ballast that gets only what a full bank refuses. Neither way has losses.
/// </summary>
internal static class HeatStoreRace
{
    // Table 1 has 0.6 kW at 36 V and 2.6 kW at 156 V. The store of 100 L to 55 °C and the bank's 48 V are assumed.
    private const double SupplyWPerV = 600.0 / 36;
    private const double StoreJ = 100 * CollectorAndTank.WaterJPerKgK * (55 - HeaterLevels.InletC);
    private const double BankJ = 100 * 48 * 3600;
    private const int StepS = 10;

    public static double HoursToCharge(bool byLevels)
    {
        IReadOnlyList<Chaikovskaya.Row> table = Chaikovskaya.Table3;
        (double bankJ, double storeJ, int level, int time) = (BankJ * table[0].Charge, 0, 1, 0);
        for (; storeJ < StoreJ; time += StepS)
        {
            double u1V = table[Math.Min(time / Chaikovskaya.RowS, table.Count - 1)].U1V;
            level = HeaterLevels.Next(level, u1V);
            bankJ += SupplyWPerV * u1V * StepS;
            double spareJ = byLevels ? bankJ : Math.Max(0, bankJ - BankJ);
            double heatJ = Math.Min(spareJ, HeaterLevels.HeaterW(byLevels ? level : HeaterLevels.Top) * StepS);
            (bankJ, storeJ) = (Math.Min(BankJ, bankJ - heatJ), storeJ + heatJ);
        }

        return time / 3600.0;
    }
}
