namespace Workbench.Sdk;

/// <summary>Which form of an objective the host wants. Make one yourself only to test an objective.</summary>
public sealed class ObjectiveContext(string id, int dimension, int instance = 1, string? dataFolder = null)
{
    private readonly List<string> dataFiles = [];
    private bool isSetUp;

    /// <summary>The id that was asked for, spelt as the class declares it.</summary>
    public string Id { get; } = id;

    /// <summary>The number of variables.</summary>
    public int Dimension { get; } = dimension;

    /// <summary>The instance, from 1.</summary>
    public int Instance { get; } = instance;

    /// <summary>
    /// The folder named by the manifest's <c>data</c> or by <see cref="ObjectiveAttribute.DataVariable"/>, if either is
    /// set.
    /// </summary>
    /// <exception cref="SetupException">It is read after a set-up that called no <see cref="DataFile"/>.</exception>
    public string? DataFolder =>
        isSetUp && dataFolder is not null && dataFiles.Count == 0 ? throw TooLate("its data folder") : dataFolder;

    internal IReadOnlyList<string> DataFiles => dataFiles;

    /// <summary>
    /// The path of a file in <see cref="DataFolder"/>. Ask for it in the constructor or in
    /// <see cref="Objective.SetUp"/>: a change to the file then reruns the trials.
    /// </summary>
    /// <exception cref="SetupException">No folder was named, or the file is first asked for later.</exception>
    public string DataFile(string name)
    {
        if (dataFolder is null)
            throw new SetupException($"needs the file {name}; name its folder with 'data'");
        var path = Path.Combine(dataFolder, name);
        if (!isSetUp)
            dataFiles.Add(path);
        else if (!dataFiles.Contains(path))
            throw TooLate($"the file {name}");
        return path;
    }

    /// <summary>From now on the list of files is in the trials' keys, and cannot grow.</summary>
    internal void EndSetUp() => isSetUp = true;

    private static SetupException TooLate(string what) =>
        new(
            $"asked for {what} only after it was set up, so a change to the data would go unnoticed; "
                + "call context.DataFile in the objective's constructor, or in SetUp"
        );
}

/// <summary>
/// Thrown by an objective's constructor or <see cref="Objective.SetUp"/> when the user must mend something. The message
/// is shown as it is, before anything runs.
/// </summary>
/// <param name="message">
/// What is wrong and how to mend it, worded to follow the id: "is defined for D = 10 and 20 only".
/// </param>
public sealed class SetupException(string message) : Exception(message);
