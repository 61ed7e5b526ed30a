using Workbench.Core.Files;
using Workbench.Core.Records;
using Workbench.Core.Text;
using Workbench.Interaction;
using Workbench.Store;

namespace Workbench.Publishing;

/// <summary>Writes a command's files by the rule of <see cref="OutputFolder"/>, and says what that moved.</summary>
internal sealed class Outputs(IUserOutput output)
{
    private const int MostNamed = 12;

    /// <summary>A folder with a store is one of results. Any other is the user's.</summary>
    public static OutputFolder At(string folder, bool isChosen = true) =>
        new(folder) { Displaces = StoreIsIn(folder), IsChosen = isChosen };

    public static bool StoreIsIn(string folder) => File.Exists(Path.Combine(folder, StoreConnection.FileName));

    /// <summary>What an experiment is called in an <see cref="Origin"/>. An edit of its manifest keeps it.</summary>
    public static string NameOf(Experiment experiment) => experiment.Protocol?.ManifestName ?? experiment.Name;

    /// <returns>The files' paths.</returns>
    /// <exception cref="OutputException">A file is locked; the others are in place.</exception>
    public IReadOnlyList<string> Write(OutputFolder folder, Origin origin, Action<Drafts> write)
    {
        var delivery = folder.Write(origin, write);
        Tell(delivery);
        foreach (var fault in delivery.Faults.SkipLast(1))
            output.Warn(fault.Message);
        return delivery.Faults is [.., var last] ? throw last : delivery.Paths;
    }

    public void Tell(Delivery delivery)
    {
        foreach (var names in delivery.Displaced.GroupBy(file => file.Reason, file => file.Name))
        {
            var why = names.Count() == 1 ? "It was in the way, and" : "Each was in the way, and";
            output.Warn($"moved {Phrases.List(names, MostNamed)} to {delivery.Refuge}. {why} {names.Key}");
        }
        if (delivery.Removed.Count > 0)
            output.Inform(
                $"Removed {Phrases.Count(delivery.Removed.Count, "outdated file")}: {Phrases.List(delivery.Removed)}."
            );
    }
}
