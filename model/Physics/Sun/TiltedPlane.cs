namespace Steading.Model.Sun
{
    /// <summary>Irradiance on a collector or a PV array, by the sky model of Hay, Davies, Klucher and Reindl.</summary>
    public sealed class TiltedPlane
    {
        /// <summary>The cosine of the angle between the sun and the plane's normal; 0 while the sun is behind it or down.</summary>
        public double CosIncidence;

        /// <summary>Light from the sun's disc and the bright sky around it.</summary>
        public double BeamWm2;

        /// <summary>Light from the rest of the sky and from the ground.</summary>
        public double DiffuseWm2;

        /// <summary>cos 85°. Under a lower sun the ratio of tilted to level light grows without meaning.</summary>
        private const double LowSun = 0.087;

        private readonly double _east;
        private readonly double _north;
        private readonly double _up;
        private readonly double _horizonView;
        private readonly double _albedo;

        /// <param name="azimuthDeg">Where the plane faces, clockwise from north.</param>
        public TiltedPlane(double tiltDeg, double azimuthDeg, double albedo)
        {
            double tilt = tiltDeg * Numeric.RadiansPerDegree;
            double azimuth = azimuthDeg * Numeric.RadiansPerDegree;
            _east = Numeric.Sin(tilt) * Numeric.Sin(azimuth);
            _north = Numeric.Sin(tilt) * Numeric.Cos(azimuth);
            _up = Numeric.Cos(tilt);
            _horizonView = Numeric.Pow(Numeric.Sin(tilt / 2), 3);
            _albedo = albedo;
        }

        public void Update(SunPosition sun, double directNormalWm2, double diffuseLevelWm2, double aboveAirWm2)
        {
            double directWm2 = sun.Up > 0 ? directNormalWm2 : 0;
            double directLevelWm2 = directWm2 * sun.Up;
            double globalWm2 = directLevelWm2 + diffuseLevelWm2;
            CosIncidence = sun.Up > 0 ? Numeric.Max(0, (sun.East * _east) + (sun.North * _north) + (sun.Up * _up)) : 0;

            double aroundSunWm2 = sun.Up > LowSun ? diffuseLevelWm2 * Numeric.Min(1, Numeric.Divide(directWm2, aboveAirWm2)) : 0;
            BeamWm2 = (directWm2 + Numeric.Divide(aroundSunWm2, sun.Up)) * CosIncidence;

            double horizonBrightening = 1 + (Numeric.Sqrt(Numeric.Divide(directLevelWm2, globalWm2)) * _horizonView);
            double skyWm2 = (diffuseLevelWm2 - aroundSunWm2) * horizonBrightening * (1 + _up) / 2;
            DiffuseWm2 = skyWm2 + (globalWm2 * _albedo * (1 - _up) / 2);
        }
    }
}
