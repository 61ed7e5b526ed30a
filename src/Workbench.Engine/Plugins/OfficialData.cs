using Workbench.Core.Suites;
using Workbench.Core.Text;
using Workbench.Sdk;

namespace Workbench.Engine.Plugins;

/// <summary>Holds the files that a suite's functions have read against the organisers' checksums.</summary>
internal sealed class OfficialData(DataHome home)
{
    // A suite's functions may share their files.
    private readonly Dictionary<(string Suite, string Path), bool> isOfficial = [];

    /// <summary>The names of the files that are not the organisers'; none without a suite.</summary>
    /// <exception cref="SetupException">They lie in the user's data folder, which is for official files.</exception>
    public List<string> Departures(DataSuite? suite, IEnumerable<string> paths)
    {
        if (suite is null)
            return [];
        var others = paths.Distinct().Where(path => !IsOfficial(suite, path)).ToList();
        var names = others.ConvertAll(path => Path.GetFileName(path));
        if (others.Count > 0 && home.Find(suite) is { } own && Path.GetDirectoryName(others[0]) == own)
        {
            throw new SetupException(
                $"reads {Phrases.List(names)} in {own}, where the checksum is not that of {suite.Title}; "
                    + $"mend it with 'workbench data fetch {suite.Name}', or keep your own data in another folder "
                    + $"and name that with 'data' or {suite.Variable}"
            );
        }
        return names;
    }

    private bool IsOfficial(DataSuite suite, string path)
    {
        if (!isOfficial.ContainsKey((suite.Name, path)))
            isOfficial[(suite.Name, path)] = suite.Files.GetValueOrDefault(Path.GetFileName(path))?.IsAt(path) ?? false;
        return isOfficial[(suite.Name, path)];
    }
}
