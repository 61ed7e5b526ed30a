using Workbench.Core.Suites;
using Workbench.Sdk;

namespace Workbench.Objectives.Tests;

/// <summary>The host knows some facts of a suite without its plugin. Both must say the same.</summary>
public sealed class KnownSuiteTests
{
    private static readonly string[] Ids = [.. Catalogue.AllIds];

    public static TheoryData<string> WithProtocol => [.. Competitions.All.Select(rules => rules.Suite).Distinct()];
    public static TheoryData<string> WithData => [.. DataSuites.All.Select(suite => suite.Name)];
    public static TheoryData<string> WithShifts =>
        [.. DataSuites.All.Select(suite => suite.Name).Except(["cec2020rw"])];

    [Fact]
    public void Every_numbered_function_is_of_a_known_suite()
    {
        var numbered = Ids.Where(id => id.Split('/') is [_, ['f' or 'g', >= '0' and <= '9', ..]]).ToList();

        Assert.NotEmpty(numbered);
        Assert.All(numbered, id => Assert.Single(KnownSuites.All, suite => suite.FunctionOf(id) is not null));
    }

    [Theory, MemberData(nameof(WithProtocol))]
    public void The_plugin_has_the_same_functions_and_data_variable(string name)
    {
        var suite = KnownSuites.Named(name);
        var variable = DataSuites.All.SingleOrDefault(data => data.Name == name)?.Variable;

        Assert.All(Enumerable.Range(1, suite.Count), function =>
        {
            var declared = Catalogue.AttributeOf(suite.IdOf(function));
            Assert.Equal(!suite.Functions.Contains(function), declared.Withdrawn);
            Assert.Equal(NeedsNoData(name, function) ? null : variable, declared.DataVariable);
        });
    }

    [Fact]
    public void Imported_bbob_functions_get_the_plugins_groups()
    {
        var suite = KnownSuites.Named("bbob");

        Assert.Equal(
            suite.Functions.Select(function => Catalogue.AttributeOf(suite.IdOf(function)).Group),
            suite.Functions.Select(suite.GroupOf)
        );
    }

    [Theory, MemberData(nameof(WithShifts))]
    public void Imports_subtract_the_plugins_optima(string name)
    {
        var suite = KnownSuites.Named(name);
        using var folder = new TempFolder();

        Assert.All(Enumerable.Range(1, suite.Count), function =>
        {
            var objective = Catalogue.Create(MadeUpCecData.Write(folder, suite.IdOf(function), 10));
            Assert.Equal(objective.Optimum, suite.OptimumOf(function));
        });
    }

    [Theory, MemberData(nameof(WithData))]
    public void The_plugin_names_the_archive_that_the_host_fetches(string name)
    {
        var suite = DataSuites.All.Single(data => data.Name == name);
        var path = Uri.UnescapeDataString(new Uri(suite.Address).AbsolutePath).Split('/');

        var advice = Assert
            .Throws<SetupException>(() => Catalogue.Create(new($"{name}/f{(name == "cec2020rw" ? 35 : 1)}", 10)))
            .Message;

        Assert.Contains($"'workbench data fetch {name}'", advice);
        Assert.Contains($"{path[^1]} at https://github.com/{path[1]}/{path[2]} ", advice);
        Assert.NotEmpty(suite.Files);
    }

    [Fact]
    public void Every_protocol_has_a_name_of_its_own_and_a_budget_in_its_dimensions() =>
        Assert.All(Competitions.All, rules =>
        {
            Assert.Same(rules, Competitions.Named(rules.Name));
            Assert.All(rules.Dimensions ?? [10], dimension => Assert.True(rules.BudgetIn(dimension) > 0));
        });

    [Theory]
    [InlineData("cec2017", "CEC2017/F02", 2)]
    [InlineData("cec2006", "cec2006/g05", 5)]
    [InlineData("cec2017", "cec2017/g05", null)]
    [InlineData("cec2017", "cec2017/f31", null)]
    [InlineData("cec2017", "cec2017/f0", null)]
    [InlineData("cec2017", "cec2017/", null)]
    [InlineData("cec2017", "cec2014/f1", null)]
    public void An_id_gives_its_number(string suite, string id, int? number) =>
        Assert.Equal(number, KnownSuites.Named(suite).FunctionOf(id));

    private static bool NeedsNoData(string suite, int function) =>
        suite == "cec2020rw" && function is (<= 33 or (>= 44 and <= 50));
}
