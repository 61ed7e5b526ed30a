using System.CommandLine;
using Workbench.Checks;
using Workbench.Cli.Output;
using Workbench.Core.Files;
using Workbench.Core.Text;
using Workbench.Engine.Manifests;

namespace Workbench.Cli.Commands;

internal sealed class CheckCommand(CheckPlugin check, Terminal terminal) : ICommand, ICheckListener
{
    private readonly Argument<string> plugin = new("PLUGIN")
    {
        Description = "A .cs file, a DLL, a folder of DLLs, a loaded id, or a manifest with your plugins or programs",
    };
    private readonly Option<string[]> plugins = CommonOptions.Plugins();
    private readonly Option<string> data = new("--data")
    {
        Description = "The folder of an objective's data files",
        HelpName = "DIR",
    };
    private readonly Option<int> timeout = new("--timeout")
    {
        Description = "Seconds after which a trial of at most 20,000 evaluations counts as hung",
        HelpName = "SECONDS",
        DefaultValueFactory = _ => 20,
    };

    public Command Define()
    {
        var command = new Command("check", "Test a plugin or a program against the contract, and audit it for bias")
        {
            plugin,
            plugins,
            data,
            timeout,
        };
        command.SetAction(Execute);
        return command;
    }

    private int Execute(ParseResult args)
    {
        if (args.GetValue(timeout) is < 1 or > (int)Limits.WaitSeconds)
            throw new InputException(null, null, "--timeout needs a number of seconds, from 1");
        var request = new CheckRequest(
            args.GetRequiredValue(plugin),
            args.GetValue(plugins) ?? [],
            args.GetValue(data),
            TimeSpan.FromSeconds(args.GetValue(timeout))
        );
        var faults = check.Execute(request, this);
        terminal.Out.WriteLine(faults == 0 ? "No check failed." : $"{Phrases.Count(faults, "check")} failed.");
        return faults == 0 ? ExitCode.Done : ExitCode.Failures;
    }

    public void Begin(string name) => terminal.Out.WriteLine(Terminal.Printable(name));

    public void Found(Finding finding)
    {
        var verdict =
            finding.Skipped ? "skip"
            : finding.Mend is null ? "ok"
            : "FAIL";
        terminal.Out.WriteLine(
            $"  {verdict.PadRight(4)}  {finding.Check.PadRight(14)}  {Terminal.Printable(finding.Evidence)}"
        );
        if (finding.Mend is not null)
            terminal.Out.WriteLine($"{new string(' ', 24)}mend: {finding.Mend}");
    }

    public void End() => terminal.Out.WriteLine();
}
