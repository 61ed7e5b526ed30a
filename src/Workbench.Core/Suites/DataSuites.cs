using System.Globalization;

namespace Workbench.Core.Suites;

/// <summary>The suites that need their organisers' data. checksums.csv lists the files.</summary>
internal static class DataSuites
{
    public static IReadOnlyList<DataSuite> All { get; } =
    [
        .. from suite in KnownSuites.All
        where suite.Archive is not null
        select new DataSuite(suite.Name, suite.Title, suite.Archive!.Value.Address, suite.Archive.Value.Hash),
    ];

    public static IReadOnlyDictionary<string, DataFile> FilesOf(string suite)
    {
        using var reader = new StreamReader(typeof(DataSuites).Assembly.GetManifestResourceStream("checksums.csv")!);
        var variants = KnownSuites.Named(suite).Variants;
        return reader
            .ReadToEnd()
            .Split(['\r', '\n'], StringSplitOptions.RemoveEmptyEntries)
            .Select(line => line.Split(','))
            .Where(cells => cells[0] == suite)
            .Select(cells => new DataFile(
                cells[1],
                int.Parse(cells[2], CultureInfo.InvariantCulture),
                cells[3],
                cells[4]
            )
            {
                Variants = variants,
            })
            .ToDictionary(file => file.Name, StringComparer.OrdinalIgnoreCase);
    }
}
