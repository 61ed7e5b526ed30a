using Workbench.Core.Records;
using Workbench.Engine.Manifests;
using Workbench.Engine.Plugins;

namespace Workbench.Engine.Planning;

/// <summary>What an output folder hands on from plan to plan, so that its stored trials stay its own.</summary>
internal sealed record Lineage(ArithmeticKind Arithmetic, IReadOnlyList<CodeAlias> Aliases)
{
    /// <param name="stored">The folder's last plan; null for a new folder.</param>
    public static Lineage Of(Experiment? stored)
    {
        if (stored?.Protocol is not { } protocol)
            return new(ArithmeticKind.Portable, []);
        return new(
            protocol.Arithmetic,
            stored.HasRevisions ? stored.Aliases ?? [] : [.. stored.Plugins.Select(Released)]
        );
    }

    /// <exception cref="Core.Files.InputException">The manifest has faults.</exception>
    public Plan Plan(Manifest manifest, Catalogue catalogue) =>
        Rekeyed(Planner.Plan(manifest with { Arithmetic = manifest.Arithmetic ?? Arithmetic }, catalogue));

    /// <summary>The plan with this folder's keys, and a note for the report wherever they mix builds.</summary>
    public Plan Rekeyed(Plan plan)
    {
        if (Aliases.Count == 0)
            return plan;
        var aliases = AliasesFor(plan);
        var keys = new AliasedKeys(aliases);
        var notes = CodeUse.In(plan.Trials).Select(keys.MixingOf).OfType<CodeAlias>().Select(Note);
        var outdated = (plan.Experiment.Aliases ?? []).Select(Note);
        return plan with
        {
            Experiment = plan.Experiment with
            {
                Aliases = aliases,
                Notes = [.. plan.Experiment.Notes.Except(outdated).Union(notes)],
            },
            Trials = [.. plan.Trials.Select(trial => trial with { Key = keys.Of(trial) })],
        };
    }

    /// <summary>Adds the code of each user's plugin whose files are still those that release 1.0.0 ran.</summary>
    public List<CodeAlias> AliasesFor(Plan plan)
    {
        var recognised =
            from plugin in plan.PluginFiles
            where !plugin.HasRevisions
            from alias in Aliases
            where alias.Plugin == plugin.Name && alias.Id is null && alias.KeyedAs == plugin.ReleasedHash
            select alias with
            {
                Code = plugin.Code,
            };
        return [.. Aliases.Union(recognised)];
    }

    // Release 1.0.0 knew each DLL by its bytes, and whatever came with it was of the first revision.
    private static CodeAlias Released(PluginRecord plugin) =>
        new(plugin.Name, null, plugin.Bundled ? Revisions.Code(Revisions.First) : plugin.Hash, plugin.Hash);

    private static string Note(CodeAlias alias)
    {
        var change = alias.Plugin == CodeAlias.Files ? "its files changed" : $"{alias.Plugin} was rebuilt";
        return $"Stored trials of {alias.Id} were kept when {change}, "
            + FormattableString.Invariant($"as a replayed sample of {alias.Replayed} gave the same bits.");
    }
}
