using System.Buffers.Text;
using System.Text;
using static System.FormattableString;

namespace Workbench.Engine.Programs;

/// <summary>The line by which a program asks for a value: a question mark, and then the coordinates.</summary>
internal static class Question
{
    private static ReadOnlySpan<byte> Spaces => " \t\r"u8;

    /// <summary>Fortran indents, .NET may begin with a byte order mark, and MATLAB's "???" is an error.</summary>
    public static bool TryFind(ReadOnlySpan<byte> line, out ReadOnlySpan<byte> coordinates)
    {
        var text = (line.StartsWith(Encoding.UTF8.Preamble) ? line[3..] : line).TrimStart(Spaces);
        var isQuestion = text.StartsWith("?"u8) && !text.StartsWith("??"u8);
        coordinates = isQuestion ? text[1..] : [];
        return isQuestion;
    }

    /// <returns>What is wrong with the coordinates, worded to follow the program's name; null if nothing is.</returns>
    public static string? Read(ReadOnlySpan<byte> coordinates, Span<double> x)
    {
        if (TryReadPlain(coordinates, x))
            return null;
        var text = Encoding.UTF8.GetString(coordinates);
        var numbers = CommandReply.Parse(text);
        if (numbers?.Length == x.Length)
        {
            numbers.CopyTo(x);
            return null;
        }

        var asked = $"asked \"{CommandReply.Quote("?" + text)}\"";
        return numbers is null
            ? $"{asked}; after the '?', print only numbers, with a decimal point, and with spaces between them"
            : Invariant($"{asked}, where the dimension is {x.Length} and not {numbers.Length}; ")
                + "print one whole point on each line";
    }

    // Nearly every line holds plain numbers, which are read here without making a string.
    private static bool TryReadPlain(ReadOnlySpan<byte> text, Span<double> x)
    {
        for (var j = 0; j < x.Length; j++)
        {
            text = text.TrimStart((byte)' ');
            if (!Utf8Parser.TryParse(text, out x[j], out var length))
                return false;
            text = text[length..];
            if (text is not ([] or [(byte)' ' or (byte)'\r', ..]))
                return false;
        }
        return text.TrimStart(Spaces).IsEmpty;
    }
}
