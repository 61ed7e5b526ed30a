using System.Text.Json;

namespace Workbench.Core.Text;

/// <summary>A choice among a few words, which are the names of an enum's members in any case.</summary>
internal static class Choices
{
    public static T? Find<T>(string text)
        where T : struct, Enum =>
        Enum.GetValues<T>()
            .Cast<T?>()
            .FirstOrDefault(value => text.Equals(WordOf(value!.Value), StringComparison.OrdinalIgnoreCase));

    public static List<string> Words<T>()
        where T : struct, Enum => [.. Enum.GetValues<T>().Select(WordOf)];

    public static string Complaint<T>(string noun, string text)
        where T : struct, Enum => $"unknown {noun} {Spelling.Quote(text)}; use {string.Join(" or ", Words<T>())}";

    private static string WordOf<T>(T value)
        where T : struct, Enum => JsonNamingPolicy.KebabCaseLower.ConvertName(value.ToString());
}
