using System.Security.Cryptography;
using System.Text;

namespace Workbench.Core.Records;

internal enum TrialStatus
{
    Ok,
    Failed,
    Timeout,
}

/// <summary>Why a trial failed, as far as Workbench acts on it. Its message is for people alone.</summary>
internal enum TrialCause
{
    /// <summary>It did not fail, or only its message tells why.</summary>
    None,

    /// <summary>Its algorithm or objective had been given up.</summary>
    NotRun,

    /// <summary>The algorithm asked for the value of a point outside the box.</summary>
    OutsideBox,

    /// <summary>SIGTERM ended its worker or its program.</summary>
    Terminated,

    /// <summary>It passed its worker's memory cap.</summary>
    OutOfMemory,

    /// <summary>Two threads of its algorithm asked for values at once.</summary>
    Overlap,

    /// <summary>The system ended it, most likely for lack of memory. Such a trial is never stored.</summary>
    Killed,
}

/// <summary>A trial's place in an experiment, by labels. Instances and runs count from 1.</summary>
internal sealed record TrialSlot(string Algorithm, string Objective, int Dimension, int Instance, int Run)
{
    /// <summary>
    /// A short name for command lines. Unlike the trial's key, it survives a rebuild of the plugin for debugging.
    /// </summary>
    public string Code() =>
        Convert.ToHexStringLower(
            SHA256.HashData(
                Encoding.UTF8.GetBytes(
                    FormattableString.Invariant($"{Algorithm}\n{Objective}\n{Dimension}\n{Instance}\n{Run}")
                )
            ),
            0,
            6
        );
}

/// <summary>How one trial ended: a row of trials.csv.</summary>
internal sealed record TrialRecord
{
    /// <summary>What the store files it under: a hash of all that decides the result.</summary>
    public required string Key { get; init; }
    public required TrialSlot Slot { get; init; }

    /// <summary>Below 2^53, so that spreadsheets and R read it exactly. Null for imported results.</summary>
    public long? Seed { get; init; }
    public required TrialStatus Status { get; init; }
    public long Evaluations { get; init; }

    /// <summary>
    /// The value of the best point, in the user's own sign; possibly infinite, never NaN. Null unless the status is ok.
    /// </summary>
    public double? Best { get; init; }

    /// <summary>
    /// How far <see cref="Best"/> falls short of the optimum, at least 0. Null if none is known or the run is
    /// infeasible.
    /// </summary>
    public double? Error { get; init; }

    /// <summary>
    /// The best point's constraint violation: above 0, <see cref="Best"/> is no result. Null unless the status is ok.
    /// </summary>
    public double? Violation { get; init; }

    /// <summary>How many evaluations gave NaN.</summary>
    public long NaNs { get; init; }

    /// <summary>Constraint checks that regeneration made outside the budget, as it did up to release 1.1.0.</summary>
    public long ConstraintChecks { get; init; }

    /// <summary>Why it failed or timed out. Of a success, a remark that the report must show.</summary>
    public string? Message { get; init; }
    public TrialCause Cause { get; init; }

    /// <summary>
    /// The evaluation at which another tool's file says that it was solved. Our own traces tell that.
    /// </summary>
    public long? StatedSolvedAt { get; init; }

    /// <summary>The processor time that it took, if that was measured. It is no part of the result.</summary>
    public double? CpuSeconds { get; init; }

    /// <summary>The id of the <see cref="CodeVersion"/> of a user's objective; null if that was not asked.</summary>
    public string? ObjectiveVersion { get; init; }

    /// <summary>Likewise of a user's algorithm.</summary>
    public string? AlgorithmVersion { get; init; }

    /// <summary>
    /// 0 until its best point has been checked; then 1, plus the evaluations that scored it if noise was found.
    /// </summary>
    public int Asked { get; init; }

    /// <summary>
    /// Whether its algorithm asked for the budget or its progress, and so may have paced itself. Null for a program, an
    /// import and a trial of 1.1.0 or earlier.
    /// </summary>
    public bool? ReadBudget { get; init; }

    public bool IsFeasible => Status == TrialStatus.Ok && Violation is null or 0;

    /// <summary>The same trial, once its result is known to be none.</summary>
    public TrialRecord Failing(string? why) =>
        this with
        {
            Status = TrialStatus.Failed,
            Message = why,
            Best = null,
            Error = null,
            Violation = null,
        };
}
