namespace Steading.Model.Electric
{
    /// <summary>
    /// A 200 W module (Kyocera KC200GT, parameters from the CEC list) as a single diode:
    /// I = I_L − I₀ (exp((V + I R_s) / a) − 1) − (V + I R_s) / R_sh.
    /// In terms of the diode's own voltage, V + I R_s, the current is explicit, so every search runs over that.
    /// </summary>
    public sealed class PvModule
    {
        private const double ReferenceThermalV = 1.4284;
        private const double ReferenceLightA = 8.226;
        private const double ReferenceSaturationA = 7.982e-10;
        private const double ReferenceShuntOhm = 171.7;
        private const double SeriesOhm = 0.325;
        private const double LightGainPerK = 0.0004;
        private const double ReferenceK = 298.15;
        private const double BandGapEv = 1.121;
        private const double BandGapFallPerK = 0.0002677;
        private const double BoltzmannEvPerK = 8.617333e-5;
        private const double ToleranceV = 1e-4;
        private const int MostRounds = 40;

        private double _thermalV = ReferenceThermalV;
        private double _lightA;
        private double _saturationA;
        private double _shuntSiemens;

        public double OpenCircuitV { get; private set; }

        public double MaxPowerV { get; private set; }

        public double MaxPowerW { get; private set; }

        /// <summary>Moves the curve to an irradiance and a cell temperature, by De Soto's rules. Below 1 W/m² it is dark.</summary>
        public void Expose(double planeWm2, double cellC)
        {
            if (planeWm2 < 1)
            {
                _lightA = _saturationA = _shuntSiemens = OpenCircuitV = MaxPowerV = MaxPowerW = 0;
                return;
            }

            double suns = planeWm2 / 1000;
            double warmerK = Numeric.Clamp(cellC, -80, 120) - 25;
            double ratio = 1 + (warmerK / ReferenceK);
            double gapTerm = BandGapEv / (BoltzmannEvPerK * ReferenceK) * (1 - ((1 - (BandGapFallPerK * warmerK)) / ratio));
            _thermalV = ReferenceThermalV * ratio;
            _lightA = suns * ReferenceLightA * (1 + (LightGainPerK * warmerK));
            _saturationA = ReferenceSaturationA * ratio * ratio * ratio * Numeric.Exp(gapTerm);
            _shuntSiemens = suns / ReferenceShuntOhm;

            // The shunt takes some 2 % of the current, so correcting for it once is enough.
            double unshuntedV = _thermalV * Numeric.Log(1 + (_lightA / _saturationA));
            OpenCircuitV = unshuntedV + (_thermalV * Numeric.Log(1 - (unshuntedV * _shuntSiemens / _lightA)));
            FindMaxPower();
        }

        /// <summary>The current at a terminal voltage; 0 at and above open circuit.</summary>
        public double CurrentA(double terminalV)
        {
            if (terminalV >= OpenCircuitV)
            {
                return 0;
            }

            double diodeV = OpenCircuitV, amps = 0, stepV = 1;
            for (int i = 0; i < MostRounds && stepV > ToleranceV; i++)
            {
                amps = Current(diodeV, out double slope);
                stepV = (diodeV - (amps * SeriesOhm) - terminalV) / (1 - (slope * SeriesOhm));
                diodeV -= stepV;
            }

            return amps;
        }

        /// <summary>The voltage when a charger takes only a share of the most power: open circuit at 0, the maximum power point at 1.</summary>
        public double ThrottledV(double shareTaken)
        {
            if (shareTaken >= 1 || shareTaken <= 0 || MaxPowerW <= 0)
            {
                return shareTaken >= 1 ? MaxPowerV : OpenCircuitV;
            }

            // Power is concave in the diode's voltage, so Newton's steps from open circuit never cross the maximum.
            double diodeV = OpenCircuitV, volts = diodeV, stepV = 1;
            for (int i = 0; i < MostRounds && stepV > ToleranceV; i++)
            {
                double amps = Current(diodeV, out double slope);
                volts = diodeV - (amps * SeriesOhm);
                stepV = Numeric.Divide((volts * amps) - (shareTaken * MaxPowerW), amps + (slope * (volts - (amps * SeriesOhm))));
                diodeV -= stepV;
            }

            return volts;
        }

        /// <summary>Newton's method on dP/dV = 0, from an ideal diode's answer.</summary>
        private void FindMaxPower()
        {
            double diodeV = OpenCircuitV - (_thermalV * Numeric.Log(1 + (OpenCircuitV / _thermalV))), stepV = 1;
            for (int i = 0; i < MostRounds && Numeric.Abs(stepV) > ToleranceV; i++)
            {
                double amps = Current(diodeV, out double slope);
                MaxPowerV = diodeV - (amps * SeriesOhm);
                MaxPowerW = MaxPowerV * amps;
                double leverV = MaxPowerV - (amps * SeriesOhm);
                double bend = (slope + _shuntSiemens) / _thermalV;
                stepV = Numeric.Divide(amps + (slope * leverV), (2 * slope * (1 - (slope * SeriesOhm))) + (bend * leverV));
                diodeV -= stepV;
            }
        }

        private double Current(double diodeV, out double slopeSiemens)
        {
            double diodeA = _saturationA * Numeric.Exp(diodeV / _thermalV);
            slopeSiemens = -(diodeA / _thermalV) - _shuntSiemens;
            return _lightA + _saturationA - diodeA - (diodeV * _shuntSiemens);
        }
    }
}
