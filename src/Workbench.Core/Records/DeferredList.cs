using System.Collections;

namespace Workbench.Core.Records;

/// <summary>A list that is made anew whenever it is read, so that it costs nothing until then.</summary>
internal sealed class DeferredList<T>(Func<IReadOnlyList<T>> make) : IReadOnlyList<T>
{
    public int Count => make().Count;

    public T this[int index] => make()[index];

    public IEnumerator<T> GetEnumerator() => make().GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
}

internal static class DeferredList
{
    /// <summary>Made once: when first read if a source is deferred, and otherwise now, to let go of them.</summary>
    public static IReadOnlyList<TResult> MadeFrom<T, TResult>(
        IEnumerable<IReadOnlyList<T>> sources,
        Func<IReadOnlyList<TResult>> make
    )
    {
        if (!sources.Any(source => source is DeferredList<T>))
            return make();
        var made = new Lazy<IReadOnlyList<TResult>>(make);
        return new DeferredList<TResult>(() => made.Value);
    }
}
