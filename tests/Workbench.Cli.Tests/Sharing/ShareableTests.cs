using CsCheck;
using Workbench.Cli.Tests.Watching;
using Workbench.Core.Files;
using Workbench.Core.Records;
using Workbench.Engine.Manifests;
using Workbench.Engine.Planning;
using Workbench.Reporting;
using Workbench.Reproducing;
using Workbench.Sharing;
using Workbench.Store;

namespace Workbench.Cli.Tests;

public sealed class ShareableTests
{
    [Theory]
    [InlineData("experiments/quickstart.yaml")]
    [InlineData("tests/releases/1.0.0/study.yaml")]
    [InlineData("tests/releases/1.1.0/study.yaml")]
    [InlineData("tests/releases/probes/formulas.yaml")]
    [InlineData("tests/releases/keys/algorithms.yaml")]
    public void A_shared_manifest_of_the_project_plans_the_same_trials(string path) =>
        AssertPlansTheSame(File.ReadAllText(Repository.PathOf(path)));

    [Theory]
    [InlineData("""{"runs":2,"algorithms":["pso"],"objectives":[{"formula":"x1 /x2/x3","bounds":[1,5]}]}""")]
    [InlineData(
        "runs: 1 # canary\nalgorithms: [&canary {id: pso, label: '#1: a'}, {<<: *canary, label: "
            + "'null'}]\nobjectives: sphere"
    )]
    [InlineData(
        "plugins:\nalgorithms: pso\nobjectives:\n- bounds: [0, 1]\n  formula: |\n    x1 +\n    x2\n  label: μ 中"
    )]
    public void A_shared_manifest_plans_the_same_trials(string manifest) => AssertPlansTheSame(manifest);

    [Theory]
    [InlineData("python3 bowl.py", "python3 bowl.py")]
    [InlineData("./sim", "./sim")]
    [InlineData("python3 sim.py --key canary canary.py", "python3 sim.py …")]
    [InlineData("/home/canary canary/bin/python3 /home/canary/sim.py", "sim.py …")]
    [InlineData(@"python C:\Users\canary\sim.py", "python sim.py …")]
    [InlineData("curl https://canary.sh --key=canary.py", "curl …")]
    [InlineData("sh -c KEY=canary python3 sim.py", "sh sim.py …")]
    public void A_command_of_an_earlier_release_keeps_its_program_and_script(string command, string shown) =>
        Assert.Equal(shown, string.Join(' ', CommandOutline.Guess(command)));

    [Theory]
    [InlineData("1.0.0")]
    [InlineData("1.1.0")]
    public void A_released_store_is_shared_without_what_is_private_in_it(string release)
    {
        using var folder = new TempFolder();
        File.Copy(Repository.PathOf($"tests/releases/{release}/simulator/results.db"), folder.PathOf("results.db"));
        using var store = StoreReader.Open(folder.Root);
        var json = ExperimentJson
            .Write(store.Results.Experiment)
            .Replace("python3 bowl.py", "python3 bowl.py --key canary")
            .Replace("bowl.py]", "bowl.py, --key, canary]");
        string[] notes = ["a: home/canary/f1_DIM2.dat is missing.", "b.csv: cannot read '/home/canary/b.csv'."];

        var shared = new Shareable(ExperimentJson.Read(json) with { Notes = notes }).Experiment;

        Assert.Equal(3, json.Split("canary").Length);
        Assert.DoesNotContain("canary", ExperimentJson.Write(shared));
        Assert.Contains("command: [python3, bowl.py, …]", shared.Protocol.ManifestText);
        Assert.Equal(["a: f1_DIM2.dat is missing.", "b.csv: cannot read 'b.csv'."], shared.Notes);
    }

    [Theory]
    [InlineData(
        "at point 3, the command 'a\nb' ended with exit code 1. Its standard error ends:\nx",
        "at point 3, the command ended with exit code 1"
    )]
    [InlineData(
        "at point 1, the command 'a' gave no answer within 0.5 s; end each",
        "at point 1, the command gave no answer within 0.5 s"
    )]
    [InlineData(
        "at evaluation 2, the command 'a' asked for x1 = 1E+20, outside [-5, 5]; keep",
        "at evaluation 2, the command asked for x1 = 1E+20, outside [-5, 5]"
    )]
    [InlineData("at point 1, the command 'a' printed \"b\" unasked", "at point 1, the command printed a line unasked")]
    [InlineData("the command '/a' cannot be started: /a", "the command cannot be started")]
    [InlineData("threw FileNotFoundException in A.B (A.cs:1): /a", "threw FileNotFoundException")]
    [InlineData("threw TrickException in A.B: a", "threw an exception")]
    [InlineData("its process died of signal 11. Its last output: a", "its process died of signal 11")]
    [InlineData("its process died: Unhandled exception. a", "its process died")]
    [InlineData("ran past the timeout of 2 s", "ran past the timeout of 2 s")]
    [InlineData("whatever a plugin's SetupException says", "failed")]
    public void A_failure_keeps_only_our_own_words(string message, string shared) =>
        Assert.Equal(shared, SharedFailure.Of(message));

    [Fact]
    public void No_order_of_our_words_lets_another_through()
    {
        string[] words =
        [
            "canary",
            "at point 1, ",
            "the command '",
            "' ",
            "answered \"",
            "threw ",
            "its process ",
            "died of ",
            "ended with exit code ",
            "asked for x1 = ",
            "ran past the timeout of ",
            " s",
            "1",
            "\n",
            " ",
        ];
        var piece = Gen.Int[0, words.Length - 1].Select(place => words[place]);
        piece
            .Array[1, 8]
            .Sample(
                pieces => !SharedFailure.Of(string.Concat(pieces)).Contains("canary", StringComparison.Ordinal),
                iter: 20_000,
                seed: "0N0XIzNsQ0O2",
                threads: 1
            );
    }

    [Fact]
    public void A_tuning_still_knows_its_command_from_one_with_other_arguments()
    {
        Repository.Program("sh");
        var plan = Plans.Of(
            "algorithms: pso\nobjectives:\n- { label: a, command: [sh, a], bounds: [0, 1] }\n"
                + "- { label: b, command: [sh, b], bounds: [0, 1] }"
        );
        var training = TrainingProblem.Of(plan.Experiment.Problems[0]);

        var shared = new Shareable(plan.Experiment).Experiment;

        Assert.Equal([true, false], shared.Problems.Select(training.Overlaps));
        Assert.Contains(
            "marks what a report left out",
            Assert.Throws<InputException>(() => Plans.Of(shared.Protocol.ManifestText)).Message
        );
    }

    [Theory]
    [InlineData("sim a.py 1|sim b.py 2", "sim,a.py,1|sim,b.py,2")]
    [InlineData("sim b.py 2", "|sim,b.py,2")]
    [InlineData("sim a.py b.py", "|")]
    [InlineData("sim a.py 1|sim a.py 2", "|")]
    [InlineData("b=x \"1 2\" 'it'\\''s' C:\\d ''|other", "other|x,1 2,it's,C:\\d,")]
    public void A_command_goes_where_its_label_or_its_files_say_and_nowhere_in_doubt(string typed, string started)
    {
        WantedCommand[] wanted = [new("a", "", ["sim", "a.py", "…"]), new("b", "", ["sim", "b.py", "…"])];
        var commands = new TypedCommands(typed.Split('|'), wanted);

        Assert.Equal(started, string.Join('|', wanted.Select(each => string.Join(',', commands.For(each) ?? []))));
    }

    [Theory]
    [InlineData("a=")]
    [InlineData("a=sim 'open")]
    [InlineData("a=sim …")]
    public void What_is_no_command_is_refused(string typed)
    {
        var wanted = new WantedCommand("a", "", ["sim", "…"]);
        Assert.Throws<InputException>(() => new TypedCommands([typed], [wanted]).For(wanted));
    }

    private static void AssertPlansTheSame(string manifest)
    {
        var plan = Of(manifest);
        var shared = new Shareable(plan.Experiment).Experiment;

        Assert.Equal(plan.Slots, Of(shared.Protocol.ManifestText).Slots);
        Assert.DoesNotContain("canary", shared.Protocol.ManifestText);
        Assert.Equal(
            ExperimentJson.Write(plan.Experiment with { Protocol = null }),
            ExperimentJson.Write(shared with { Protocol = null })
        );

        static Plan Of(string text) =>
            Planner.Plan(ManifestReader.Parse(text, "m.yaml", Report.Vocabulary, isOfReport: true), Plans.Catalogue);
    }
}
