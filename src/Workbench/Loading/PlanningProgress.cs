using Workbench.Core.Text;
using Workbench.Engine.Planning;
using Workbench.Interaction;

namespace Workbench.Loading;

/// <summary>Says now and then which problem is being built, once planning has taken a while.</summary>
internal sealed class PlanningProgress : IDisposable
{
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(3);
    private static readonly TimeSpan Interval = TimeSpan.FromSeconds(10);

    private readonly ITimer timer;
    private volatile string? line;

    public PlanningProgress(IUserOutput output, TimeProvider clock) =>
        timer = clock.CreateTimer(_ => Tell(output), null, Patience, Interval);

    public void Building(ProblemDraft draft, int number, int count) =>
        line =
            $"Setting up {draft.Label} in {Phrases.Whole(draft.Dimension)}-D, "
            + $"problem {Phrases.Whole(number)} of {Phrases.Whole(count)}.";

    public void Dispose() => timer.Dispose();

    private void Tell(IUserOutput output)
    {
        if (line is { } current)
            output.Inform(current);
    }
}
