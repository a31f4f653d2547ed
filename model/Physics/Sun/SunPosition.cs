namespace Steading.Model.Sun
{
    /// <summary>
    /// The direction in which the sun is seen, as a unit vector. It follows the Astronomical Almanac's low-precision
    /// formulae, with Sæmundsson's refraction.
    /// </summary>
    public sealed class SunPosition
    {
        public double East;
        public double North;

        /// <summary>The cosine of the zenith angle; negative at night.</summary>
        public double Up;

        public void Update(double utcSeconds, double latitudeDeg, double longitudeDeg)
        {
            // Days since noon on 1 January 2000; all angles are in radians.
            double days = (utcSeconds - 946728000) / 86400;
            double anomaly = 6.24004 + (0.01720197 * days);
            double eclipticLongitude = 4.89495 + (0.017202792 * days) + (0.03342 * Numeric.Sin(anomaly)) + (0.00035 * Numeric.Sin(2 * anomaly));
            double siderealAngle = 4.894961 + (6.300388099 * days) + (longitudeDeg * Numeric.RadiansPerDegree);

            // From the ecliptic to the equator, across the obliquity of 23.44°.
            double x = Numeric.Cos(eclipticLongitude);
            double sine = Numeric.Sin(eclipticLongitude);
            double y = 0.91749 * sine;
            double pole = 0.39776 * sine;

            // Turned with the earth, then tipped to the latitude.
            double cosSidereal = Numeric.Cos(siderealAngle);
            double sinSidereal = Numeric.Sin(siderealAngle);
            double meridian = (x * cosSidereal) + (y * sinSidereal);
            double cosLatitude = Numeric.Cos(latitudeDeg * Numeric.RadiansPerDegree);
            double sinLatitude = Numeric.Sin(latitudeDeg * Numeric.RadiansPerDegree);
            double up = (pole * sinLatitude) + (meridian * cosLatitude);

            // The air lifts the sun by about half a degree at the horizon.
            double lift = up > -0.0145 ? 0.000297 / (up + (0.18 / ((57.3 * up) + 5.11))) : 0;
            double toUnit = 1 - (lift * up);
            East = ((y * cosSidereal) - (x * sinSidereal)) * toUnit;
            North = ((pole * cosLatitude) - (meridian * sinLatitude)) * toUnit;
            Up = (up + lift) * toUnit;
        }
    }
}
