using System.Globalization;
using Workbench.Reporting.Fonts;

namespace Workbench.Reporting.Drawing;

/// <param name="Rgb">As 0xRRGGBB.</param>
/// <param name="Opacity">From 0 to 1.</param>
internal readonly record struct Colour(int Rgb, double Opacity = 1)
{
    public byte Red => (byte)(Rgb >> 16);
    public byte Green => (byte)(Rgb >> 8);
    public byte Blue => (byte)Rgb;

    /// <summary>As a web page has it: #0072b2.</summary>
    public string Hex => "#" + Rgb.ToString("x6", CultureInfo.InvariantCulture);

    /// <summary>Whether thin lines of the two are hard to tell apart.</summary>
    public bool IsNear(Colour other) =>
        double.Hypot(double.Hypot(Red - other.Red, Green - other.Green), Blue - other.Blue) < 100;

    /// <summary>Mixed with white: 0 is white and 1 the colour itself.</summary>
    public Colour Tint(double strength)
    {
        int Mix(byte channel) => (int)Math.Round(255 - (255 - channel) * Math.Clamp(strength, 0, 1));
        return new Colour(Mix(Red) << 16 | Mix(Green) << 8 | Mix(Blue));
    }
}

/// <summary>A stroke. Its dashes are the lengths of ink and gap in turn, in points.</summary>
internal sealed record Pen(Colour Colour, double Width = 0.5, double[]? Dashes = null);

internal enum Align
{
    Left,
    Centre,
    Right,
}

internal sealed record TextStyle(double Size, Colour Colour, Face Face = Face.Regular)
{
    public double Leading => 1.34 * Size;

    /// <summary>From the middle of a line of figures down to its baseline.</summary>
    public double Drop => 0.33 * Size;

    public TextStyle Bold => this with { Face = Face.Bold };

    public double WidthOf(string text) => Typeface.Width(text, Face) * Size;

    /// <summary>Shortened in the middle if too wide, since labels tend to differ at their ends.</summary>
    public string Fit(string text, double width)
    {
        text = Typeface.Printable(text);
        var fitted = text;
        for (
            var kept = Math.Min(text.Length - 1, (int)(5 * width / Size));
            kept > 0 && WidthOf(fitted) > width + 1e-6;
            kept--
        )
            fitted = $"{text[..(kept / 2)].TrimEnd()}…{text[^((kept + 1) / 2)..].TrimStart()}";
        return fitted;
    }
}

/// <summary>The report's colours and type.</summary>
internal static class Theme
{
    /// <summary>The width of the text, the same on A4 and Letter so that figures are too.</summary>
    public const double Width = 484;

    public static readonly Colour Ink = new(0x1B1F24),
        Muted = new(0x59616B),
        Rule = new(0xB4BAC2),
        Grid = new(0xE5E8EC);
    public static readonly Colour Accent = new(0x14507D),
        Wash = new(0xF2F5F8),
        White = new(0xFFFFFF);
    public static readonly Colour Good = new(0x2E7EBB),
        Bad = new(0xD9701C);

    public static readonly TextStyle Body = new(10, Ink),
        Caption = new(8.5, Muted),
        Label = new(7.5, Ink),
        Tick = new(7.5, Muted);

    /// <summary>Darker for a better rank.</summary>
    public static Colour OfRank(double rank, int among) =>
        Good.Tint(among < 2 ? 0 : 0.5 * Math.Pow((among - rank) / (among - 1), 1.6));
}
