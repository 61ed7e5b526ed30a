namespace Workbench.Objectives.Cec;

internal static class LinearSystem
{
    /// <summary>
    /// The x at which every entry of M x is 1, by Gauss-Jordan elimination with pivoting. Not finite if M is singular.
    /// </summary>
    public static double[] SolveForOnes(double[][] matrix)
    {
        var n = matrix.Length;
        var rows = Array.ConvertAll(matrix, double[] (row) => [.. row, 1]);
        for (var column = 0; column < n; column++)
        {
            var largest = column;
            for (var i = column + 1; i < n; i++)
                largest = Math.Abs(rows[i][column]) > Math.Abs(rows[largest][column]) ? i : largest;
            (rows[column], rows[largest]) = (rows[largest], rows[column]);
            var pivot = rows[column];
            foreach (var row in rows.Where(row => row != pivot))
            {
                var factor = row[column] / pivot[column];
                for (var j = column; j <= n; j++)
                    row[j] -= factor * pivot[j];
            }
        }

        var x = new double[n];
        for (var i = 0; i < n; i++)
            x[i] = rows[i][n] / rows[i][i];
        return x;
    }
}
