using System.Globalization;
using System.Text;
using Workbench.Core.Files;
using Workbench.Core.Text;

namespace Workbench.Exchange.Import;

/// <summary>The value of --encoding: a name, or a code page's number, with or without "cp".</summary>
internal static class EncodingName
{
    // Windows adds syllables to EUC-KR, and browsers too take the name to mean that.
    private const int Korean = 949;

    /// <summary>The encoding, which throws at bytes that are not valid in it.</summary>
    /// <exception cref="InputException">No encoding has this name or number.</exception>
    public static Encoding Parse(string name)
    {
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        var plain = name.Trim().ToLowerInvariant();
        try
        {
            var page = plain switch
            {
                "euc-kr" => Korean,
                _ when ushort.TryParse(plain.TrimStart('c', 'p'), CultureInfo.InvariantCulture, out var number) =>
                    number,
                _ => Encoding.GetEncoding(plain).CodePage,
            };
            return Encoding.GetEncoding(page, EncoderFallback.ExceptionFallback, DecoderFallback.ExceptionFallback);
        }
        catch (Exception e) when (e is ArgumentException or NotSupportedException)
        {
            throw new InputException(
                null,
                null,
                $"--encoding: {Spelling.Quote(name)} is unknown; "
                    + "give one such as windows-1252, windows-1251, gbk, shift-jis or euc-kr"
            );
        }
    }
}
