namespace Workbench.Engine.Workers;

/// <summary>The command line of a program that calls <see cref="WorkerMain.Run"/>.</summary>
internal sealed record WorkerCommand(string Program, IReadOnlyList<string> Arguments);
