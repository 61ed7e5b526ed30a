namespace Workbench.Interaction;

/// <summary>Lets the user stop work in an orderly way, as with Ctrl+C.</summary>
internal interface IInterruption
{
    void Guard(Action<CancellationToken> work);
}
