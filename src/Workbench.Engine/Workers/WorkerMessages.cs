using Workbench.Core.Records;
using Workbench.Engine.Planning;
using Workbench.Engine.Plugins;
using Workbench.Engine.Specs;
using Workbench.Engine.Trials;

namespace Workbench.Engine.Workers;

/// <summary>
/// The messages between the parent and a worker. Both are the same build, so the format is private and has no version.
/// </summary>
internal static class WorkerMessages
{
    // Replies start with a word that stray output is unlikely to spell.
    private const uint Ready = 0xB0B0_1E01,
        Result = 0xB0B0_1E02,
        Stale = 0xB0B0_1E03;

    /// <summary>
    /// A specification is sent when it differs from the last job's, and as an empty string otherwise.
    /// </summary>
    public static void WriteJob(BinaryWriter writer, PlannedTrial trial, PlannedTrial? previous, WorkerOptions options)
    {
        writer.Write(trial.Algorithm == previous?.Algorithm ? "" : SpecJson.Write(trial.Algorithm.Spec));
        writer.Write(trial.Problem == previous?.Problem ? "" : SpecJson.Write(trial.Problem.Spec));
        writer.Write(trial.Seed);
        writer.Write(options.Timeout?.Ticks ?? 0);
        writer.Write(options.Journals?.PathOf(trial) ?? "");
    }

    public static Job ReadJob(BinaryReader reader) =>
        new(reader.ReadString(), reader.ReadString(), reader.ReadInt64())
        {
            Timeout = reader.ReadInt64() is > 0 and var ticks ? TimeSpan.FromTicks(ticks) : null,
            Journal = reader.ReadString() is { Length: > 0 } path ? path : null,
        };

    public static void WriteReady(BinaryWriter writer)
    {
        writer.Write(Ready);
        writer.Flush();
    }

    public static void ReadReady(BinaryReader reader)
    {
        if (reader.ReadUInt32() != Ready)
            throw new IOException("the worker did not greet us");
    }

    public static void WriteStale(BinaryWriter writer, string message)
    {
        writer.Write(Stale);
        writer.Write(message);
        writer.Flush();
    }

    public static void WriteResult(BinaryWriter writer, TrialResult result)
    {
        writer.Write(Result);
        writer.Write((byte)result.Status);
        writer.Write(result.Message ?? "");
        writer.Write((byte)result.Cause);
        writer.Write(result.Evaluations);
        writer.Write(result.Best ?? double.NaN);
        writer.Write(result.Error ?? double.NaN);
        writer.Write(result.Violation ?? double.NaN);
        writer.Write(result.NaNs);
        writer.Write(result.IgnoredStop);
        writer.Write(result.NeedsNewWorker);
        writer.Write(result.CpuSeconds ?? double.NaN);
        writer.Write(result.ReadBudget is not null);
        writer.Write(result.ReadBudget ?? false);
        writer.Write(result.Replies is null ? "" : SpecJson.Write(result.Replies));
        var detail = DetailBlobs.Encode(result.Detail);
        writer.Write(detail.Length);
        writer.Write(detail);
        writer.Flush();
    }

    /// <exception cref="IOException">The worker has died, or its reply is garbled.</exception>
    public static TrialResult ReadResult(BinaryReader reader) =>
        reader.ReadUInt32() switch
        {
            Result => new TrialResult(
                (TrialStatus)reader.ReadByte(),
                reader.ReadString() is { Length: > 0 } message ? message : null
            )
            {
                Cause = (TrialCause)reader.ReadByte(),
                Evaluations = reader.ReadInt64(),
                Best = ReadNumber(reader),
                Error = ReadNumber(reader),
                Violation = ReadNumber(reader),
                NaNs = reader.ReadInt64(),
                IgnoredStop = reader.ReadBoolean(),
                NeedsNewWorker = reader.ReadBoolean(),
                CpuSeconds = ReadNumber(reader),
                ReadBudget = (reader.ReadBoolean(), reader.ReadBoolean()) is (true, var read) ? read : null,
                Replies = reader.ReadString() is { Length: > 0 } replies ? SpecJson.Read<Replies>(replies) : null,
                Detail = DetailBlobs.Decode(reader.ReadBytes(reader.ReadInt32())),
            },
            Stale => throw new StalePlanException(reader.ReadString()),
            _ => throw new IOException("the worker's reply is garbled"),
        };

    private static double? ReadNumber(BinaryReader reader) =>
        reader.ReadDouble() is var value && double.IsNaN(value) ? null : value;
}

/// <summary>A trial as a worker is told of it. The timeout is the same in all of a worker's jobs.</summary>
internal sealed record Job(string Algorithm, string Problem, long Seed)
{
    public TimeSpan? Timeout { get; init; }
    public string? Journal { get; init; }
}
