using Workbench.Core.Text;
using Workbench.Engine.Planning;
using Workbench.Engine.Trials;

namespace Workbench.Engine.Workers;

/// <summary>The system ended some trials. They are not stored, so the next run or submission has them to do.</summary>
internal sealed class TrialsKilledException(int count, PlannedTrial first, TrialResult result)
    : Exception(
        $"{Numbers.Format(count)} of the trials could not finish, most likely for lack of memory. They are not counted "
            + "as failed, and all others are stored. Run or submit again with more memory or fewer workers.\n"
            + $"  {first.Slot.Algorithm} on {first.Slot.Objective}: {result.Message}"
    );
