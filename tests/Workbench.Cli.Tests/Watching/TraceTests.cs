using System.Globalization;
using System.Text;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using Workbench.Engine.Trials;
using Workbench.Sdk;
using Workbench.Sdk.Hosting;
using Workbench.Watching.Filming;
using Workbench.Watching.Tracing;

namespace Workbench.Cli.Tests.Watching;

public sealed class TraceTests
{
    private static readonly Notation Write = new(5, 5, 1);

    [Theory]
    [InlineData("rastrigin", 9)]
    [InlineData("sphere", 1)]
    [InlineData(
        "{label: own, formula: sqrt(x1) + x2, lower: [-1, 0, 2], upper: [4, 4, 2], "
            + "maximize: true, integers: [2], constraints: [x1 + x2 <= 5]}",
        3
    )]
    [Long]
    public void WatchingChangesNoNumberOfAnyAlgorithm(string objective, int dimension)
    {
        var ids = string.Join(", ", Plans.Catalogue.Algorithms.Select(algorithm => algorithm.Id));
        Assert.All(Plans.Of(Plans.Manifest(ids, objective, "budget: 503", dimension)).Trials, trial =>
        {
            var plain = new TrialExecutor().TryRun(trial.Algorithm.Spec, trial.Problem.Spec, trial.Seed);
            var text = new StringBuilder();
            var traced = HandCalculation.Print(trial, new Excerpt(1, 3), digits: 5, variables: 2, line =>
                text.AppendLine(line)
            );
            var filmed = SceneRecorder.Record([trial], grid: 5).Films[0];

            Assert.Null(traced.Message);
            Assert.Equal(
                (plain.Evaluations, plain.Best, plain.Violation),
                (traced.Evaluations, traced.Best, traced.Violation)
            );
            Assert.Equal(plain.Detail.BestPoint, traced.Detail.BestPoint);
            Assert.Equal(
                (plain.Evaluations, plain.Best),
                (filmed.Frames[^1].Evaluations, filmed.Frames[^1].Best?.Value)
            );
            Assert.Contains("The starting population", text.ToString());
        });
    }

    [Fact]
    public void TheLecturesChoicesGiveTheLecturesCalculation()
    {
        var example = Example("de-rosenbrock");
        var steps = example["steps"].AsArray();
        var text = Traced(example, search =>
        {
            var x = search.RandomPopulation(8);
            var trials = search.NewPopulation(8);
            while (search.NextGeneration(x))
            {
                for (var i = 0; i < 8; i++)
                {
                    var donors = Array.ConvertAll(Reals(steps[i]["donors"]), row => x[(int)row]);
                    Mutation.Differential(trials[i], donors[0], 0.5, donors[1], donors[2]);
                    Repair.Clip(trials[i], search.Bounds);
                    search.Random.Script([
                        .. Reals(steps[i]["crossover_draws"]).Select(draw => (uint)(draw * (1L << 32))),
                        .. new uint[14],
                    ]);
                    Crossover.Binomial(trials[i], x[i], 0.5, search.Random, forceIndex: false);
                }
                search.Evaluate(trials);
                Selection.Greedy(x, trials);
            }
        });

        foreach (var (i, step) in steps.Index())
        {
            var passage = Passage(text, $"Target X{i + 1} ");
            var donors = Array.ConvertAll(Reals(step["donors"]), row => $"X{row + 1}");
            Assert.Contains($"V = {donors[0]} + 0.5·({donors[1]} - {donors[2]})", passage);
            Assert.Contains("= " + Write.Point(Reals(step["mutant"])), passage);
            Assert.Contains(
                JsonNode.DeepEquals(step["mutant"], step["repaired"])
                    ? "inside the box"
                    : "V = " + Write.Point(Reals(step["repaired"])),
                passage
            );
            Assert.All(Reals(step["crossover_draws"]), draw => Assert.Contains(Write.Relation(draw, 0.5), passage));
            Assert.Contains("U = " + Write.Point(Reals(step["trial"])), passage);
            Assert.Contains("f(U) = " + Write.Number((double)step["f_trial"]), passage);
            Assert.EndsWith(
                JsonNode.DeepEquals(step["trial"], step["survivor"]) ? $"U replaces X{i + 1}" : $"X{i + 1} stays",
                passage
            );
        }
    }

    [Fact]
    public void AnAlgorithmWithoutOperatorsOrGenerationsStillShowsItsEvaluations()
    {
        var text = Traced(null, search =>
        {
            for (var x = search.NewPoint(); !search.Stopped; x[0] += 0.25)
                search.Evaluate(x);
        });
        Assert.Matches(@"\n +2 +0\.25 +0 +0\.95312 +best so far\n", text);
    }

    [Theory]
    [InlineData("de-rosenbrock")]
    [InlineData("ga-sphere")]
    public void AClassroomCaseHasItsExamplesStartAndSettings(string name)
    {
        var example = Example(name);
        var trial = Plans.Of(File.ReadAllText(Plans.Classroom(name))).Trials[0];
        Assert.Equal(example["population"].AsArray().Select(Reals), trial.Problem.Spec.Rules.Start);
        Assert.Equal(
            ((string)example["objective"], -5, 5),
            (trial.Problem.Spec.Objective.Id, trial.Problem.Spec.Space.Lower[0], trial.Problem.Spec.Space.Upper[1])
        );
        var given = trial.Algorithm.Record.Parameters.Where(setting => example[setting.Name] is not null).ToList();
        Assert.True(given.Count >= 2);
        Assert.All(given, setting =>
            Assert.Equal((double)example[setting.Name], double.Parse(setting.Value, CultureInfo.InvariantCulture))
        );
    }

    [Fact]
    public void TheGasFirstRouletteIsTheExamples()
    {
        var passage = Passage(Trace(File.ReadAllText(Plans.Classroom("ga-sphere"))), "Member X1 ");
        var shown = Regex.Matches(passage, @"\n +X\d +\S+ +\S+ +(\S+)").Select(row => row.Groups[1].Value);
        Assert.Equal(Reals(Example("ga-sphere")["steps"][0]["probabilities"]).Select(Write.Number), shown);
    }

    [Theory]
    [InlineData(
        "ga-linear, parameters: {pc: 1, pm: 1}",
        "sphere",
        "Member X2 ",
        "roulette mate crossover offspring repair evaluation choice mutation repair evaluation acceptance"
    )]
    [InlineData(
        "ga-linear, parameters: {pc: 0, pm: 0}",
        "sphere",
        "Member X2 ",
        "roulette mate crossover copy mutation acceptance"
    )]
    [InlineData("pso", "sphere", "Particle X3 ", "own guide velocity position evaluation memory")]
    [InlineData(
        "pso, parameters: {update: synchronous}",
        "sphere",
        "Particle X3 ",
        "own guide velocity position evaluation memory"
    )]
    [InlineData("jade", "sphere", "Target X4 ", "donors mutant crossover trial repair evaluation selection")]
    [InlineData("shade", "sphere", "Target X4 ", "donors mutant crossover trial repair evaluation selection")]
    [InlineData(
        "de/best/1/exp",
        "{id: sphere, integers: [1]}",
        "Target X4 ",
        "donors mutant crossover trial repair evaluation selection"
    )]
    public void EachMembersStoryIsToldInOnePiece(string algorithm, string objective, string title, string labels)
    {
        var passage = Passage(Trace(Plans.Manifest($"{{id: {algorithm}}}", objective)), title);
        Assert.Equal(labels.Split(' '), Regex.Matches(passage, @"\n  (\w+)").Select(line => line.Groups[1].Value));
    }

    [Fact]
    public void AGasDrawsDecideWhatFollowsThem()
    {
        var text = Trace(Plans.Manifest("{id: ga-linear, parameters: {pc: 0.6, pm: 0.3}}", "sphere"));
        var members = text.Split("\n\n").Where(part => part.StartsWith("Member ", StringComparison.Ordinal)).ToList();
        Assert.Equal(60, members.Count);
        Assert.All(members, member =>
        {
            Assert.Equal(Draw(member, "0.6 = pc") < 0.6, member.Contains("\n  offspring"));
            Assert.Equal(Draw(member, "0.3 = pm") < 0.3, Regex.IsMatch(member, @"= pm, .*\n {14}\S"));
            Assert.Equal(member.Contains("and old X"), member.Contains("as this generation began"));
        });
        Assert.Contains("and old X", text);

        static double Draw(string member, string limit) =>
            double.Parse(
                Regex.Match(member, $@"the draw (\S+) [<>] {limit}").Groups[1].Value,
                CultureInfo.InvariantCulture
            );
    }

    [Fact]
    public void EachPairOfAGenerationalGaHasItsDraw()
    {
        var text = Trace(Plans.Manifest("{id: ga-real, parameters: {np: 20, pc: 0.5}}", "sphere"));
        var pairs = text.Split("\n\n").Where(part => part.StartsWith("Pair ", StringComparison.Ordinal)).ToList();
        Assert.Equal(20, pairs.Count);
        Assert.All(pairs, pair => Assert.Equal(pair.Contains("< 0.5 = pc"), pair.Contains("\n  offspring")));
    }

    [Fact]
    public void AContestIsToldInTheUsersOwnSign()
    {
        var contests = Regex.Matches(
            Trace(Plans.Manifest("de/rand/1/bin", Plans.Formula("x1 + 10", "maximize: true"))),
            @"selection +(\S+) ([<>]) (\S+), so (\w)"
        );
        Assert.NotEmpty(contests);
        Assert.All(contests, contest =>
            Assert.Equal(contest.Groups[2].Value == ">" ? "U" : "X", contest.Groups[4].Value)
        );
        Assert.All(contests, contest =>
            Assert.InRange(double.Parse(contest.Groups[1].Value, CultureInfo.InvariantCulture), 6, 14)
        );
    }

    [Theory]
    [InlineData("de/rand/1/bin", "sqrt(x1)", "", "U has no value, so X")]
    [InlineData("de/rand/1/bin", "x1", "constraints: [x1 >= 0]", "only U is feasible, so U replaces")]
    [InlineData(
        "{id: de/rand/1/bin, parameters: {constraints: regenerate}}",
        "x1",
        "constraints: [x1 >= 0]",
        "infeasible, so it is built anew"
    )]
    [InlineData("{id: de/rand/1/bin, parameters: {np: 150}}", "x1", "", "none: the run has stopped")]
    [InlineData("{id: de/rand/1/bin, parameters: {selection: plus}}", "x1", "", "new X1 = ")]
    [InlineData("jade", "x1", "", "(from outside the population)")]
    public void TheTraceSaysWhatIsUnusual(string algorithm, string formula, string more, string expected) =>
        Assert.Contains(expected, Trace(Plans.Manifest(algorithm, Plans.Formula(formula, more))));

    [Theory]
    [InlineData("de/rand/1/bin")]
    [InlineData("pso")]
    [InlineData("ga-linear")]
    public void ALaterGenerationReadsAsItDoesInTheWholeTrace(string algorithm)
    {
        var manifest = Plans.Manifest(algorithm, "rosenbrock", "budget: 3000");
        var whole = Trace(manifest, new Excerpt(1, 6));

        var late = Trace(manifest, new Excerpt(5, 2));

        const string Start = "\nGeneration 5\n";
        Assert.Equal(
            whole[whole.IndexOf(Start, StringComparison.Ordinal)..],
            late[late.IndexOf(Start, StringComparison.Ordinal)..]
        );
        Assert.Contains("The population after generation 4\n=", late);
        Assert.DoesNotContain("\nGeneration 4\n", late);
        Assert.Contains("The run ended before generation 900", Trace(manifest, new Excerpt(900, 2)));
    }

    [Fact]
    public void NumbersThatWouldRoundAlikeGetMoreDigits() =>
        Assert.Equal("1.0000001 < 1.0000002", Write.Relation(1.0000001, 1.0000002));

    private static JsonNode Example(string name) =>
        JsonNode.Parse(File.ReadAllText(Repository.Reference($"worked-examples/{name}.json")));

    private static double[] Reals(JsonNode list) => [.. list.AsArray().Select(item => (double)item)];

    private static string Passage(string text, string title) =>
        text.Split("\n\n").First(passage => passage.StartsWith(title, StringComparison.Ordinal));

    private static string Trace(string manifest, Excerpt? excerpt = null)
    {
        var text = new StringBuilder();
        Assert.Null(
            HandCalculation
                .Print(Plans.Of(manifest).Trials[0], excerpt ?? new Excerpt(1, 2), 5, 5, line =>
                    text.Append(line + "\n")
                )
                .Message
        );
        return text.ToString();
    }

    private static string Traced(JsonNode example, Action<Search> run)
    {
        var problem = new TrialExecutor().ProblemOf(
            Plans.Of(Plans.Manifest("pso", "{id: rosenbrock, bounds: [-5, 5]}")).Trials[0].Problem.Spec
        );
        var text = new StringBuilder();
        using (
            var tracer = new Tracer(problem, Write, new Excerpt(1, 1), regenerates: false, line =>
                text.Append(line + "\n")
            )
        )
            new Trial(
                problem,
                new TrialSettings(1, 16) { Start = example?["population"].AsArray().Select(Reals).ToList() },
                tracer
            ).Run(new Stranger(run));
        return text.ToString();
    }

    private sealed class Stranger(Action<Search> run) : IAlgorithm
    {
        public void Run(Search search) => run(search);
    }
}
