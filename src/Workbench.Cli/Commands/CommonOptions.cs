using System.CommandLine;
using Workbench.Core.Files;
using Workbench.Core.Systems;
using static System.FormattableString;

namespace Workbench.Cli.Commands;

/// <summary>The arguments and options that several commands take.</summary>
internal static class CommonOptions
{
    public const int MostWorkers = 4096;

    public static Argument<string> Manifest() => new("MANIFEST") { Description = "The experiment, in YAML or JSON" };

    public static Option<string[]> Plugins() =>
        new("--plugins") { Description = "A .cs file, a DLL or a folder of DLLs; may be repeated", HelpName = "PATH" };

    public static Argument<string[]> Folders() =>
        new("DIR")
        {
            Description = "A folder that holds results.db; several are joined on the problems that they share",
            Arity = ArgumentArity.OneOrMore,
        };

    /// <summary>The paths of an argument, with the wildcards that Windows' shells leave unexpanded.</summary>
    public static string[] Paths(ParseResult args, Argument<string[]> paths) =>
        [.. args.GetRequiredValue(paths).SelectMany(ThisSystem.Expand)];

    /// <exception cref="InputException">The option's value is out of range.</exception>
    public static int? Within(ParseResult args, Option<int?> option, int least, int most)
    {
        var value = args.GetValue(option);
        if (value < least || value > most)
            throw new InputException(null, null, Invariant($"{option.Name} needs a number from {least} to {most}"));
        return value;
    }
}
