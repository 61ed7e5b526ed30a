using Workbench.Core.Files;
using Workbench.Core.Text;

namespace Workbench.Exchange.Containers;

/// <summary>A variable that MATLAB or Octave saved.</summary>
/// <param name="Name">A part of one is named as in MATLAB, such as "metric.runtime".</param>
/// <param name="Rows">Reads its numbers; null if it is no matrix of real numbers.</param>
internal sealed record SavedVariable(string Name, Func<double[][]>? Rows)
{
    public bool IsScalar { get; init; }

    public bool IsPart { get; init; }

    /// <summary>The one that the user named, or else the only one that could be the results.</summary>
    /// <exception cref="InputException">There is no such variable.</exception>
    public static double[][] Choose(List<SavedVariable> all, string? wanted, string path)
    {
        // Scalars are often saved beside the results.
        var numeric = all.FindAll(each => each.Rows is not null);
        var fitting = wanted is not null
            ? numeric.FindAll(each => each.Name == wanted)
            : numeric.FindAll(each => !each.IsPart && (!each.IsScalar || all.Count == 1));
        if (fitting is [var only])
            return only.Rows!();

        var fault =
            wanted is not null ? $"has no matrix called {Spelling.Quote(wanted)}"
            : fitting is [] ? "holds no plain matrix of real numbers"
            : "holds several matrices";
        var names = string.Join(", ", numeric.Take(10).Select(each => each.Name));
        var mend = numeric is []
            ? "save the matrix of results alone"
            : $"name the results with --variable, among {names}";
        throw new InputException(path, null, $"{fault}; {mend}");
    }
}
