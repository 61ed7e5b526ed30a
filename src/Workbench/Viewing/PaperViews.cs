using Workbench.Core.Files;
using Workbench.Core.Records;
using Workbench.Engine.Definitions;
using Workbench.Engine.Plugins;

namespace Workbench.Viewing;

/// <summary>The views that a manifest's tables and figures have.</summary>
internal static class PaperViews
{
    /// <summary>An entry's own keys, and those of another view where it has none.</summary>
    /// <exception cref="InputException">Its <c>at</c> is no point of a run.</exception>
    public static View Of(ExhibitEntry entry, string file, View others)
    {
        var blame = BlameOf(entry, file);
        return others with
        {
            Algorithms = entry.Algorithms.Count > 0 ? entry.Algorithms : others.Algorithms,
            Objectives = entry.Objectives.Count > 0 ? entry.Objectives : others.Objectives,
            Dimensions = entry.Dimensions.Count > 0 ? entry.Dimensions : others.Dimensions,
            At = entry.At is { } text ? CutPoint.Parse(text) ?? throw blame("at", CutPoint.Needs) : others.At,
            Candidate = entry.Candidate ?? others.Candidate,
            Blame = blame,
        };
    }

    public static Blame BlameOf(ExhibitEntry entry, string file) =>
        (key, message) => new(file, entry.LineOf(key), $"{entry.Name}: {key}: {message}");

    /// <summary>What an export of this experiment alone would refuse. One of joined results may well take it.</summary>
    public static List<InputError> Faults(Definition definition, Experiment experiment, Catalogue catalogue)
    {
        var all = new View
        {
            MembersOf = name => AlgorithmSets.Members(catalogue.Algorithms, name).Select(member => member.Id),
        };
        List<InputError> faults = [];
        foreach (var entry in (definition.Paper.Tables ?? []).Concat(definition.Paper.Figures ?? []))
        {
            try
            {
                Of(entry, definition.FilePath, all).Check(experiment);
            }
            catch (InputException e)
            {
                faults.AddRange(e.Errors);
            }
        }

        return faults;
    }
}
