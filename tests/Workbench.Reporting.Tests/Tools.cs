using System.Diagnostics;
using System.Globalization;
using Workbench.Analysis.Comparisons;
using Workbench.Core.Files;
using Workbench.Reporting.Documents;
using Workbench.Reporting.Drawing;
using Workbench.Reporting.Exhibits;

namespace Workbench.Reporting.Tests;

internal static class Tools
{
    /// <summary>Runs a program that must succeed, and returns its standard output.</summary>
    public static string Run(string program, string folder, params string[] arguments)
    {
        var start = new ProcessStartInfo(Repository.Program(program), arguments)
        {
            WorkingDirectory = folder,
            RedirectStandardOutput = true,
        };
        using var process = Process.Start(start);
        var output = process.StandardOutput.ReadToEnd();
        process.WaitForExit();
        Assert.True(process.ExitCode == 0, output[Math.Max(0, output.Length - 2000)..]);
        return output;
    }

    public static T Under<T>(string culture, Func<T> work)
    {
        var before = CultureInfo.CurrentCulture;
        CultureInfo.CurrentCulture = CultureInfo.GetCultureInfo(culture);
        try
        {
            return work();
        }
        finally
        {
            CultureInfo.CurrentCulture = before;
        }
    }

    public static ExperimentAnalysis Analyse(string scenario) => ExperimentAnalysis.Of(Scenarios.All[scenario]());

    /// <summary>The text that is drawn, in drawing order.</summary>
    public static string TextOf(params IEnumerable<Canvas> pages) =>
        string.Join(' ', pages.SelectMany(page => page.Shapes).OfType<TextShape>().Select(shape => shape.Text.Trim()));

    public static Order Order(string kind, ExperimentAnalysis analysis) =>
        new(kind, kind, () => new(analysis), (_, message) => new InputException(null, null, message));

    /// <summary>Nothing, if the results lack what was ordered.</summary>
    public static List<T> OrNone<T>(Func<IEnumerable<Exhibit<T>>> exhibits)
        where T : Block
    {
        try
        {
            return [.. exhibits().SelectMany(exhibit => exhibit.Items)];
        }
        catch (InputException)
        {
            return [];
        }
    }
}
