using System.Runtime.CompilerServices;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace Workbench.Sdk;

/// <summary>current-to-pbest/1, the mutation of JADE and the SHADE family.</summary>
public static class PBest
{
    /// <summary>A member chosen uniformly among the best max(2, round(p·N)).</summary>
    /// <param name="ranking">This generation's <see cref="Population.Ranking"/>.</param>
    /// <param name="p">The share of the population that may be chosen.</param>
    /// <param name="random">The trial's stream.</param>
    [MethodImpl(AggressiveInlining)]
    public static int Choose(ReadOnlySpan<int> ranking, double p, RandomSource random)
    {
        var share = p * ranking.Length + 0.5;
        var candidates =
            share >= ranking.Length ? ranking.Length
            : share >= 2 ? double.ConvertToIntegerNative<int>(share)
            : Math.Min(2, ranking.Length);
        return ranking[random.Index(candidates)];
    }

    /// <summary>
    /// x_i + pull·(x_pbest - x_i) + F(x_r1 - y), with y from the population or its archive. Needs 3 members.
    /// </summary>
    /// <param name="mutant">Receives the result.</param>
    /// <param name="x">The population.</param>
    /// <param name="i">The target.</param>
    /// <param name="pbest">The member to move towards.</param>
    /// <param name="pull">The factor of that move: F in JADE, κF in jSO.</param>
    /// <param name="f">The scale factor.</param>
    /// <param name="archive">The archive of <paramref name="x"/>; one of rate 0 to do without.</param>
    /// <param name="random">The trial's stream.</param>
    [MethodImpl(NoInlining)]
    public static void Mutate(
        Point mutant,
        Population x,
        int i,
        int pbest,
        double pull,
        double f,
        Archive archive,
        RandomSource random
    )
    {
        var r1 = random.IndexExcept(x.Count, i);
        var donor = archive.DrawDonor(i, r1, random);
        Mutation.Differential(mutant, x[i], pull, x[pbest], x[i], f, x[r1], donor);
    }
}
