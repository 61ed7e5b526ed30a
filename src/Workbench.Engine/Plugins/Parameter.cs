using System.Reflection;
using System.Text.Json;
using Workbench.Core.Text;
using Workbench.Engine.Plugins.Code;
using Workbench.Sdk;

namespace Workbench.Engine.Plugins;

/// <summary>A declared parameter. Validation, <c>describe</c>, sweeps and the report all come from it.</summary>
internal sealed class Parameter
{
    private readonly PropertyInfo property;
    private readonly ParameterAttribute declared;
    private readonly Type type;
    private readonly string? nullWord;
    private readonly ConstructorReads? reads;

    private Parameter(PropertyInfo property, ParameterAttribute declared, object? example, ConstructorReads? reads)
    {
        this.reads = reads;
        this.property = property;
        this.declared = declared;
        type = Nullable.GetUnderlyingType(property.PropertyType) ?? property.PropertyType;
        if (
            !property.CanWrite
            || !(
                type == typeof(int)
                || type == typeof(double)
                || type == typeof(bool)
                || type == typeof(string)
                || type.IsEnum
            )
        )
            throw new SetupException(
                $"declares the parameter '{Name}', which must be a settable int, double, bool, string or enum"
            );

        var initial = example is null ? null : property.GetValue(example);
        nullWord =
            type != property.PropertyType || (example is not null && initial is null)
                ? declared.WhenNull ?? "auto"
                : null;
        Default = example is null ? null : Format(initial);
    }

    public string Name => declared.Name;
    public string? Summary => declared.Summary;

    /// <summary>Null for an objective's, which has no example to read it from until its dimension is known.</summary>
    public string? Default { get; }

    /// <summary>It has an effect if any of these holds, or if there are none.</summary>
    public IReadOnlyList<Dependency> Dependencies { get; private set; } = [];

    /// <summary>Those in words, to follow "only when".</summary>
    public string When => string.Join(", or ", Dependencies);

    /// <summary>What <c>tune: all</c> searches, if not the declared range.</summary>
    public (double From, double To)? TuningRange => declared.Tune is [var from, var to] ? (from, to) : null;

    public bool IsReal => type == typeof(double);
    public bool IsWhole => type == typeof(int);

    /// <summary>All its values, if it is an enum or a truth value; else none.</summary>
    public IReadOnlyList<string> Choices =>
        type.IsEnum ? [.. Enum.GetValues(type).Cast<object>().Select(Format).Distinct()]
        : type == typeof(bool) ? ["false", "true"]
        : [];

    /// <summary>An end that is not declared is infinite. A real number's lower end may itself be excluded.</summary>
    public (double From, double To) DeclaredRange =>
        IsWhole
            ? (Math.Max(Math.Ceiling(declared.Min), Math.Floor(declared.Above) + 1), Math.Floor(declared.Max))
            : (Math.Max(declared.Min, declared.Above), declared.Max);

    /// <summary>Whether its class's constructor uses it, and so uses the default whatever is given.</summary>
    public bool IsReadTooEarly => reads?.Includes(property) == true;

    /// <summary>The values that it takes, in words.</summary>
    public string Allowed =>
        (
            type.IsEnum ? string.Join(", ", Enum.GetNames(type).Select(JsonNamingPolicy.KebabCaseLower.ConvertName))
            : type == typeof(bool) ? "true or false"
            : type == typeof(string) ? "text"
            : (IsReal ? "a number" : "a whole number") + Range
        ) + (nullWord is null ? "" : $", or {nullWord}");

    private double Max => Math.Min(declared.Max, Name == "np" ? Limits.Population : double.PositiveInfinity);

    private string Range =>
        (double.IsFinite(declared.Above), double.IsFinite(declared.Min), double.IsFinite(Max)) switch
        {
            (true, _, true) => $" above {Numbers.Format(declared.Above)} and up to {Numbers.Format(Max)}",
            (true, _, false) => $" above {Numbers.Format(declared.Above)}",
            (_, true, true) => $" from {Numbers.Format(declared.Min)} to {Numbers.Format(Max)}",
            (_, true, false) => $" of at least {Numbers.Format(declared.Min)}",
            (_, _, true) => $" up to {Numbers.Format(Max)}",
            _ => "",
        };

    /// <summary>The parameters of a type, np first. Their defaults are read from the example.</summary>
    public static IReadOnlyList<Parameter> Of(Type type, object? example, ConstructorInfo? constructor = null)
    {
        var reads = constructor is null ? null : new ConstructorReads(constructor);
        var found = type.GetProperties(BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic)
            .Select(property =>
                property.GetCustomAttribute<ParameterAttribute>() is { } declared
                    ? new Parameter(property, declared, example, reads)
                    : null
            )
            .OfType<Parameter>()
            .ToList();
        var parameters = found.FindAll(parameter => parameter.Name == "np");
        parameters.AddRange(found.FindAll(parameter => parameter.Name != "np"));
        var names = new HashSet<string>(StringComparer.OrdinalIgnoreCase);
        if (parameters.FirstOrDefault(parameter => !names.Add(parameter.Name)) is { } twice)
            throw new SetupException($"declares the parameter '{twice.Name}' twice; rename one");
        foreach (var parameter in parameters)
            parameter.ReadConditions(parameters);
        return parameters;
    }

    /// <param name="valueOf">Gives another parameter's value, or null if that could be any.</param>
    public bool HasEffect(Func<Parameter, string?> valueOf) =>
        Dependencies.Count == 0
        || Dependencies.Any(each =>
            (valueOf(each.On) is not { } value || each.Values.Contains(value)) && each.On.HasEffect(valueOf)
        );

    /// <summary>The one spelling of the value that keys, labels and reports use.</summary>
    /// <exception cref="FormatException">The text is no value of this parameter.</exception>
    public string Normalise(string text) =>
        type == typeof(int) && !IsNullWord(text) && Quantity.Parse(text) is { TimesDimension: true } scaled
            ? scaled.ToString()
            : Format(Parse(text, 1));

    /// <exception cref="FormatException">The text is no value of this parameter in this dimension.</exception>
    /// <exception cref="SetupException">The constructor has already used another value.</exception>
    public void Set(object target, string text, int dimension)
    {
        if (text == Default)
            return;
        var value = Parse(text, dimension);
        if (IsReadTooEarly && !(property.CanRead && Equals(value, property.GetValue(target))))
        {
            var place = target is Objective ? "an override of SetUp" : "Run";
            throw new SetupException(
                $"reads the parameter '{Name}' in its constructor, which runs before the parameter is set "
                    + $"and would use the default; move that code to {place}"
            );
        }
        property.SetValue(target, value, BindingFlags.DoNotWrapExceptions, null, null, null);
    }

    private void ReadConditions(List<Parameter> all)
    {
        if (declared.Tune is not null && !(TuningRange?.From < TuningRange?.To && (IsReal || IsWhole)))
            throw new SetupException($"needs two rising numbers in the 'Tune' of its parameter '{Name}'");
        var read = declared.When is { } text ? Dependency.Read(text, Name, all) : [];
        if (read.Exists(each => each.On.RestsOn(this)))
            throw new SetupException($"makes its parameter '{Name}' depend on itself; remove a 'When'");
        Dependencies = read;
    }

    private bool RestsOn(Parameter other) => this == other || Dependencies.Any(each => each.On.RestsOn(other));

    private bool IsNullWord(string text) =>
        WithoutSeparators(text)
            .Equals(nullWord is null ? null : WithoutSeparators(nullWord), StringComparison.OrdinalIgnoreCase);

    private object? Parse(string text, int dimension)
    {
        if (IsNullWord(text))
            return null;
        if (type == typeof(string))
            return text;
        if (type.IsEnum)
            return ParseChoice(text);
        if (type == typeof(bool))
            return Numbers.Truth(text)
                ?? throw new FormatException($"{Name}: {Spelling.Quote(text)} is not true or false");

        var number = (IsReal ? Numbers.Real(text) : Quantity.Parse(text)?.In(dimension))
            ?? throw new FormatException($"{Name}: {Numbers.Complaint(text, Allowed)}");
        if (
            number < declared.Min
            || number <= declared.Above
            || number > Max
            || (!IsReal && Math.Abs(number) > int.MaxValue)
        )
            throw new FormatException($"{Name}: {Numbers.Format(number)} is out of range; give {Allowed}");
        return IsReal ? number : (object)(int)number;
    }

    private object? ParseChoice(string text)
    {
        foreach (var member in type.GetFields(BindingFlags.Public | BindingFlags.Static))
        {
            var spellings = member
                .GetCustomAttributes<AliasAttribute>()
                .Select(alias => alias.Name)
                .Append(member.Name);
            if (
                spellings.Any(spelling =>
                    WithoutSeparators(spelling).Equals(WithoutSeparators(text), StringComparison.OrdinalIgnoreCase)
                )
            )
                return member.GetValue(null);
        }
        throw new FormatException(
            $"{Name}: unknown value {Spelling.Quote(text)}; {Spelling.Mend(text, Allowed.Split(", "))}"
        );
    }

    private string Format(object? value) =>
        value switch
        {
            null => nullWord ?? "",
            bool truth => truth ? "true" : "false",
            int whole => Numbers.Format(whole),
            double real => Numbers.Format(real),
            Enum choice => JsonNamingPolicy.KebabCaseLower.ConvertName(choice.ToString()),
            _ => (string)value,
        };

    private static string WithoutSeparators(string text) =>
        string.Concat(text.Where(c => c is not (' ' or '-' or '_')));
}
