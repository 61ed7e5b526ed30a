using System.Globalization;
using System.Text;

namespace Workbench.Core.Files;

/// <summary>An encoding from before Unicode, under the name that --encoding takes.</summary>
internal sealed record CodePage(string Name, int Number)
{
    public static CodePage Chinese { get; } = new("gbk", 936);
    public static CodePage Japanese { get; } = new("shift-jis", 932);
    public static CodePage Korean { get; } = new("euc-kr", 949);
    public static CodePage Cyrillic { get; } = new("windows-1251", 1251);
    public static CodePage Western { get; } = new("windows-1252", 1252);

    /// <summary>Those that a message offers.</summary>
    public static IReadOnlyList<CodePage> Usual { get; } = [Chinese, Japanese, Korean, Cyrillic, Western];

    /// <exception cref="InputException">No encoding has this name or number.</exception>
    public static CodePage Named(string name)
    {
        var plain = name.Trim().ToLowerInvariant();
        if (Usual.FirstOrDefault(page => page.Name == plain.Replace('_', '-')) is { } usual)
            return usual;
        var digits = plain.StartsWith("cp", StringComparison.Ordinal) ? plain[2..] : plain;
        var encoding = ushort.TryParse(digits, CultureInfo.InvariantCulture, out var number)
            ? CodePagesEncodingProvider.Instance.GetEncoding(number)
            : CodePagesEncodingProvider.Instance.GetEncoding(plain);
        encoding ??= plain.Replace("-", "", StringComparison.Ordinal) switch
        {
            "utf8" => Encoding.UTF8,
            "utf16" => Encoding.Unicode,
            "latin1" or "iso88591" => Encoding.Latin1,
            _ => throw new InputException(
                null,
                null,
                $"--encoding: '{name}' is unknown; give one such as "
                    + string.Join(", ", Usual.Select(page => page.Name))
            ),
        };
        return new CodePage(plain, encoding.CodePage);
    }

    /// <summary>It throws at bytes that are not valid in it.</summary>
    public Encoding Encoding
    {
        get
        {
            var writing = EncoderFallback.ExceptionFallback;
            var reading = DecoderFallback.ExceptionFallback;
            return CodePagesEncodingProvider.Instance.GetEncoding(Number, writing, reading)
                ?? Encoding.GetEncoding(Number, writing, reading);
        }
    }

    /// <summary>Null if the bytes are not valid in it.</summary>
    public string? Decode(ReadOnlySpan<byte> bytes)
    {
        try
        {
            return Encoding.GetString(bytes);
        }
        catch (DecoderFallbackException)
        {
            return null;
        }
    }
}
