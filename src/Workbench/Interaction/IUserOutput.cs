using Workbench.Analysis.Comparisons;

namespace Workbench.Interaction;

/// <summary>What a use case tells the user while it is still at work. All else is in what it returns.</summary>
internal interface IUserOutput
{
    void Warn(string message);

    /// <summary>Something that is good to know, and no fault.</summary>
    void Inform(string message);

    /// <summary>The ranking comes before the report, which may take a while to write.</summary>
    void ShowRanking(ExperimentAnalysis analysis);
}
