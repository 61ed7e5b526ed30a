using System.CommandLine;
using Workbench.Core.Files;

namespace Workbench.Cli.Commands;

/// <summary>The options with which <c>run</c> and <c>submit</c> save work that has been done before.</summary>
internal sealed class StoredWorkOptions
{
    public Option<string[]> Reuse { get; } =
        new("--reuse")
        {
            Description = "Copy matching trials from this output folder; may be repeated",
            HelpName = "DIR",
        };

    public Option<bool> KeepStored { get; } =
        new("--keep-stored")
        {
            Description = "After a rebuild, keep the stored trials if a replayed sample gives the same bits",
        };

    public Option<bool> Confirm { get; } =
        new("--confirm") { Description = "Run the candidate and its rivals on a seed that the folder has never used" };

    /// <exception cref="InputException">It was given with an option that it does not go with.</exception>
    public bool Keeps(ParseResult args, params Option[] excluded)
    {
        var keeps = args.GetValue(KeepStored);
        if (keeps && excluded.FirstOrDefault(option => args.GetResult(option) is { Implicit: false }) is { } other)
            throw new InputException(null, null, $"--keep-stored does not go with {other.Name}; leave one of them out");
        return keeps;
    }
}
