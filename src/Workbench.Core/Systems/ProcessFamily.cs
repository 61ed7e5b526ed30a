using System.ComponentModel;
using System.Diagnostics;

namespace Workbench.Core.Systems;

/// <summary>
/// A program and all that it starts. Walking the process tree misses the children of a parent that has died, so each
/// system adds its own way to hold the family together.
/// </summary>
internal abstract class ProcessFamily : IDisposable
{
    /// <summary>How long a process gets to end.</summary>
    public static readonly TimeSpan Grace = TimeSpan.FromSeconds(2);

    /// <exception cref="Win32Exception">The program cannot be started.</exception>
    protected ProcessFamily(ProcessStartInfo start, Surroundings surroundings)
    {
        start.WorkingDirectory = surroundings.Folder;
        foreach (var (name, value) in surroundings.Variables)
            start.Environment[name] = value;

        // Both languages would otherwise hold their answers back until a buffer is full.
        start.Environment["PYTHONUNBUFFERED"] = "1";
        start.Environment["GFORTRAN_UNBUFFERED_PRECONNECTED"] = "y";
        Head = StartPiped(start);
    }

    public Process Head { get; }

    /// <summary>The program's standard input. It has no buffer, so closing it cannot fail.</summary>
    public abstract Stream Input { get; }

    public void Kill()
    {
        try
        {
            if (!Head.HasExited)
                Head.Kill(entireProcessTree: true);
        }
        catch (Exception e) when (e is Win32Exception or AggregateException or InvalidOperationException)
        {
            // Some of them ended meanwhile, or belong to another user.
        }
        KillOrphans();
        Head.WaitForExit(Grace);
    }

    public void Dispose()
    {
        Kill();
        Release();
        Close(Head);
    }

    protected static Process StartPiped(ProcessStartInfo start)
    {
        start.RedirectStandardInput = true;
        start.RedirectStandardOutput = true;
        start.RedirectStandardError = true;
        start.CreateNoWindow = true;
        return Process.Start(start)!;
    }

    // A Process leaves the streams that were asked for open, and a worker runs thousands of trials.
    protected static void Close(Process process)
    {
        process.StandardInput.BaseStream.Dispose();
        process.StandardOutput.Dispose();
        process.StandardError.Dispose();
        process.Dispose();
    }

    protected abstract void KillOrphans();

    /// <summary>Frees what held the family together, once all of it has ended.</summary>
    protected abstract void Release();
}
