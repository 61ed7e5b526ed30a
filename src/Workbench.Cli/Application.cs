using System.CommandLine;
using System.CommandLine.Parsing;
using Microsoft.Extensions.DependencyInjection;
using Workbench.Cli.Commands;
using Workbench.Cli.Hosting;
using Workbench.Cli.Output;
using Workbench.Core.Files;
using Workbench.Engine.Plugins;
using Workbench.Engine.Workers;
using Workbench.Sdk.Hosting;

namespace Workbench.Cli;

/// <summary>Composes the tool, runs one command, and turns what goes wrong into a message and an exit code.</summary>
internal static class Application
{
    public static int Run(string[] args)
    {
        using var host = Services.Compose();
        var terminal = host.Services.GetRequiredService<Terminal>();
        var root = new RootCommand("Races optimisation algorithms from a manifest, and writes a statistical report.");
        var verbose = new Option<bool>("--verbose")
        {
            Description = "Say on standard error what was loaded from where, and why trials run",
            Recursive = true,
        };
        root.Add(verbose);
        foreach (var command in host.Services.GetServices<ICommand>())
            root.Add(command.Define());

        var parsed = root.Parse(
            args.Length == 0 ? ["--help"] : args,
            new ParserConfiguration { ResponseFileTokenReplacer = null }
        );
        var errors = StrayWords.In(parsed) is [_, ..] stray ? stray : [.. parsed.Errors.Select(error => error.Message)];
        if (errors.Count > 0)
        {
            errors.ForEach(terminal.Fail);
            var name = "";
            for (var at = parsed.CommandResult; at.Parent is CommandResult parent; at = parent)
                name = $"{at.Command.Name} {name}";
            terminal.Error.WriteLine($"See 'workbench {name}--help'.");
            return ExitCode.BadInput;
        }
        host.Services.GetRequiredService<VerboseLog>().IsOn = parsed.GetValue(verbose);
        return Invoke(parsed, terminal);
    }

    private static int Invoke(ParseResult parsed, Terminal terminal)
    {
        try
        {
            return parsed.Invoke(
                new InvocationConfiguration { EnableDefaultExceptionHandler = false, Output = terminal.Out }
            );
        }
        catch (InputException e)
        {
            foreach (var error in e.Errors)
                terminal.Fail(error.ToString());
            return ExitCode.BadInput;
        }
        catch (OperationCanceledException)
        {
            terminal.Error.WriteLine(
                "Interrupted. Trials that were stored are kept, and the same command goes on from there."
            );
            return ExitCode.Interrupted;
        }
        catch (Exception e)
            when (e
                    is OutputException
                        or StalePlanException
                        or TrialFailedException
                        or TrialsKilledException
                        or WorkerStartException
                        or IOException
                        or UnauthorizedAccessException
            )
        {
            terminal.Fail(e.Message);
            return ExitCode.Failures;
        }
    }
}
