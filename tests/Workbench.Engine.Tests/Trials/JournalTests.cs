using Workbench.Core.Records;
using Workbench.Engine.Planning;
using Workbench.Engine.Workers;

namespace Workbench.Engine.Tests;

public sealed class JournalTests : IDisposable
{
    // Two coordinates, the value, one constraint, and the check.
    private const int RecordBytes = 40;

    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void A_journal_that_is_cut_or_damaged_anywhere_gives_the_same_result_and_only_the_rest_is_asked()
    {
        var trial = Model("echo \"$x $y\"", "reevaluate: 3");
        var journal = folder.PathOf("journal");
        var whole = trial.RunHere(journal).Digest();
        var bytes = File.ReadAllBytes(journal);
        Assert.Equal(Calls() * RecordBytes, bytes.Length);

        var random = new Random(5);
        foreach (var round in Enumerable.Range(0, 8))
        {
            var intact = random.Next(bytes.Length);
            var spoilt =
                round % 2 == 0 ? bytes[..intact] : [.. bytes[..intact], (byte)~bytes[intact], .. bytes[(intact + 1)..]];
            File.WriteAllBytes(journal, spoilt);
            File.Delete(folder.PathOf("calls"));

            Assert.Equal(whole, trial.RunHere(journal).Digest());
            Assert.Equal(bytes.Length / RecordBytes - intact / RecordBytes, Calls());
            Assert.Equal(bytes, File.ReadAllBytes(journal));
        }
    }

    [Theory]
    [InlineData("batch: false", 1)]
    [InlineData("batch: true", 5)]
    public void Every_answer_is_in_the_file_before_the_program_is_asked_for_more(string batch, int together)
    {
        Model("wc -c < journal >> sizes; echo 1 0", batch, "feasibility").RunHere(folder.PathOf("journal"));

        Assert.Equal(
            Enumerable.Range(0, 20).Select(point => point / together * together * RecordBytes),
            File.ReadAllLines(folder.PathOf("sizes")).Select(int.Parse)
        );
    }

    [Fact]
    public void A_program_is_asked_once_for_each_evaluation_of_an_algorithm_that_regenerates()
    {
        var result = Model("echo \"$x $y\"").RunHere();

        Assert.Equal((20, 20), (result.Evaluations, Calls()));
    }

    [Fact]
    public void Answers_to_other_points_are_not_replayed()
    {
        var trial = Model("echo \"$x $y\"");
        (trial with { Seed = 1 }).RunHere(folder.PathOf("journal"));

        Assert.Equal(trial.RunHere().Digest(), trial.RunHere(folder.PathOf("journal")).Digest());
    }

    [Fact]
    public void A_journal_that_cannot_be_written_does_not_fail_the_trial() =>
        Assert.Equal(TrialStatus.Ok, Model("echo 1 0").RunHere(Path.Combine(folder.Write("file", ""), "j")).Status);

    [Theory]
    [InlineData("echo 1 0", false)]
    [InlineData("echo nan 0", false)]
    [InlineData("[ -e once ] && exit 1; : > once; echo 1 0", true)]
    public void Only_a_failure_with_answers_worth_having_keeps_its_journal(string answer, bool isKept)
    {
        var trial = Model(answer);
        var journals = new JournalFolder(folder.Root);
        var result = trial.RunHere(journals.PathOf(trial));
        Assert.True(journals.HasAnswersFor(trial));

        journals.Settle(trial, result);

        Assert.Equal(isKept, journals.HasAnswersFor(trial));
    }

    [Fact]
    public void The_journal_can_be_turned_off_without_a_change_of_key()
    {
        var trial = Model("echo 1 0", "journal: false");

        Assert.Null(new JournalFolder(folder.Root).PathOf(trial));
        Assert.Equal(Model("echo 1 0").Key, trial.Key);
    }

    [Fact]
    public void A_trial_whose_program_dies_keeps_its_progress_and_a_retry_goes_on_from_there()
    {
        Repository.Program("python3");
        var trial = Plans.OfFile(Repository.Case("runs/lost-progress/m.yaml")).Trials[0];

        var failed = trial.RunHere(folder.PathOf("journal"));
        var retried = trial.RunHere(folder.PathOf("journal"));

        Assert.True(failed is { Status: TrialStatus.Failed, Evaluations: 150, Best: null, Error: null });
        Assert.Equal(failed.Detail.BestPoint.Sum(x => x * x), failed.Detail.Trace[^1].Value);
        Assert.True(retried is { Status: TrialStatus.Ok, Evaluations: 200 });
        Assert.Equal(failed.Detail.Trace, retried.Detail.Trace.Where(point => point.Evaluations <= 150));
    }

    private int Calls() => File.ReadAllLines(folder.PathOf("calls")).Length;

    private PlannedTrial Model(string answer, string more = "journal: true", string constraints = "regenerate")
    {
        Repository.Program("sh");
        folder.Write("m.sh", $"while read -r x y; do echo >> calls; {answer}; done");
        var manifest = $$"""
            runs: 1
            budget: 20
            dimensions: 2
            algorithms: [{ id: de/rand/1/bin, parameters: { np: 5, constraints: {{constraints}} } }]
            objectives: [{ command: [sh, m.sh], bounds: [-1, 1], inequalities: 1, {{more}} }]
            """;
        return Plans.OfFile(folder.Write("m.yaml", manifest)).Trials[0];
    }
}
