using Workbench.Sdk.Narration;

namespace Workbench.Watching.Tracing;

/// <summary>
/// The steps that belong together in a worked example: all that happens to one target, one member or one particle.
/// </summary>
internal sealed class Passage
{
    public const string Sum = "sum";
    private const int LabelWidth = 12;

    private readonly List<(string Label, string Text)> lines = [];
    private bool endsWithDraw;

    public string? Title
    {
        get;
        set
        {
            field = value;
            IsTitledAfterPoint = false;
        }
    }

    /// <summary>Whether its title only names a point, and may give way to a better one.</summary>
    public bool IsTitledAfterPoint { get; private set; }
    public int Spins { get; set; }

    /// <summary>
    /// Whether a member of a GA seeks a mate here, so that a crossover or mutation which did not happen is worth a
    /// line.
    /// </summary>
    public bool HasMate { get; set; }
    public bool HasWheel { get; set; }
    public bool HasPoints { get; set; }

    /// <summary>The contest that ended it.</summary>
    public Contest? Ending { get; set; }
    public bool IsOpen => Ending is null;

    /// <summary>Names it after a point, unless it has a title.</summary>
    public void TitleAfterPoint(string name)
    {
        if (Title is not null)
            return;
        Title = "Point " + name;
        IsTitledAfterPoint = true;
    }

    /// <summary>
    /// Whether it is vector arithmetic that led to no evaluation, such as the update of a covariance matrix.
    /// </summary>
    public bool IsBookkeeping => lines.TrueForAll(line => line.Label == Sum);

    public bool Has(string label) => lines.Exists(line => line.Label == label);

    /// <summary>Adds lines under a label, which is not repeated from the line above.</summary>
    public void Add(string label, params IEnumerable<string> texts)
    {
        lines.AddRange(texts.Select(text => (label, text)));
        endsWithDraw = false;
    }

    /// <summary>Adds a draw about a point that may have no name yet.</summary>
    public void AddDraw(string label, string text)
    {
        Add(label, text);
        endsWithDraw = true;
    }

    /// <summary>Adds the line that says where a point came from, above any draw about that point.</summary>
    public void AddOrigin(string label, string text) =>
        lines.Insert(lines.Count - (endsWithDraw ? 1 : 0), (label, text));

    public IEnumerable<string> Lines() =>
        lines.Select((line, i) => $"  {NewLabel(i).PadRight(LabelWidth)}{line.Text}").Prepend(Title ?? "Roulette");

    private string NewLabel(int i) => i > 0 && lines[i - 1].Label == lines[i].Label ? "" : lines[i].Label;
}

/// <summary>A point that an operator has written in this generation, under its name in a passage.</summary>
internal sealed record Draft(string Name, double[] Values, Passage Passage)
{
    public Evaluation? Evaluation { get; set; }
}

/// <summary>One call of the objective. The value is in the user's own sign.</summary>
internal sealed record Evaluation(long Number, double[] X, double Value, double Violation, bool IsBest);
