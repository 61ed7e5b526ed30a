using Workbench.Core.Records;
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
        if (PythonFunction.In(command) is { } function)
            return function.Files(workingFolder);
        var program =
            command.Count == 0 || OnPath(command[0]) is not null
                ? null
                : ThisSystem.Programs.In(workingFolder, command[0]);
        var files = Named(command, workingFolder).Select(name => PlainFile.In(workingFolder, name));
        return [.. files.Prepend(program).OfType<string>().Distinct()];
    }

    /// <inheritdoc cref="CommandOutline"/>
    public static IReadOnlyList<string> Outline(IReadOnlyList<string> command, string workingFolder) =>
        CommandOutline.Of(command, PythonFunction.In(command) is null ? Named(command, workingFolder) : [command[1]]);

    private static IEnumerable<string> Named(IReadOnlyList<string> command, string workingFolder)
    {
        for (var k = 1; k < command.Count; k++)
        {
            var name = IsFile(command[k]) ? command[k] : command[k].Split('=', 2)[^1];
            if (IsFile(name))
                yield return name;
            var module = command[k].Replace('.', '/') + ".py";
            if (command[k - 1] == "-m" && IsFile(module))
                yield return module;
        }

        bool IsFile(string name) => PlainFile.In(workingFolder, name) is not null;
    }
}
