using Workbench.Objectives.Cec.Constrained;

namespace Workbench.Objectives.Cec.RealWorld;

/// <summary>What the two separation networks, f6 and f7, share.</summary>
internal static class Splitters
{
    /// <summary>Of each of the three components, in the first product.</summary>
    public static ReadOnlySpan<double> Demand => [30, 50, 30];

    /// <summary>h1 to h5: what flows into a splitter flows out of it.</summary>
    public static void Balance(Variables<double> x, Constraints h)
    {
        h[1] = x[1] + x[2] + x[3] + x[4] - 300;
        h[2] = x[6] - (x[7] + x[8]);
        h[3] = x[9] - (x[10] + x[11] + x[12]);
        h[4] = x[14] - (x[15] + x[16] + x[17]);
        h[5] = x[18] - (x[19] + x[20]);
    }
}
