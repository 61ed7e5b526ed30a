using Workbench.Core.Records;

namespace Workbench.Sharing;

/// <summary>An experiment's commands as outlines, unless its manifest asks to show them.</summary>
internal sealed class SharedCommands
{
    private readonly bool areShown;
    private readonly Dictionary<string, IReadOnlyList<string>> outlines = [];

    public SharedCommands(Experiment experiment)
    {
        areShown = experiment.Report.ShowCommands;
        foreach (var algorithm in experiment.Algorithms)
            Remember(algorithm.Parameters, algorithm.Outline);
        foreach (var problem in experiment.Problems)
            Remember(problem.Settings, problem.Outline);
    }

    public IReadOnlyList<string> Of(IReadOnlyList<string> words) =>
        areShown ? words : OutlineOf(string.Join(' ', words));

    public AlgorithmRecord In(AlgorithmRecord algorithm) =>
        ProgramSettings.IsProgram(algorithm) ? algorithm with { Parameters = In(algorithm.Parameters) } : algorithm;

    public ProblemRecord In(ProblemRecord problem) =>
        problem.Id == ProgramSettings.Id ? problem with { Settings = In(problem.Settings) } : problem;

    private List<Setting> In(IReadOnlyList<Setting> settings)
    {
        var command = ProgramSettings.CommandIn(settings);
        return
        [
            .. settings.Select(setting =>
                setting == command && !areShown
                    ? setting with
                    {
                        Value = string.Join(' ', OutlineOf(setting.Value)),
                    }
                    : setting
            ),
        ];
    }

    private IReadOnlyList<string> OutlineOf(string command) =>
        outlines.GetValueOrDefault(command) ?? CommandOutline.Guess(command);

    private void Remember(IReadOnlyList<Setting> settings, IReadOnlyList<string>? outline)
    {
        if (outline is not null && ProgramSettings.CommandIn(settings) is { } command)
            outlines[command.Value] = outline;
    }
}
