using System.Globalization;
using System.Text.Json;
using System.Text.RegularExpressions;
using Workbench.Core.Records;

namespace Workbench.Exchange.Tests;

/// <summary>Real logs, checked against what their own indexes say.</summary>
public sealed class ReferenceLogTests
{
    [Fact]
    public void Every_sample_is_found_and_whole()
    {
        var (results, warnings) = Samples.ReadIn(Repository.Reference("logs"));

        Assert.Equal(
            [
                ("BFGS-scipy-2019", 15),
                ("DIRECT", 15),
                ("HillClimber", 30),
                ("ONE_PLUS_LAMDA_EA", 10),
                ("R-SHADE-10e2", 45),
                ("RandomSearch", 30),
                ("algorithm_A", 15),
                ("algorithm_B", 10),
            ],
            results
                .Trials.CountBy(trial => trial.Slot.Algorithm)
                .Select(pair => (pair.Key, pair.Value))
                .OrderBy(pair => pair.Key, StringComparer.Ordinal)
        );
        Assert.Equal(
            [("bbob/f1", 2), ("bbob/f1", 5), ("bbob/f2", 2), ("bbob/f8", 5), ("bbob/f15", 5), ("pbo/f1", 100)],
            results.Experiment.Problems.Select(problem => (problem.Objective, problem.Dimension))
        );
        Assert.All(warnings, warning => Assert.Null(warning.File));
        Assert.Equal(170, results.Trials.DistinctBy(trial => trial.Slot).Count());
    }

    [Theory]
    [InlineData("legacy-no-stated-licence/DIRECT", 1e-8)]
    [InlineData("legacy-no-stated-licence/R-SHADE-10e2", 1e-8)]
    [InlineData("new2-BFGS-scipy-2019", 0)]
    public void Coco_runs_end_as_their_index_says_to_its_two_digits(string log, double subtracted)
    {
        foreach (var info in Directory.GetFiles(Repository.Reference("logs/coco/" + log), "*.info"))
        {
            var entries = Regex.Matches(File.ReadAllText(info), @"(\d+):(\d+)\|([-+.e\d]+)");
            var trials = Samples.ReadIn(info).Results.Trials;
            Assert.Equal(entries.Count, trials.Count);
            foreach (var (entry, trial) in entries.Zip(trials))
            {
                Assert.Equal(
                    ((double)trial.Slot.Instance, (double)trial.Evaluations),
                    (Number(entry.Groups[1].Value), Number(entry.Groups[2].Value))
                );
                Assert.InRange((trial.Error.Value - subtracted) / Number(entry.Groups[3].Value), 0.95, 1.05);
            }
        }
    }

    [Fact]
    public void Coco_optima_are_those_of_the_official_code()
    {
        var official = File.ReadLines(Repository.Reference("bbob/optima.csv"))
            .Skip(1)
            .Select(line => line.Split(','))
            .DistinctBy(cells => (cells[0], cells[1]))
            .ToDictionary(cells => $"bbob/f{cells[0]} {cells[1]}", cells => Number(cells[3]));
        var compared = (
            from problem in Samples.ReadIn(Repository.Reference("logs/coco")).Results.Experiment.Problems
            from instance in problem.Instances
            let key = $"{problem.Id} {instance.Number}"
            where official.ContainsKey(key)
            select (Official: official[key], instance.Optimum)
        ).ToList();
        Assert.NotEmpty(compared);
        Assert.All(compared, pair => Assert.Equal(pair.Official, pair.Optimum.Value, 9));
    }

    [Fact]
    public void Ioh_runs_end_at_the_best_value_of_their_index_and_not_at_their_last_row()
    {
        foreach (
            var file in Directory.GetFiles(Repository.Reference("logs/ioh"), "*.json", SearchOption.AllDirectories)
        )
        {
            using var index = JsonDocument.Parse(File.ReadAllText(file));
            var expected = index
                .RootElement.GetProperty("scenarios")[0]
                .GetProperty("runs")
                .EnumerateArray()
                .OrderBy(run => run.GetProperty("instance").GetInt32())
                .Select(run => run.GetProperty("best"))
                .Select(best => new TracePoint(
                    best.GetProperty("evals").GetInt64(),
                    best.GetProperty("y").GetDouble()
                ));
            var results = Samples.ReadIn(file).Results;
            Assert.Equal(expected, results.Trials.Select(trial => results.DetailOf(trial).Trace[^1]));
            Assert.Equal(expected.Select(point => point.Value), results.Trials.Select(trial => trial.Error.Value));
        }
    }

    [Fact]
    public void The_legacy_log_is_maximised_though_it_does_not_say_so()
    {
        var results = Samples.ReadIn(Repository.Reference("logs/ioh/legacy-info")).Results;
        Assert.True(results.Experiment.Problems is [{ Maximize: true, OptimumKnown: false }]);
        Assert.All(results.Trials, trial => Assert.Equal((100.0, 5000L), (trial.Best.Value, trial.Evaluations)));
        Assert.Equal(new TracePoint(686, 100), results.DetailOf(results.Trials[^1]).Trace[^1]);
    }

    private static double Number(string text) => double.Parse(text, CultureInfo.InvariantCulture);
}
