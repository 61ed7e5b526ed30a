using Workbench.Sdk.Hosting;
using static System.FormattableString;

namespace Workbench.Engine.Programs;

/// <summary>
/// One copy of a program that is an objective, with a scratch folder. It is started when it is needed.
/// </summary>
internal sealed class Simulator(SimulatorSettings settings, SearchSpace space) : IDisposable
{
    private readonly Lock starting = new();
    private DirectoryInfo? scratch;
    private SimulatorProcess? process;
    private bool isAborted;

    /// <summary>Of the last point that counted as NaN.</summary>
    public TrialFailedException? LastCrash { get; private set; }

    /// <summary>Settles each of the requests, with an answer or with a failure.</summary>
    public void Answer(ReadOnlySpan<PointRequest> requests)
    {
        var done = 0;
        try
        {
            if (requests.Length > 1)
                AnswerAtOnce(requests, ref done);
            for (; done < requests.Length; done++)
                requests[done].Answer(AnswerAlone(requests[done]));
        }
        catch (Exception e) when (e is not OutOfMemoryException)
        {
            foreach (var request in requests[done..])
                request.Refuse(e);
        }
    }

    /// <summary>Ends the program's input, and says whether it has an answer that no point asked for.</summary>
    public bool HasSpareAnswer(TimeSpan patience) => process?.HasSpareAnswer(patience) ?? false;

    public string? Versions() => process?.Versions();

    /// <summary>Ends its work from another thread.</summary>
    public void Abort()
    {
        lock (starting)
        {
            isAborted = true;
            process?.Kill();
        }
    }

    public void Dispose()
    {
        End();
        try
        {
            scratch?.Delete(recursive: true);
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException)
        {
            // A leftover in the temporary folder is no reason to lose a trial.
        }
    }

    // A program that works on all points together fails for all, so the rest are then asked one by one.
    private void AnswerAtOnce(ReadOnlySpan<PointRequest> requests, ref int done)
    {
        var running = Started();
        try
        {
            running.Send(requests);
            for (; done < requests.Length; done++)
                requests[done].Answer(running.Receive(requests[done]));
        }
        catch (TrialFailedException) when (IsForgiven(running))
        {
            End();
        }
    }

    private double[] AnswerAlone(PointRequest request)
    {
        var running = Started();
        try
        {
            running.Send([request]);
            var answer = running.Receive(request);
            if (settings.PerPoint)
                End();
            return answer;
        }
        catch (TrialFailedException crash) when (IsForgiven(running))
        {
            End();

            // A program that ends by itself after some answers has not failed at this point.
            if (running is { HasAnswered: true, HasEndedQuietly: true })
                return AnswerAlone(request);
            LastCrash = crash;
            return PointRequest.AnswerOfFailure(settings.Width);
        }
    }

    private bool IsForgiven(SimulatorProcess running) =>
        settings.FailedPoints == FailedPoints.Worst && running.HasCrashed;

    private SimulatorProcess Started()
    {
        lock (starting)
        {
            if (isAborted)
                throw new OperationCanceledException("the trial is over");
            scratch ??= Directory.CreateTempSubdirectory("workbench-");
            return process ??= PythonFunction.In(settings.Words) is null
                ? new CommandProcess(settings, space, scratch.FullName)
                : PythonProcess.Start(settings, space, scratch.FullName);
        }
    }

    private void End()
    {
        lock (starting)
        {
            process?.Dispose();
            process = null;
        }
    }
}
