namespace Workbench.Core.Records;

/// <summary>A published mean of runs that we do not have. It is stored with the experiment, as JSON.</summary>
internal sealed record QuotedMean
{
    /// <summary>Not among the experiment's algorithms, which are those with runs.</summary>
    public required string Algorithm { get; init; }

    /// <summary>With the dimension, one of the experiment's problems.</summary>
    public required string Objective { get; init; }
    public required int Dimension { get; init; }

    /// <summary>Finite.</summary>
    public required double Mean { get; init; }

    /// <summary>Whether the mean and the median are of errors, and not of the function's values.</summary>
    public bool IsError { get; init; }

    /// <summary>The standard deviation.</summary>
    public double? Deviation { get; init; }
    public double? Median { get; init; }
    public int? Runs { get; init; }

    /// <summary>Half a unit of the mean's last printed digit.</summary>
    public double Resolution { get; init; }
}
