using Workbench.Core.Text;
using Workbench.Sdk;

namespace Workbench.Engine.Plugins;

/// <summary>One of the cases in which a parameter has an effect: another has one of these values.</summary>
internal sealed record Dependency(Parameter On, IReadOnlyList<string> Values)
{
    /// <summary>Reads a declaration such as "size: linear, non-linear or restart: collapse".</summary>
    /// <exception cref="SetupException">It does not fit the parameters.</exception>
    public static List<Dependency> Read(string text, string owner, IReadOnlyList<Parameter> parameters)
    {
        try
        {
            return [.. text.Split(" or ").Select(one => ReadOne(one, parameters))];
        }
        catch (FormatException e)
        {
            throw new SetupException($"has a fault in the 'When' of its parameter '{owner}': {e.Message}");
        }
    }

    public override string ToString() => $"{On.Name} is {string.Join(" or ", Values)}";

    private static Dependency ReadOne(string text, IReadOnlyList<Parameter> parameters)
    {
        if (text.Split(':', 2, StringSplitOptions.TrimEntries) is not [var name, var values])
            throw new FormatException(
                $"{Spelling.Quote(text)} is no condition; write each as \"size: linear, non-linear\""
            );
        var on = parameters.FirstOrDefault(parameter => parameter.Name == name)
            ?? throw new FormatException(
                $"there is no parameter {Spelling.Quote(name)}; "
                    + $"{Spelling.Mend(name, parameters.Select(one => one.Name))}"
            );
        return new(on, [.. values.Split(',', StringSplitOptions.TrimEntries).Select(on.Normalise)]);
    }
}
