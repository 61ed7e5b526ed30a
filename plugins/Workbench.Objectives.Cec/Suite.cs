namespace Workbench.Objectives.Cec;

/// <summary>What a year's functions share, and what messages about their data must know.</summary>
/// <param name="FirstShifts">
/// The numbers that open its shift_data_1.txt and shift_data_2.txt, which tell the suites' like-named files apart.
/// </param>
internal sealed record Suite(
    string Name,
    string Cites,
    string Archive,
    string Repository,
    string Dimensions,
    double[] FirstShifts
)
{
    public static readonly Suite Of2013 = new(
        "CEC 2013",
        "Liang et al. 2013",
        "cec13-c-code.zip",
        "CEC2013",
        "the suite has data for D = 2, 5 and 10, 20, ..., 100",
        []
    );

    public static readonly Suite Of2014 = new(
        "CEC 2014",
        "Liang, Qu and Suganthan 2013",
        "cec14-c-code.zip",
        "CEC2014",
        "the suite uses D = 10, 20, 30, 50 and 100",
        [50.3558, -54.0508]
    );

    public static readonly Suite Of2017 = new(
        "CEC 2017",
        "Awad, Ali, Suganthan, Liang and Qu 2016",
        "CEC17_fast_pow-C++.zip",
        "CEC2017-BoundContrained",
        "the suite uses D = 10, 30, 50 and 100",
        [-55.2764, -29.3412]
    );

    public static readonly Suite Of2020 = new(
        "CEC 2020",
        "Yue et al. 2019",
        "'C version' in Software.zip",
        "2020-Bound-Constrained-Opt-Benchmark",
        "the suite uses D = 5, 10, 15 and 20",
        [-55.2764, 20.9902]
    );

    public static readonly Suite Of2022 = new(
        "CEC 2022",
        "Kumar, Price, Mohamed, Hadi and Suganthan 2021",
        "CEC2022.zip",
        "2022-SO-BO",
        "the suite uses D = 10 and 20",
        [-55.9383, 32.5107]
    );

    /// <summary>Those whose files have the same names.</summary>
    public static readonly Suite[] Confusable = [Of2014, Of2017, Of2020, Of2022];

    public string Mend =>
        $"get the data with 'workbench data fetch {Id}', or take the folder input_data from {Archive} at "
        + $"https://github.com/P-N-Suganthan/{Repository} and name it with 'data' or {Variable}";

    private string Id => Name.Replace("CEC ", "cec", StringComparison.Ordinal);
    private string Variable => $"WORKBENCH_{Id.ToUpperInvariant()}_DATA";

    public ObjectiveAttribute Declare(Row row) =>
        new($"{Id}/f{row.Number}")
        {
            Name = row.Name,
            Group = row.Group,
            Summary = row.Summary,
            MinDimension = row.MinDimension,
            Withdrawn = row.Withdrawn,
            Revision = row.Revision,
            Cites = Cites,
            DataVariable = Variable,
        };
}
