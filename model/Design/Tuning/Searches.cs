namespace Steading.Model.Design.Tuning;

/// <summary>Two climbs to the highest point near a start, with every coordinate held within ± reach.</summary>
internal static class Searches
{
    private const double Tolerance = 1e-7;
    private const int MostRounds = 2000;

    /// <summary>Hooke and Jeeves: probe along each axis, leap on in the direction that paid, and halve the step when none does.</summary>
    public static double[] HookeJeeves(Func<double[], double> height, double[] start, double reach)
    {
        double[] best = start;
        double step = reach / 2;
        for (int round = 0; round < MostRounds && step > Tolerance; round++)
        {
            double[] next = Probe(height, best, step, reach);
            if (height(next) <= height(best))
            {
                step /= 2;
            }

            for (; round < MostRounds && height(next) > height(best); round++)
            {
                double[] leap = [.. next.Zip(best, (to, from) => Math.Clamp((2 * to) - from, -reach, reach))];
                best = next;
                next = Probe(height, leap, step, reach);
            }
        }

        return best;
    }

    /// <summary>Gauss and Seidel: one coordinate at a time. Along an axis a quadratic is a parabola, so three points give its best.</summary>
    public static double[] GaussSeidel(Func<double[], double> height, double[] start, double reach)
    {
        double[] best = start;
        double moved = reach;
        for (int round = 0; round < MostRounds && moved > Tolerance; round++)
        {
            double[] before = best;
            for (int axis = 0; axis < best.Length; axis++)
            {
                double low = height(With(best, axis, -reach)), middle = height(With(best, axis, 0)), high = height(With(best, axis, reach));
                double bend = low + high - (2 * middle);
                double vertex = bend < 0 ? Math.Clamp(reach * (low - high) / (2 * bend), -reach, reach) : best[axis];
                best = Highest(height, best, With(best, axis, vertex), With(best, axis, -reach), With(best, axis, reach));
            }

            moved = best.Zip(before, (a, b) => Math.Abs(a - b)).Max();
        }

        return best;
    }

    private static double[] Probe(Func<double[], double> height, double[] point, double step, double reach)
    {
        for (int axis = 0; axis < point.Length; axis++)
        {
            point = Highest(height, point, With(point, axis, Math.Min(point[axis] + step, reach)), With(point, axis, Math.Max(point[axis] - step, -reach)));
        }

        return point;
    }

    private static double[] Highest(Func<double[], double> height, params double[][] points) => points.MaxBy(height)!;

    private static double[] With(double[] point, int axis, double value)
    {
        double[] moved = [.. point];
        moved[axis] = value;
        return moved;
    }
}
