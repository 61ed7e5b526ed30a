using Workbench.Core.Files;
using Workbench.Core.Text;
using Workbench.Publishing;
using Workbench.Reporting.Html;
using Workbench.Store;
using Workbench.Viewing;

namespace Workbench.Exploring;

/// <summary>
/// Answers the page's questions about some folders, one at a time. It reads them again when they change.
/// </summary>
internal sealed class Explorer(IReadOnlyList<string> folders, Viewpoint viewpoint, BundledSets sets) : IDisposable
{
    private readonly Lock turn = new();
    private Snapshot? snapshot;

    public string Stamp => Snapshot.StampOf(folders);

    /// <summary>
    /// Reads the folders now, so that a mistake is told on the terminal. A run may not have a result yet.
    /// </summary>
    /// <exception cref="InputException">A folder has no store, or the results cannot be joined.</exception>
    public void Open()
    {
        if (!IsEmpty())
            Current();
    }

    /// <param name="address">The page's.</param>
    /// <param name="width">That of its main part, in pixels.</param>
    /// <param name="abandoned">Whether the user has moved on while this waited.</param>
    public Markup Show(Address address, double width, CancellationToken abandoned)
    {
        using var alone = turn.EnterScope();
        abandoned.ThrowIfCancellationRequested();
        var stamp = Stamp;
        try
        {
            return snapshot?.Stamp != stamp && IsEmpty()
                ? Bare(
                    stamp,
                    Notices.Empty(
                        "No trial has finished yet",
                        "this page will show the results as soon as there are some"
                    )
                )
                : new PageContent(address, Current(), sets).Of(width);
        }
        catch (InputException e)
        {
            return Bare(stamp, Notices.Refused(e.Message));
        }
    }

    /// <param name="address">The page's.</param>
    /// <param name="card">The name of one on that page; null for the whole view.</param>
    /// <param name="format">One of <see cref="Downloads"/>.</param>
    /// <exception cref="InputException">The page has no such thing.</exception>
    public Download Download(Address address, string? card, string format)
    {
        // It is of the results that the page shows, even if a run has added some since.
        using var alone = turn.EnterScope();
        var shown = snapshot ?? Current();
        var screen = Screen.Of(address, address.ViewIn(shown.Results.Current.Experiment, sets), shown.Results);
        if (card is null)
            return Downloads.Of(screen.View, format, shown);

        var found = screen.Cards.FirstOrDefault(each => each.Name == card)
            ?? throw new InputException(null, null, $"card: this page has no {Spelling.Quote(card)}");
        return Downloads.Of(found.Without(address.Hidden, shown.Results.ReportOf(found.View)), format, shown);
    }

    public void Dispose() => snapshot?.Dispose();

    private static Markup Bare(string stamp, Markup notice) =>
        $"""<div id="screen" data-stamp="{stamp}" data-waits><main id="main" tabindex="-1">{notice}</main></div>""";

    private bool IsEmpty() => folders.Any(StoreReader.AwaitsFirstTrial);

    private Snapshot Current()
    {
        if (snapshot?.Stamp == Stamp)
            return snapshot;

        snapshot?.Dispose();
        snapshot = null;
        snapshot = new Snapshot(folders, viewpoint);
        return snapshot;
    }
}
