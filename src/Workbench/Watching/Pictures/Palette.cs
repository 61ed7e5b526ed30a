using Workbench.Reporting.Drawing;

namespace Workbench.Watching.Pictures;

/// <summary>The colours of a landscape and of what moves on it, in print and on the page.</summary>
internal static class Palette
{
    /// <summary>The steps between contour lines.</summary>
    public const int Bands = 12;

    /// <summary>From the best value to the worst. It grows steadily lighter, so it also reads in grey.</summary>
    public static IReadOnlyList<Colour> Ramp { get; } =
    [new(0x1D3F7A), new(0x22649F), new(0x2F8DB3), new(0x5AB2B7), new(0x98CFB8), new(0xD0E6C0), new(0xF7F3D6)];

    public static readonly Colour Member = new(0xF2600C),
        Best = new(0xC4157A),
        Optimum = new(0xFFD83D),
        NoValue = new(0x9AA0A8);
    public static readonly Colour Veil = new(0xE9E6E8, 0.62),
        Hatch = new(0x7C4F5A);

    public static Colour At(double badness)
    {
        var place = Math.Clamp(badness, 0, 1) * (Ramp.Count - 1);
        var below = Math.Min((int)place, Ramp.Count - 2);
        return Mix(Ramp[below], Ramp[below + 1], place - below);
    }

    public static Colour Mix(Colour from, Colour to, double share)
    {
        int Channel(byte a, byte b) => (int)Math.Round(a + (b - a) * share);
        return new Colour(
            Channel(from.Red, to.Red) << 16 | Channel(from.Green, to.Green) << 8 | Channel(from.Blue, to.Blue)
        );
    }
}
