using System.CommandLine;
using Workbench.Loading;
using Workbench.Watching;

namespace Workbench.Cli.Commands;

/// <summary>The arguments with which <c>trace</c> and <c>visualize</c> choose what to replay.</summary>
internal sealed class TrialOptions(string algorithmHelp)
{
    private readonly Argument<string> manifest = CommonOptions.Manifest();
    private readonly Option<string[]> algorithms = new("--algorithm")
    {
        Description = algorithmHelp,
        HelpName = "LABEL",
    };
    private readonly Option<string> objective = new("--objective")
    {
        Description = "The objective [default: the first]",
        HelpName = "LABEL",
    };
    private readonly Option<int?> dimension = new("--dimension")
    {
        Description = "The dimension [default: the first]",
        HelpName = "D",
    };
    private readonly Option<int?> instance = new("--instance")
    {
        Description = "The instance [default: the first]",
        HelpName = "I",
    };
    private readonly Option<int?> run = new("--run") { Description = "The run [default: 1]", HelpName = "N" };
    private readonly Option<string[]> plugins = CommonOptions.Plugins();

    public Command Command(string name, string description, params Option[] own)
    {
        var command = new Command(name, description) { manifest };
        foreach (var option in (Option[])[algorithms, objective, dimension, instance, run, .. own, plugins])
            command.Add(option);
        return command;
    }

    public ManifestRequest Manifest(ParseResult args) =>
        new(args.GetRequiredValue(manifest), args.GetValue(plugins) ?? []);

    public TrialChoice Choice(ParseResult args) =>
        new(
            args.GetValue(algorithms) ?? [],
            args.GetValue(objective),
            args.GetValue(dimension),
            args.GetValue(instance),
            args.GetValue(run)
        );
}
