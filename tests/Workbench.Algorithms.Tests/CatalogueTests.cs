using System.Globalization;
using System.Text.Json;
using System.Text.RegularExpressions;
using Workbench.Validation;

namespace Workbench.Algorithms.Tests;

/// <summary>
/// Keeps the docs in step with the declarations. With WORKBENCH_UPDATE_DOCS=1 the first test rewrites the catalogue.
/// </summary>
public sealed class CatalogueTests
{
    private const string Begin = "<!-- catalogue -->\n",
        End = "<!-- end of catalogue -->";

    private static readonly Dictionary<string, string> Families = new()
    {
        ["DifferentialEvolution"] = "Differential evolution",
        ["EvolutionStrategies"] = "Covariance matrix adaptation",
        ["Hybrids"] = "Hybrids",
        ["Genetic"] = "Genetic algorithms",
        ["Swarm"] = "Swarms, and other population methods",
        ["Baselines"] = "Baselines",
    };

    [Fact]
    public void The_catalogue_lists_what_is_declared()
    {
        var path = Repository.PathOf("docs/algorithms.md");
        var page = File.ReadAllText(path);
        var expected = Catalogue();
        if (Environment.GetEnvironmentVariable("WORKBENCH_UPDATE_DOCS") == "1")
            File.WriteAllText(path, page = $"{page.Split(Begin)[0]}{Begin}{expected}{End}{page.Split(End)[1]}");
        Assert.Equal(expected, page.Split(Begin)[1].Split(End)[0]);
    }

    [Fact]
    public void Every_algorithm_says_what_it_is() =>
        Assert.All(Loaded.Ids.Except(["modular-de"]).Select(Loaded.Declaration), declared =>
            Assert.True(
                declared
                    is { Name.Length: > 0, Summary.Length: > 0, Cites.Length: > 0, Fidelity: not Fidelity.Unstated },
                declared.Id
            )
        );

    [Fact]
    public void Only_what_met_its_criterion_is_declared_validated()
    {
        var page = File.ReadAllText(Repository.PathOf("docs/validation.md"));
        Assert.All(Loaded.Ids.Where(id => Loaded.Declaration(id).Fidelity == Fidelity.Validated), id =>
        {
            var scores = Regex.Matches(
                page,
                $@"^\| {Regex.Escape(id)}( active|, \d+-D|, at [a-z ]+)? \| \d+ of \d+ \| (?<verdict>.*) \|$",
                RegexOptions.Multiline
            );
            Assert.Equal(["met"], scores.Select(score => score.Groups["verdict"].Value).Distinct());
        });
    }

    private static string Catalogue()
    {
        var declarations = Loaded
            .Ids.DistinctBy(id => Loaded.Declaration(id).Id)
            .OrderBy(id => Loaded.Declaration(id).Name != "DE");
        var byFamily = declarations.ToLookup(id => Families[Loaded.Create(id).GetType().Namespace.Split('.')[^1]]);
        string[] columns = ["id", "what it is", "fidelity", "source", "defaults"];
        var sections = Families.Values.Select(family =>
            $"### {family}\n\n{Table.Markdown(columns, byFamily[family].Select(Row))}"
        );
        return string.Join('\n', sections);
    }

    private static string[] Row(string id)
    {
        var declared = Loaded.Declaration(id);
        var example = Loaded.Create(id);
        var defaults = Loaded
            .Parameters(id)
            .Where(parameter => parameter.Declared.Name is not ("init" or "init-range"))
            .Select(own =>
                $"`{own.Declared.Name}: {Text(own.Property.GetValue(example)) ?? own.Declared.WhenNull ?? "auto"}`"
            );
        var pattern = declared.Id.Replace(",", ", ", StringComparison.Ordinal);
        return
        [
            $"`{pattern}`",
            $"**{declared.Name}.** {declared.Summary}",
            Text(declared.Fidelity),
            declared.Cites,
            example is IModular ? "see [its page](modular-de.md)" : string.Join(", ", defaults),
        ];
    }

    private static string Text(object value) =>
        value switch
        {
            null => null,
            Enum or bool => JsonNamingPolicy.KebabCaseLower.ConvertName(value.ToString()),
            _ => Convert.ToString(value, CultureInfo.InvariantCulture).Replace("E-0", "e-", StringComparison.Ordinal),
        };
}
