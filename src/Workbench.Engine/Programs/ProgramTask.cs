using System.Buffers;
using System.Text.Json;
using Workbench.Core.Records;
using Workbench.Sdk;
using Workbench.Sdk.Hosting;

namespace Workbench.Engine.Programs;

/// <summary>The first line that a program reads: its trial, as JSON in plain ASCII.</summary>
internal static class ProgramTask
{
    public static ReadOnlySpan<byte> Of(Search search, IReadOnlyList<Setting> parameters)
    {
        var text = new ArrayBufferWriter<byte>();
        using var json = new Utf8JsonWriter(text);
        json.WriteStartObject();
        json.WriteNumber("dimension", search.Dimension);
        WriteList(json, "lower", search.Bounds.Lower);
        WriteList(json, "upper", search.Bounds.Upper);
        json.WriteNumber("budget", search.Budget);
        json.WriteNumber("seed", Seed(search));

        var problem = search.Trial.Problem;
        WriteList(json, "integers", [.. problem.Space.WholeCoordinates.Select(j => j + 1.0)]);
        json.WriteBoolean("constrained", problem.IsConstrained);
        if (problem.IsConstrained && search.Trial.Settings.Constraints == ConstraintHandling.Penalty)
            json.WriteBoolean("penalised", true);

        // Last, so that a program that looks for the first "seed" in the text cannot find a parameter instead.
        json.WriteStartObject("parameters");
        foreach (var (name, value) in parameters)
        {
            json.WritePropertyName(name);
            ProgramValue.Write(json, value, search.Dimension);
        }
        json.WriteEndObject();
        json.WriteEndObject();
        json.Flush();
        return text.WrittenSpan;
    }

    // NumPy and MATLAB refuse a seed of more than 32 bits, R one of more than 31, and some generators 0.
    private static ulong Seed(Search search) => 1 + search.Trial.Settings.Seed % int.MaxValue;

    private static void WriteList(Utf8JsonWriter json, string name, ReadOnlySpan<double> numbers)
    {
        json.WriteStartArray(name);
        foreach (var number in numbers)
            json.WriteNumberValue(number);
        json.WriteEndArray();
    }
}
