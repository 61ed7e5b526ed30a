namespace Workbench.Engine.Manifests.Yaml;

/// <summary>Names the usual causes behind the YAML parser's complaints.</summary>
internal static class YamlAdvice
{
    public static (int Line, string Message) For(string complaint, int line, string text)
    {
        var lines = text.Split('\n');
        line = Math.Clamp(line, 1, lines.Length);
        var here = lines[line - 1];

        // The parser may name a line a little off the tab, or the line where the mapping that holds it began.
        for (
            var near = Math.Max(0, line - 2);
            near < (Mentions("tab") ? lines.Length : Math.Min(lines.Length, line + 2));
            near++
        )
        {
            if (lines[near].AsSpan().TrimStart(' ') is ['\t', .. var rest] && !rest.IsWhiteSpace())
                return (near + 1, "a tab is used as indentation; YAML allows only spaces");
        }

        if (
            Array.FindIndex(lines, other =>
                other.Contains(":\u00A0", StringComparison.Ordinal) || other.StartsWith('\u00A0')
            )
            is >= 0
                and var pasted
        )
            return (
                pasted + 1,
                "a no-break space, as in text copied from a web page, "
                    + "stands where YAML needs a plain one; type it again"
            );

        if (
            Array.FindIndex(lines, other => other.Contains("color: #", StringComparison.Ordinal)) is >= 0 and var colour
        )
            return (colour + 1, "# starts a comment; put the colour in quotes");

        var reason = complaint.TrimEnd('.');
        if (Mentions("escape") || Mentions("hexadecimal"))
            return (
                line,
                "a backslash in double quotes starts an escape; use single quotes, or forward slashes in a path"
            );
        if (Mentions("alias") && here.Contains('*', StringComparison.Ordinal))
            return (line, "a value that starts with * is read as an alias; put it in quotes");
        if (Mentions("flow"))
            return (
                line,
                $"not valid YAML ({reason}); close each [ and {{, and put text that holds commas or brackets in quotes"
            );
        return (
            line,
            $"not valid YAML ({reason}); check the indentation, and put text that holds ': "
                + $"' or starts with a sign in quotes"
        );

        bool Mentions(string word) => complaint.Contains(word, StringComparison.OrdinalIgnoreCase);
    }
}
