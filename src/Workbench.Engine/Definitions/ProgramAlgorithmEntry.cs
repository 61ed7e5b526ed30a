using Workbench.Core.Records;
using Workbench.Core.Text;
using Workbench.Engine.Manifests;
using Workbench.Engine.Manifests.Yaml;
using Workbench.Engine.Plugins;
using Workbench.Engine.Programs;
using Workbench.Engine.Specs;
using Workbench.Sdk.Hosting;

namespace Workbench.Engine.Definitions;

/// <summary>An algorithm that is a user's program.</summary>
internal sealed record ProgramAlgorithmEntry(Located<string[]> Command) : AlgorithmEntry(Command.Line)
{
    public OutsideRule Outside { get; init; }
    public double? ReplyTimeoutSeconds { get; init; }
    public override IReadOnlyList<string> Program => Command.Value;

    public override IEnumerable<INamedAlgorithm> Expand(Definition definition, Catalogue catalogue, Faults faults)
    {
        ProgramObjectiveEntry.CheckInstalled(Command, definition, faults);
        if (definition.Rules.StopGenerations is not null)
            faults.Add(Line, "a program shows no generations, so 'stop.generations' cannot end it; use 'budget'");
        if (definition is { Rules.StopSeconds: not null, Budgets: [], Competition: null })
            faults.Add(Line, "a program is told its budget, so 'stop.seconds' is not enough; add a 'budget' too");
        if (definition.Start is not null)
            faults.Add(Line, "a program draws its own first points, so it cannot use 'start'; remove one of the two");
        if (definition.Guess is not null || definition.Objectives.Any(objective => objective.Guess is not null))
            faults.Add(Line, "a program draws its own first points, so it cannot use 'guess'; remove one of the two");

        var misplaced = Parameters.Concat(Ablate).Where(parameter => parameter.Name is "outside" or "reply-timeout");
        foreach (var parameter in misplaced)
            faults.Add(parameter.Line, $"{parameter.Name}: goes beside 'command', not among the parameters; move it");
        return [new Named(this, definition, faults)];
    }

    private sealed class Named(ProgramAlgorithmEntry entry, Definition definition, Faults faults) : INamedAlgorithm
    {
        private const int HashLengthShown = 12;

        private readonly string? filesHash = ProgramAlgorithmSpec.HashOfFiles(entry.Program, definition.Folder);

        public string Name { get; } =
            entry.Label
            ?? PythonFunction.In(entry.Program)?.Name
            ?? Path.GetFileName(
                CommandFiles.Of(entry.Program, definition.Folder) is [var file, ..] ? file : entry.Program[0]
            );
        public ICode Plugin => PluginFile.Engine;
        public Sweep Sweep { get; } = Sweep.OfProgram(entry.Parameters, faults);

        public IReadOnlyList<ParameterEntry>? DeparturesFromPreset(int line) => null;

        public string? ValueOf(string parameter, IReadOnlyList<Setting> given) =>
            given.FirstOrDefault(setting => setting.Name == parameter)?.Value;

        public Sweep SweepOf(IEnumerable<ParameterEntry> values) => Sweep.OfProgram(values, faults);

        public (AlgorithmRecord Record, AlgorithmSpec Spec) Configure(
            string label,
            IReadOnlyList<Setting> given,
            IReadOnlyList<int> dimensions
        )
        {
            // Without 'constraints', a parameter named penalty is the program's own.
            var hostHandles = given.Any(setting => setting.Name == "constraints");
            var ofHost = given.Where(setting => hostHandles && setting.Name is "constraints" or "penalty").ToList();
            var timeout = entry.ReplyTimeoutSeconds
                ?? Math.Max(ProgramObjectiveEntry.DefaultReplyTimeoutSeconds, definition.TimeoutSeconds ?? 0);
            var program = new ProgramAlgorithm(
                entry.Program,
                definition.Folder,
                [.. given.Except(ofHost)],
                entry.Outside,
                TimeSpan.FromSeconds(timeout)
            );
            var options = OptionsOf(ofHost);
            var record = new AlgorithmRecord
            {
                Label = label,
                Id = ProgramSettings.Id,
                Parameters = [.. Shown(given, options)],
                Plugin = Plugin.Record.Name,
                Revision = ProgramAlgorithmSpec.Revision,
                FilesHash = filesHash,
                Outline = CommandFiles.Outline(entry.Program, definition.Folder),
                Conduct = entry.ConductIn(definition),
            };
            return (record, new ProgramAlgorithmSpec(program, options, filesHash));
        }

        private HostOptions OptionsOf(List<Setting> settings)
        {
            var options = new HostOptions();
            foreach (var (name, value) in settings)
            {
                try
                {
                    AlgorithmType.HostParameters.First(parameter => parameter.Name == name).Set(options, value, 1);
                }
                catch (FormatException e)
                {
                    faults.Add(Sweep.LineOf(name), e.Message);
                }
            }
            if (options.Constraints == ConstraintHandling.Regenerate)
            {
                const string Complaint = "a program cannot regenerate its points; use 'feasibility' or 'penalty'";
                faults.Add(Sweep.LineOf("constraints"), Complaint);
            }
            if (options.Constraints == ConstraintHandling.Epsilon)
                faults.Add(
                    Sweep.LineOf("constraints"),
                    "a program cannot take 'epsilon'; use 'feasibility' or 'penalty'"
                );
            return options;
        }

        private IEnumerable<Setting> Shown(IReadOnlyList<Setting> given, HostOptions options)
        {
            yield return new(ProgramSettings.Command, string.Join(' ', entry.Program));
            if (filesHash is not null)
                yield return new(ProgramSettings.FilesHash, filesHash[..HashLengthShown]);
            if (entry.Outside == OutsideRule.Clip)
                yield return ProgramSettings.Clip;
            foreach (var setting in given)
                yield return setting;
            if (options.Constraints == ConstraintHandling.Penalty && given.All(setting => setting.Name != "penalty"))
                yield return new("penalty", Numbers.Format(options.Penalty));
        }
    }
}
