namespace Workbench.Checks;

/// <summary>What <c>check</c> advises where the advice depends on the kind of algorithm.</summary>
internal sealed record Mends
{
    public static Mends ForPlugin { get; } =
        new()
        {
            Debug = "run a manifest with --in-process under a debugger",
            Stop = "loop with 'while (search.NextGeneration(population))', or test search.Stopped",
            Repair = "repair each point before evaluating it, as with Repair.Midpoint(trial, parent, search.Bounds)",
            Seed =
                "draw all randomness from search.Random: "
                + "not from a generator of your own, the clock, Guid or hash codes, and use no threads",
            State = "keep state in locals of Run or in instance fields; a static field outlives the trial",
            NaN =
                "compare Fitness values, which rank NaN last; "
                + "for weights use Weights, as the Value of such a point is +∞",
            OneVariable =
                "look for a second coordinate, a cut point or a division by D - 1; or refuse the dimension in Validate",
            FixedVariable = "guard divisions by Bounds.Width, which can be 0, or work in search.InUnitCube()",
            TinyBudget =
                "members beyond the budget are never evaluated and have Fitness.Worst; "
                + "guard what is derived from search.Budget",
            Progress = "see that selection keeps the lower Fitness, and that winners are stored",
            Clustering = "try Repair.Fold or Resample",
        };

    public static Mends ForProgram { get; } =
        new()
        {
            Debug = "run the manifest with --in-process to see its whole log",
            Stop = "flush each question before you read its answer, and end when the input does",
            Repair = "repair each point before asking for it, and print all 17 digits; or set 'outside: clip'",
            Seed = "seed every generator that it uses with the 'seed' of its first input line",
            State = "keep no state in files, which outlive the trial",
            NaN = "the answer for such a point is 'inf inf': read that, and rank it last",
            OneVariable = "look for a second coordinate, a cut point or a division by D - 1",
            FixedVariable = "guard divisions by upper - lower, which can be 0",
            TinyBudget = "guard what is derived from 'budget', which can be less than one population",
            Progress = "see that it minimises, and that it pairs the answers with the points in the order of asking",
            Clustering = "try reflecting or resampling",
        };

    public required string Debug { get; init; }
    public required string Stop { get; init; }
    public required string Repair { get; init; }
    public required string Seed { get; init; }
    public required string State { get; init; }
    public required string NaN { get; init; }
    public required string OneVariable { get; init; }
    public required string FixedVariable { get; init; }
    public required string TinyBudget { get; init; }
    public required string Progress { get; init; }
    public required string Clustering { get; init; }
}
