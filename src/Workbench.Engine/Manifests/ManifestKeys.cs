using System.Text.Json.Nodes;
using Workbench.Core.Records;
using Workbench.Core.Suites;
using Workbench.Core.Text;
using Workbench.Engine.Definitions;
using Workbench.Engine.Manifests.Keys;
using Workbench.Engine.Manifests.Yaml;
using Workbench.Engine.Plugins;
using static Workbench.Engine.Manifests.Keys.Shapes;

namespace Workbench.Engine.Manifests;

/// <summary>The keys of a manifest's top level.</summary>
internal static class ManifestKeys
{
    private static readonly Definition Usual = new();

    public static KeyTable<Definition> Stop { get; } =
        new("'stop'")
        {
            {
                "error",
                Real(min: 0),
                null,
                "ends a trial when its error is at most this. The optimum must be known",
                (all, error) => all with { Rules = all.Rules with { StopError = error } }
            },
            {
                "generations",
                Whole(0, Limits.Budget),
                null,
                "ends a trial after so many generations. `budget` then has no default",
                (all, count) => all with { Rules = all.Rules with { StopGenerations = count }, Budgets = [] }
            },
            {
                "value",
                Real(),
                null,
                "ends a trial when it finds a feasible value as good as this. Runs that get there count as level",
                (all, value) => all with { Rules = all.Rules with { StopValue = value } }
            },
            {
                "stagnation",
                Whole(1, Limits.Budget),
                null,
                "ends a trial after so many evaluations without a new best point",
                (all, count) => all with { Rules = all.Rules with { StopStagnation = count } }
            },
            {
                "seconds",
                Seconds,
                null,
                "ends a trial after so long, for [a comparison at equal time](manifest.md#stopping). `budget` "
                    + "then has no default",
                (all, seconds) => all with { Rules = all.Rules with { StopSeconds = seconds }, Budgets = [] }
            },
        };

    public static KeyTable<Definition> Table(Vocabulary vocabulary) =>
        new("the manifest")
        {
            {
                "algorithms",
                AlgorithmKeys.List,
                null,
                "[the algorithms](manifest.md#an-algorithm) to compare",
                (all, algorithms) => all with { Algorithms = algorithms }
            },
            {
                "objectives",
                ObjectiveKeys.List,
                null,
                "[the functions](manifest.md#an-objective) to compare them on",
                (all, objectives) => all with { Objectives = objectives }
            },
            {
                "protocol",
                Protocol,
                null,
                "a [competition](competitions.md), such as `cec2022`. It sets the objectives, dimensions, runs, "
                    + "budgets, precision and stop rule that you leave out",
                (all, competition) => all.Under(competition)
            },
            {
                "name",
                Label,
                "the file's name",
                "the experiment's name, and the report's title",
                (all, name) => all with { Name = name }
            },
            {
                "seed",
                Whole(long.MinValue, long.MaxValue),
                Numbers.Format(Usual.Seed),
                "the seed from which every trial's random numbers are derived",
                (all, seed) => all with { Seed = seed }
            },
            {
                "runs",
                Count(1, Limits.Trials),
                Numbers.Format(Usual.Runs),
                "independent runs for each objective, dimension and instance",
                (all, runs) => all with { Runs = runs }
            },
            {
                "stop",
                LocatedStop,
                null,
                "the rules that end a trial before its budget is spent",
                (all, read) => read.Value(all) with { StopLine = read.Line }
            },
            {
                "budget",
                Budgets,
                $"`{Usual.Budgets[0]}`",
                "the function evaluations of a trial. [Each budget of a list](statistics.md#several-budgets-or-suites) "
                    + "is run separately",
                (all, budgets) => all with { Budgets = budgets }
            },
            {
                "dimensions",
                Counts(Limits.Dimension),
                Numbers.Format(ObjectiveType.DefaultDimension),
                "the numbers of variables, for scalable objectives",
                (all, dimensions) => all with { Dimensions = dimensions }
            },
            {
                "plugins",
                Words,
                null,
                "your own [plugins](plugins.md): `.cs` files, DLLs, or folders of DLLs",
                (all, plugins) => all with { Plugins = plugins }
            },
            {
                "candidate",
                Word,
                null,
                "the label of your own algorithm. The report then asks "
                    + "[whether it is better than each rival](statistics.md#across-problems)",
                (all, label) => all with { Candidate = label }
            },
            {
                "baseline",
                Word,
                "the first algorithm",
                "the label of the algorithm that the others are tested against in `comparisons.csv`. "
                    + "Without a candidate, the report measures from it",
                (all, label) => all with { Baseline = label }
            },
            {
                "precision",
                Real(min: 0),
                Phrases.Typed(Usual.Precision),
                "smaller errors count as 0 in the [statistics](statistics.md)",
                (all, precision) => all with { Precision = precision }
            },
            {
                "start",
                GivenPointReader.Several,
                "random",
                "the initial population, one point per row. It also sets the population size `np`",
                (all, points) => all with { Start = points }
            },
            {
                "guess",
                GivenPointReader.One,
                null,
                "[one known point](manifest.md#starting-from-a-known-point) that every algorithm starts from",
                (all, point) => all with { Guess = point }
            },
            {
                "reevaluate",
                Count(0, Limits.Reevaluations),
                $"0, or {Definition.ReevaluationsOfNoise} where noise is found",
                "on noisy objectives and commands, [scores a run](objectives.md#noisy-objectives) by the mean of "
                    + "this many fresh evaluations of its best point",
                (all, count) => all with { Reevaluations = count }
            },
            {
                "verify",
                Truth,
                "true",
                "whether your own plugins and programs are [asked again](verifying.md), to notice changes and noise",
                (all, wanted) => all with { Verify = wanted }
            },
            {
                "timeout",
                Seconds,
                null,
                "[the time limit](plugins.md#when-a-plugin-fails) of one trial",
                (all, seconds) => all with { TimeoutSeconds = seconds }
            },
            {
                "memory",
                Count(128, 1 << 24),
                Numbers.Format(Limits.DefaultMemoryMegabytes),
                "the memory limit of one worker, in megabytes. [In a small Slurm job](cluster.md#memory), the "
                    + "default is lower",
                (all, megabytes) => all with { MemoryMegabytes = megabytes }
            },
            {
                "reuse",
                Words,
                null,
                "other output folders, whose matching trials are "
                    + "[copied and not run again](results.md#reusing-trials-from-other-folders)",
                (all, folders) => all with { Reuse = folders }
            },
            {
                "report",
                ReportKeys.Table(vocabulary.Sections).AsShape(),
                null,
                "the options of [the report](report.md)",
                (all, read) => all with { Report = read(all.Report) }
            },
            {
                "style",
                StyleKeys.Table.AsShape(),
                null,
                "[the pages](paper.md#the-pages) that `export` makes tables and figures for",
                (all, read) => all with { Paper = all.Paper with { Style = read(new PageStyle()) } }
            },
            {
                "tables",
                ExhibitKeys.Mapping("table", vocabulary.Tables),
                "all",
                "[the tables](paper.md) that `export` writes",
                (all, tables) => all with { Paper = all.Paper with { Tables = tables } }
            },
            {
                "figures",
                ExhibitKeys.Mapping("figure", vocabulary.Figures),
                "all",
                "[the figures](paper.md) that `export` writes",
                (all, figures) => all with { Paper = all.Paper with { Figures = figures } }
            },
            {
                "tuning",
                TuningKeys.Table.AsShape(),
                null,
                "the runs and training problems of [a tuning](tuning.md)",
                (all, read) => all with { Tuning = read(all.Tuning) }
            },
            {
                TunedReader.Key,
                TunedReader.List,
                null,
                "the record that `workbench tune` leaves for the report",
                (all, tuned) => all with { Tuned = tuned }
            },
            {
                "$schema",
                Word,
                null,
                "the path of the JSON Schema, for an editor that reads a JSON manifest",
                (all, _) => all
            },
            { "arithmetic", "this key is gone, as every run now uses Workbench's own exp, log and sin; remove it" },
        };

    // No "did you mean": the names differ by a digit, and another year is not what was meant.
    public static string UnknownProtocol(string name) =>
        $"unknown protocol {Spelling.Quote(name)}; use one of: {string.Join(", ", Competitions.Names)}";

    private static Shape<Competition> Protocol => new("a name", OneOf(Competitions.Names), ReadProtocol);

    private static Shape<Located<Func<Definition, Definition>>> LocatedStop =>
        new("keys", Stop.Schema(), (fields, key) =>
            new Located<Func<Definition, Definition>>(all => Stop.Read(fields, key, all), fields.LineOf(key))
        );

    private static Shape<List<Quantity>> Budgets =>
        new($"{Budget.Values}, or a list of them", OneOrMany(Budget.Schema), (fields, key) => fields.Budgets(key));

    private static Competition? ReadProtocol(Fields fields, string key)
    {
        if (fields.Text(key)?.Trim() is not { } name)
            return null;
        var competition = Competitions.Named(name);
        if (competition is null)
            fields.Fault(key, UnknownProtocol(name));
        return competition;
    }
}
