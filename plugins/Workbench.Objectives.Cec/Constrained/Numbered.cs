namespace Workbench.Objectives.Cec.Constrained;

/// <summary>Variables, counted from 1 as in the suite's report.</summary>
internal readonly ref struct Variables<T>(ReadOnlySpan<T> values)
{
    private readonly ReadOnlySpan<T> values = values;

    public int Length => values.Length;

    public T this[int i] => values[i - 1];
}

/// <summary>Room for the values of constraints, counted from 1.</summary>
internal readonly ref struct Constraints(Span<double> values)
{
    private readonly Span<double> values = values;

    public ref double this[int j] => ref values[j - 1];
}
