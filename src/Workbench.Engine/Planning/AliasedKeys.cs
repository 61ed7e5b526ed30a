using Workbench.Core.Records;
using Workbench.Engine.Plugins;
using Workbench.Engine.Specs;

namespace Workbench.Engine.Planning;

/// <summary>The keys that trials have in a folder where some code goes by an earlier name.</summary>
internal sealed class AliasedKeys(IReadOnlyList<CodeAlias> aliases)
{
    private readonly Dictionary<object, string> fingerprints = [];

    public string Of(PlannedTrial trial) =>
        TrialKey.Of(Fingerprint(trial.Algorithm), Fingerprint(trial.Problem), trial.Seed);

    /// <summary>What stands for the code in these keys.</summary>
    public string NameOf(CodeUse use)
    {
        var own = aliases.Where(alias => alias.Plugin == use.Plugin && alias.Code == use.Code).ToList();
        var chosen = own.FindLast(alias => alias.Id == use.Id) ?? own.Find(alias => alias.Id is null);
        return chosen?.KeyedAs ?? use.Code;
    }

    /// <summary>The alias by which trials of different builds share this code's keys; null if none do.</summary>
    public CodeAlias? MixingOf(CodeUse use) =>
        aliases.LastOrDefault(alias =>
            alias.Replayed > 0 && alias.Plugin == use.Plugin && alias.Id == use.Id && alias.KeyedAs == NameOf(use)
        );

    private string Fingerprint(PlannedAlgorithm algorithm)
    {
        if (fingerprints.TryGetValue(algorithm, out var known))
            return known;
        var inputs = algorithm.Spec.KeyInputs();
        var renamed = inputs with
        {
            Plugin = new(NameOf(CodeUse.Of(algorithm))),
            SdkHash = NameOf(new(PluginFile.SdkName, null, inputs.SdkHash)),
            FilesHash = CodeUse.FilesOf(algorithm) is { } files ? NameOf(files) : null,
        };
        fingerprints[algorithm] = TrialKey.Fingerprint(renamed);
        return fingerprints[algorithm];
    }

    private string Fingerprint(PlannedInstance problem)
    {
        if (fingerprints.TryGetValue(problem, out var known))
            return known;
        var renamed = problem.Spec.KeyInputs() with
        {
            Plugin = new(NameOf(CodeUse.Of(problem))),
            FilesHash = CodeUse.FilesOf(problem) is { } files ? NameOf(files) : null,
        };
        fingerprints[problem] = TrialKey.Fingerprint(renamed);
        return fingerprints[problem];
    }
}
