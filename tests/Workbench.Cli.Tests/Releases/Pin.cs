using System.Globalization;

namespace Workbench.Cli.Tests.Releases;

/// <summary>A line of a digests file: "DIGEST SUBJECT", where "+RAISES" and ":RULES" may follow the digest.</summary>
/// <param name="Subject">An algorithm or an objective of a probe.</param>
/// <param name="Raises">How often, in all, the revisions that its trials rest on have gone up.</param>
/// <param name="Digest">Of its results.</param>
internal sealed record Pin(string Subject, int Raises, string Digest)
{
    /// <summary>
    /// The corrected rules that touch its trials, such as "checks,integers". A subject has a pin for each such group,
    /// so that a correction cannot hide a change of the trials that kept their keys.
    /// </summary>
    public string Rules { get; init; } = "";

    public static Pin Parse(string line)
    {
        var words = line.Split(' ', 2);
        var ruled = words[0].Split(':');
        var parts = ruled[0].Split('+');
        return new(words[1], parts.Length > 1 ? int.Parse(parts[1], CultureInfo.InvariantCulture) : 0, parts[0])
        {
            Rules = ruled.ElementAtOrDefault(1) ?? "",
        };
    }

    /// <summary>Null if all that was found is pinned. Of two pins for one revision, the later counts.</summary>
    public static string Complaint(List<Pin> found, List<Pin> pinned, string file)
    {
        Pin PinOf(Pin result) => pinned.FindLast(pin => pin with { Digest = result.Digest } == result);

        var changed = found.FindAll(result => PinOf(result) is { } pin && pin != result);
        if (changed.Count > 0)
            return "These results have changed, but no revision has gone up, so users' stores would mix old and new "
                + "trials. Undo the change, or raise the revision of the algorithm, objective, formulas or Sdk. "
                + $"Only what has never been released may be pinned anew, in {file}:\n{string.Join('\n', changed)}";
        var fresh = found.FindAll(result => PinOf(result) is null);
        return fresh.Count > 0
            ? $"These are new, or of a new revision. Add them to {file}:\n{string.Join('\n', fresh)}"
            : null;
    }

    public override string ToString() =>
        $"{Digest}{(Raises == 0 ? "" : $"+{Raises}")}{(Rules == "" ? "" : $":{Rules}")} {Subject}";
}
