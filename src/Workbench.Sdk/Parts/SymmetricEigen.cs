using System.Runtime.CompilerServices;

namespace Workbench.Sdk.Parts;

/// <summary>
/// The eigendecomposition of a covariance matrix: Householder's reduction to tridiagonal form, then the QL method with
/// implicit shifts. Unlike a library's, it allocates nothing and gives the same bits at every vector width.
/// </summary>
public sealed class SymmetricEigen
{
    private const int MostSweeps = 60;
    private const double Roundoff = 1.1102230246251565e-16;
    private const double Negligible = 1e-140;

    private readonly int n;
    private readonly Population work;
    private readonly Population scratch;
    private readonly double[] values;

    // Entry k joins rows k and k + 1 of the tridiagonal matrix.
    private readonly double[] coupling;

    /// <summary>Room to decompose matrices of this size.</summary>
    public SymmetricEigen(int size)
    {
        n = size;
        work = new Population(n, n);
        scratch = new Population(2, n);
        values = new double[n];
        coupling = new double[n];
        Vectors = new Matrix(n);
    }

    /// <summary>The eigenvalues, in no particular order.</summary>
    public ReadOnlySpan<double> Values => values;

    /// <summary>Row k is the unit eigenvector of value k.</summary>
    public Matrix Vectors { get; }

    /// <summary>Sets <see cref="Values"/> and <see cref="Vectors"/>, and leaves the matrix as it is.</summary>
    /// <param name="matrix">
    /// Symmetric, with no entry far larger than the largest on its diagonal, as is true of any covariance. If its
    /// diagonal is not finite, the values are NaN.
    /// </param>
    public void Decompose(Matrix matrix)
    {
        ArgumentOutOfRangeException.ThrowIfNotEqual(matrix.Size, n);

        // With its largest entry at 1, no square that matters can overflow or vanish.
        var scale = 1e-200;
        for (var j = 0; j < n; j++)
            scale = Math.Max(scale, Math.Abs(matrix[j][j]));
        for (var j = 0; j < n; j++)
            Arithmetic.Combine(work[j], 1 / scale, matrix[j], 0, matrix[j]);

        Vectors.SetIdentity();
        for (var k = n - 1; k >= 0; k--)
        {
            values[k] = work[k][k];
            if (k > 0)
                coupling[k - 1] = Reflect(k);
        }
        var last = -1;
        for (var k = 0; k < n; k++)
        {
            last = Isolate(k, last >= k ? last : EndOfBlock(k));
            values[k] *= scale;
        }
    }

    /// <summary>Clears row k up to the entry beside its diagonal, and returns that entry.</summary>
    private double Reflect(int k)
    {
        var u = scratch[0];
        var p = scratch[1];
        u.CopyFrom(work[k]);
        u.Span[k..].Clear();
        var last = u[k - 1];
        var length = Math.Sqrt(Arithmetic.Dot(u, u));
        if (k == 1 || length < Negligible)
            return last;

        // The reflection is I - u·uᵀ/h.
        var entry = -Math.CopySign(length, last);
        var h = length * length - entry * last;
        u[k - 1] = last - entry;
        var factors = u.Span[..k];

        var blocks = (k + Lanes.Count - 1) / Lanes.Count;
        RowKernels.Combine(p.Blocks[..blocks], factors, work);
        p.Span[k..].Clear();
        Arithmetic.Combine(p, 1 / h, p, -Arithmetic.Dot(u, p) / h / (2 * h), u);
        RowKernels.SubtractOuters(work, k, u, p);

        RowKernels.Combine(p.Blocks, factors, Vectors.Rows);
        var inverse = -1 / h;
        foreach (ref var block in u.Blocks[..blocks])
            block *= inverse;
        RowKernels.AddOuter(Vectors.Rows, factors, p);
        return entry;
    }

    /// <summary>
    /// Sweeps the block from row <paramref name="first"/> to row <paramref name="last"/> until its first row is joined
    /// to no other, which makes its diagonal entry an eigenvalue. Returns where the rest of the block then ends.
    /// </summary>
    private int Isolate(int first, int last)
    {
        for (var sweep = 0; sweep < MostSweeps && last > first && IsJoinedToNext(first); sweep++)
            last = Sweep(first, last);
        return last;
    }

    private int EndOfBlock(int row)
    {
        while (row < n - 1 && IsJoinedToNext(row))
            row++;
        return row;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool IsJoinedToNext(int k) => Joins(coupling[k], values[k], values[k + 1]);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool Joins(double coupling, double above, double below) =>
        Math.Abs(coupling) > Roundoff * (Math.Abs(above) + Math.Abs(below)) + Negligible;

    /// <summary>
    /// One QL step on an unreduced block, with Wilkinson's shift: rotations chase a bulge up from its last row.
    /// </summary>
    /// <returns>Where the block that starts in the second row now ends.</returns>
    private int Sweep(int first, int last)
    {
        var d = values;
        var e = coupling;
        var vectors = Vectors.Rows.Blocks;
        var stride = Vectors.Rows.BlocksInPoint;
        var gap = (d[first + 1] - d[first]) / (2 * e[first]);
        var shift = d[first] - e[first] / (gap + Math.CopySign(Math.Sqrt(gap * gap + 1), gap));

        var pivot = d[last] - shift;
        var sin = 1.0;
        var cos = 1.0;
        var moved = 0.0;
        var end = last;
        for (var k = last - 1; k >= first; k--)
        {
            var bulge = sin * e[k];
            var kept = cos * e[k];
            var radius = Math.Sqrt(bulge * bulge + pivot * pivot);
            e[k + 1] = radius;

            // The vectors turn one step late, while the processor waits for that root.
            if (k < last - 1)
                RowKernels.Rotate(vectors, k + 1, stride, cos, sin);
            if (radius == 0)
            {
                // The block has split here; the next sweep starts on the smaller one.
                d[k + 1] -= moved;
                e[last] = 0;
                return EndOfBlock(first + 1);
            }
            sin = bulge / radius;
            cos = pivot / radius;
            var below = d[k + 1] - moved;
            var mixed = (d[k] - below) * sin + cos * (2 * kept);
            moved = sin * mixed;
            pivot = cos * mixed - kept;
            d[k + 1] = below + moved;
            if (k < last - 1 && !Joins(radius, d[k + 1], d[k + 2]))
                end = k + 1;
        }
        RowKernels.Rotate(vectors, first, stride, cos, sin);
        d[first] -= moved;
        e[first] = pivot;
        e[last] = 0;
        return end;
    }
}
