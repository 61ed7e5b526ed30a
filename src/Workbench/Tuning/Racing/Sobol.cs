using System.Numerics;

namespace Workbench.Tuning.Racing;

/// <summary>
/// A scrambled Sobol sequence: points that fill the unit cube more evenly than random ones. Its first direction numbers
/// are drawn at random, and each coordinate has a random digital shift.
/// </summary>
internal static class Sobol
{
    private const int Bits = 30;

    public static IEnumerable<double[]> Points(int dimension, Draws draws)
    {
        List<int[]> directions =
        [
            [.. Enumerable.Range(1, Bits).Select(bit => 1 << (Bits - bit))],
        ];
        directions.AddRange(PrimitivePolynomials().Take(dimension - 1).Select(each => Directions(each, draws)));
        var point = directions.ConvertAll(_ => draws.Index(1 << Bits));
        for (var count = 1; count < 1 << Bits; count++)
        {
            yield return [.. point.Select(coordinate => (coordinate + 0.5) / (1 << Bits))];
            for (var j = 0; j < dimension; j++)
                point[j] ^= directions[j][BitOperations.TrailingZeroCount(count)];
        }
    }

    private static int[] Directions(int polynomial, Draws draws)
    {
        var degree = int.Log2(polynomial);
        var directions = new int[Bits];
        for (var k = 0; k < degree; k++)
            directions[k] = (2 * draws.Index(1 << k) + 1) << (Bits - 1 - k);
        for (var k = degree; k < Bits; k++)
        {
            directions[k] = directions[k - degree] >> degree;
            for (var back = 1; back <= degree; back++)
                directions[k] ^= ((polynomial >> (degree - back)) & 1) * directions[k - back];
        }
        return directions;
    }

    // Over GF(2), with a bit for each coefficient. Modulo such a polynomial, the powers of x are all non-zero values.
    private static IEnumerable<int> PrimitivePolynomials()
    {
        for (var polynomial = 3; polynomial < 1 << Bits; polynomial += 2)
        {
            var top = 1 << int.Log2(polynomial);
            var power = 1;
            var period = 0;
            do
            {
                power <<= 1;
                power ^= (power & top) == 0 ? 0 : polynomial;
                period++;
            } while (power != 1);
            if (period == top - 1)
                yield return polynomial;
        }
    }
}
