namespace Workbench.Algorithms.Tests;

internal static class Vectors
{
    public static double[][] Rows(this Population population) =>
        [.. Enumerable.Range(0, population.Count).Select(i => population[i].Span.ToArray())];

    public static double[][] Rows(this Matrix matrix) =>
        [.. Enumerable.Range(0, matrix.Size).Select(i => matrix[i].Span.ToArray())];

    public static Matrix MatrixOf(params double[][] rows)
    {
        var matrix = new Matrix(rows.Length);
        for (var i = 0; i < rows.Length; i++)
            matrix[i].CopyFrom(rows[i]);
        return matrix;
    }

    public static Population PopulationOf(params double[][] rows)
    {
        var population = new Population(rows.Length, rows[0].Length);
        for (var i = 0; i < rows.Length; i++)
            population[i].CopyFrom(rows[i]);
        return population;
    }

    /// <summary>Members of one variable, which is their first index, with these values.</summary>
    public static Population WithValues(params double[] values)
    {
        var population = new Population(values.Length, 1);
        for (var i = 0; i < values.Length; i++)
            (population[i][0], population.Fitness[i]) = (i, new Fitness(values[i]));
        return population;
    }

    /// <summary>
    /// Member i is the i-th unit vector, so a trial's coordinates are the weights that it gave the members.
    /// </summary>
    public static double[][] UnitVectors(int count) =>
        [.. Enumerable.Range(0, count).Select(i => Enumerable.Range(0, count).Select(j => i == j ? 1.0 : 0).ToArray())];

    public static int Differences(double[] a, double[] b) => a.Zip(b).Count(pair => pair.First != pair.Second);

    public static double[] Minus(this double[] a, double[] b) => [.. a.Zip(b, (x, y) => x - y)];

    public static double Length(this double[] a) => Math.Sqrt(Function.Sphere(a));

    public static double Deviation(this IEnumerable<double> values) =>
        Math.Sqrt(values.Average(value => value * value) - Math.Pow(values.Average(), 2));

    public static double Share<T>(this IEnumerable<T> items, Func<T, bool> holds) =>
        items.Average(item => holds(item) ? 1.0 : 0);

    public static void AssertNear(IEnumerable<double> expected, IEnumerable<double> actual, double tolerance = 1e-12) =>
        Assert.Equal(expected, actual, (a, b) => Math.Abs(a - b) <= tolerance * Math.Max(1, Math.Abs(a)));
}
