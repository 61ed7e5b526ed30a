using System.Globalization;

namespace Workbench.Core.Files;

/// <summary>A fault in what the user gave us. The message says what is wrong and how to mend it.</summary>
internal sealed record InputError(string? File, int? Line, string Message, int? Column = null)
{
    public override string ToString() =>
        (File, Line, Column) switch
        {
            (null, _, _) => Message,
            (_, null, _) => $"{File}: {Message}",
            (_, _, null) => string.Create(CultureInfo.InvariantCulture, $"{File}:{Line}: {Message}"),
            _ => string.Create(CultureInfo.InvariantCulture, $"{File}:{Line}:{Column}: {Message}"),
        };
}

/// <summary>Bad input. The tool prints each error on a line, with no stack trace, and exits with 2.</summary>
internal sealed class InputException(IReadOnlyList<InputError> errors) : Exception(string.Join('\n', errors))
{
    public InputException(string? file, int? line, string message)
        : this([new InputError(file, line, message)]) { }

    public IReadOnlyList<InputError> Errors { get; } = errors;
}
