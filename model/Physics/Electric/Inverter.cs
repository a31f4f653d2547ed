namespace Steading.Model.Electric
{
    /// <summary>PVWatts' inverter: at a share z of its rated input the efficiency is η / 0.9637 · (0.9858 − 0.0162 z − 0.0059 / z).</summary>
    public sealed class Inverter
    {
        private const double Linear = 0.9858;
        private readonly double _ratedAcW;
        private readonly double _ratedDcW;
        private readonly double _scale;
        private readonly double _idleW;
        private readonly double _ohmicPerW;

        /// <summary>Both figures must be above zero. PVWatts' default efficiency is 0.96.</summary>
        public Inverter(double ratedAcW, double ratedEfficiency)
        {
            _ratedDcW = ratedAcW / ratedEfficiency;
            _ratedAcW = ratedAcW;
            _scale = ratedEfficiency / 0.9637;
            _idleW = 0.0059 * _ratedDcW;
            _ohmicPerW = 0.0162 / _ratedDcW;
        }

        /// <summary>The output for an input, clipped at the rating.</summary>
        public double AcW(double dcW) =>
            dcW >= _ratedDcW ? _ratedAcW : Numeric.Max(0, _scale * ((dcW * (Linear - (_ohmicPerW * dcW))) - _idleW));

        /// <summary>The input that a load draws, as an off-grid inverter runs. With no load it is the idle draw.</summary>
        public double DcW(double acW)
        {
            // The series of the quadratic's smaller root, right to 0.002 % up to the rating.
            double losslessW = ((acW / _scale) + _idleW) / Linear;
            double ohmic = losslessW * _ohmicPerW / Linear;
            return losslessW * (1 + (ohmic * (1 + (ohmic * (2 + (5 * ohmic))))));
        }
    }
}
