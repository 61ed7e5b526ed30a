using System.Globalization;
using Workbench.Core.Records;
using Workbench.Sdk;
using Workbench.Sdk.Hosting;

namespace Workbench.Tuning.Racing;

/// <summary>
/// Lays a parameter's values out from 0 to 1, as those of a problem's variable are in its box. The value of a choice is
/// its place in the list.
/// </summary>
internal sealed class Axis(TunedParameter parameter)
{
    private const int Digits = 4;

    private readonly Scale scale = (
        parameter.Choices.Count > 0
            ? Variable.Range("choice", 0, parameter.Choices.Count - 1, step: 1)
            : Variable.Range("range", parameter.From, parameter.To, parameter.Whole ? 1 : null, parameter.Log)
    ).Scale;

    /// <summary>0 for a range.</summary>
    public int Choices => parameter.Choices.Count;

    /// <summary>Half of the range.</summary>
    public double FirstSpread => parameter.Log ? 0.5 : 0.5 * (parameter.To - parameter.From) / Width;

    private double Width => scale.Upper - scale.Lower;

    public double PlaceOf(double value) => (scale.CoordinateOf(value) - scale.Lower) / Width;

    public double ValueAt(double place)
    {
        var value = scale.ValueAt(scale.Lower + place * Width);

        // Adding 0 turns −0 into 0.
        return Choices > 0 || parameter.Whole ? value : Math.Clamp(Rounded(value), parameter.From, parameter.To) + 0.0;
    }

    public bool AreAlike(double a, double b) =>
        a.Equals(b) || (Choices == 0 && Math.Abs(PlaceOf(a) - PlaceOf(b)) <= 1e-4);

    // Four decimals would leave nothing of a small value on a log scale, or of a narrow range.
    private double Rounded(double value)
    {
        var decimals = Math.Max(Digits, Digits - 1 - (int)Math.Floor(Math.Log10(parameter.To - parameter.From)));
        var format = parameter.Log ? $"E{Digits - 1}" : FormattableString.Invariant($"F{decimals}");
        return double.Parse(value.ToString(format, CultureInfo.InvariantCulture), CultureInfo.InvariantCulture);
    }
}
