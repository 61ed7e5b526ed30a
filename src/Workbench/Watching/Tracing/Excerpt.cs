namespace Workbench.Watching.Tracing;

/// <summary>The generations that a trace prints.</summary>
/// <param name="First">Counted from 1.</param>
/// <param name="Count">With none, only the population before the first is printed.</param>
internal readonly record struct Excerpt(long First, long Count)
{
    public long Last => First + Count - 1;
}
