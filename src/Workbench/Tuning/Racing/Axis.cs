using System.Globalization;
using Workbench.Core.Records;

namespace Workbench.Tuning.Racing;

/// <summary>
/// Lays a parameter's values out from 0 to 1, where they are drawn. The value of a choice is its place in the list.
/// </summary>
internal sealed class Axis(TunedParameter parameter)
{
    private const int Digits = 4;

    /// <summary>0 for a range.</summary>
    public int Choices => parameter.Choices.Count;

    /// <summary>Half of the range.</summary>
    public double FirstSpread => parameter.Log ? 0.5 : 0.5 * (parameter.To - parameter.From) / (End - parameter.From);

    // A whole number stands for all up to the next, so that the last is as likely as the others.
    private double End => parameter.Whole ? parameter.To + 1 : parameter.To;

    public double PlaceOf(double value)
    {
        var middle = parameter.Whole ? value + 0.5 : value;
        return (Scaled(middle) - Scaled(parameter.From)) / (Scaled(End) - Scaled(parameter.From));
    }

    public double ValueAt(double place)
    {
        if (Choices > 0)
            return Math.Min(Choices - 1, Math.Floor(place * Choices));
        var scaled = Scaled(parameter.From) + place * (Scaled(End) - Scaled(parameter.From));
        var value = parameter.Log ? Math.Exp(scaled) : scaled;
        // Adding 0 turns −0 into 0.
        return Math.Clamp(parameter.Whole ? Math.Floor(value) : Rounded(value), parameter.From, parameter.To) + 0.0;
    }

    public bool AreAlike(double a, double b) => Choices > 0 ? a == b : Math.Abs(PlaceOf(a) - PlaceOf(b)) <= 1e-4;

    private double Scaled(double value) => parameter.Log ? Math.Log(value) : value;

    // Four decimals would leave nothing of a small value on a log scale, or of a narrow range.
    private double Rounded(double value)
    {
        var decimals = Math.Max(Digits, Digits - 1 - (int)Math.Floor(Math.Log10(parameter.To - parameter.From)));
        var format = parameter.Log ? $"E{Digits - 1}" : FormattableString.Invariant($"F{decimals}");
        return double.Parse(value.ToString(format, CultureInfo.InvariantCulture), CultureInfo.InvariantCulture);
    }
}
