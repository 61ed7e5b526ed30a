using System.Globalization;

namespace Workbench.Core.Suites;

/// <summary>The organisers' archives, each at a fixed commit. checksums.csv lists their data files.</summary>
internal static class DataSuites
{
    private const string Organisers = "https://raw.githubusercontent.com/P-N-Suganthan/";

    public static IReadOnlyList<DataSuite> All { get; } =
    [
        new(
            "cec2013",
            Organisers + "CEC2013/d087389fded052af4f127b23efaeb13120b7ea15/cec13-c-code.zip",
            "b69e44417fb4107223cf62fe51e2aa3394925a2a7c5ed263b83928679a73c409"
        ),
        new(
            "cec2014",
            Organisers + "CEC2014/98488087d590c29aaded9978ccfe2a356d10dd63/cec14-c-code.zip",
            "1a210560398ca7a50be6adf1e5e90602222519ef23b6e31aba8847e109761876"
        ),
        new(
            "cec2017",
            Organisers + "CEC2017-BoundContrained/2c54cad22f015e803edb09ea86d4c961f5bab644/CEC17_fast_pow-C%2B%2B.zip",
            "51e7f55dc5cddf263ec128771dee1db6a2d0e2816b3d650160eb51960f269a1e"
        ),
        new(
            "cec2020",
            Organisers + "2020-Bound-Constrained-Opt-Benchmark/d8b4c52f161562cd462e9b3352885e8df6fd2e41/Software.zip",
            "08e4a8eb9dd63efa1d0750397157756240739249203fa4df701c3738ec80b0b2"
        ),
        new(
            "cec2022",
            Organisers + "2022-SO-BO/de20505283b76ec6bf17a2e8fc6052e655830691/CEC2022.zip",
            "dd46b9efcfe79253c1dc0cb0f09c7f0ed0e24d5eb235ee14ca09be29f7def626"
        ),
    ];

    public static IReadOnlyDictionary<string, DataFile> FilesOf(string suite)
    {
        using var reader = new StreamReader(typeof(DataSuites).Assembly.GetManifestResourceStream("checksums.csv")!);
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
            ))
            .ToDictionary(file => file.Name, StringComparer.OrdinalIgnoreCase);
    }
}
