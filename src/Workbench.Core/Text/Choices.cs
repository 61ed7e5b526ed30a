namespace Workbench.Core.Text;

/// <summary>A choice among a few words, which are the names of an enum's members in any case.</summary>
internal static class Choices
{
    public static T? Find<T>(string text)
        where T : struct, Enum =>
        Enum.GetValues<T>()
            .Cast<T?>()
            .FirstOrDefault(value => text.Equals(value.ToString(), StringComparison.OrdinalIgnoreCase));

    public static string Complaint<T>(string noun, string text)
        where T : struct, Enum =>
        $"unknown {noun} {Spelling.Quote(text)}; use {string.Join(" or ", Enum.GetNames<T>()).ToLowerInvariant()}";
}
