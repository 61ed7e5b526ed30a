using Workbench.Core.Suites;

namespace Workbench.Core.Records;

/// <summary>Tells which problems are one function, and so one piece of evidence.</summary>
internal static class ProblemFunctions
{
    public const string NoSuite = "the other problems";

    private const string Shifted = "shifted/";

    /// <summary>
    /// Equal for one function, whatever its label, its box and its budget, and whether it is shifted.
    /// </summary>
    public static string KeyOf(ProblemRecord problem)
    {
        if (problem.Function is { } known)
            return known;
        var isImported = problem.Id == AlgorithmRecord.ImportedId;
        var id = isImported ? problem.PlainObjective : problem.Id;
        if (KnownSuites.Of(id) is { } suite)
            id = suite.TwinOf(suite.FunctionOf(id)!.Value) ?? suite.IdOf(suite.FunctionOf(id)!.Value);
        else if (id.StartsWith(Shifted, StringComparison.Ordinal))
            id = id[Shifted.Length..];

        // One plugin may read a different problem from each folder.
        var data = problem.Revision is null ? problem.FilesHash : null;
        return $"{TrainingProblem.IdentityOf(problem, id)} {data}";
    }

    /// <summary>The name of the suite that it belongs to, by which results are also judged apart.</summary>
    public static string SuiteOf(ProblemRecord problem)
    {
        var id = problem.Id == AlgorithmRecord.ImportedId ? problem.PlainObjective : problem.Id;
        if (KnownSuites.Of(id) is { } suite)
            return suite.Title;
        if (problem is { Revision: not null, IsDefinedInManifest: false })
            return id.StartsWith("engineering/", StringComparison.Ordinal) ? "the designs" : "the classic functions";
        return id.Split('/') is [var prefix, _, ..] ? prefix : NoSuite;
    }
}
