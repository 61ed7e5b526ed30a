using Workbench.Core.Files;
using Workbench.Core.Suites;

namespace Workbench.Data;

/// <summary>Takes the suites' data from an archive or a folder that the user has.</summary>
internal sealed class AddData(DataHome home)
{
    public IReadOnlyList<SuiteState> Execute(string path) => Execute(path, DataSuites.All);

    public IReadOnlyList<SuiteState> Execute(string path, IReadOnlyList<DataSuite> suites)
    {
        if (Directory.Exists(path))
        {
            using var folder = DataSource.OfFolder(path);
            return DataInstaller.Install(folder, suites, home);
        }
        if (!File.Exists(path))
            throw new InputException(path, null, "does not exist; name the organisers' ZIP archive, or a folder");
        using var stream = DataSource.Open(path);
        using var archive = DataSource.OfArchive(path, stream);
        return DataInstaller.Install(archive, suites, home);
    }
}
