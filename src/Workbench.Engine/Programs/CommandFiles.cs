using Workbench.Core.Systems;

namespace Workbench.Engine.Programs;

/// <summary>Finds the program and the files that a command names.</summary>
internal static class CommandFiles
{
    /// <summary>
    /// A bare name is sought on PATH and then in the working folder; any other is a path from the working folder.
    /// </summary>
    public static string? FindProgram(string program, string workingFolder) =>
        OnPath(program) ?? ThisSystem.Programs.In(workingFolder, program);

    public static string? OnPath(string program) => ThisSystem.Programs.Find(program);

    /// <summary>
    /// The program, unless it is on PATH, and each file named by an argument, by --option=FILE or by -m MODULE.
    /// </summary>
    public static IReadOnlyList<string> Of(IReadOnlyList<string> command, string workingFolder)
    {
        List<string?> files =
        [
            command.Count == 0 || OnPath(command[0]) is not null
                ? null
                : ThisSystem.Programs.In(workingFolder, command[0]),
        ];
        for (var k = 1; k < command.Count; k++)
        {
            files.Add(
                PlainFile.In(workingFolder, command[k]) ?? PlainFile.In(workingFolder, command[k].Split('=', 2)[^1])
            );
            if (command[k - 1] == "-m")
                files.Add(PlainFile.In(workingFolder, command[k].Replace('.', '/') + ".py"));
        }
        return [.. files.OfType<string>().Distinct()];
    }
}
