namespace Workbench.Sdk.Hosting;

/// <summary>Lets points be the keys of a dictionary.</summary>
internal sealed class SameCoordinates
    : IEqualityComparer<double[]>,
        IAlternateEqualityComparer<ReadOnlySpan<double>, double[]>
{
    public bool Equals(double[]? x, double[]? y) => x.AsSpan().SequenceEqual(y);

    public bool Equals(ReadOnlySpan<double> alternate, double[] other) => alternate.SequenceEqual(other);

    public int GetHashCode(double[] obj) => GetHashCode(obj.AsSpan());

    public int GetHashCode(ReadOnlySpan<double> alternate)
    {
        var hash = 0;
        foreach (var coordinate in alternate)
            hash = unchecked(31 * hash + coordinate.GetHashCode());
        return hash;
    }

    public double[] Create(ReadOnlySpan<double> alternate) => alternate.ToArray();
}
