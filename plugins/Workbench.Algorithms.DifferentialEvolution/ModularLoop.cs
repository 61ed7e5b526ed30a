namespace Workbench.Algorithms.DifferentialEvolution;

/// <summary>The generation of modular DE: build the trials, select, learn, shrink, and perhaps restart.</summary>
internal sealed class ModularLoop
{
    private readonly ModularDe design;
    private readonly Search search;
    private readonly Population parents;
    private readonly Population trials;
    private readonly ModularControl control;
    private readonly ModularTrials builder;
    private Fitness bestSinceRestart = Fitness.Worst;
    private double progressAtBest;

    public ModularLoop(ModularDe design, Search search)
    {
        this.design = design;
        this.search = search;
        parents = FirstPopulation();
        trials = search.NewPopulation(parents.Count);
        control = new ModularControl(design, parents);
        builder = new ModularTrials(design, parents, search);
    }

    private double Progress => design.IsPaced ? search.Progress : 0;

    public void Run()
    {
        var random = search.Random;
        var inPlace = design.SelectBy == SelectionPart.InPlace;
        while (search.NextGeneration(parents))
        {
            var progress = Progress;
            var ranking = builder.UsesRanks ? parents.Ranking() : [];
            builder.BeginGeneration(ranking, progress);
            control.BeginGeneration(ranking, progress, random);
            for (var i = 0; i < parents.Count; i++)
            {
                var trial = trials[i];
                var (f, cr) = control.Draw(i, random);
                do builder.Build(trial, i, f, cr, ranking);
                while (search.Regenerate(trial));
                if (inPlace)
                {
                    trials.Fitness[i] = search.Evaluate(trial);
                    Meet(i, i);
                }
            }
            control.Record(search);
            if (!inPlace)
            {
                search.Evaluate(trials);
                Select();
            }
            control.Learn();
            Shrink();
            builder.EndGeneration();
            if (IsStuck())
                Restart();
        }
    }

    private Population FirstPopulation()
    {
        var size = design.FirstSize(search.Dimension);
        if (design.Start == StartPart.Halton)
        {
            var spread = search.NewPopulation(size);
            Sampling.Halton(spread, search.Bounds, search.Random);
            search.TakeGuess(spread[0]);
            search.Evaluate(spread);
            return spread;
        }

        var first = search.RandomPopulation(size, design.Start == StartPart.Lhs ? InitKind.Lhs : InitKind.Uniform);
        if (design.Start != StartPart.Opposition)
            return first;
        var opposite = first.Clone();
        for (var i = 0; i < size; i++)
        {
            for (var j = 0; j < search.Dimension; j++)
                opposite[i][j] = search.Bounds.Lower[j] + (search.Bounds.Upper[j] - first[i][j]);
            Repair.Clip(opposite[i], search.Bounds);
        }
        search.Evaluate(opposite);
        Selection.Plus(first, opposite);
        return first;
    }

    private void Select()
    {
        if (design.SelectBy == SelectionPart.Crowding)
        {
            for (var i = 0; i < trials.Count; i++)
                Meet(i, Selection.Nearest(parents, parents.Count, trials[i]));
        }
        else if (design.SelectBy == SelectionPart.Plus)
        {
            foreach (var i in Selection.Winners(parents, trials))
                NoteWin(i, i);
            control.FollowPlus(trials);
            Selection.Plus(parents, trials);
        }
        else
        {
            foreach (var i in Selection.Winners(parents, trials, strict: design.SelectBy == SelectionPart.Strict))
                Replace(i, i);
        }
    }

    private void Meet(int trial, int member)
    {
        if (trials.Fitness[trial] <= parents.Fitness[member])
            Replace(trial, member);
    }

    private void Replace(int trial, int member)
    {
        NoteWin(trial, member);
        control.Inherit(trial, member);
        parents.Set(member, trials[trial], trials.Fitness[trial]);
    }

    // A tie replaces a member, but only an improvement teaches anything.
    private void NoteWin(int trial, int member)
    {
        var improvement = trials.Fitness[trial].ImprovementOn(parents.Fitness[member]);
        if (improvement <= 0)
            return;
        builder.NoteSuccess(trial, member, trials.Fitness[trial]);
        control.NoteSuccess(trial, improvement);
    }

    private void Shrink()
    {
        if (design.Schedule == SizePart.Constant)
            return;
        var first = design.FirstSize(search.Dimension);
        var size =
            design.Schedule == SizePart.Linear
                ? PopulationSchedule.Linear(first, design.LastSize, Progress)
                : PopulationSchedule.NonLinear(first, design.LastSize, Progress);
        control.FollowShrink(size);
        PopulationSchedule.Shrink(parents, size);
        trials.Resize(parents.Count);
    }

    private bool IsStuck()
    {
        if (design.RestartBy == RestartPart.None)
            return false;
        var best = parents.Fitness[parents.BestIndex()];
        if (design.RestartBy == RestartPart.Collapse)
            return best.ImprovementOn(parents.Fitness[parents.WorstIndex()]) <= design.CollapsedSpread;
        if (best < bestSinceRestart || search.HasReassessed)
        {
            bestSinceRestart = best;
            progressAtBest = Progress;
        }
        return Progress - progressAtBest > design.Patience;
    }

    /// <summary>The members are drawn uniformly, and all that was learned is forgotten. The size stays.</summary>
    private void Restart()
    {
        var kept = design.KeepsBest ? 1 : 0;
        trials.Resize(parents.Count - kept);
        Sampling.Fill(trials, InitKind.Uniform, search.Bounds, search.Random);
        search.Evaluate(trials);
        parents.KeepBest(kept);
        for (var i = 0; i < trials.Count; i++)
            parents.Add(trials[i], trials.Fitness[i]);
        trials.Resize(parents.Count);
        control.Reset();
        builder.Reset();
        bestSinceRestart = Fitness.Worst;
        progressAtBest = Progress;
    }
}
