using Workbench.Core.Files;
using Workbench.Core.Records;
using Workbench.Core.Text;
using Workbench.Engine.Plugins;
using Workbench.Reporting.Formatting;

namespace Workbench.Viewing;

/// <summary>Finds the problems that a view names.</summary>
internal sealed class ProblemChoice(Experiment experiment, Blame blame)
{
    private const string GroupPrefix = "group:";
    private const int MostListed = 20;

    private readonly PrintedNames names = new(experiment);

    /// <summary>In the experiment's order.</summary>
    public List<ProblemRecord> Among(IReadOnlyList<string> objectives, IReadOnlyList<int> dimensions)
    {
        var distinct = experiment.Problems.DistinctBy(problem => problem.PlainObjective).ToList();
        var labels = objectives
            .SelectMany(name => distinct.Exists(each => each.PlainObjective == name) ? [name] : ViewItems.Of([name]))
            .SelectMany(name => Named(name, distinct))
            .Select(problem => problem.PlainObjective)
            .ToHashSet();
        var chosen = experiment
            .Problems.Where(problem => objectives.Count == 0 || labels.Contains(problem.PlainObjective))
            .ToList();

        var known = chosen.Select(problem => problem.Dimension).Distinct().Order().ToList();
        if (dimensions.Except(known).ToList() is [var lacking, ..])
        {
            var others = string.Join(", ", known.Select(dimension => Numbers.Format(dimension)));
            throw blame("dimensions", $"none of these objectives was run in {Numbers.Format(lacking)}-D; use {others}");
        }
        return chosen.FindAll(problem => dimensions.Count == 0 || dimensions.Contains(problem.Dimension));
    }

    private List<ProblemRecord> Named(string name, List<ProblemRecord> all)
    {
        if (Called(name, all) is [_, ..] called)
            return called;
        if (name.StartsWith(GroupPrefix, StringComparison.OrdinalIgnoreCase))
            return InGroup(name[GroupPrefix.Length..], all);

        var several = IdRange.Parse(name) is { } range
            ? InRange(range, all)
            : all.FindAll(problem =>
                new[] { problem.PlainObjective, problem.Id, EndOf(problem) }.Any(own => Ids.Matches(name, own))
            );
        if (several.Count > 0)
            return several;
        var labels = all.ConvertAll(problem => problem.PlainObjective);
        var mend = Spelling.Mend(name, labels, $"the results have {Phrases.List(labels, MostListed)}");
        throw Fault($"no objective is called {Spelling.Quote(name)}; {mend}");
    }

    /// <summary>By its label, or else its id, or else the end of its id, such as F5.</summary>
    private List<ProblemRecord> Called(string name, List<ProblemRecord> all)
    {
        if (PaperNames.Among(name, all, problem => problem.PlainObjective) is [_, ..] labelled)
            return labelled;
        if (PaperNames.Among(name, all, problem => problem.Id) is [_, ..] withId)
            return withId;
        if (all.FindAll(problem => names[problem] == name) is [_] printed)
            return printed;

        var ending = PaperNames.Among(name, all, EndOf);
        var meanings = Phrases.List(ending.Select(problem => problem.PlainObjective), MostListed);
        return ending.Count > 1 ? throw Fault($"{Spelling.Quote(name)} fits {meanings}; write it in full") : ending;
    }

    // A range passes over the numbers that were not run, such as CEC 2017's withdrawn f2.
    private List<ProblemRecord> InRange(IdRange range, List<ProblemRecord> all)
    {
        var numbers = all.SelectMany(problem => new[] { problem.PlainObjective, problem.Id })
            .Select(name => Numbers.Whole(string.Concat(name.Reverse().TakeWhile(char.IsAsciiDigit).Reverse())))
            .OfType<long>()
            .Where(number => number >= range.First && number <= range.Last);
        return [.. numbers.Distinct().SelectMany(number => Called(range.Stem + Numbers.Format(number), all))];
    }

    private List<ProblemRecord> InGroup(string name, List<ProblemRecord> all)
    {
        var grouped = all.FindAll(problem => problem.Group is not null);
        if (PaperNames.Among(name, grouped, problem => problem.Group!) is [_, ..] members)
            return members;
        var mend = Spelling.Mend(name, grouped.Select(problem => problem.Group!).Distinct());
        throw Fault($"no objective is in the group {Spelling.Quote(name)}; {mend}");
    }

    private static string EndOf(ProblemRecord problem) => problem.PlainObjective.Split('/')[^1];

    private InputException Fault(string message) => blame("objectives", message);
}
