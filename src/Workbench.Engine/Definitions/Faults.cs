using Workbench.Core.Files;

namespace Workbench.Engine.Definitions;

/// <summary>Collects a definition's errors, so that the user sees them all at once.</summary>
internal sealed class Faults(string file, IEnumerable<InputError>? earlier = null)
{
    private const int MostShown = 100;

    private readonly List<InputError> errors = [.. earlier ?? []];

    /// <summary>For the manifest inside a report, which its reader cannot mend.</summary>
    public bool PassesOverRetiredKeys { get; init; }

    public IReadOnlyList<InputError> All => errors;

    public List<InputError> Warnings { get; } = [];

    public void Add(int? line, string message, int? column = null) =>
        Add(new InputError(file.Length > 0 ? file : null, line > 0 ? line : null, message, column));

    public void Warn(int line, string message) => Warnings.Add(new InputError(file, line, message));

    public void Add(InputError error)
    {
        if (errors.Count < MostShown && !errors.Contains(error))
            errors.Add(error);
    }

    public void ThrowIfAny()
    {
        if (errors.Count > 0)
            throw new InputException([.. errors.OrderBy(error => error.Line ?? 0)]);
    }
}
