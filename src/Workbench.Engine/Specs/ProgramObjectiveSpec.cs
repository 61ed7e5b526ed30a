using Workbench.Core.Records;
using Workbench.Engine.Plugins;
using Workbench.Engine.Programs;
using Workbench.Sdk;

namespace Workbench.Engine.Specs;

/// <summary>An objective that is a user's program, which a manifest gives as a <c>command</c>.</summary>
internal sealed record ProgramObjectiveSpec(
    string[] Words,
    string Folder,
    int Inequalities,
    int Equalities,
    double ReplyTimeoutSeconds,
    bool Maximize,
    bool Journal
) : ObjectiveSpec("command")
{
    public override int Revision => 1;
    public override bool IsExternal => true;
    public override string NameOfFiles => $"a file of the command '{string.Join(' ', Words)}'";

    public override (Objective Objective, IReadOnlyList<string> Files) Create(ProblemSpec problem, PluginCache plugins)
    {
        var objective = new CommandObjective(
            Words,
            Folder,
            problem.RequiredBox(),
            Maximize,
            Inequalities,
            Equalities,
            TimeSpan.FromSeconds(ReplyTimeoutSeconds)
        );
        return (objective, CommandObjective.FilesOf(Words, Folder));
    }

    public override ObjectiveIdentity Identity() => base.Identity() with { Program = this, Maximize = Maximize };

    public override IEnumerable<Setting> Definition() => [new("command", string.Join(' ', Words))];
}
