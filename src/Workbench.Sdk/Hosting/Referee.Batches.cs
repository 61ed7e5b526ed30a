using System.Runtime.CompilerServices;

namespace Workbench.Sdk.Hosting;

// Evaluates a population, eight points at a time where the objective can.
internal sealed partial class Referee
{
    private void EvaluateAll(Population population, bool unitCube)
    {
        var fitness = population.Fitness;
        var done = 0;
        if (forewarned is not null && !Stopped && regeneration is not { HasAnswers: true })
            forewarned.Expect(PointsToCome(population, unitCube));
        while (done < fitness.Length && !Stopped)
        {
            var count = (int)Math.Min(Math.Min(Lanes.Count, fitness.Length - done), budget - Evaluations);
            if (count > 1 && batchForm is not null && LoadColumns(population, done, count, unitCube))
            {
                var values = batchForm.EvaluateBatch(columns.Blocks[..population.Dimension]);
                var batch = fitness.Slice(done, count);
                done +=
                    TryCountAtOnce(values, batch) ? count
                    : IsStaged(unitCube) ? CountInTurn(staged, 0, values, batch)
                    : CountInTurn(population, done, values, batch);
            }
            else
            {
                // A batch with a point outside goes this way too, so that the trial fails, or meets its target first,
                // just as it would without batches. So does one that may hold a checked point.
                fitness[done] = EvaluateOne(population[done], unitCube);
                done++;
            }
        }

        for (var i = done; i < fitness.Length; i++)
            fitness[i] = AfterStop(population[i], unitCube);
        if (done == 0 && Stopped)
            Refuse(Math.Max(1, fitness.Length));
    }

    private List<double[]> PointsToCome(Population population, bool unitCube)
    {
        List<double[]> points = [];
        for (var i = 0; i < population.Count && i < budget - Evaluations && BoxOf(unitCube).Holds(population[i]); i++)
            points.Add(Stage(0, population[i], unitCube).Span.ToArray());
        return points;
    }

    /// <returns>False if a member is outside the box, or may have been checked.</returns>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool LoadColumns(Population population, int first, int count, bool unitCube) =>
        IsStaged(unitCube)
            ? StageAll(population, first, count, unitCube) && Transpose.Members(staged, 0, count, box, columns.Blocks)
            : Transpose.Members(population, first, count, box, columns.Blocks);

    private bool StageAll(Population population, int first, int count, bool unitCube)
    {
        if (regeneration is { HasAnswers: true })
            return false;
        for (var k = 0; k < count; k++)
        {
            if (!BoxOf(unitCube).Holds(population[first + k]))
                return false;
            Stage(k, population[first + k], unitCube);
        }
        return true;
    }

    // Nearly every batch holds no new best and no NaN, and does not end the trial.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool TryCountAtOnce(in Lanes values, Span<Fitness> fitness)
    {
        if (!(sign * values >= unremarkable).All || Evaluations + fitness.Length >= limit)
            return false;
        for (var k = 0; k < fitness.Length; k++)
            fitness[k] = Fitness.OfNumber(sign * LaneOf(values, k));
        Evaluations += fitness.Length;
        return true;
    }

    /// <returns>How many were counted: fewer than all if one of them met the target error.</returns>
    private int CountInTurn(Population population, int first, in Lanes values, Span<Fitness> fitness)
    {
        var counted = 0;
        for (; counted < fitness.Length && !Stopped; counted++)
            fitness[counted] = Count(population[first + counted], LaneOf(values, counted));
        return counted;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double LaneOf(in Lanes values, int k) =>
        Unsafe.Add(ref Unsafe.As<Lanes, double>(ref Unsafe.AsRef(in values)), k);
}
