using Workbench.Core.Records;
using Workbench.Core.Text;

namespace Workbench.Engine.Planning;

/// <summary>Finds the algorithm that a user names as the baseline or the candidate.</summary>
internal static class AlgorithmLabels
{
    /// <returns>
    /// The label that is written so, in any case, or else that of the only algorithm with this id, or else of the only
    /// one whose label or id is spelt alike.
    /// </returns>
    public static string? Find(string name, IReadOnlyList<AlgorithmRecord> algorithms)
    {
        var labels = algorithms.Select(algorithm => algorithm.Label).ToList();
        // Ablated forms share their algorithm's id, and are meant only by their own labels.
        var full = algorithms.Where(algorithm => algorithm.Ablated is null).ToList();
        var withId = full.FindAll(algorithm => IsName(algorithm.Id));
        var alike = full.FindAll(algorithm => IsAlike(algorithm.Label) || IsAlike(algorithm.Id));
        return labels.Find(label => label == name) ?? labels.Find(IsName) ?? Only(withId) ?? Only(alike);

        static string? Only(List<AlgorithmRecord> found) => found is [var only] ? only.Label : null;

        bool IsAlike(string text) => PaperNames.AreAlike(text, name);

        bool IsName(string text) => text.Equals(name, StringComparison.OrdinalIgnoreCase);
    }

    public static string Complaint(string name, IReadOnlyList<AlgorithmRecord> algorithms)
    {
        var family = algorithms
            .Where(algorithm => PaperNames.AreAlike(name, algorithm.Id) || PaperNames.Heads(name, algorithm.Id, "/-"))
            .Select(algorithm => algorithm.Label)
            .ToList();
        var mend =
            family.Count > 0
                ? $"it could mean {string.Join(", ", family.Take(20).Select(Spelling.Quote))}"
                : Spelling.Mend(name, algorithms.Select(algorithm => algorithm.Label).Take(20));
        return $"no algorithm has the label {Spelling.Quote(name)}; {mend}";
    }
}
