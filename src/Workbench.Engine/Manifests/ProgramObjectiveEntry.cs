using Workbench.Core.Text;
using Workbench.Engine.Manifests.Yaml;
using Workbench.Engine.Plugins;
using Workbench.Engine.Programs;
using Workbench.Engine.Specs;

namespace Workbench.Engine.Manifests;

/// <summary>An objective that is a user's program.</summary>
internal sealed record ProgramObjectiveEntry(Located<string[]> Command) : ObjectiveEntry
{
    private const double DefaultReplyTimeoutSeconds = 600;

    public static EntryKind<ObjectiveEntry> Kind { get; } =
        new("command", ["inequalities", "equalities", "reply-timeout", "maximize", "journal"], Read);

    public int Inequalities { get; init; }
    public int Equalities { get; init; }
    public double? ReplyTimeoutSeconds { get; init; }
    public bool Maximize { get; init; }
    public bool Journal { get; init; }
    public override IReadOnlyList<string> Program => Command.Value;

    public override IEnumerable<NamedObjective> Expand(Manifest manifest, Catalogue catalogue, Faults faults)
    {
        var timeout = ReplyTimeoutSeconds ?? Math.Max(DefaultReplyTimeoutSeconds, manifest.TimeoutSeconds ?? 0);
        var spec = new ProgramObjectiveSpec(
            Command.Value,
            manifest.Folder,
            Inequalities,
            Equalities,
            timeout,
            Maximize,
            Journal
        );
        return [new NamedObjective(Label ?? spec.Id, spec, PluginFile.Engine)];
    }

    public override bool CheckBeforeBuilding(Manifest manifest, Faults faults) =>
        CheckInstalled(Command, manifest, faults);

    /// <summary>Whether a command's program can be found. If not, that is reported.</summary>
    public static bool CheckInstalled(Located<string[]> command, Manifest manifest, Faults faults)
    {
        var program = command.Value[0];
        if (CommandObjective.FindProgram(program, manifest.Folder) is not null)
            return true;
        var mend = program.Contains(' ', StringComparison.Ordinal)
            ? "there is no shell, so list the program and each argument, as in [python3, sim.py]"
            : "install it, or give its path from the manifest's folder";
        faults.Add(command.Line, $"command: the program {Spelling.Quote(program)} was not found; {mend}");
        return false;
    }

    private static ProgramObjectiveEntry? Read(Fields fields, Faults faults)
    {
        string[] words = [.. fields.Scalars("command").Select(word => word.Text)];
        var entry = new ProgramObjectiveEntry(new Located<string[]>(words, fields.LineOf("command")))
        {
            Inequalities = (int)(fields.Whole("inequalities", 0, Limits.Dimension) ?? 0),
            Equalities = (int)(fields.Whole("equalities", 0, Limits.Dimension) ?? 0),
            ReplyTimeoutSeconds = fields.Real("reply-timeout", 0.001, ManifestReader.LongestWaitSeconds),
            Maximize = fields.Truth("maximize") ?? false,
            Journal = fields.Truth("journal") ?? true,
        };
        return words.Length > 0 ? entry : null;
    }
}
