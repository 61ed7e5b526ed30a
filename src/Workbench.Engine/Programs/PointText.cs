using System.Globalization;
using Workbench.Core.Text;
using Workbench.Sdk.Hosting;

namespace Workbench.Engine.Programs;

/// <summary>A point's values as users and their programs write them: numbers, and words for choices.</summary>
internal static class PointText
{
    /// <summary>With all digits, and a space between the values.</summary>
    public static string Line(double[] point, SearchSpace space) =>
        string.Join(
            ' ',
            point.Select(
                (value, j) => space.WordsOf(j)?[(int)value] ?? value.ToString("R", CultureInfo.InvariantCulture)
            )
        );

    /// <summary>Null if the text is no value of that variable.</summary>
    public static double? ValueOf(string text, int place, SearchSpace space) =>
        space.WordsOf(place) is not { } words ? Numbers.Real(text)
        : words.Index().FirstOrDefault(word => word.Item == text) is { Item: not null, Index: var index } ? index
        : null;

    /// <summary>What a value must be, to follow "is not".</summary>
    public static string Wanted(int place, SearchSpace space) =>
        space.WordsOf(place) is { } words ? $"one of {string.Join(", ", words)}" : "a finite number";
}
