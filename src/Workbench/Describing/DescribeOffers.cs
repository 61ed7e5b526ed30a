using Workbench.Core.Files;
using Workbench.Core.Suites;
using Workbench.Core.Text;
using Workbench.Engine.Planning;
using Workbench.Engine.Plugins;
using Workbench.Loading;
using Workbench.Sdk;
using Workbench.Sdk.Hosting;

namespace Workbench.Describing;

/// <summary>An algorithm or objective, and the facts about it: each a name and a value.</summary>
internal sealed record OfferDescription(IOffer Offer, IReadOnlyList<string?[]> Facts);

/// <summary>Describes the algorithms and objectives that an id, a wildcard or a set names.</summary>
internal sealed class DescribeOffers(Loader loader)
{
    public List<OfferDescription> Execute(string id, IReadOnlyList<string> plugins)
    {
        var all = loader.Catalogue(plugins).Offers;
        var matches = Catalogue.Match(all, id);
        if (matches.Count == 0)
            throw new InputException(null, null, Catalogue.Unknown("algorithm or objective", id, all));
        return [.. matches.Select(Describe)];
    }

    private static OfferDescription Describe(IOffer offer)
    {
        var facts = offer is AlgorithmType algorithm ? Facts(algorithm) : Facts((ObjectiveType)offer);
        var version = offer.Plugin.Source is null ? $", version {offer.Plugin.Version.ToString(3)}" : "";
        facts.Add(["from", offer.Plugin.GivenPath + version]);
        return new OfferDescription(offer, facts.FindAll(fact => fact[1] is not null));
    }

    private static List<string?[]> Facts(AlgorithmType type) =>
        [
            ["name", type.Declared.Name],
            ["summary", type.Declared.Summary],
            ["cites", type.Declared.Cites],
            ["fidelity", Fidelities.Sentence(type.Declared.Fidelity) + Fidelities.Condition(type)],
            .. type.Presets.Select(preset => new[] { $"preset {preset.Name}", preset.Text }),
            ["set", type.Declared.Set],
        ];

    private static List<string?[]> Facts(ObjectiveType type)
    {
        var declared = type.Declared;
        var fetched = type.DataSuite is { } suite ? $", or else that of 'workbench data fetch {suite.Name}'" : "";
        return
        [
            ["name", declared.Name],
            ["summary", declared.Summary],
            ["cites", declared.Cites],
            ["group", declared.Group],
            ["status", declared.Withdrawn ? "withdrawn by its suite, so wildcards leave it out" : null],
            [
                "variables",
                declared.Dimension > 0 ? Numbers.Format(declared.Dimension) : $"{declared.MinDimension} or more",
            ],
            ["instances", declared.HasInstances ? "yes" : "one"],
            [
                "data",
                declared.DataVariable is { } variable ? $"the folder named by 'data' or by {variable}{fetched}" : null,
            ],
            .. Example(type),
            [
                "best known",
                KnownSuites.Of(type.Id) is { } known
                    ? known.BestKnownOf(known.FunctionOf(type.Id)!.Value)?.InWords
                    : null,
            ],
        ];
    }

    // Bounds and optimum belong to an instance, so one is built to show them.
    private static List<string?[]> Example(ObjectiveType type)
    {
        var dimension = type.ExampleDimension;
        try
        {
            var problem = new Problem(
                type.Create(new ObjectiveContext(type.Id, dimension, 1, type.DataFolderFromEnvironment), [])
            );
            var where =
                type.Declared.Dimension > 0
                    ? ""
                    : $" in {dimension}-D" + (type.Declared.HasInstances ? ", instance 1" : "");
            return
            [
                [
                    "names",
                    problem.Space is { HasTypes: false, Variables: [_, ..] named }
                        ? string.Join(", ", named.Select(each => each.Name))
                        : null,
                ],
                .. ProblemSettings.Of(problem).Select(setting => new[] { setting.Name, setting.Value }),
                [
                    problem.Sign < 0 ? "maximum" : "minimum",
                    (problem.Optimum is { } optimum ? Numbers.Format(optimum) : "unknown") + where,
                ],
            ];
        }
        catch (Exception e)
        {
            return
            [
                ["box", $"not known here: it {PluginFault.Describe(e)}"],
            ];
        }
    }
}
