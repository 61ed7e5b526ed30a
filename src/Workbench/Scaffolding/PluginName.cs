using Workbench.Core.Files;
using Workbench.Core.Text;
using Workbench.Engine.Plugins;
using Workbench.Sdk;

namespace Workbench.Scaffolding;

/// <summary>A new plugin's name: as it was given, as an id, and as the name of a class.</summary>
internal sealed record PluginName(string Given, string Id, string Type)
{
    /// <summary>The name of the plugin that is to go into this folder.</summary>
    /// <exception cref="InputException">It would not build or load, or the folder is in use.</exception>
    public static PluginName OfNew(string folder, Catalogue catalogue)
    {
        var given = Path.GetFileName(folder);
        var name = new PluginName(given, given.ToLowerInvariant(), TypeNameOf(given));
        if (
            catalogue.Algorithm(name.Id) is not null
            || catalogue.Objective(name.Id) is not null
            || typeof(Search).Assembly.GetType($"Workbench.Sdk.{name.Type}") is not null
            || name.Type is "Workbench" or "System" or "Run" or "Size" or "Cr" or "Evaluate" or "Optimum" or "Math"
        )
            throw name.Taken();
        var entries = Directory.Exists(folder) ? Directory.EnumerateFileSystemEntries(folder) : [];
        if (File.Exists(folder) || !entries.All(Drafts.IsLeftover))
            throw new InputException(folder, null, "already exists; choose another name");
        return name;
    }

    public InputException Taken() =>
        new(null, null, $"the name {Spelling.Quote(Given)} is taken; choose another, such as My{Type}");

    /// <summary>A template's text, with this name in its blanks.</summary>
    public string Fill(string template) =>
        Template
            .Read(template)
            .Replace("__TYPE__", Type, StringComparison.Ordinal)
            .Replace("__ID__", Id, StringComparison.Ordinal);

    private static string TypeNameOf(string name) =>
        name is [var first, ..]
        && char.IsAsciiLetter(first)
        && name.Length <= 64
        && name.All(c => char.IsAsciiLetterOrDigit(c) || c is '-' or '_')
            ? string.Concat(
                name.Split(['-', '_'], StringSplitOptions.RemoveEmptyEntries)
                    .Select(word => char.ToUpperInvariant(word[0]) + word[1..])
            )
            : throw new InputException(
                null,
                null,
                $"{Spelling.Quote(name)} cannot name a class; start with a letter, and use letters, digits, - and _"
            );
}
