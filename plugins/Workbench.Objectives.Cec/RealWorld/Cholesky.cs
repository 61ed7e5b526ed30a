namespace Workbench.Objectives.Cec.RealWorld;

/// <summary>A symmetric, positive definite matrix, which <see cref="Factorise"/> turns into L of L·Lᵀ.</summary>
/// <param name="size">Its rows.</param>
/// <param name="band">Entries that lie further than this from the diagonal are 0.</param>
internal sealed class Cholesky(int size, int band)
{
    private readonly double[][] rows = [.. Enumerable.Range(0, size).Select(_ => new double[size])];

    /// <summary>Counted from 0. Only those on and below the diagonal are read.</summary>
    public ref double this[int row, int column] => ref rows[row][column];

    public void Clear() => Array.ForEach(rows, row => Array.Clear(row));

    public void Factorise()
    {
        for (var r = 0; r < size; r++)
        {
            var first = Math.Max(0, r - band);
            for (var c = first; c <= r; c++)
            {
                var rest = rows[r][c] - Dot(rows[r].AsSpan(first..c), rows[c].AsSpan(first..c));
                rows[r][c] = c < r ? rest / rows[c][c] : Math.Sqrt(rest);
            }
        }
    }

    /// <summary>Replaces b by L⁻¹b.</summary>
    public void Forward(Span<double> b)
    {
        for (var r = 0; r < size; r++)
        {
            var first = Math.Max(0, r - band);
            b[r] = (b[r] - Dot(rows[r].AsSpan(first..r), b[first..r])) / rows[r][r];
        }
    }

    /// <summary>Replaces b by L⁻ᵀb.</summary>
    public void Backward(Span<double> b)
    {
        for (var r = size - 1; r >= 0; r--)
        {
            b[r] /= rows[r][r];
            for (var c = Math.Max(0, r - band); c < r; c++)
                b[c] -= rows[r][c] * b[r];
        }
    }

    private static double Dot(ReadOnlySpan<double> a, ReadOnlySpan<double> b)
    {
        var sum = 0.0;
        for (var k = 0; k < a.Length; k++)
            sum += a[k] * b[k];
        return sum;
    }
}
