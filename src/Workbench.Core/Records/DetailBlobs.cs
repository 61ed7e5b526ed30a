using System.Runtime.InteropServices;

namespace Workbench.Core.Records;

/// <summary>
/// The binary form of a trial's detail: little-endian counts, 64-bit integers and doubles, so that every value
/// survives.
/// </summary>
internal static class DetailBlobs
{
    public static byte[] Encode(TrialDetail detail)
    {
        using var bytes = new MemoryStream();
        using var writer = new BinaryWriter(bytes);
        WriteArray(writer, detail.BestPoint);
        WriteArray(writer, detail.Trace);
        writer.Write(detail.Series.Count);
        foreach (var series in detail.Series)
        {
            writer.Write(series.Name);
            WriteArray(writer, series.Points);
        }
        if (detail.Constraints.Length + detail.Milestones.Count > 0)
            WriteArray(writer, detail.Constraints);
        foreach (var milestone in detail.Milestones)
        {
            writer.Write(milestone.Evaluations);
            writer.Write(milestone.Value);
            WriteArray(writer, milestone.Constraints);
        }
        return bytes.ToArray();
    }

    /// <exception cref="EndOfStreamException">The blob is damaged.</exception>
    public static TrialDetail Decode(byte[] blob)
    {
        using var reader = new BinaryReader(new MemoryStream(blob));
        var bestPoint = ReadArray<double>(reader);
        var trace = ReadArray<TracePoint>(reader);
        var series = new Series[ReadCount(reader)];
        for (var i = 0; i < series.Length; i++)
            series[i] = new Series(ReadName(reader), ReadArray<TracePoint>(reader));
        var constraints = reader.BaseStream.Position < blob.Length ? ReadArray<double>(reader) : [];
        List<Milestone> milestones = [];
        while (reader.BaseStream.Position < blob.Length)
            milestones.Add(new Milestone(reader.ReadInt64(), reader.ReadDouble(), ReadArray<double>(reader)));
        return new TrialDetail(bestPoint, trace, series) { Constraints = constraints, Milestones = milestones };
    }

    private static void WriteArray<T>(BinaryWriter writer, T[] items)
        where T : unmanaged
    {
        writer.Write(items.Length);
        writer.Write(MemoryMarshal.AsBytes(items.AsSpan()));
    }

    private static T[] ReadArray<T>(BinaryReader reader)
        where T : unmanaged
    {
        var items = new T[ReadCount(reader)];
        reader.BaseStream.ReadExactly(MemoryMarshal.AsBytes(items.AsSpan()));
        return items;
    }

    private static string ReadName(BinaryReader reader)
    {
        try
        {
            return reader.ReadString();
        }
        catch (IOException e)
        {
            throw new EndOfStreamException("The name has an impossible length.", e);
        }
    }

    private static int ReadCount(BinaryReader reader)
    {
        var count = reader.ReadInt32();
        return count >= 0 && count <= reader.BaseStream.Length ? count : throw new EndOfStreamException();
    }
}
