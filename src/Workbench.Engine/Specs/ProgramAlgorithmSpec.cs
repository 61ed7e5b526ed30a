using Workbench.Core.Records;
using Workbench.Core.Text;
using Workbench.Engine.Plugins;
using Workbench.Engine.Programs;
using Workbench.Sdk;

namespace Workbench.Engine.Specs;

/// <summary>An algorithm that is a user's program, which a manifest gives as a <c>command</c>.</summary>
/// <param name="Program">How to start it.</param>
/// <param name="Options">The parameters that the host carries out.</param>
/// <param name="FilesHash">Of the scripts that the command names; null if it names none.</param>
internal sealed record ProgramAlgorithmSpec(ProgramAlgorithm Program, HostOptions Options, string? FilesHash)
    : AlgorithmSpec
{
    /// <summary>It goes up whenever a program would be told something else.</summary>
    public const int Revision = 1;

    public static string? HashOfFiles(IReadOnlyList<string> words, string folder) =>
        CommandFiles.Of(words, folder) is [_, ..] files ? Hashes.OfFiles(files) : null;

    public override (IAlgorithm Algorithm, HostOptions Options) Create(int dimension, PluginCache plugins) =>
        HashOfFiles(Program.Words, Program.Folder) == FilesHash
            ? (Program, Options)
            : throw StalePlanException.Changed($"a file of the command '{string.Join(' ', Program.Words)}'");

    public override AlgorithmIdentity Identity()
    {
        Setting[] settings =
        [
            .. Program.Words.Select(word => new Setting("word", word)),
            new("outside", Program.Outside.ToString()),
            new("constraints", Options.Constraints.ToString()),
            new("penalty", Numbers.Format(Options.Penalty)),
            .. Program.Parameters,
        ];
        return new(Revisions.Code(Revision), ProgramSettings.Id, settings, FilesHash);
    }
}
