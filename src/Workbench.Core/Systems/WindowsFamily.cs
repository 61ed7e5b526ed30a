using System.Diagnostics;

namespace Workbench.Core.Systems;

/// <summary>The program runs in a job, which Windows ends even if we are killed ourselves.</summary>
internal sealed class WindowsFamily : ProcessFamily
{
    private readonly WindowsJob job;
    private readonly Action<TimeSpan> countTime;

    /// <param name="start">The program and its arguments.</param>
    /// <param name="surroundings">Where it runs.</param>
    /// <param name="countTime">Gets the family's processor time at its end.</param>
    public WindowsFamily(ProcessStartInfo start, Surroundings surroundings, Action<TimeSpan> countTime)
        : base(start, surroundings)
    {
        job = new WindowsJob(Head);
        this.countTime = countTime;

        // The stream that .NET gives has a buffer, which it would flush once more on closing, into a broken pipe.
        var buffered = (FileStream)Head.StandardInput.BaseStream;
        Input = new FileStream(buffered.SafeFileHandle, FileAccess.Write, bufferSize: 0);
    }

    public override Stream Input { get; }

    protected override void KillOrphans() => job.Kill();

    // A batch file or Python's launcher leaves the work to a child, which only the job counts.
    protected override void Release()
    {
        var ofJob = job.ProcessorTime;
        countTime(ofJob > TimeSpan.Zero ? ofJob : Head.TotalProcessorTime);
        job.Dispose();
        Input.Dispose();
    }
}
