using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;
using Workbench.Sdk.Parts;

namespace Workbench.Algorithms.DifferentialEvolution;

/// <summary>The parts of modular DE that give each trial its F and CR, and learn from the successes.</summary>
internal sealed class ModularControl
{
    private static readonly (double F, double Cr)[] Pool = [(1, 0.1), (1, 0.9), (0.8, 0.2)];

    private readonly ModularDe design;
    private readonly Population parents;
    private readonly bool isFixed;
    private readonly bool inherits;
    private readonly bool usesMemory;
    private readonly bool usesPool;
    private readonly double[] f;
    private readonly double[] cr;
    private readonly double[] sortedCr;

    // Each member's own F and CR, as a point, so that they follow it through a selection.
    private readonly Population own;
    private readonly Population ofTrials;

    private readonly SuccessSet goodF = new();
    private readonly SuccessSet goodCr = new();
    private SuccessMemory memoryF;
    private SuccessMemory memoryCr;
    private double meanF;
    private double meanCr;
    private double progress;

    public ModularControl(ModularDe design, Population parents)
    {
        this.design = design;
        this.parents = parents;
        isFixed = design is { FBy: FControl.Fixed, CrBy: CrControl.Fixed, LimitsEarly: false };
        inherits = design.FBy == FControl.Inherited || design.CrBy == CrControl.Inherited;
        usesMemory = design.FBy == FControl.Memory || design.CrBy == CrControl.Memory;
        usesPool = design.FBy == FControl.Pool || design.CrBy == CrControl.Pool;
        f = new double[parents.Count];
        cr = new double[parents.Count];
        sortedCr = new double[parents.Count];
        own = new Population(parents.Count, 2);
        ofTrials = new Population(parents.Count, 2);
        Reset();
    }

    [MemberNotNull(nameof(memoryF), nameof(memoryCr))]
    public void Reset()
    {
        memoryF = new SuccessMemory(design.MemorySize, design.F);
        memoryCr = new SuccessMemory(design.MemorySize, design.Cr);
        meanF = design.FBy == FControl.SuccessRate ? SuccessRate.MeanF(0.5) : design.F;
        meanCr = design.Cr;
        for (var i = 0; i < own.Count; i++)
            own[i].CopyFrom([design.F, design.Cr]);
    }

    /// <summary>Sorted rates must all be drawn before any is used.</summary>
    public void BeginGeneration(ReadOnlySpan<int> ranking, double now, RandomSource random)
    {
        progress = now;
        if (!design.SortsCr)
            return;
        for (var i = 0; i < parents.Count; i++)
            sortedCr[i] = DrawAnew(i, random).Cr;
        sortedCr.AsSpan(0, parents.Count).Sort();
        for (var t = 0; t < ranking.Length; t++)
            cr[ranking[t]] = sortedCr[t];
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public (double F, double Cr) Draw(int i, RandomSource random) =>
        isFixed ? (design.F, design.Cr)
        : design.SortsCr ? (f[i], cr[i])
        : DrawAnew(i, random);

    public void Record(Search search)
    {
        if (isFixed)
            return;
        search.Record("f", f.AsSpan(0, parents.Count));
        search.Record("cr", cr.AsSpan(0, parents.Count));
    }

    /// <summary>A memory weighs a success by its improvement, and a running mean does not.</summary>
    public void NoteSuccess(int trial, double improvement)
    {
        if (isFixed)
            return;
        goodF.Add(f[trial], design.FBy == FControl.Memory ? improvement : 1);
        goodCr.Add(cr[trial], design.CrBy == CrControl.Memory ? improvement : 1);
    }

    public void Inherit(int trial, int member)
    {
        if (!inherits)
            return;
        own[member][0] = f[trial];
        own[member][1] = cr[trial];
    }

    /// <summary>Call it just before the parents and these trials go through <see cref="Selection.Plus"/>.</summary>
    public void FollowPlus(Population trials)
    {
        if (!inherits)
            return;
        ofTrials.Resize(trials.Count);
        for (var i = 0; i < trials.Count; i++)
            ofTrials[i].CopyFrom([f[i], cr[i]]);
        trials.Fitness.CopyTo(ofTrials.Fitness);
        parents.Fitness.CopyTo(own.Fitness);
        Selection.Plus(own, ofTrials);
    }

    /// <summary>Call it just before the parents shrink.</summary>
    public void FollowShrink(int size)
    {
        if (!inherits)
            return;
        parents.Fitness.CopyTo(own.Fitness);
        PopulationSchedule.Shrink(own, size);
    }

    public void Learn()
    {
        if (design.FBy == FControl.SuccessRate)
            meanF = SuccessRate.MeanF((double)goodF.Count / parents.Count);
        if (goodF.Count == 0)
            return;
        if (design.FBy == FControl.RunningMean)
            meanF = (1 - design.C) * meanF + design.C * goodF.LehmerMean;
        if (design.CrBy == CrControl.RunningMean)
            meanCr = (1 - design.C) * meanCr + design.C * goodCr.ArithmeticMean;
        if (usesMemory)
            WriteMemories();
        goodF.Clear();
        goodCr.Clear();
    }

    private void WriteMemories()
    {
        if (design.MemoryRule == MemoryRule.Jso)
        {
            JsoRules.Learn(memoryF, memoryCr, goodF, goodCr);
            return;
        }
        memoryF.Write(goodF.LehmerMean);
        if (design.MemoryRule == MemoryRule.Shade)
            memoryCr.Write(goodCr.ArithmeticMean);
        else
            memoryCr.WriteOrEnd(goodCr.LehmerMean);
    }

    private (double F, double Cr) DrawAnew(int i, RandomSource random)
    {
        var slot = usesMemory ? random.Index(design.MemorySize) : 0;
        var pair = usesPool ? random.Index(Pool.Length) : 0;
        var isJso = design.MemoryRule == MemoryRule.Jso;
        var drawnF = design.FBy switch
        {
            FControl.Memory => isJso ? JsoRules.DrawF(memoryF, slot, random) : random.DrawF(memoryF[slot]),
            FControl.RunningMean => random.DrawF(meanF),
            FControl.Inherited => random.Chance(design.Tau) ? random.Uniform(0.1, 1) : own[i][0],
            FControl.SuccessRate => SuccessRate.DrawF(meanF, random),
            FControl.Dither => random.Uniform(0.4, 1),
            FControl.Pool => Pool[pair].F,
            _ => design.F,
        };
        var drawnCr = design.CrBy switch
        {
            CrControl.Memory => isJso ? JsoRules.DrawCr(memoryCr, slot, random) : memoryCr.DrawCr(slot, random),
            CrControl.RunningMean => random.DrawCr(meanCr),
            CrControl.Inherited => random.Chance(design.Tau) ? random.Uniform() : own[i][1],
            CrControl.Dither => random.Uniform(),
            CrControl.Pool => Pool[pair].Cr,
            _ => design.Cr,
        };
        var drawn = design.LimitsEarly ? JsoRules.Limit(drawnF, drawnCr, progress) : (drawnF, drawnCr);
        (f[i], cr[i]) = drawn;
        return drawn;
    }
}
