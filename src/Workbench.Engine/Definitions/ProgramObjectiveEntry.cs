using Workbench.Core.Records;
using Workbench.Core.Systems;
using Workbench.Core.Text;
using Workbench.Engine.Manifests;
using Workbench.Engine.Manifests.Yaml;
using Workbench.Engine.Plugins;
using Workbench.Engine.Programs;
using Workbench.Engine.Specs;

namespace Workbench.Engine.Definitions;

/// <summary>An objective that is a user's program.</summary>
internal sealed record ProgramObjectiveEntry(Located<string[]> Command) : ObjectiveEntry
{
    public const double DefaultReplyTimeoutSeconds = 600;

    public int Inequalities { get; init; }
    public int Equalities { get; init; }
    public double? ReplyTimeoutSeconds { get; init; }

    public bool Journal { get; init; } = true;
    public int Copies { get; init; } = 1;
    public bool Batch { get; init; }
    public bool Vectorized { get; init; }
    public bool PerPoint { get; init; }
    public FailedPoints FailedPoints { get; init; }

    public override int Processes => Copies;
    public override IReadOnlyList<string> Program => Command.Value;

    public override IEnumerable<NamedObjective> Expand(Definition definition, Catalogue catalogue, Faults faults)
    {
        var timeout = ReplyTimeoutSeconds ?? Math.Max(DefaultReplyTimeoutSeconds, definition.TimeoutSeconds ?? 0);
        var program = new SimulatorSettings(Command.Value, definition.Folder)
        {
            Inequalities = Inequalities,
            Equalities = Equalities,
            ReplyTimeoutSeconds = timeout,
            Copies = Copies,
            Batch = Batch || Vectorized,
            Vectorized = Vectorized,
            PerPoint = PerPoint,
            FailedPoints = FailedPoints,
        };

        // Answers that cost no time would give a resumed trial more of it.
        var spec = new ProgramObjectiveSpec(program, Maximize, Journal && definition.Rules.StopSeconds is null);
        return [new NamedObjective(Label ?? PythonFunction.In(Program)?.Name ?? spec.Id, spec, PluginFile.Engine)];
    }

    public override bool CheckBeforeBuilding(Definition definition, Faults faults) =>
        CheckInstalled(Command, definition, faults);

    /// <summary>Whether a command's program can be found. If not, that is reported.</summary>
    public static bool CheckInstalled(Located<string[]> command, Definition definition, Faults faults)
    {
        if (CommandOutline.HasGap(command.Value))
        {
            faults.Add(
                command.Line,
                $"command: the {CommandOutline.Gap} marks what a report left out; write the whole command"
            );
            return false;
        }
        if (command.Value[0] == PythonFunction.Word)
            return CheckPython(command, definition, faults);
        var program = command.Value[0];
        if (CommandFiles.FindProgram(program, definition.Folder) is not null)
            return true;
        var mend = program.Contains(' ', StringComparison.Ordinal)
            ? "there is no shell, so list the program and each argument, as in [python3, sim.py]"
            : "install it, or give its path from the manifest's folder";
        faults.Add(command.Line, $"command: the program {Spelling.Quote(program)} was not found; {mend}");
        return false;
    }

    private static bool CheckPython(Located<string[]> command, Definition definition, Faults faults)
    {
        var complaint = PythonFunction.In(command.Value) switch
        {
            null => "write the file and the function, as in \"mate.py:sca\"",
            var function when PlainFile.In(definition.Folder, function.File) is null =>
                $"there is no file {Spelling.Quote(function.File)}; give its path from the manifest's folder",
            _ when PythonFunction.Interpreter() is null =>
                $"Python was not found; activate its environment, or give its path in "
                    + $"{PythonFunction.InterpreterVariable}",
            _ => null,
        };
        if (complaint is not null)
            faults.Add(command.Line, $"python: {complaint}");
        return complaint is null;
    }
}
