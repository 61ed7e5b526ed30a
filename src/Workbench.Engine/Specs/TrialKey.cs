using System.Text.Json;
using System.Text.Json.Serialization;
using Workbench.Core.Records;
using Workbench.Core.Text;
using Workbench.Engine.Plugins;
using Workbench.Engine.Programs;
using static System.FormattableString;

namespace Workbench.Engine.Specs;

/// <summary>
/// The recipe of a trial's key: a hash of all that decides its result, which paths and time limits do not.
/// </summary>
/// <remarks>
/// The inputs are hashed as JSON, so their names, their order and the constants among them are part of every stored
/// key. What is null is left out: a new input goes last, and is null wherever it is not used.
/// </remarks>
internal static class TrialKey
{
    private static readonly JsonSerializerOptions WithoutNulls = new()
    {
        DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull,
    };

    /// <summary>The first 128 bits of the SHA-256 of "algorithm|problem|seed".</summary>
    public static string Of(string algorithmFingerprint, string problemFingerprint, long seed) =>
        Hashes.OfText(Invariant($"{algorithmFingerprint}|{problemFingerprint}|{seed}"))[..32];

    /// <param name="algorithm">What its kind puts into the key.</param>
    /// <param name="makesChecks">Whether it regenerates, and the trial's problem has constraints to check.</param>
    public static string Fingerprint(AlgorithmIdentity algorithm, bool makesChecks = false) =>
        HashOf(
            new
            {
                Plugin = new { FilePath = "", Hash = algorithm.Code },
                algorithm.Id,
                algorithm.Parameters,
                SdkHash = Revisions.Sdk,
                algorithm.FilesHash,
                Checks = makesChecks ? "counted" : null,
            }
        );

    public static string Fingerprint(ProblemSpec problem, bool hasOwnSearchBox)
    {
        var objective = problem.Objective.Identity();
        var rules = problem.Rules;
        return HashOf(
            new
            {
                Plugin = new { FilePath = "", Hash = objective.Code },
                problem.Objective.Id,
                problem.Dimension,
                problem.Instance,
                rules.Budget,
                objective.Parameters,
                Formula = problem.Formulas.Value,
                problem.Formulas.Constraints,
                Command = objective.Program is { } program ? InputsOf(program) : null,
                objective.Maximize,
                problem.Space.Lower,
                problem.Space.Upper,
                problem.Space.Integers,
                problem.Optimum,
                problem.Tolerance,
                rules.StopError,
                rules.StopGenerations,
                rules.Start,
                problem.FilesHash,
                Reevaluations = rules.Reevaluations > 0 ? rules.Reevaluations : (int?)null,
                Arithmetic = "portable",
                // They change the trace alone, but a trial without them cannot give a competition's files.
                rules.Checkpoints,
                IntegerShares = hasOwnSearchBox ? "equal" : null,
                problem.Space.Variables,
                Constants = problem.Formulas.Constants is [] ? null : problem.Formulas.Constants,
                rules.StopValue,
                rules.StopStagnation,
                rules.StopSeconds,
            }
        );
    }

    private static object InputsOf(SimulatorSettings program) =>
        new
        {
            program.Words,
            Folder = "",
            program.Inequalities,
            program.Equalities,
            // Where a hang counts as NaN, the time limit decides results.
            ReplyTimeoutSeconds = program.FailedPoints == FailedPoints.Worst ? program.ReplyTimeoutSeconds : 0,
            PerPoint = program.PerPoint ? "yes" : null,
            Vectorized = program.Vectorized ? "yes" : null,
        };

    private static string HashOf(object inputs) => Hashes.OfText(JsonSerializer.Serialize(inputs, WithoutNulls));
}

/// <summary>What an algorithm's kind puts into a key.</summary>
/// <param name="Code">Its revision, or a hash if it is a user's.</param>
/// <param name="Id">Which of the plugin's algorithms it is.</param>
/// <param name="Parameters">All of them, with defaults and the host's own.</param>
/// <param name="FilesHash">Of the scripts of a program.</param>
internal sealed record AlgorithmIdentity(
    string Code,
    string Id,
    IReadOnlyList<Setting> Parameters,
    string? FilesHash = null
);

/// <summary>What an objective's kind puts into a key.</summary>
/// <param name="Code">Its revision, or a hash if it is a user's. A formula or a program has that of its kind.</param>
internal sealed record ObjectiveIdentity(string Code)
{
    /// <summary>Only those that the user sets.</summary>
    public IReadOnlyList<Setting> Parameters { get; init; } = [];

    public SimulatorSettings? Program { get; init; }
    public bool Maximize { get; init; }
}
