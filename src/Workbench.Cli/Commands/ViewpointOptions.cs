using System.CommandLine;
using Workbench.Core.Files;
using Workbench.Core.Records;
using Workbench.Core.Suites;
using Workbench.Core.Text;
using Workbench.Engine.Manifests;
using Workbench.Publishing;

namespace Workbench.Cli.Commands;

/// <summary>The options with which a command judges stored results in another way than their manifest did.</summary>
internal sealed class ViewpointOptions
{
    private readonly Option<string> baseline = Text(
        "--baseline",
        "LABEL",
        "The algorithm that the others are tested against"
    );
    private readonly Option<string> candidate = Text(
        "--candidate",
        "LABEL",
        "Your algorithm: the report asks whether it is better than each rival"
    );
    private readonly Option<string> rankBy = Text(
        "--rank-by",
        "ORDER",
        "The order of runs that the report goes by: final (the default) or convergence"
    );
    private readonly Option<string> alpha = Text("--alpha", "LEVEL", "The level of significance [default: 0.05]");
    private readonly Option<string> correction = Text(
        "--correction",
        "METHOD",
        "Of the tests on single problems: holm (the default) or none"
    );
    private readonly Option<string> protocol = Text(
        "--protocol",
        "NAME",
        "The competition whose tables and score to give, such as cec2022"
    );
    private readonly Option<bool> unfinished = new("--unfinished")
    {
        Description = "While stored trials are being replaced, take the new ones so far and not the old",
    };

    public void AddTo(Command command)
    {
        foreach (var option in new[] { baseline, candidate, rankBy, alpha, correction, protocol })
            command.Add(option);
        command.Add(unfinished);
    }

    /// <exception cref="InputException">A value is not one of those allowed.</exception>
    public Viewpoint Read(ParseResult args) =>
        new()
        {
            Baseline = args.GetValue(baseline),
            Candidate = args.GetValue(candidate),
            RankBy = Choice<RunOrder>(args, rankBy, "order"),
            Alpha = args.GetValue(alpha) is { } level ? Level(level) : null,
            Correction = Choice<Correction>(args, correction, "correction"),
            Competition = args.GetValue(protocol) is { } name ? CompetitionNamed(name) : null,
            Unfinished = args.GetValue(unfinished),
        };

    private static Option<string> Text(string name, string helpName, string description) =>
        new(name) { Description = description, HelpName = helpName };

    private static Competition CompetitionNamed(string name) =>
        Competitions.Named(name)
        ?? throw new InputException(null, null, $"--protocol: {ManifestKeys.UnknownProtocol(name)}");

    private static double Level(string text) =>
        Numbers.Real(text) is >= ReportKeys.LeastAlpha and <= ReportKeys.MostAlpha and { } level
            ? level
            : throw new InputException(null, null, "--alpha needs a number from 0.000001 to 0.5, such as 0.05");

    private static T? Choice<T>(ParseResult args, Option<string> option, string noun)
        where T : struct, Enum =>
        args.GetValue(option) is not { } text
            ? null
            : Choices.Find<T>(text)
                ?? throw new InputException(null, null, $"{option.Name}: {Choices.Complaint<T>(noun, text)}");
}
