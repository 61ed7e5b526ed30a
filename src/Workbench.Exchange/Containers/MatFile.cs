using System.Buffers.Binary;
using System.IO.Compression;
using System.Runtime.InteropServices;
using System.Text;
using Workbench.Core.Files;

namespace Workbench.Exchange.Containers;

/// <summary>Reads the one matrix of a MATLAB file in format 5, which is what 'save' writes with -v6 or -v7.</summary>
internal sealed class MatFile
{
    private const int HeaderLength = 128;
    private const int MatrixType = 14;
    private const int CompressedType = 15;
    private const int DoubleClass = 6;
    private const int LastNumericClass = 15;
    private const int ComplexFlag = 0x800;

    private readonly string path;
    private readonly bool isBigEndian;
    private readonly SizeLimit unpacked;

    private MatFile(string path, bool isBigEndian, int maxBytes)
    {
        this.path = path;
        this.isBigEndian = isBigEndian;
        unpacked = Archives.LimitOf(maxBytes);
    }

    /// <summary>Some people save plain text under the name .mat.</summary>
    public static bool IsBinary(byte[] bytes) => bytes.AsSpan().StartsWith("MATLAB"u8);

    /// <returns>The matrix's rows.</returns>
    /// <exception cref="InputException">The file is damaged or too large, or has not exactly one matrix.</exception>
    public static double[][] Read(byte[] bytes, string path, int maxBytes)
    {
        if (bytes.AsSpan().StartsWith("MATLAB 7.3"u8))
            throw new InputException(path, null, "is in MATLAB's format 7.3; save it again with the option '-v7'");
        var mark = bytes.Length < HeaderLength ? "" : Encoding.ASCII.GetString(bytes, HeaderLength - 2, 2);
        var file = new MatFile(path, isBigEndian: mark == "MI", maxBytes);
        return mark is "IM" or "MI" ? file.OnlyMatrix(bytes.AsMemory(HeaderLength)) : throw file.Damaged();
    }

    private double[][] OnlyMatrix(ReadOnlyMemory<byte> content)
    {
        List<Variable> matrices = [];
        while (!content.IsEmpty)
        {
            var element = Next(ref content);
            if (element.Type == CompressedType)
            {
                var inner = Inflated(element.Data);
                element = Next(ref inner);
            }
            if (element.Type == MatrixType && NumericVariable(element.Data) is { } variable)
                matrices.Add(variable);
        }

        // Scalars are often saved beside the results.
        if (matrices.Count > 1)
            matrices.RemoveAll(matrix => matrix is { Rows: 1, Columns: 1 });
        if (matrices is [var only])
            return RowsOf(only);
        var names = string.Join(", ", matrices.Take(5).Select(matrix => matrix.Name));
        var found = matrices.Count == 0 ? "no plain matrix of real numbers" : $"several matrices ({names})";
        throw new InputException(path, null, $"holds {found}; save the matrix of results alone");
    }

    /// <summary>Null for text, cells, structures, and sparse, complex, empty or many-dimensional arrays.</summary>
    private Variable? NumericVariable(ReadOnlyMemory<byte> content)
    {
        if (content.IsEmpty)
            return null;
        var flags = Word(Next(ref content).Data.Span, 0);
        if ((flags & 0xFF) is < DoubleClass or > LastNumericClass || (flags & ComplexFlag) != 0)
            return null;
        var sizes = Next(ref content).Data.Span;
        var rows = Word(sizes, 0);
        var columns = Word(sizes, 4);
        var name = Encoding.ASCII.GetString(Next(ref content).Data.Span);
        var plainName = string.Concat(name.Where(sign => !char.IsControl(sign)).Take(63));
        return sizes.Length == 8 && rows > 0 && columns > 0
            ? new Variable(plainName, rows, columns, Next(ref content))
            : null;
    }

    private double[][] RowsOf(Variable matrix)
    {
        // MATLAB stores whole numbers in the narrowest type that holds them.
        var values = matrix.Values.Type switch
        {
            1 => Numbers<sbyte>(matrix.Values),
            2 => Numbers<byte>(matrix.Values),
            3 => Numbers<short>(matrix.Values),
            4 => Numbers<ushort>(matrix.Values),
            5 => Numbers<int>(matrix.Values),
            6 => Numbers<uint>(matrix.Values),
            7 => Numbers<float>(matrix.Values),
            9 => Numbers<double>(matrix.Values),
            12 => Numbers<long>(matrix.Values),
            13 => Numbers<ulong>(matrix.Values),
            _ => throw Damaged(),
        };
        if (values.Length != (long)matrix.Rows * matrix.Columns)
            throw Damaged();
        var rows = new double[matrix.Rows][];
        for (var row = 0; row < rows.Length; row++)
        {
            rows[row] = new double[matrix.Columns];
            for (var column = 0; column < matrix.Columns; column++)
                rows[row][column] = values[column * matrix.Rows + row];
        }
        return rows;
    }

    private double[] Numbers<T>(Element element)
        where T : unmanaged, System.Numerics.INumber<T>
    {
        var width = Marshal.SizeOf<T>();
        unpacked.Add((long)element.Data.Length / width * sizeof(double) - element.Data.Length, path);
        var bytes = element.Data.ToArray();
        for (var at = 0; isBigEndian == BitConverter.IsLittleEndian && at + width <= bytes.Length; at += width)
            bytes.AsSpan(at, width).Reverse();
        return Array.ConvertAll(MemoryMarshal.Cast<byte, T>(bytes.AsSpan()).ToArray(), double.CreateTruncating);
    }

    private Element Next(ref ReadOnlyMemory<byte> content)
    {
        var type = Word(content.Span, 0);
        var length = Word(content.Span, 4);
        var start = 8;

        // Up to four bytes are packed into the tag itself.
        if (type >>> 16 != 0)
        {
            length = type >>> 16;
            type &= 0xFFFF;
            start = 4;
        }
        if (length < 0 || length > content.Length - start)
            throw Damaged();
        var element = new Element(type, content.Slice(start, length));
        var end = type == CompressedType ? start + length : (start + length + 7) / 8 * 8;
        content = content[Math.Min(end, content.Length)..];
        return element;
    }

    private ReadOnlyMemory<byte> Inflated(ReadOnlyMemory<byte> packed)
    {
        try
        {
            using var source = new ZLibStream(new MemoryStream(packed.ToArray()), CompressionMode.Decompress);
            using var target = new MemoryStream();
            unpacked.Copy(source, target, path);
            return target.ToArray();
        }
        catch (Exception e) when (e is InvalidDataException or IOException)
        {
            throw Damaged();
        }
    }

    private int Word(ReadOnlySpan<byte> bytes, int at)
    {
        if (bytes.Length < at + 4)
            throw Damaged();
        return isBigEndian
            ? BinaryPrimitives.ReadInt32BigEndian(bytes[at..])
            : BinaryPrimitives.ReadInt32LittleEndian(bytes[at..]);
    }

    private InputException Damaged() => new(path, null, "is a damaged or cut-off MATLAB file; save or copy it again");

    private sealed record Element(int Type, ReadOnlyMemory<byte> Data);

    private sealed record Variable(string Name, int Rows, int Columns, Element Values);
}
