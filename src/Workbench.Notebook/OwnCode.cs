using Workbench.Core.Records;
using Workbench.Engine.Definitions;
using Workbench.Engine.Plugins;
using Workbench.Engine.Specs;
using Workbench.Sdk;

namespace Workbench.Notebook;

/// <summary>
/// Code in the caller's process. Nothing can tell whether it is the same as before, so each run gives it a new key.
/// </summary>
internal sealed class OwnCode : ICode
{
    /// <summary>Stands for it in the manifest.</summary>
    public const string Id = "in-code";

    public string Key { get; } = Guid.NewGuid().ToString("N");
    public PluginRecord Record => new("the caller's code", "0.0.0", Key, Bundled: false);
    public AttachedSource? Attachment => null;
}

internal sealed record OwnObjectiveEntry : ObjectiveEntry
{
    private readonly OwnObjectiveSpec spec;
    private readonly OwnCode code;

    public OwnObjectiveEntry(ObjectiveEntry written, ObjectiveFunction function, OwnCode code, CancellationToken cancel)
        : base(written)
    {
        this.code = code;
        spec = new(function, $"{code.Key} {Label}", cancel);
        Verify = false;
    }

    public override IEnumerable<NamedObjective> Expand(Definition definition, Catalogue catalogue, Faults faults) =>
        [new(Label!, spec, code) { Revision = null, FixedDimension = spec.Function.Box.Dimension }];
}

internal sealed record OwnObjectiveSpec(ObjectiveFunction Function, string Key, CancellationToken Cancel)
    : ObjectiveSpec(OwnCode.Id)
{
    public override (Objective Objective, IReadOnlyList<string> Files) Create(
        ProblemSpec problem,
        PluginCache plugins
    ) => (new CalledObjective(Function, Cancel), []);

    public override ObjectiveIdentity Identity() => new(Key);
}

internal sealed record OwnAlgorithmEntry : AlgorithmEntry
{
    private readonly Func<IAlgorithm> create;
    private readonly OwnCode code;

    public OwnAlgorithmEntry(AlgorithmEntry written, Func<IAlgorithm> create, OwnCode code)
        : base(written)
    {
        this.create = create;
        this.code = code;
    }

    public override IEnumerable<INamedAlgorithm> Expand(Definition definition, Catalogue catalogue, Faults faults) =>
        [new Named(this, faults)];

    private sealed class Named(OwnAlgorithmEntry entry, Faults faults) : INamedAlgorithm
    {
        public string Name => entry.Label!;
        public ICode Plugin => entry.code;
        public Sweep Sweep { get; } = Sweep.OfProgram([], faults);

        public Sweep SweepOf(IEnumerable<ParameterEntry> values) => Sweep;

        public string? ValueOf(string parameter, IReadOnlyList<Setting> given) => null;

        public IReadOnlyList<ParameterEntry>? DeparturesFromPreset(int line) => null;

        public (AlgorithmRecord Record, AlgorithmSpec Spec) Configure(
            string label,
            IReadOnlyList<Setting> given,
            IReadOnlyList<int> dimensions
        )
        {
            foreach (var fault in dimensions.SelectMany(dimension => entry.create().Validate(dimension)))
                faults.Add(entry.Line, $"{label} {fault.Message}");
            var record = new AlgorithmRecord
            {
                Label = label,
                Id = OwnCode.Id,
                Name = label,
                Plugin = Plugin.Record.Name,
                Conduct = new() { IsSpared = true },
            };
            return (record, new OwnAlgorithmSpec(entry.create, $"{entry.code.Key} {label}"));
        }
    }
}

internal sealed record OwnAlgorithmSpec(Func<IAlgorithm> Factory, string Key) : AlgorithmSpec
{
    public override (IAlgorithm Algorithm, HostOptions Options) Create(int dimension, PluginCache plugins) =>
        (new PluginAlgorithm(Factory()), new HostOptions());

    public override AlgorithmIdentity Identity() => new(Key, OwnCode.Id, []);
}
