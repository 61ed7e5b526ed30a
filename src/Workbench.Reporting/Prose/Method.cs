namespace Workbench.Reporting.Prose;

/// <summary>A sentence of the methods, or a piece of one, and the keys of the works to cite at its end.</summary>
internal sealed record Method(string Text, params string[] Works)
{
    public static implicit operator Method(string text) => new(text);

    /// <param name="escape">Makes text of a format.</param>
    /// <param name="cite">Makes a citation of some keys, which goes before the last comma or full stop.</param>
    public string Cited(Func<string, string> escape, Func<string[], string> cite)
    {
        var words = Text.TrimEnd('.', ',');
        return Works.Length == 0 ? escape(Text) : escape(words) + cite(Works) + Text[words.Length..];
    }
}
