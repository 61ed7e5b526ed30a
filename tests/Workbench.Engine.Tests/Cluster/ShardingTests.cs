using Workbench.Cluster.Shards;
using Workbench.Cluster.Submitting;
using Workbench.Core.Files;
using Workbench.Engine.Planning;
using Workbench.Engine.Plugins;
using Workbench.Engine.Specs;

namespace Workbench.Engine.Tests;

public sealed class ShardingTests
{
    [Fact]
    public void No_two_shards_differ_by_more_than_one_trial()
    {
        var random = new Random(3);
        for (var round = 0; round < 200; round++)
        {
            var budgets = Enumerable
                .Range(0, random.Next(1, 12))
                .Select(_ => (long)Math.Pow(10, random.Next(1, 5)) * random.Next(1, 4))
                .ToArray();
            var trials = Trials(algorithms: random.Next(1, 5), budgets, runs: random.Next(1, 30));
            var count = random.Next(1, 40);

            var assigned = Sharding.Assign(trials, count);

            var shares = Shard.All(count).Select(shard => Sharding.ShareOf(trials, assigned, shard)).ToList();
            var loads = shares.Select(share => share.Sum(trial => trial.Cost)).ToList();
            Assert.Equal(trials.Count, shares.Sum(share => share.Count));
            Assert.InRange(loads.Max() - loads.Min(), 0, trials.Max(trial => trial.Cost));
        }
    }

    [Fact]
    public void Each_shard_gets_its_part_of_every_algorithm_on_every_problem()
    {
        var trials = Trials(algorithms: 4, [100, 100, 100], runs: 30);

        Assert.All(Shard.All(4), shard =>
            Assert.All(shard.Of(trials).CountBy(trial => (trial.Algorithm, trial.Problem)), cell =>
                Assert.InRange(cell.Value, 7, 8)
            )
        );
    }

    [Fact]
    public void What_one_shard_left_undone_spreads_over_the_shards_of_another_count()
    {
        var trials = Trials(algorithms: 4, [100, 100, 100, 100, 100], runs: 32);
        var undone = new Shard(3, 8).Of(trials);

        Assert.All(Shard.All(4), shard =>
            Assert.InRange(shard.Of(trials).Intersect(undone).Count(), 1, undone.Count / 2)
        );
    }

    [Fact]
    public void Trials_with_one_key_run_in_one_shard()
    {
        var trials = Trials(algorithms: 3, [100, 200], runs: 5)
            .Select(trial => trial with { Key = trial.Key[1..] })
            .ToList();

        var shardsOfKeys = Sharding.Assign(trials, 4).Zip(trials, (shard, trial) => (shard, trial.Key)).Distinct();

        Assert.Equal(10, shardsOfKeys.Count());
    }

    [Theory]
    [InlineData("")]
    [InlineData("3")]
    [InlineData("0/4")]
    [InlineData("5/4")]
    [InlineData("-1/4")]
    [InlineData("1/2/3")]
    [InlineData("/8")]
    [InlineData("1.0/8")]
    [InlineData("1/100001")]
    [InlineData("1/99999999999")]
    public void A_shard_must_be_I_of_N(string text) =>
        Assert.Contains("write I/N", Assert.Throws<InputException>(() => Shard.Parse(text)).Message);

    [Fact]
    public void Numbers_fold_into_ranges() => Assert.Equal("1-3,7,9-10", Sharding.Ranges([9, 1, 2, 3, 7, 10]));

    [Fact]
    public void Any_text_reaches_bash_as_one_word_on_one_line()
    {
        const string Alphabet = "a1 '\"\\$`!*?[]{}()<>|&;#%~=-\n\r\t\u0001é漢";
        var random = new Random(5);
        var words = Enumerable
            .Range(0, 500)
            .Select(_ => new string(random.GetItems<char>(Alphabet, random.Next(12))))
            .ToList();
        var line = "printf '%s\\0' " + string.Join(' ', words.Select(SlurmScripts.Quote));

        using var bash = System.Diagnostics.Process.Start(
            new System.Diagnostics.ProcessStartInfo(Repository.Program("bash"), ["-c", line])
            {
                RedirectStandardOutput = true,
                StandardOutputEncoding = System.Text.Encoding.UTF8,
            }
        );

        Assert.Equal(words, bash.StandardOutput.ReadToEnd().Split('\0')[..^1]);
        Assert.DoesNotContain(line, char.IsControl);
    }

    private static List<PlannedTrial> Trials(int algorithms, long[] budgets, int runs)
    {
        var pin = new PluginPin("", "", "");
        var objective = new PluginObjectiveSpec(pin, "f", [], null);
        var problems = budgets
            .Select(
                (budget, i) =>
                    new PlannedInstance($"f{i}", $"f{i}", new ProblemSpec(objective, 2, 1, new() { Budget = budget }))
            )
            .ToList();
        return
        [
            .. from number in Enumerable.Range(0, algorithms)
            let algorithm = new PlannedAlgorithm(
                new() { Label = $"{number}", Id = "a" },
                new PluginAlgorithmSpec(pin, "a", [], ""),
                PluginFile.Sdk
            )
            from problem in problems
            from run in Enumerable.Range(1, runs)
            select new PlannedTrial($"{number} {problem.Label} {run}", algorithm, problem, run, run),
        ];
    }
}
