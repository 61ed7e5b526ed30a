using System.ComponentModel;
using System.Diagnostics;
using System.Globalization;

namespace Workbench.Core.Systems;

/// <summary>
/// Where there is setsid (Linux) the program leads a process group, and a guard kills that group as soon as our pipe to
/// the guard closes: when we close it, and also when we are killed ourselves. Elsewhere it stays in the worker's group.
/// </summary>
internal sealed class PosixFamily : ProcessFamily
{
    // The only argument is a process id of ours: no text of the user's meets this shell.
    private const string GuardScript = "read line; kill -9 \"-$1\" 2>/dev/null";

    private static readonly string? SetSid =
        OperatingSystem.IsLinux() && File.Exists("/bin/sh") ? new PosixPrograms().Find("setsid") : null;

    private readonly Process? guard;

    public PosixFamily(string program, IEnumerable<string> arguments, Surroundings surroundings)
        : base(SetSid is null ? new(program, arguments) : new(SetSid, [program, .. arguments]), surroundings)
    {
        var group = Head.Id.ToString(CultureInfo.InvariantCulture);
        try
        {
            if (SetSid is not null)
                guard = StartPiped(new ProcessStartInfo(SetSid, ["/bin/sh", "-c", GuardScript, "guard", group]));
        }
        catch (Win32Exception)
        {
            Dispose();
            throw;
        }
    }

    public override Stream Input => Head.StandardInput.BaseStream;

    protected override void KillOrphans()
    {
        guard?.StandardInput.BaseStream.Dispose();
        guard?.WaitForExit(Grace);
    }

    protected override void Release()
    {
        if (guard is not null)
            Close(guard);
    }
}
