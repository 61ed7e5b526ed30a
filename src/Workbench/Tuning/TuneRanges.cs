using Workbench.Core.Records;
using Workbench.Core.Text;
using Workbench.Engine.Definitions;
using Workbench.Engine.Plugins;

namespace Workbench.Tuning;

/// <summary>Checks what an entry asks to tune against what its algorithm declares.</summary>
internal static class TuneRanges
{
    // A declared range that spans this factor would hardly ever be tried at its low end.
    private const double WideRatio = 1000;
    private const double WideTuningRatio = 20;

    public static List<TunedParameter> OfPlugin(
        AlgorithmType type,
        TuneEntry tune,
        IReadOnlyList<Setting> given,
        Func<Parameter, string?> untuned,
        Faults faults
    )
    {
        var asked =
            tune.Parameters.Count > 0
                ? [.. tune.Parameters.Select(written => Declared(type, written, faults)).OfType<TunedParameter>()]
                : All(type, tune, given, faults);
        var names = asked.Select(parameter => parameter.Name).ToHashSet();
        var idle = type
            .Parameters.Where(parameter =>
                names.Contains(parameter.Name)
                && !parameter.HasEffect(other => names.Contains(other.Name) ? null : untuned(other))
            )
            .ToList();
        foreach (var parameter in tune.Parameters.Count > 0 ? idle : [])
            faults.Add(
                tune.Line,
                $"tune: {parameter.Name} has an effect only when {parameter.When}; set or tune that, or remove "
                    + $"{parameter.Name}"
            );
        return [.. asked.ExceptBy(idle.Select(parameter => parameter.Name), parameter => parameter.Name)];
    }

    private static List<TunedParameter> All(
        AlgorithmType type,
        TuneEntry tune,
        IReadOnlyList<Setting> given,
        Faults faults
    )
    {
        var all = type
            .Parameters.Where(parameter => type.IsOwn(parameter.Name) && !parameter.IsReadTooEarly)
            .ExceptBy(given.Select(setting => setting.Name), parameter => parameter.Name)
            .Select(WholeRangeOf)
            .OfType<TunedParameter>()
            .ToList();
        if (all.Count == 0)
            faults.Add(
                tune.Line,
                $"tune: {type.Id} has no free parameter with a finite range; "
                    + "name the parameters and their ranges, or remove 'tune'"
            );
        return all;
    }

    public static List<TunedParameter> OfProgram(TuneEntry tune, IReadOnlyList<Setting> given, Faults faults)
    {
        if (tune.Parameters.Count == 0)
            faults.Add(tune.Line, "tune: a program declares no ranges; give them, as in { f: { from: 0.1, to: 1.0 } }");
        return [.. tune.Parameters.Select(written => Undeclared(written, given, faults)).OfType<TunedParameter>()];
    }

    private static TunedParameter? WholeRangeOf(Parameter parameter)
    {
        if (parameter.Choices is [_, _, ..] choices)
            return new(parameter.Name) { Choices = choices };
        var (from, to) = parameter.TuningRange ?? parameter.DeclaredRange;
        if (!(parameter.IsReal || parameter.IsWhole) || !double.IsFinite(to - from) || from >= to)
            return null;
        return new(parameter.Name)
        {
            From = from,
            To = to,
            Whole = parameter.IsWhole,
            Log = from > 0 && to / from >= (parameter.TuningRange is null ? WideRatio : WideTuningRatio),
        };
    }

    private static TunedParameter? Declared(AlgorithmType type, TuneRange written, Faults faults)
    {
        var range = written.Range;
        var parameter = type.Parameters.FirstOrDefault(declared =>
            declared.Name.Equals(range.Name, StringComparison.OrdinalIgnoreCase)
        );
        if (parameter is null)
        {
            var mend = Spelling.Mend(range.Name, type.Parameters.Select(declared => declared.Name));
            faults.Add(written.Line, $"{type.Id} has no parameter {Spelling.Quote(range.Name)}; {mend}");
            return null;
        }
        if (parameter.IsReadTooEarly)
            return Refuse(
                written,
                $"is read in the constructor of {type.Id}, before it is set; read it in Run",
                faults
            );
        if (written.List is { } list)
            return Listed(parameter.Name, Sweep.Check(type, [list], faults));
        if (!parameter.IsReal && !parameter.IsWhole)
            return Refuse(written, $"takes {parameter.Allowed}; give a list such as [a, b], not a range", faults);
        if (parameter.IsWhole && written.Integer == false)
            return Refuse(written, "takes whole numbers only; remove 'integer'", faults);

        // A bound that is itself excluded may be an end, as a setting on it is only drawn again.
        string[] ends = range.From == parameter.DeclaredRange.From ? [End(range.To)] : [End(range.From), End(range.To)];
        try
        {
            Array.ForEach(ends, end => parameter.Normalise(end));
        }
        catch (FormatException e)
        {
            faults.Add(written.Line, $"tune: {e.Message}");
            return null;
        }
        return Typed(written, written.Integer ?? parameter.IsWhole, faults) is { } typed
            ? typed with
            {
                Name = parameter.Name,
            }
            : null;

        string End(double value) => Numbers.Format(value) + (range.TimesDimension ? "*D" : "");
    }

    // As with a program's other values, the way that they are written tells their type.
    private static TunedParameter? Undeclared(TuneRange written, IReadOnlyList<Setting> given, Faults faults)
    {
        var range = written.Range;
        if (range.Name is "outside" or "reply-timeout")
            return Refuse(written, "is no parameter of the program; remove it", faults);
        if (written.List is { } list)
            return Listed(range.Name, Sweep.OfProgram([list], faults));
        var startsReal = given.Any(setting => setting.Name == range.Name && setting.Value.Contains('.'));
        var looksWhole = range.TimesDimension || (range.Whole && range.To - range.From > 1 && !startsReal);
        return Typed(written, written.Integer ?? looksWhole, faults);
    }

    private static TunedParameter? Typed(TuneRange written, bool isWhole, Faults faults)
    {
        var range = written.Range;
        if (isWhole && !(Fits(range.From) && Fits(range.To)))
            return Refuse(written, $"needs whole ends, of at most {Numbers.Format(int.MaxValue)}", faults);
        if (!isWhole && range.TimesDimension)
            return Refuse(written, "is not a whole number, so it cannot be a multiple of D; give numbers", faults);
        return range with { Whole = isWhole };

        static bool Fits(double end) => double.IsInteger(end) && Math.Abs(end) <= int.MaxValue;
    }

    private static TunedParameter? Listed(string name, Sweep values) =>
        values.Count > 1 ? new(name) { Choices = [.. values.Combinations().Select(each => each.All[0].Value)] } : null;

    private static TunedParameter? Refuse(TuneRange written, string complaint, Faults faults)
    {
        faults.Add(written.Line, $"tune: {Spelling.Quote(written.Range.Name)} {complaint}");
        return null;
    }
}
