using System.Text.Json.Serialization;

namespace Workbench.Core.Records;

/// <summary>
/// Says that some code goes by an earlier name in a folder's keys, as the trials stored under that name are its own.
/// </summary>
/// <param name="Plugin">The name of its assembly, or <see cref="Files"/>.</param>
/// <param name="Id">The one algorithm or objective that is meant; null for all in the assembly.</param>
/// <param name="Code">What would stand for it in a new folder: its revision, or a hash.</param>
/// <param name="KeyedAs">What stands for it in this one.</param>
internal sealed record CodeAlias(string Plugin, string? Id, string Code, string KeyedAs)
{
    /// <summary>In the place of an assembly: the scripts or data of that whose label is the id.</summary>
    public const string Files = "(files)";

    /// <summary>How many trials were replayed to show it. 0 if only the name of the code is new.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingDefault)]
    public int Replayed { get; init; }
}
