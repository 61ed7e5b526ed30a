namespace Workbench.Core.Records;

/// <summary>The parts that a modular algorithm was configured with.</summary>
internal sealed record DesignRecord(IReadOnlyList<DesignPart> Parts)
{
    /// <summary>The name of the preset that it differs least from; null if there are none.</summary>
    public string? Nearest { get; init; }
    public string? NearestCites { get; init; }

    /// <summary>The parameters in which it differs from that.</summary>
    public IReadOnlyList<string> Departures { get; init; } = [];
}

internal sealed record DesignPart(string Sentence, string? Cites, bool DrawnToOrigin = false);
