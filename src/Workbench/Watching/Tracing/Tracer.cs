using Workbench.Core.Text;
using Workbench.Sdk;
using Workbench.Sdk.Hosting;
using Workbench.Sdk.Narration;
using static Workbench.Watching.Tracing.Notation;

namespace Workbench.Watching.Tracing;

/// <summary>Prints some generations of a trial as each ends, and lets the rest run in silence.</summary>
internal sealed class Tracer : ITrialObserver, IDisposable
{
    // An algorithm may spend its whole budget in one generation, or know no generations at all.
    private const int MostEvents = 20_000,
        MostRows = 1000;

    private readonly Problem problem;
    private readonly Notation write;
    private readonly Excerpt excerpt;
    private readonly bool regenerates;
    private readonly Action<string> print;
    private readonly Listening listening;
    private readonly List<Evaluation> beforeStart = [];
    private Worksheet? sheet;
    private Population? previous;
    private Evaluation? best;
    private long evaluations,
        generation,
        events;
    private bool done;

    public Tracer(Problem problem, Notation write, Excerpt excerpt, bool regenerates, Action<string> print)
    {
        this.problem = problem;
        this.write = write;
        this.excerpt = excerpt;
        this.regenerates = regenerates;
        this.print = print;
        listening = new Listening(step =>
        {
            if (sheet is not null && HasRoom())
                sheet.Hear(step);
        });
    }

    private bool IsEarly => sheet is null && excerpt.First > 1;

    public void Evaluated(ReadOnlySpan<double> x, double value, double violation, bool isBest)
    {
        evaluations++;
        if (done)
            return;
        var evaluation = new Evaluation(evaluations, x.ToArray(), value, violation, isBest);
        best = isBest ? evaluation : best;
        if (IsEarly || !HasRoom())
            return;
        if (sheet is null)
            beforeStart.Add(evaluation);
        else
            sheet.Hear(evaluation);
    }

    public void PopulationAfter(long generations, long evaluations, Population population)
    {
        if (done)
            return;
        if (generations < excerpt.First - 1)
        {
            generation = generations;
            return;
        }

        if (!IsEarly && (sheet is not null || beforeStart.Count != population.Count))
            PrintSteps();
        var title = $"The population after generation {Numbers.Format(generations)}";
        if (sheet is null)
            Heading(IsEarly ? title : "The starting population");
        else
            Print(title);
        Print(PopulationTable(population));
        if (best is not null)
        {
            Print(
                $"  Best after {Numbers.Format(evaluations)} evaluations: "
                    + $"f{write.Point(best.X)} = {write.Judged(best.Value, best.Violation)}"
            );
        }

        generation = generations + 1;
        events = 0;
        previous = population.Clone();
        sheet = new Worksheet(new PointNames(problem, population), write, regenerates);
        if (generations >= excerpt.Last)
            Stop();
    }

    /// <summary>Prints a generation that the trial's end or failure cut short.</summary>
    public void Dispose()
    {
        if (!done && events > 0)
            PrintSteps();
        else if (!done && generation <= excerpt.First && excerpt.First > 1)
            Print(
                $"The run ended before generation {Numbers.Format(excerpt.First)}: it completed "
                    + $"{Numbers.Format(IsEarly ? generation : generation - 1)}."
            );
        Stop();
    }

    private void Stop()
    {
        done = true;
        listening.Dispose();
    }

    private bool HasRoom() => ++events <= MostEvents;

    private void PrintSteps()
    {
        Heading(sheet is null ? "The first evaluations" : $"Generation {Numbers.Format(generation)}");
        var passages = (sheet?.Passages ?? []).ToLookup(passage => passage.IsBookkeeping);
        foreach (var passage in passages[false])
            Print(passage.Lines());
        if (passages[true].Any())
            Print("Not shown: vector arithmetic on points that were not evaluated.");
        if ((sheet?.Unexplained ?? beforeStart) is { Count: > 0 } plain)
            Print(EvaluationTable(plain).Prepend("Points made by the algorithm's own code"));
        if (events > MostEvents)
            Print($"It is too long to show in full: only its first {Numbers.Format(MostEvents)} steps were followed.");
    }

    private IEnumerable<string> EvaluationTable(IReadOnlyList<Evaluation> rows) =>
        Indented(
                Table(
                    ["evaluation", .. Variables(problem.Bounds.Dimension), "f", "violation", ""],
                    rows.Take(MostRows)
                        .Select(row =>
                            (string[])
                                [
                                    Numbers.Format(row.Number),
                                    .. Coordinates(row.X),
                                    write.Number(row.Value),
                                    Violation(row.Violation),
                                    row.IsBest ? "best so far" : "",
                                ]
                        )
                )
            )
            .Concat(rows.Count > MostRows ? [$"  and {Numbers.Format(rows.Count - MostRows)} more"] : []);

    private IEnumerable<string> PopulationTable(Population population)
    {
        var leader = population.Count > 0 ? population.BestIndex() : -1;
        var memories = sheet?.PersonalBests;
        var globalBest = memories is { Count: > 0 } ? memories.MinBy(memory => memory.Value.Fitness).Key : -1;
        string[] Row(int i)
        {
            var x = population[i].Span.ToArray();
            var fitness = population.Fitness[i];
            var isNew = previous is not null && (i >= previous.Count || !previous[i].Span.SequenceEqual(x));
            string[] memory =
                memories?.TryGetValue(i, out var own) == true
                    ? [write.Point(own.X), write.Value(own.Fitness)]
                    : ["", ""];
            var note =
                globalBest >= 0
                    ? i == globalBest
                        ? "global best"
                        : ""
                    : $"{(isNew ? "new" : "")} {(i == leader ? "best" : "")}".Trim();
            return
            [
                PointNames.Member(i),
                .. Coordinates(x),
                write.Value(fitness),
                fitness == Fitness.Worst ? "" : Violation(fitness.Violation),
                .. memory,
                note.Replace("new best", "new, best", StringComparison.Ordinal),
            ];
        }
        return Indented(
            Table(
                ["", .. Variables(population.Dimension), "f", "violation", "personal best P", "f(P)", ""],
                Enumerable.Range(0, population.Count).Select(Row)
            )
        );
    }

    private IEnumerable<string> Variables(int dimension) => write.Shown(dimension).Select(Variable);

    private IEnumerable<string> Coordinates(double[] x) => x.Take(write.Variables).Select(write.Number);

    private string Violation(double violation) => problem.IsConstrained ? write.Number(violation) : "";

    private static IEnumerable<string> Indented(IEnumerable<string> lines) => lines.Select(line => "  " + line);

    private void Heading(string text) => Print("", text, new string('=', text.Length));

    private void Print(params IEnumerable<string> lines) => print(string.Join('\n', lines.Prepend("")));
}
