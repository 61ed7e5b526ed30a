namespace Workbench.Checks;

/// <summary>The outcome of one check of a plugin.</summary>
/// <param name="Check">What was checked, in a word or two.</param>
/// <param name="Evidence">What was seen.</param>
/// <param name="Mend">What to do about it; null if the check passed or could not be made.</param>
internal sealed record Finding(string Check, string Evidence, string? Mend = null)
{
    /// <summary>Whether an earlier fault kept this check from being made.</summary>
    public bool Skipped { get; private init; }

    public static Finding Skip(string check, string reason) => new(check, reason) { Skipped = true };

    public static string Figure(double value) =>
        value.ToString("0.##e0", System.Globalization.CultureInfo.InvariantCulture);
}
