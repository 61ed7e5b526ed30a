using System.Globalization;
using System.Text.Json.Serialization;

namespace Workbench.Core.Records;

/// <summary>An objective in one dimension. The statistics pool its instances.</summary>
internal sealed record ProblemRecord
{
    /// <summary>The objective's label: with the dimension, unique in an experiment. It is the user's text.</summary>
    public required string Objective { get; init; }
    public required int Dimension { get; init; }

    /// <summary>A plugin's id such as "bbob/f1", or "formula" or "command".</summary>
    public required string Id { get; init; }
    public string? Name { get; init; }

    /// <summary>The suite's class of function, such as "separable".</summary>
    public string? Group { get; init; }

    /// <summary>Evaluations allowed to a trial; null when unknown, or when only generations limit it.</summary>
    public long? Budget { get; init; }

    /// <summary>Set where it is run at each of several budgets. Its label then names the budget too.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingDefault)]
    public BudgetStep? Step { get; init; }

    /// <summary>Of joined results whose sides had different budgets: the smallest.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingDefault)]
    public long? LeastBudget { get; init; }

    /// <summary>The objective's label, without a budget.</summary>
    [JsonIgnore]
    public string PlainObjective => Step?.Objective ?? Objective;

    /// <summary>As sentences name it.</summary>
    [JsonIgnore]
    public string Title => $"{PlainObjective} in {Dimension}-D" + (Step is null ? "" : $" at {Step.Title} evaluations");

    public bool Maximize { get; init; }
    public bool Constrained { get; init; }

    /// <summary>Whether trials have an <see cref="TrialRecord.Error"/>.</summary>
    public bool OptimumKnown { get; init; }
    public bool OptimumAtCentre { get; init; }
    public IReadOnlyList<InstanceRecord> Instances { get; init; } = [];

    /// <summary>The box, the formula and the like, for the report's set-up.</summary>
    public IReadOnlyList<Setting> Settings { get; init; } = [];

    /// <summary>The name of its entry in <see cref="Experiment.Plugins"/>, if a plugin provides it.</summary>
    public string? Plugin { get; init; }

    /// <summary>Null for a user's plugin, for imported results and for those of release 1.0.0.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingDefault)]
    public int? Revision { get; init; }

    /// <summary>Of the data files or scripts that it reads, if all its instances read the same.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingDefault)]
    public string? FilesHash { get; init; }

    /// <summary>The <see cref="CommandOutline"/> of a program; null in the stores of 1.0.0 and 1.1.0.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingDefault)]
    public IReadOnlyList<string>? Outline { get; init; }

    /// <summary>What a tuning's record knows it by, once its settings have been shortened for others to see.</summary>
    [JsonIgnore]
    public IReadOnlyList<string>? Identities { get; init; }

    /// <summary>Which function it is, if that was found before its settings were shortened.</summary>
    [JsonIgnore]
    public string? Function { get; init; }

    /// <summary>How many fresh evaluations of its final point a noisy run is scored by; 0 for none.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingDefault)]
    public int Reevaluations { get; init; }

    /// <summary>
    /// Null unless it is a user's code. A plan says only whether it is spared, and the store adds the rest.
    /// </summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingDefault)]
    public Conduct? Conduct { get; init; }

    /// <summary>The names of the data files that it read and that are not its suite's own; null if none.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingDefault)]
    public IReadOnlyList<string>? UnofficialFiles { get; init; }

    /// <summary>False in the stores of 1.0.0 and 1.1.0.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingDefault)]
    public bool OptimumAtOrigin { get; init; }

    /// <summary>Null unless its variables have names.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingDefault)]
    public IReadOnlyList<VariableName>? Variables { get; init; }

    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingDefault)]
    public StopRecord? Stop { get; init; }

    /// <summary>
    /// Names the setting with the box that algorithms see, where equal shares for integer values make it another than
    /// the user's. Up to release 1.1.0 they always saw the user's.
    /// </summary>
    public const string SearchBox = "box that algorithms search";

    /// <summary>The setting of a program whose crashes and hangs count as NaN.</summary>
    public static Setting ForgivenFailures { get; } = new("failed-points", "worst");

    /// <summary>The setting that marks an objective with noise.</summary>
    public static Setting Noise { get; } = new("noise", "yes");

    [JsonIgnore]
    public bool IsNoisy => Settings.Contains(Noise) || Conduct?.IsNoisy == true;

    /// <summary>
    /// How many of its constraints, the last ones, are equalities, and their tolerance; null if the settings do not
    /// say.
    /// </summary>
    [JsonIgnore]
    public (int Count, double Tolerance)? Equalities =>
        (ValueOf("constraints"), ValueOf("tolerance")) switch
        {
            (not null, null) => (0, 0),
            ({ } constraints, { } tolerance)
                when double.TryParse(tolerance, CultureInfo.InvariantCulture, out var size) => (
                constraints.Split(';').Sum(EqualitiesIn),
                size
            ),
            _ => null,
        };

    /// <summary>Whether a manifest defines it, as a formula or a program.</summary>
    [JsonIgnore]
    public bool IsDefinedInManifest => Id is "formula" or "command";

    /// <summary>
    /// Whether both have one box and the same integer variables, but only one gave them equal shares.
    /// </summary>
    public bool DiffersInIntegerRule(ProblemRecord other) =>
        (ValueOf("box"), ValueOf("integers")) == (other.ValueOf("box"), other.ValueOf("integers"))
        && (ValueOf(SearchBox) is null) != (other.ValueOf(SearchBox) is null);

    public string? ValueOf(string name) => Settings.FirstOrDefault(setting => setting.Name == name)?.Value;

    public string? NameOf(int place) => Variables?.ElementAtOrDefault(place)?.Name;

    /// <summary>The word that a value of a stored point stands for; null if it is a number.</summary>
    public string? WordFor(double value, int place) =>
        Variables?.ElementAtOrDefault(place)?.Words?.ElementAtOrDefault((int)value);

    // A count such as "3 inequalities, 2 equalities", or a formula, whose brackets may hold conditions.
    private static int EqualitiesIn(string text)
    {
        if (text.Split(' ') is [_, "inequalities,", var count, "equalities"])
            return int.TryParse(count, NumberStyles.None, CultureInfo.InvariantCulture, out var number) ? number : 0;
        var depth = 0;
        var found = 0;
        foreach (var (before, sign) in text.Zip(text.Skip(1)))
        {
            depth +=
                before is '(' ? 1
                : before is ')' ? -1
                : 0;
            found += depth == 0 && sign == '=' && before is not ('<' or '>' or '=') ? 1 : 0;
        }
        return found;
    }

    /// <summary>A stored point's values with all their digits, and the words of choices.</summary>
    public IEnumerable<string> Spell(double[] point) =>
        point.Select((value, j) => WordFor(value, j) ?? value.ToString(CultureInfo.InvariantCulture));
}

internal sealed record InstanceRecord(int Number, double? Optimum);
