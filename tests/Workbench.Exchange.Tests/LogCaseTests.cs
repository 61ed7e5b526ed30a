using Workbench.Core.Files;
using Workbench.Exchange.Import;
using Workbench.Exchange.Joining;

namespace Workbench.Exchange.Tests;

public sealed class LogCaseTests
{
    [Fact]
    public void A_log_of_two_objectives_is_refused() =>
        Assert.Contains("two objectives", Assert.Throws<InputException>(() => Case("ioh-two-objectives")).Message);

    [Fact]
    public void Rows_beyond_the_stated_end_of_a_run_do_not_count()
    {
        var import = Case("coco-rows-past-end");
        Assert.Equal(2, Assert.Single(import.Results.Trials).Error);
        Assert.Contains("beyond the end", Assert.Single(import.Warnings).Message);
    }

    [Fact]
    public void A_run_whose_index_has_the_transformed_value_is_whole()
    {
        var import = Case("ioh-legacy-transformed");
        Assert.Equal([8.0, 7.0], import.Results.Trials.Select(trial => trial.Best.Value));
        Assert.Empty(import.Warnings);
    }

    [Fact]
    public void A_label_in_two_Unicode_forms_is_one() =>
        Assert.Equal(
            ["Nolivaé", "rastrigin"],
            Case("nfd-label").Results.Experiment.Problems.Select(at => at.Objective)
        );

    [Fact]
    public void A_join_matches_labels_in_two_Unicode_forms()
    {
        var joined = ResultJoin.Of([
            new("a", Samples.Runs(["A"], Samples.Problem("formula", 0) with { Objective = "e\u0301" })),
            new("b", Samples.Runs(["B"], Samples.Problem("formula", 0) with { Objective = "é" })),
        ]);
        Assert.Single(joined.Experiment.Problems);
        Assert.Equal(4, joined.Trials.Count);
    }

    [Fact]
    public void Copies_in_hidden_folders_are_skipped()
    {
        using var folder = new TempFolder();
        foreach (var name in new[] { "runs.csv", ".ipynb_checkpoints/runs.csv", "__MACOSX/runs.csv" })
            folder.Write(name, Samples.Csv);
        Assert.Equal(2, Samples.ReadIn(folder.Root).Results.Trials.Count);
    }

    private static ResultImport Case(string name) => Samples.ReadIn(Repository.Case($"import/{name}"));
}
