namespace Workbench.Core.Records;

/// <summary>How an <see cref="AlgorithmRecord"/> describes an algorithm that is a user's program.</summary>
internal static class ProgramSettings
{
    public const string Id = "command";

    /// <summary>The names of the settings that stand before the program's own parameters.</summary>
    public const string Command = "command",
        FilesHash = "hash of its files";

    /// <summary>Says that points outside the box were moved to its edge.</summary>
    public static Setting Clip { get; } = new("outside", "clip");

    public static bool IsProgram(AlgorithmRecord algorithm) => algorithm.Id == Id;

    public static bool Clips(AlgorithmRecord algorithm) => IsProgram(algorithm) && algorithm.Parameters.Contains(Clip);
}
