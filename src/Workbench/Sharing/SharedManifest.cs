using Workbench.Core.Files;
using Workbench.Core.Text;
using Workbench.Engine.Definitions;
using Workbench.Engine.Manifests.Yaml;
using Workbench.Engine.Programs;
using static Workbench.Engine.Manifests.Yaml.YamlText;

namespace Workbench.Sharing;

/// <summary>
/// Writes a manifest again from its values, so that its comments, its anchors' names and what they held unused are
/// gone.
/// </summary>
internal sealed class SharedManifest(SharedCommands commands, PathNames paths)
{
    /// <returns>Nothing, for a text that cannot be read.</returns>
    public string Of(string text)
    {
        try
        {
            var entries = (YamlTree.Parse(text, new Faults("")) as Mapping)?.Entries ?? [];
            return string.Concat(
                from entry in entries
                let key = KeyOf(entry.Key)
                where key is not ("reuse" or "$schema") && entry.Value is not Scalar { IsEmpty: true }
                select YamlText.Of(Plain(entry.Key.Text), OfManifest(key, entry.Value), spreadsItems: key == "tuned")
            );
        }
        catch (InputException)
        {
            return "";
        }
    }

    private static string KeyOf(Scalar key) => key.Text.ToLowerInvariant();

    private static Node EachItem(Node node, Func<Node, Node> share) =>
        node is Sequence list ? List(list.Items.Select(share)) : share(node);

    private static Mapping EachValue(Mapping mapping, Func<string, Node, Node> share) =>
        Pairs(mapping.Entries.Select(entry => (entry.Key.Text, share(KeyOf(entry.Key), entry.Value))));

    // Even the last part of a folder's path may be its owner's name.
    private static Node Place(Node node, string folder)
    {
        if (node is not Scalar path || !PathText.LeadsOutside(path.Text.Trim()))
            return node;
        var name = PathText.NameOf(path.Text.Trim());
        return Plain(Path.GetExtension(name).ToLowerInvariant() is ".cs" or ".dll" ? name : folder);
    }

    private Node OfManifest(string key, Node value) =>
        (key, value) switch
        {
            ("plugins", _) => EachItem(value, plugin => Place(plugin, "plugins")),
            ("algorithms" or "objectives", _) => EachItem(value, Entry),
            ("tuning", Mapping tuning) => EachValue(tuning, OfManifest),
            _ => Cut(value),
        };

    private Node Entry(Node node) => node is Mapping entry ? EachValue(entry, OfEntry) : node;

    private Node OfEntry(string key, Node value) =>
        key switch
        {
            "command" => Command(value),
            "python" when value is Scalar text => Plain(
                commands.Of([PythonFunction.Word, text.Text.Trim()]).ElementAtOrDefault(1) ?? ""
            ),
            "data" => Place(value, "data"),
            "table" when value is Scalar file => Plain(PathText.NameOf(file.Text.Trim())),
            _ => PathNames.IsFormula(key) ? value : Cut(value),
        };

    private Sequence Command(Node node)
    {
        var words = (node is Sequence list ? list.Items : [node]).OfType<Scalar>().Select(word => word.Text);
        return List(commands.Of([.. words]).Select(Plain));
    }

    private Node Cut(Node node) =>
        node switch
        {
            Scalar scalar => scalar with { Text = paths.Cut(scalar.Text) },
            Mapping mapping => EachValue(mapping, (_, value) => Cut(value)),
            _ => EachItem(node, Cut),
        };
}
