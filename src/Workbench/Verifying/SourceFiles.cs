using Workbench.Core.Records;
using Workbench.Core.Text;
using Workbench.Engine.Planning;
using Workbench.Engine.Programs;
using Workbench.Engine.Specs;
using Workbench.Engine.Trials;
using Workbench.Engine.Workers;
using Workbench.Store;

namespace Workbench.Verifying;

/// <summary>The source files that a program may import: those under its script's folder.</summary>
internal static class SourceFiles
{
    private const int MostFiles = 20_000;
    private const int MostLevels = 6;

    private static readonly HashSet<string> Extensions = new(
        ".py .pyx .m .r .jl .lua .rb .pl .sh .js .ts .c .cc .cpp .h .hpp .f .f90 .cs .java .go .rs".Split(' '),
        StringComparer.OrdinalIgnoreCase
    );

    private static readonly string[] FoldersOfLibraries = ["site-packages", "node_modules"];

    /// <summary>Null for a plugin, all of whose code is in its key.</summary>
    public static string? HashOf(PlannedAlgorithm algorithm)
    {
        if (algorithm.Spec is not ProgramAlgorithmSpec { Program: var program })
            return null;
        var folder = CommandFiles.Of(program.Words, program.Folder) is [var script, ..]
            ? Path.GetDirectoryName(script)!
            : program.Folder;
        var files = Directory
            .EnumerateFiles(
                folder,
                "*",
                new EnumerationOptions { RecurseSubdirectories = true, MaxRecursionDepth = MostLevels }
            )
            .Where(file => Extensions.Contains(Path.GetExtension(file)))
            .Select(file => Path.GetRelativePath(folder, file).Replace('\\', '/'))
            .Where(file => !file.Split('/').Intersect(FoldersOfLibraries).Any())
            .Take(MostFiles)
            .Order(StringComparer.Ordinal);
        return Hashes.OfText(string.Join('\n', files.Select(file => $"{file} {HashOf(Path.Combine(folder, file))}")));
    }

    private static string HashOf(string file)
    {
        try
        {
            // A pipe has no length, and opening one could wait for ever.
            return new FileInfo(file).Length > 0 ? Hashes.OfFile(file) : "";
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException)
        {
            return "";
        }
    }
}
