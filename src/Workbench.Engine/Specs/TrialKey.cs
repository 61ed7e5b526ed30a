using System.Text.Json;
using System.Text.Json.Serialization;
using Workbench.Core.Records;
using Workbench.Core.Text;
using static System.FormattableString;

namespace Workbench.Engine.Specs;

/// <summary>
/// The recipe of a trial's key: a hash of all that decides its result, which paths and time limits do not.
/// </summary>
/// <remarks>
/// The inputs below are hashed as JSON, so their names and their order are part of every stored key. What is null is
/// left out: a new input goes last, and is null wherever it is not used.
/// </remarks>
internal static class TrialKey
{
    /// <summary>The first 128 bits of the SHA-256 of "algorithm|problem|seed".</summary>
    public static string Of(string algorithmFingerprint, string problemFingerprint, long seed) =>
        Hashes.OfText(Invariant($"{algorithmFingerprint}|{problemFingerprint}|{seed}"))[..32];

    public static string Fingerprint(AlgorithmKeyInputs inputs) =>
        Hashes.OfText(JsonSerializer.Serialize(inputs, KeyJson.Default.AlgorithmKeyInputs));

    public static string Fingerprint(ProblemKeyInputs inputs) =>
        Hashes.OfText(JsonSerializer.Serialize(inputs, KeyJson.Default.ProblemKeyInputs));
}

/// <summary>The code behind an algorithm or objective: its revision, or a hash if it is a user's.</summary>
internal sealed record CodeKeyInputs(string Hash)
{
    /// <summary>Always empty, as in every stored key.</summary>
    [JsonPropertyOrder(-1)]
    public string FilePath { get; } = "";
}

/// <param name="Plugin">Its code.</param>
/// <param name="Id">Which of the plugin's algorithms it is.</param>
/// <param name="Parameters">All of them, with defaults and the host's own.</param>
/// <param name="SdkHash">The revision of the operators and of the referee.</param>
internal sealed record AlgorithmKeyInputs(
    CodeKeyInputs Plugin,
    string Id,
    IReadOnlyList<Setting> Parameters,
    string SdkHash
)
{
    /// <summary>Of the scripts of a program.</summary>
    public string? FilesHash { get; init; }
}

/// <param name="Plugin">The objective's code. A formula or a program has the revision of its kind.</param>
/// <param name="Id">Which of the plugin's objectives it is, or "formula" or "command".</param>
/// <param name="Dimension">Its number of variables.</param>
/// <param name="Instance">Its instance.</param>
/// <param name="Budget">The evaluations that a trial may spend.</param>
internal sealed record ProblemKeyInputs(CodeKeyInputs Plugin, string Id, int Dimension, int Instance, long Budget)
{
    /// <summary>Only those that the manifest sets.</summary>
    public IReadOnlyList<Setting> Parameters { get; init; } = [];
    public string? Formula { get; init; }
    public IReadOnlyList<string> Constraints { get; init; } = [];
    public CommandKeyInputs? Command { get; init; }
    public bool Maximize { get; init; }
    public double[]? Lower { get; init; }
    public double[]? Upper { get; init; }
    public int[]? Integers { get; init; }
    public double? Optimum { get; init; }
    public double? Tolerance { get; init; }
    public double? StopError { get; init; }
    public long? StopGenerations { get; init; }
    public double[][]? Start { get; init; }

    /// <summary>Of the data files or scripts that it reads.</summary>
    public string? FilesHash { get; init; }
    public int? Reevaluations { get; init; }

    /// <summary>Null for that of release 1.0.0.</summary>
    public string? Arithmetic { get; init; }

    /// <summary>They change the trace alone, but a trial without them cannot give a competition's files.</summary>
    public long[]? Checkpoints { get; init; }
}

/// <summary>A program as an objective.</summary>
internal sealed record CommandKeyInputs
{
    public required string[] Words { get; init; }

    /// <summary>Always empty, as in every stored key.</summary>
    public string Folder { get; } = "";
    public required int Inequalities { get; init; }
    public required int Equalities { get; init; }

    /// <summary>Always 0, as in every stored key.</summary>
    public double ReplyTimeoutSeconds { get; }
}

[JsonSourceGenerationOptions(
    DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull,
    GenerationMode = JsonSourceGenerationMode.Serialization
)]
[JsonSerializable(typeof(AlgorithmKeyInputs))]
[JsonSerializable(typeof(ProblemKeyInputs))]
internal sealed partial class KeyJson : JsonSerializerContext;
