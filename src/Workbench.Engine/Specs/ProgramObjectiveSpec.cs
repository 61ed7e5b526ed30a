using Workbench.Core.Records;
using Workbench.Engine.Plugins;
using Workbench.Engine.Programs;
using Workbench.Sdk;

namespace Workbench.Engine.Specs;

/// <summary>An objective that is a user's program, which a manifest gives as a <c>command</c>.</summary>
internal sealed record ProgramObjectiveSpec(SimulatorSettings Program, bool Maximize, bool Journal)
    : ObjectiveSpec("command")
{
    public override int Revision => 1;

    public override bool IsExternal => true;

    public override string NameOfFiles => $"a file of the command '{string.Join(' ', Program.Words)}'";

    public override (Objective Objective, IReadOnlyList<string> Files) Create(
        ProblemSpec problem,
        PluginCache plugins
    ) =>
        (
            new CommandObjective(Program, problem.RequiredBox(), problem.Space.NamedVariables(), Maximize),
            CommandFiles.Of(Program.Words, Program.Folder)
        );

    public override ObjectiveIdentity Identity() => base.Identity() with { Program = Program, Maximize = Maximize };

    public override IEnumerable<Setting> Definition()
    {
        yield return new("command", string.Join(' ', Program.Words));
        if (Program.Vectorized)
            yield return new("vectorized", "yes");
        if (Program.PerPoint)
            yield return new("per-point", "yes");
        if (Program.FailedPoints == FailedPoints.Worst)
            yield return ProblemRecord.ForgivenFailures;
    }
}
