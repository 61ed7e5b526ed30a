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

    /// <summary>The first of that name, as a program may have a parameter that is called so too.</summary>
    public static Setting? CommandIn(IReadOnlyList<Setting> settings) =>
        settings.FirstOrDefault(setting => setting.Name == Command);

    /// <summary>Whether it is a command of which a part was left out.</summary>
    public static bool IsOutline(Setting setting) =>
        setting.Name == Command && CommandOutline.HasGap(setting.Value.Split(' '));

    public static bool Clips(AlgorithmRecord algorithm) => IsProgram(algorithm) && algorithm.Parameters.Contains(Clip);
}
