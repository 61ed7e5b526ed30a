using System.Text.Json;
using Workbench.Results.Json;

namespace Workbench.Results.Records;

internal static class ExperimentJson
{
    public static string Write(Experiment experiment) => RecordWriter.Write(experiment);

    /// <exception cref="JsonException">The text is no experiment.</exception>
    public static Experiment Read(string json) => RecordReader.Read<Experiment>(json);
}
