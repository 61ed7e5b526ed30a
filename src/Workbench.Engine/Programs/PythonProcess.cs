using System.Runtime.InteropServices;
using System.Text;
using System.Text.Json.Nodes;
using Workbench.Sdk.Hosting;
using static System.FormattableString;

namespace Workbench.Engine.Programs;

/// <summary>
/// A Python function that is an objective, in the frames of host.py. Its interpreter is kept for later trials.
/// </summary>
internal sealed class PythonProcess : SimulatorProcess
{
    private readonly SimulatorSettings settings;
    private readonly string key;
    private int unanswered;
    private volatile bool wasKilled;

    private PythonProcess(SimulatorSettings settings, string key, ChildProgram child)
        : base(child)
    {
        this.settings = settings;
        this.key = key;
    }

    private bool IsIdle => Failure is null && unanswered == 0 && !wasKilled;

    public static PythonProcess Start(SimulatorSettings settings, SearchSpace space, string scratch)
    {
        var key = KeptPrograms.KeyOf(SimulatorSettings.Role, settings.Words, settings.Folder);
        var child = KeptPrograms.Take(key) ?? settings.Start(scratch);
        JsonObject task = new()
        {
            ["dimension"] = space.Box.Dimension,
            ["width"] = settings.Width,
            ["vectorized"] = settings.Vectorized,
            ["scratch"] = scratch,
            ["variables"] = new JsonArray([.. space.Variables.Select(Described)]),
        };
        child.Input.SendFrame(PythonFrames.Task, Encoding.UTF8.GetBytes(task.ToJsonString() + "\n"));
        return new(settings, key, child);
    }

    public override void Send(ReadOnlySpan<PointRequest> requests)
    {
        if (Failure is not null)
            throw Failure;
        List<double> coordinates = new(requests.Length * requests[0].Point.Length);
        foreach (var request in requests)
            coordinates.AddRange(request.Point);
        unanswered += requests.Length;
        Child.Input.SendFrame(requests.Length, MemoryMarshal.AsBytes(CollectionsMarshal.AsSpan(coordinates)));
    }

    public override double[] Receive(PointRequest request)
    {
        PointNumber = request.Number;
        var bytes = settings.Width * sizeof(double);
        var reception = Child.ReceiveBytes(bytes, settings.ReplyTimeout);
        if (reception == Reception.TimedOut)
            throw Crash(
                Invariant(
                    $"did not return within {settings.ReplyTimeoutSeconds} s; raise 'reply-timeout' if it needs longer"
                )
            );
        if (reception == Reception.Ended)
        {
            var code = Child.AwaitExitCode(ChildProgram.Grace) ?? 0;
            throw Crash(
                code == 0 ? "ended Python; return the value instead" : ExitCodes.Describe(code),
                ExitCodes.CauseOf(code)
            );
        }
        unanswered--;
        HasAnswered = true;
        return MemoryMarshal.Cast<byte, double>(Child.Output.Take(bytes)).ToArray();
    }

    public override string? Versions()
    {
        if (!IsIdle)
            return null;
        Child.Input.SendFrame(PythonFrames.End, []);
        if (Child.ReceiveBytes(sizeof(long), settings.ReplyTimeout) != Reception.Arrived)
        {
            Kill();
            return null;
        }
        Child.Output.Take(sizeof(long));
        return PythonFrames.ReceiveVersions(Child, settings.ReplyTimeout);
    }

    public override void Kill()
    {
        wasKilled = true;
        base.Kill();
    }

    public override void Dispose()
    {
        if (IsIdle)
            KeptPrograms.Keep(key, Child);
        else
            Child.Dispose();
    }

    private static JsonObject Described(Sdk.Variable variable) =>
        new()
        {
            ["name"] = variable.Name,
            ["whole"] = variable.Scale switch
            {
                Scale.Stepped steps => AreWhole(steps),
                Scale.LogarithmicSteps { Steps: var steps } => AreWhole(steps),
                Scale.Listed listed => listed.Values.All(IsSmallWhole),
                _ => false,
            },
            ["words"] = new JsonArray([.. variable.Words?.Select(word => (JsonNode)word) ?? []]),
        };

    private static bool AreWhole(Scale.Stepped steps) =>
        IsSmallWhole(steps.First) && IsSmallWhole(steps.Step) && IsSmallWhole(steps.Last);

    private static bool IsSmallWhole(double value) => double.IsInteger(value) && Math.Abs(value) <= int.MaxValue;
}
