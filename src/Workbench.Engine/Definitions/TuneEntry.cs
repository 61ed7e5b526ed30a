using Workbench.Core.Records;

namespace Workbench.Engine.Definitions;

/// <summary>What is to be tuned of an algorithm. With no parameters, it is all that declare a range.</summary>
internal sealed record TuneEntry(int Line, IReadOnlyList<TuneRange> Parameters);

/// <summary>The values that one parameter may take in tuning, as they were written.</summary>
/// <param name="Line">Where they are.</param>
/// <param name="Range">Its name and its range. It is whole if both ends are written without a point.</param>
internal sealed record TuneRange(int Line, TunedParameter Range)
{
    /// <summary>Its choices, if it has a list in place of a range.</summary>
    public ParameterEntry? List { get; init; }

    /// <summary>Whether the user says that it takes whole numbers only.</summary>
    public bool? Integer { get; init; }
}
