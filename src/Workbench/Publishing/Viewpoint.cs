using Workbench.Core.Files;
using Workbench.Core.Records;
using Workbench.Core.Suites;
using Workbench.Engine.Planning;

namespace Workbench.Publishing;

/// <summary>
/// How a command asks for stored results to be judged. What it leaves null stays as the experiment has it.
/// </summary>
internal sealed record Viewpoint
{
    public string? Baseline { get; init; }
    public string? Candidate { get; init; }
    public RunOrder? RankBy { get; init; }
    public double? Alpha { get; init; }
    public Correction? Correction { get; init; }
    public Competition? Competition { get; init; }

    /// <summary>Whether to take the new trials that there are, while earlier ones are being replaced.</summary>
    public bool Unfinished { get; init; }

    /// <exception cref="InputException">No algorithm has a label that it names.</exception>
    public ResultSet AppliedTo(ResultSet results)
    {
        var experiment = results.Experiment;
        var options = experiment.Report;
        return results with
        {
            Experiment = experiment with
            {
                Baseline = Label("--baseline", Baseline) ?? experiment.Baseline,
                NamesBaseline = Baseline is not null || experiment.NamesBaseline,
                Candidate = Label("--candidate", Candidate) ?? experiment.Candidate,
                Competition =
                    Competition is null || Competition.Name == experiment.Competition?.Name
                        ? experiment.Competition
                        : new CompetitionEntry(Competition.Name),
                Report = options with
                {
                    RankBy = RankBy ?? options.RankBy,
                    Alpha = Alpha ?? options.Alpha,
                    Correction = Correction ?? options.Correction,
                },
            },
        };

        string? Label(string flag, string? name)
        {
            if (name is null)
                return null;
            return AlgorithmLabels.Find(name, experiment.Algorithms)
                ?? throw new InputException(
                    null,
                    null,
                    $"{flag}: {AlgorithmLabels.Complaint(name, experiment.Algorithms)}"
                );
        }
    }
}
