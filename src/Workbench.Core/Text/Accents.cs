namespace Workbench.Core.Text;

internal static class Accents
{
    /// <summary>Unicode's composed form, in which é is one character however it was typed.</summary>
    /// <remarks>Normalize would throw at half a surrogate pair or at U+FFFE, so these become U+FFFD.</remarks>
    public static string Composed(string text) =>
        string.Concat(text.EnumerateRunes()).Replace('\uFFFE', '\uFFFD').Normalize();
}
