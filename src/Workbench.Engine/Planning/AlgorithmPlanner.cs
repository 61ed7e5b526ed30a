using Workbench.Core.Records;
using Workbench.Core.Text;
using Workbench.Engine.Definitions;
using Workbench.Engine.Plugins;

namespace Workbench.Engine.Planning;

/// <summary>
/// Expands a manifest's algorithms into competitors, and checks that each can run in every dimension.
/// </summary>
internal sealed class AlgorithmPlanner(
    Definition definition,
    Catalogue catalogue,
    IReadOnlyList<int> dimensions,
    Faults faults
)
{
    private readonly List<PlannedAlgorithm> planned = [];
    private readonly Dictionary<string, int> labelLines = new(StringComparer.OrdinalIgnoreCase);

    public IReadOnlyList<PlannedAlgorithm> Plan()
    {
        foreach (var entry in definition.Algorithms)
        {
            foreach (var algorithm in entry.Expand(definition, catalogue, faults))
            {
                var ablation = new AblationPlanner(entry, algorithm, faults);
                if (planned.Count + algorithm.Sweep.Count * (1 + ablation.Forms.Count) > Limits.Algorithms)
                {
                    faults.Add(
                        entry.Line,
                        $"the sweeps make more than {Limits.Algorithms} algorithms, which is the limit; "
                            + "sweep fewer values"
                    );
                    return planned;
                }
                foreach (var (given, swept) in algorithm.Sweep.Combinations())
                    AddWithForms(algorithm, given, swept, ablation, entry);
            }
        }
        return planned;
    }

    private void AddWithForms(
        INamedAlgorithm algorithm,
        IReadOnlyList<Setting> given,
        IReadOnlyList<Setting> swept,
        AblationPlanner ablation,
        AlgorithmEntry entry
    )
    {
        var label = Sweep.Label(algorithm.Name, swept);
        var point = swept.Count > 0 ? new SweepPoint(algorithm.Name, swept) : null;
        var full = Add(label, given, record =>
            record with
            {
                Sweep = point,
                Color = entry.Color,
                KeepsLabel =
                    entry.Label is { } own
                    && (own == record.Id || own.StartsWith($"{record.Id} (", StringComparison.Ordinal)),
            }
        );
        foreach (var off in ablation.Forms)
        {
            // The user cannot leave such a departure out, as they can a part that they name.
            if (
                entry.AblatesPresetAt is { } line
                && WhyNot(entry, algorithm, AblationPlanner.Without(given, off)) is { } why
            )
            {
                faults.Warn(line, $"ablate: {AblatedForm.NameOf(off)} cannot be taken back by itself, as {why}");
                continue;
            }
            var form = Add($"{label} without {AblatedForm.NameOf(off)}", AblationPlanner.Without(given, off), record =>
                record with
                {
                    Ablated = new AblatedForm(label, off),
                }
            );
            ablation.CheckDiffers(full, form);
        }

        PlannedAlgorithm Add(string name, IReadOnlyList<Setting> settings, Func<AlgorithmRecord, AlgorithmRecord> mark)
        {
            Claim(name, entry.Line);
            var (record, spec) = algorithm.Configure(name, settings, dimensions);
            planned.Add(new PlannedAlgorithm(mark(record), spec, algorithm.Plugin));
            return planned[^1];
        }
    }

    private string? WhyNot(AlgorithmEntry entry, INamedAlgorithm algorithm, List<Setting> settings)
    {
        var found = new Faults(definition.FilePath);
        entry
            .Expand(definition, catalogue, found)
            .First(named => named.Name == algorithm.Name)
            .Configure("", settings, dimensions);
        return found.All is [var first, ..] ? first.Message : null;
    }

    private void Claim(string label, int line)
    {
        if (!labelLines.TryAdd(label, line))
            faults.Add(
                line,
                $"two algorithms have the label {Spelling.Quote(label)}, "
                    + $"the first on line {labelLines[label]}; give one a 'label'"
            );
    }
}
