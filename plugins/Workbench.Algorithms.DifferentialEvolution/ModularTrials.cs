using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;
using Workbench.Sdk.Parts;

namespace Workbench.Algorithms.DifferentialEvolution;

/// <summary>
/// The parts of modular DE that build a trial: the mutation with its archive, the crossover and the repair.
/// </summary>
internal sealed class ModularTrials
{
    private const int MostRebuilds = 100;
    private const double GoodShare = 0.15;

    private readonly ModularDe design;
    private readonly Population x;
    private readonly Bounds bounds;
    private readonly RandomSource random;
    private readonly bool isRand1;
    private readonly bool isCurrentToPBest;
    private readonly EigenCrossover? eigen;
    private readonly Point scaled;
    private readonly bool[] usedArchive;

    // The target and the members that its mutant has used, which no further donor may be.
    private readonly int[] taken = new int[8];
    private int takenCount;

    private Archive archive;
    private ArchiveOdds archiveOdds;
    private double progress;
    private bool isAlongAxes;

    public ModularTrials(ModularDe design, Population parents, Search search)
    {
        this.design = design;
        x = parents;
        bounds = search.Bounds;
        random = search.Random;
        var isPlain = design is { Differences: 1, Pressure: PressurePart.Uniform, ArchiveUse: ArchiveUse.Pooled };
        isRand1 =
            isPlain && design is { Base: BasePart.Rand, Reference: ReferencePart.None, ArchiveBy: ArchivePart.None };
        isCurrentToPBest = isPlain && design is { Base: BasePart.Target, Reference: ReferencePart.PBest };
        eigen = design.CrossBy == CrossoverPart.Eigen ? new EigenCrossover(x.Dimension, x.Count) : null;
        scaled = search.NewPoint();
        usedArchive = new bool[x.Count];
        UsesRanks = !isRand1 || design.SortsCr || design.CrossBy is CrossoverPart.Eigen or CrossoverPart.GoodMember;
        Reset();
    }

    /// <summary>Whether a generation needs the population's ranking.</summary>
    public bool UsesRanks { get; }

    [MemberNotNull(nameof(archive), nameof(archiveOdds))]
    public void Reset()
    {
        archive = new Archive(x, design.ArchiveBy == ArchivePart.None ? 0 : design.ArchiveRate);
        archiveOdds = new ArchiveOdds();
    }

    public void BeginGeneration(ReadOnlySpan<int> ranking, double now)
    {
        progress = now;
        isAlongAxes = eigen is not null && random.Chance(design.EigenChance);
        if (isAlongAxes)
            eigen!.FindAxes(x, ranking[..Math.Max(2, (int)(design.EigenShare * x.Count + 0.5))]);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Build(Point trial, int i, double f, double cr, ReadOnlySpan<int> ranking)
    {
        var target = x[i];
        var attempts = design.RepairBy == RepairPart.Rebuild ? MostRebuilds : 1;
        do
        {
            // The two commonest mutations have operators of their own, which are faster.
            if (isRand1)
                Mutation.Rand1(trial, x, i, f, random);
            else if (isCurrentToPBest)
                PBest.Mutate(trial, x, i, ChoosePBest(i, ranking), Pull(f), f, archive, random);
            else
                Mutate(trial, i, f, ranking);

            if (design.CrossBy == CrossoverPart.Bin)
                Crossover.Binomial(trial, target, cr, random);
            else
                CrossOtherwise(trial, target, cr, ranking);
            attempts--;
        } while (attempts > 0 && !bounds.Contains(trial));

        if (design.RepairBy == RepairPart.Clip)
            Repair.Clip(trial, bounds);
        else
            RepairOtherwise(trial, target);
    }

    /// <summary>Call it before the member is replaced.</summary>
    public void NoteSuccess(int trial, int member, Fitness fitness)
    {
        if (design.ArchiveBy == ArchivePart.Overwritten)
            archive.AddOrOverwrite(x[member], random);
        else
            archive.Add(x[member]);
        if (design.ArchiveUse == ArchiveUse.Learned)
            archiveOdds.Count(usedArchive[trial], x.Fitness[member], fitness);
    }

    public void EndGeneration()
    {
        archive.Trim(random);
        if (design.ArchiveUse == ArchiveUse.Learned)
            archiveOdds.Learn(x.Count);
    }

    /// <summary>base + F(reference - base) + F(x_a - x_b), and perhaps a second such difference.</summary>
    private void Mutate(Point mutant, int i, double f, ReadOnlySpan<int> ranking)
    {
        takenCount = 0;
        Take(i);
        var origin = x[
            design.Base switch
            {
                BasePart.Target => i,
                BasePart.Best => ranking[0],
                _ => Another(),
            }
        ];
        if (design.Base == BasePart.ScaledRand)
        {
            Arithmetic.Scale(scaled, f, origin);
            origin = scaled;
        }

        var reference = design.Reference switch
        {
            ReferencePart.PBest => x[ChoosePBest(i, ranking)],
            ReferencePart.Best => x[ranking[0]],
            ReferencePart.Rand => x[Another()],
            _ => origin,
        };
        Mutation.Differential(mutant, origin, Pull(f), reference, origin);

        // Only the first difference may draw on the archive.
        for (var k = 0; k < design.Differences; k++)
        {
            var a = design.Pressure == PressurePart.Rank ? AnotherByRank(ranking) : Another();
            if (k == 0)
                usedArchive[i] = archive.Count > 0 && random.Chance(ArchiveChance());
            if (k == 0 && usedArchive[i])
            {
                Mutation.Differential(mutant, mutant, f, x[a], archive[random.Index(archive.Count)]);
                continue;
            }
            var b = Another();
            var isReversed = design.Pressure == PressurePart.Ordered && x.Fitness[b] < x.Fitness[a];
            Mutation.Differential(mutant, mutant, isReversed ? -f : f, x[a], x[b]);
        }
    }

    private double ArchiveChance() =>
        design.ArchiveUse switch
        {
            ArchiveUse.Pooled => (double)archive.Count / (archive.Count + x.Count - takenCount),
            ArchiveUse.Half => 0.5,
            _ => archiveOdds.Chance,
        };

    private double Pull(double f) => design.IsWeighted ? JsoRules.Pull(f, progress) : f;

    private int ChoosePBest(int i, ReadOnlySpan<int> ranking) =>
        design.PRule switch
        {
            PBestRule.Falling => JsoRules.ChoosePBest(ranking, i, design.P, progress, random),
            PBestRule.Random => PBest.Choose(ranking, random.Uniform(2.0 / x.Count, design.P), random),
            _ => PBest.Choose(ranking, design.P, random),
        };

    private int Another() => Take(random.IndexExcept(x.Count, taken.AsSpan(0, takenCount)));

    private int AnotherByRank(ReadOnlySpan<int> ranking)
    {
        int member;
        do member = ranking[ExponentialRank.Draw(x.Count, random)];
        while (taken.AsSpan(0, takenCount).Contains(member));
        return Take(member);
    }

    private int Take(int member)
    {
        taken[takenCount] = member;
        takenCount++;
        return member;
    }

    private void CrossOtherwise(Point mutant, Point target, double cr, ReadOnlySpan<int> ranking)
    {
        if (isAlongAxes)
            eigen!.Binomial(mutant, target, cr, random);
        else if (design.CrossBy == CrossoverPart.Eigen)
            Crossover.Binomial(mutant, target, cr, random);
        else if (design.CrossBy == CrossoverPart.Exp)
            Crossover.Exponential(mutant, target, cr, random);
        else if (design.CrossBy == CrossoverPart.GoodMember)
            Crossover.Binomial(mutant, x[PBest.Choose(ranking, GoodShare, random)], cr, random);
    }

    private void RepairOtherwise(Point trial, Point target)
    {
        if (design.RepairBy is RepairPart.Midpoint or RepairPart.Rebuild)
            Repair.Midpoint(trial, target, bounds);
        else if (design.RepairBy == RepairPart.Resample)
            Repair.Resample(trial, bounds, random);
        else if (design.RepairBy == RepairPart.Reflect)
            Repair.Reflect(trial, bounds);
        else if (design.RepairBy == RepairPart.Fold)
            Repair.Fold(trial, bounds);
        else if (design.RepairBy == RepairPart.Wrap)
            Repair.Wrap(trial, bounds);
        else
            Repair.NearBound(trial, target, bounds, random);
    }
}
