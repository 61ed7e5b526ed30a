using Workbench.Core.Records;
using Workbench.Core.Suites;
using Workbench.Core.Text;
using Workbench.Engine.Formulas;
using Workbench.Engine.Plugins;
using Workbench.Engine.Specs;

namespace Workbench.Engine.Definitions;

/// <summary>One item of an experiment's objectives. Each kind of objective is a type.</summary>
internal abstract record ObjectiveEntry
{
    public int Line { get; init; }
    public string? Label { get; init; }
    public string? Group { get; init; }
    public StatedSpace Space { get; init; } = new();
    public IReadOnlyList<int>? Dimensions { get; init; }

    /// <summary>Null for those of the protocol, or else the first.</summary>
    public IReadOnlyList<int>? Instances { get; init; }

    public Quantity? Budget { get; init; }
    public double? Tolerance { get; init; }
    public double? Optimum { get; init; }
    public Located<GivenPoint>? Guess { get; init; }
    public int? Reevaluations { get; init; }
    public bool? Verify { get; init; }
    public WrittenFormulas Formulas { get; init; } = new();

    public double Repeatability { get; init; } = Core.Records.Tolerance.Usual;

    /// <summary>For a kind that does not declare its own direction.</summary>
    public bool Maximize { get; init; }

    /// <summary>The program that it would start, with its arguments; null if it starts none.</summary>
    public virtual IReadOnlyList<string>? Program => null;

    /// <summary>How many processes one of its trials keeps busy.</summary>
    public virtual int Processes => 1;

    /// <summary>The objectives that it names: wildcards and sweeps may name several, and a fault none.</summary>
    public abstract IEnumerable<NamedObjective> Expand(Definition definition, Catalogue catalogue, Faults faults);

    /// <summary>Its number of variables where nothing in the manifest says.</summary>
    public virtual int DefaultDimension() => ObjectiveType.DefaultDimension;

    /// <summary>Whether it is worth building. If not, the reason is reported.</summary>
    public virtual bool CheckBeforeBuilding(Definition definition, Faults faults) => true;

    /// <summary>Reports what was thrown while one of its objectives was built.</summary>
    public void ReportBuildFault(NamedObjective objective, Exception thrown, Faults faults)
    {
        if (thrown is FormulaException mistake)
            Formulas.Report(mistake, faults);
        else
            faults.Add(
                Line,
                thrown is FormatException
                    ? thrown.Message
                    : $"{objective.NameInMessages} {PluginFault.Describe(thrown)}"
            );
    }
}

/// <summary>One objective that an entry names, in no particular dimension.</summary>
/// <param name="Label">Its name in tables.</param>
/// <param name="Spec">How to make it.</param>
/// <param name="Plugin">The code that runs it.</param>
internal sealed record NamedObjective(string Label, ObjectiveSpec Spec, ICode Plugin)
{
    /// <summary>What names it in its trials' seeds.</summary>
    public string SeedName { get; init; } = Label;
    public string NameInMessages { get; init; } = Spelling.Quote(Label);

    /// <summary>Null for a user's plugin.</summary>
    public int? Revision { get; init; } = Spec.Revision;

    /// <summary>Its formula, or the constraints that are added to it.</summary>
    public FormulaSet Formulas { get; init; } = new();

    public string? FullName { get; init; }
    public string? Group { get; init; }

    /// <summary>The suite whose organisers' files it is meant to read, if any.</summary>
    public DataSuite? DataSuite { get; init; }

    /// <summary>Whether bundled code draws its instances from random numbers, in any dimension.</summary>
    public bool IsDrawnByUs { get; init; }

    /// <summary>That of its suite, for a manifest that gives none.</summary>
    public int? UsualDimension { get; init; }

    /// <summary>Null if it exists in many dimensions.</summary>
    public int? FixedDimension { get; init; }
}
