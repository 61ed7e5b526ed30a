using Workbench.Sdk.Parts;

namespace Workbench.Sdk.Tests.Parts;

public class MatrixTests
{
    private readonly RandomSource random = new(1);

    // The kernels take four blocks, two or one at a time.
    public static TheoryData<int> Sizes => [1, 2, 7, 8, 9, 17, 25, 33, 45, 65];

    [Theory, MemberData(nameof(Sizes))]
    public void Products_are_those_of_plain_loops(int n)
    {
        var (matrix, a) = RandomMatrix(n);
        var points = RandomPoints(2, n);
        var x = points[0].Span.ToArray();
        var all = Enumerable.Range(0, n).ToArray();

        matrix.MultiplyTransposed(points[1], points[0]);
        Assert.Equal(all.Select(j => all.Aggregate(0.0, (sum, i) => sum + x[i] * a[i][j])), points[1].Span.ToArray());

        matrix.Multiply(points[1], points[0]);
        Assert.All(all, i => Assert.Equal(all.Sum(j => a[i][j] * x[j]), points[1][i], 1e-12));
    }

    [Theory, MemberData(nameof(Sizes))]
    public void Updates_give_the_bits_of_plain_loops(int n)
    {
        var (matrix, a) = RandomMatrix(n);
        var y = RandomPoints(3, n);
        double[] w = [0.6, -0.1, 0.5];

        matrix.ScaleAndAddOuter(0.9, 0.2, y[0]);
        AssertEntries(matrix, (i, j) => 0.9 * a[i][j] + 0.2 * y[0][i] * y[0][j]);

        a = Entries(matrix);
        matrix.AddOuters(w, y);
        AssertEntries(matrix, (i, j) =>
            a[i][j] + w[0] * y[0][i] * y[0][j] + w[1] * y[1][i] * y[1][j] + w[2] * y[2][i] * y[2][j]
        );

        matrix.SetIdentity();
        AssertEntries(matrix, (i, j) => i == j ? 1 : 0);
    }

    [Theory, MemberData(nameof(Sizes))]
    public void A_matrix_is_made_symmetric_by_means_or_by_its_upper_half(int n)
    {
        var (averaged, a) = RandomMatrix(n);
        averaged.Symmetrise();
        AssertEntries(averaged, (i, j) => (a[i][j] + a[j][i]) / 2);

        var (mirrored, b) = RandomMatrix(n);
        mirrored.MirrorUpper();
        AssertEntries(mirrored, (i, j) => b[Math.Min(i, j)][Math.Max(i, j)]);
    }

    [Theory, MemberData(nameof(Sizes))]
    public void The_eigenvectors_of_a_covariance_are_stretched_by_their_values(int n)
    {
        var covariance = new Matrix(n);
        covariance.AddOuters([.. Enumerable.Repeat(1.0 / n, n + 2)], RandomPoints(n + 2, n));
        var eigen = new SymmetricEigen(n);
        var image = RandomPoints(1, n)[0];

        eigen.Decompose(covariance);

        for (var k = 0; k < n; k++)
        {
            covariance.Multiply(image, eigen.Vectors[k]);
            Arithmetic.AddScaled(image, -eigen.Values[k], eigen.Vectors[k]);
            Assert.InRange(Arithmetic.Dot(image, image), 0, 1e-24);
            Assert.Equal(1, Arithmetic.Dot(eigen.Vectors[k], eigen.Vectors[k]), 1e-13);
        }
    }

    [Theory, InlineData(double.NaN), InlineData(double.PositiveInfinity)]
    public void A_diagonal_that_is_not_finite_gives_no_eigenvalue(double entry)
    {
        var matrix = new Matrix(3);
        matrix.SetIdentity();
        matrix[1][1] = entry;
        var eigen = new SymmetricEigen(3);

        eigen.Decompose(matrix);

        Assert.All(eigen.Values.ToArray(), value => Assert.True(double.IsNaN(value)));
    }

    [Fact]
    public void Operands_that_do_not_fit_are_refused()
    {
        var matrix = new Matrix(3);
        var fitting = RandomPoints(2, 3);
        var longer = RandomPoints(2, 4);
        Action[] mistakes =
        [
            () => matrix.Multiply(fitting[0], fitting[0]),
            () => matrix.MultiplyTransposed(fitting[0], fitting[0]),
            () => matrix.MultiplyTransposed(longer[0], fitting[0]),
            () => matrix.MultiplyTransposed(fitting[0], longer[0]),
            () => matrix.ScaleAndAddOuter(1, 1, longer[0]),
            () => matrix.AddOuters([1, 1], longer),
            () => matrix.AddOuters([1], fitting),
            () => new SymmetricEigen(4).Decompose(matrix),
        ];
        Assert.All(mistakes, mistake => Assert.ThrowsAny<ArgumentException>(mistake));
    }

    private static double[][] Entries(Matrix matrix) =>
        [.. Enumerable.Range(0, matrix.Size).Select(i => matrix[i].Span.ToArray())];

    private static void AssertEntries(Matrix matrix, Func<int, int, double> entry)
    {
        for (var i = 0; i < matrix.Size; i++)
            Assert.Equal(Enumerable.Range(0, matrix.Size).Select(j => entry(i, j)), matrix[i].Span.ToArray());
    }

    private (Matrix Matrix, double[][] Entries) RandomMatrix(int n)
    {
        var matrix = new Matrix(n);
        for (var i = 0; i < n; i++)
            random.FillNormal(matrix[i].Span);
        return (matrix, Entries(matrix));
    }

    // Nothing may depend on the padding.
    private Population RandomPoints(int count, int n)
    {
        var points = new Population(count, n);
        points.Blocks.Fill(double.NaN);
        for (var i = 0; i < count; i++)
            random.FillNormal(points[i].Span);
        return points;
    }
}
