namespace Steading.Model.Papers
{
    /// <summary>Keshuov's bank over repeated load peaks with a recharge between them (eqs. 12-19). Any unit of charge will do.</summary>
    public static class BatteryCycles
    {
        /// <summary>α = t / (t + 1): the share of the missing charge that comes back in t hours.</summary>
        public static double RecoveredShare(double rechargeHours) => rechargeHours > 0 ? rechargeHours / (rechargeHours + 1) : 0;

        /// <summary>How far the bank is down after a number of peaks: ΔQ₁ (1 − (1 − α)ⁿ) / α.</summary>
        public static double Drawdown(double drawnEachCycle, double recoveredShare, int cycles) =>
            recoveredShare < 1e-6 || cycles == 0
                ? drawnEachCycle * cycles
                : drawnEachCycle * (1 - Numeric.Pow(1 - recoveredShare, cycles)) / recoveredShare;

        /// <summary>What the drawdown tends to, ΔQ₁ / α. Without a recharge it has no limit, and this is a million cycles' worth.</summary>
        public static double DrawdownLimit(double drawnEachCycle, double recoveredShare) => drawnEachCycle / Numeric.Max(recoveredShare, 1e-6);
    }
}
