using System.Runtime.CompilerServices;
using Workbench.Sdk.Hosting;

namespace Workbench.Sdk;

/// <summary>
/// One trial, as an algorithm sees it. The host keeps the budget, the box, the best point so far and the trace, turns a
/// maximisation into a minimisation, and gives typed variables their values.
/// </summary>
public sealed class Search
{
    private readonly Trial trial;
    private readonly bool unitCube;
    private readonly bool regenerates;
    private readonly EpsilonLevel? epsilon;
    private Population? spare;

    internal Search(Trial trial, bool unitCube = false)
    {
        this.trial = trial;
        this.unitCube = unitCube;
        regenerates = trial.Referee.Regenerates;
        epsilon = trial.Epsilon;
        Random = trial.Random;
        Bounds = unitCube ? new Bounds(trial.Problem.Bounds.Dimension, 0, 1) : trial.Problem.SearchBox;
    }

    internal Trial Trial => trial;

    /// <summary>The number of variables.</summary>
    public int Dimension => Bounds.Dimension;

    /// <summary>
    /// The box. To evaluate a point outside it fails the trial. An integer variable's range reaches ½ beyond its first
    /// and last value, so that each value has an equal share.
    /// </summary>
    public Bounds Bounds { get; }

    /// <summary>The trial's random stream. Results repeat only if all randomness comes from it.</summary>
    public RandomSource Random { get; }

    /// <summary>
    /// The evaluations allowed; <see cref="long.MaxValue"/> when only generations or seconds limit the trial.
    /// </summary>
    public long Budget => trial.Revealing(trial.Settings.Budget);

    /// <summary>The evaluations spent.</summary>
    public long Evaluations => trial.Referee.Evaluations;

    /// <summary>The number of generations begun, which is 1 during the first.</summary>
    public long Generation => trial.Generation;

    /// <summary>
    /// τ in [0, 1]: the share of the budget spent, or of the generations or the seconds if that is larger.
    /// </summary>
    public double Progress => trial.Revealing(trial.Progress);

    /// <summary>
    /// Whether a stop rule has been met. From then on nothing is evaluated, and every new point has the fitness
    /// <see cref="Fitness.Worst"/>.
    /// </summary>
    public bool Stopped => trial.Referee.Stopped;

    /// <summary>The number of constraints g(x) ≤ 0.</summary>
    public int Inequalities => trial.Problem.Objective.Inequalities;

    /// <summary>The number of constraints h(x) = 0.</summary>
    public int Equalities => trial.Problem.Objective.Equalities;

    /// <summary>How closely an equality must hold.</summary>
    public double EqualityTolerance => trial.Problem.EqualityTolerance;

    /// <summary>
    /// Whether <see cref="NextGeneration"/> has just judged the population anew, as it does under
    /// <c>constraints: epsilon</c> while the tolerated violation falls. Its members may then be in another order.
    /// </summary>
    public bool HasReassessed => epsilon is { HasMoved: true };

    /// <summary>
    /// The same trial with [0, 1] for the range of every variable. Points are mapped to the real box when they are
    /// evaluated.
    /// </summary>
    public Search InUnitCube() => new(trial, unitCube: true);

    /// <summary>Room for <paramref name="size"/> points, all zero and not evaluated.</summary>
    public Population NewPopulation(int size) => new(size, Dimension);

    /// <summary>Room for one point, all zero.</summary>
    public Point NewPoint() => NewPopulation(1)[0];

    /// <summary>
    /// Samples and evaluates a population. If this is the first use of <see cref="Random"/>, rivals start from the
    /// same points. In the first sample, a manifest's <c>start</c> or <c>guess</c> replaces the first members.
    /// </summary>
    public Population RandomPopulation(int size, InitKind init = InitKind.Uniform)
    {
        var population = NewPopulation(size);
        Sampling.Fill(population, init, Bounds, Random);
        var known = trial.KnownPoints.Take(population, unitCube);
        for (var i = known; regenerates && i < size; i++)
        {
            while (trial.Referee.Regenerate(population[i], unitCube, Regeneration.InitialAttempts))
                Sampling.Uniform(population[i], Bounds, Random);
        }
        Evaluate(population);
        return population;
    }

    /// <summary>
    /// For an algorithm that does not start from <see cref="RandomPopulation"/>: overwrites the point with the
    /// manifest's <c>guess</c>, not yet evaluated, or with the best point of its <c>start</c>, all of which are
    /// evaluated.
    /// </summary>
    /// <returns>False if the manifest has neither, or it has been taken before. The point is then unchanged.</returns>
    public bool TakeGuess(Point point)
    {
        if (!trial.KnownPoints.AreWaiting)
            return false;
        var guess = NewPopulation(1);
        trial.KnownPoints.Take(guess, unitCube);
        point.CopyFrom(guess[0]);
        return true;
    }

    /// <summary>
    /// Evaluates the members in order, as far as the budget allows, and sets their fitness. This is the fast way.
    /// </summary>
    public void Evaluate(Population population)
    {
        trial.Referee.Evaluate(population, unitCube);
        for (var i = 0; epsilon is not null && i < population.Count; i++)
            population.Fitness[i] = epsilon.Relax(population[i], population.Fitness[i]);
    }

    /// <summary>Evaluates one point, if the budget allows.</summary>
    public Fitness Evaluate(Point point)
    {
        var fitness = trial.Referee.Evaluate(point, unitCube);
        return epsilon is null ? fitness : epsilon.Relax(point, fitness);
    }

    /// <summary>Evaluates one point, for an algorithm that needs each constraint's own value.</summary>
    /// <param name="point">The point.</param>
    /// <param name="constraints">Receives each g(x) and then each h(x); NaN if this call evaluated nothing.</param>
    public Fitness EvaluateWithConstraints(Point point, Span<double> constraints)
    {
        var before = Evaluations;
        var fitness = Evaluate(point);
        if (Evaluations > before)
            trial.Problem.LastConstraints.CopyTo(constraints);
        else
            constraints.Fill(double.NaN);
        return fitness;
    }

    /// <summary>
    /// The fitness that a stored point has now. Call it in each generation that <see cref="HasReassessed"/>.
    /// </summary>
    public Fitness Reassess(Point point, Fitness fitness) => epsilon?.Reassess(point, fitness) ?? fitness;

    /// <summary>
    /// Begins a generation, or returns false at any stop. The host watches the population: its size, spread and
    /// movement.
    /// </summary>
    public bool NextGeneration(Population population) => trial.NextGeneration(population, unitCube);

    /// <summary>
    /// Whether to build the point again: <c>do { … } while (search.Regenerate(trial));</c>. Always false unless the
    /// manifest says <c>constraints: regenerate</c>. Then it is true of an infeasible point, up to 100 attempts, and
    /// leaves the least violating one. Each attempt counts as an evaluation, and to evaluate the point that is left
    /// costs no more.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Regenerate(Point point) =>
        regenerates && trial.Referee.Regenerate(point, unitCube, Regeneration.TrialAttempts);

    /// <summary>
    /// Notes this generation's value of a parameter for the report to chart. Only some generations are kept.
    /// </summary>
    public void Record(string name, double value) => trial.Series.Record(name, value);

    /// <summary>Notes the mean of the members' own values of a parameter.</summary>
    public void Record(string name, ReadOnlySpan<double> values) => trial.Series.RecordMean(name, values);

    internal double Penalty => trial.Settings.Penalty;

    /// <summary>Room to copy plain arrays into. No two callers hold the same, whatever their threads.</summary>
    internal Population Borrow(int size)
    {
        var room = Interlocked.Exchange(ref spare, null) ?? NewPopulation(size);
        room.Resize(size);
        return room;
    }

    internal void GiveBack(Population room) => Volatile.Write(ref spare, room);

    internal void ThrowIfStopped() => trial.ThrowIfStopped();
}
