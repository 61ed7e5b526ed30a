using System.Text.Json;
using Workbench.Core.Json;

namespace Workbench.Core.Records;

internal static class ExperimentJson
{
    public static string Write(Experiment experiment) => RecordWriter.Write(experiment);

    /// <exception cref="JsonException">The text is no experiment.</exception>
    public static Experiment Read(string json) => RecordReader.Read<Experiment>(json);
}
