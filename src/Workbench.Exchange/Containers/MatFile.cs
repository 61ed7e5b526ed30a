using System.Buffers.Binary;
using System.IO.Compression;
using System.Runtime.InteropServices;
using System.Text;
using Workbench.Core.Files;

namespace Workbench.Exchange.Containers;

/// <summary>Reads the variables of a MATLAB file in format 5, which is what 'save' writes with -v6 or -v7.</summary>
internal sealed class MatFile
{
    private const int HeaderLength = 128;
    private const int MatrixType = 14;
    private const int CompressedType = 15;
    private const int CellClass = 1;
    private const int StructClass = 2;
    private const int DoubleClass = 6;
    private const int LastNumericClass = 15;
    private const int ComplexOrLogical = 0x800 | 0x200;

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
    public static bool IsBinary(byte[] bytes) => bytes.AsSpan().StartsWith("MATLAB"u8) || IsOlderOrOctaves(bytes);

    /// <exception cref="InputException">The file is damaged, too large, or in another format.</exception>
    public static List<SavedVariable> Read(byte[] bytes, string path, int maxBytes)
    {
        if (bytes.AsSpan().StartsWith("MATLAB 7.3"u8))
            throw new InputException(path, null, "is in MATLAB's format 7.3; save it again with the option '-v7'");
        if (IsOlderOrOctaves(bytes))
            throw new InputException(
                path,
                null,
                "is in MATLAB's format 4 or in Octave's own; save it again with the option '-v7'"
            );
        var mark = bytes.Length < HeaderLength ? "" : Encoding.ASCII.GetString(bytes, HeaderLength - 2, 2);
        var file = new MatFile(path, isBigEndian: mark == "MI", maxBytes);
        return mark is "IM" or "MI" ? file.VariablesIn(bytes.AsMemory(HeaderLength)) : throw file.Damaged();
    }

    // Format 4 starts with a number below 5,000, in four bytes.
    private static bool IsOlderOrOctaves(byte[] bytes) =>
        bytes.AsSpan().StartsWith("Octave-1-"u8) || bytes is [_, < 20, 0, 0, ..];

    private List<SavedVariable> VariablesIn(ReadOnlyMemory<byte> content)
    {
        List<SavedVariable> variables = [];
        while (!content.IsEmpty)
        {
            var element = Next(ref content);
            if (element.Type == CompressedType)
            {
                var inner = Inflated(element.Data);
                element = Next(ref inner);
            }

            // What has no name is MATLAB's own store of the data of objects.
            if (element.Type == MatrixType && ArrayIn(element.Data) is { Name: not "" } array)
                variables.AddRange([VariableOf(array), .. PartsOf(array).Select(part => part with { IsPart = true })]);
        }
        return variables;
    }

    /// <summary>Null for an object, and for what is empty or has more than two dimensions.</summary>
    private MatArray? ArrayIn(ReadOnlyMemory<byte> content)
    {
        if (content.IsEmpty)
            return null;
        var flags = Word(Next(ref content).Data.Span, 0);
        if ((flags & 0xFF) > LastNumericClass)
            return null;
        var sizes = Next(ref content).Data.Span;
        var array = new MatArray(NameIn(Next(ref content).Data.Span), flags, Word(sizes, 0), Word(sizes, 4), content);
        return sizes.Length == 8 && array is { Rows: > 0, Columns: > 0 } ? array : null;
    }

    private static string NameIn(ReadOnlySpan<byte> bytes) =>
        string.Concat(Encoding.ASCII.GetString(bytes).TakeWhile(sign => !char.IsControl(sign)).Take(63));

    private SavedVariable VariableOf(MatArray array) =>
        new(array.Name, array.IsNumeric ? () => RowsOf(array) : null) { IsScalar = array.IsScalar };

    /// <summary>The fields of a lone structure, or the first column of cells that hold a number each.</summary>
    private List<SavedVariable> PartsOf(MatArray array)
    {
        var content = array.Content;
        List<SavedVariable> parts = [];
        if (array is { Class: StructClass, IsScalar: true })
        {
            var length = Word(Next(ref content).Data.Span, 0);
            var names = Next(ref content).Data;
            for (; length > 0 && names.Length >= length; names = names[length..])
                if (ArrayIn(Next(ref content).Data) is { } field)
                    parts.Add(VariableOf(field with { Name = $"{array.Name}.{NameIn(names.Span[..length])}" }));
        }
        else if (array.Class == CellClass)
        {
            List<MatArray> cells = [];
            while (
                cells.Count < array.Rows && ArrayIn(Next(ref content).Data) is { IsNumeric: true, IsScalar: true } cell
            )
                cells.Add(cell);
            if (cells.Count == array.Rows)
                parts.Add(new($"{array.Name}{{:,1}}", () => [.. cells.Select(cell => RowsOf(cell)[0])]));
        }
        return parts;
    }

    private double[][] RowsOf(MatArray matrix)
    {
        var content = matrix.Content;
        var stored = Next(ref content);

        // MATLAB stores whole numbers in the narrowest type that holds them.
        var values = stored.Type switch
        {
            1 => Numbers<sbyte>(stored),
            2 => Numbers<byte>(stored),
            3 => Numbers<short>(stored),
            4 => Numbers<ushort>(stored),
            5 => Numbers<int>(stored),
            6 => Numbers<uint>(stored),
            7 => Numbers<float>(stored),
            9 => Numbers<double>(stored),
            12 => Numbers<long>(stored),
            13 => Numbers<ulong>(stored),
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

    private sealed record MatArray(string Name, int Flags, int Rows, int Columns, ReadOnlyMemory<byte> Content)
    {
        public int Class => Flags & 0xFF;

        public bool IsNumeric => Class >= DoubleClass && (Flags & ComplexOrLogical) == 0;

        public bool IsScalar => Rows == 1 && Columns == 1;
    }
}
