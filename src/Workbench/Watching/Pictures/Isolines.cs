using Workbench.Reporting.Drawing;
using Workbench.Watching.Filming;

namespace Workbench.Watching.Pictures;

/// <summary>Marching squares.</summary>
internal static class Isolines
{
    private static readonly (int I, int J)[] Corners = [(0, 0), (1, 0), (1, 1), (0, 1)];

    /// <summary>
    /// The closed outlines of where a square grid exceeds a level: anticlockwise round such a region, and clockwise
    /// round its holes. NaN and all beyond the grid count as below, so an outline that reaches the border runs along
    /// it.
    /// </summary>
    public static List<Spot[]> Above(double[] grid, int size, double level)
    {
        double At((int I, int J) node) =>
            node.I < 0 || node.J < 0 || node.I >= size || node.J >= size ? double.NaN : grid[node.J * size + node.I];

        // A crossing is named by the nodes at the ends of its edge, the one above the level first.
        var next = new Dictionary<((int, int), (int, int)), ((int, int), (int, int))>();
        for (var cell = 0; cell < (size + 1) * (size + 1); cell++)
        {
            var left = cell % (size + 1) - 1;
            var bottom = cell / (size + 1) - 1;
            (int, int) Node(int k) => (left + Corners[k % 4].I, bottom + Corners[k % 4].J);
            for (var k = 0; k < 4; k++)
            {
                if (!(At(Node(k)) > level) || At(Node(k + 1)) > level)
                    continue;
                var entry = k + 3;
                while (At(Node(entry)) > level)
                    entry += 3;
                next[(Node(k), Node(k + 1))] = (Node(entry + 1), Node(entry));
            }
        }

        Spot Crossing((int I, int J) above, (int I, int J) below)
        {
            var share = double.IsNaN(At(below)) ? 0.5 : (At(above) - level) / (At(above) - At(below));
            double Place(int from, int to) => Math.Clamp((from + share * (to - from)) / (size - 1), 0, 1);
            return new Spot(Place(above.I, below.I), Place(above.J, below.J));
        }

        List<Spot[]> loops = [];
        foreach (var start in next.Keys.ToList())
        {
            List<Spot> loop = [];
            for (var edge = start; next.Remove(edge, out var following); edge = following)
                loop.Add(Crossing(edge.Item1, edge.Item2));
            if (loop.Count > 2)
                loops.Add([.. loop]);
        }
        return loops;
    }

    /// <summary>Negative for a clockwise loop.</summary>
    public static double Area(Spot[] loop) =>
        loop.Select((a, k) => loop[(k + 1) % loop.Length] is var b ? a.U * b.V - b.U * a.V : 0).Sum() / 2;

    /// <summary>Without the points that lie within a tolerance of the line between their neighbours.</summary>
    public static List<Point> Simplified(IEnumerable<Point> path, double tolerance)
    {
        var points = path.ToList();
        var kept = new List<Point>();
        for (int from = 0, to = 1; from < points.Count; from = to++)
        {
            kept.Add(points[from]);
            while (
                to + 1 < points.Count
                && Enumerable
                    .Range(from + 1, to - from)
                    .All(k => Distance(points[k], points[from], points[to + 1]) < tolerance)
            )
                to++;
        }
        return kept;
    }

    private static double Distance(Point point, Point a, Point b)
    {
        var dx = b.X - a.X;
        var dy = b.Y - a.Y;
        var share = Math.Clamp(
            ((point.X - a.X) * dx + (point.Y - a.Y) * dy) / Math.Max(dx * dx + dy * dy, 1e-12),
            0,
            1
        );
        return double.Hypot(point.X - a.X - share * dx, point.Y - a.Y - share * dy);
    }
}
