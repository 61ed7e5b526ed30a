using System.IO.Compression;
using UglyToad.PdfPig.Filters;
using UglyToad.PdfPig.Tokens;
using Workbench.Core.Files;

namespace Workbench.Reporting.Pdf;

/// <summary>PdfPig unpacks a stream of any size into memory, so each is measured before it does.</summary>
internal sealed class CountedFlate(SizeLimit limit, string path) : IFilter
{
    public bool IsSupported => true;

    /// <summary>Set once the limit is passed. PdfPig swallows some exceptions, and reads on.</summary>
    public InputException? Refusal { get; private set; }

    /// <summary>Reports and the viewers that save them again pack in no other way.</summary>
    public IFilterProvider AsOnlyFilter() => new Provider(this);

    public Memory<byte> Decode(Memory<byte> input, DictionaryToken dictionary, IFilterProvider provider, int index)
    {
        try
        {
            limit.Add(RowBits(dictionary, index), path);
            using var unpacked = new ZLibStream(new MemoryStream(input.ToArray()), CompressionMode.Decompress);
            limit.Copy(unpacked, Stream.Null, path);
        }
        catch (InputException e)
        {
            Refusal = e;
            throw;
        }
        return new FlateFilter().Decode(input, dictionary, provider, index);
    }

    // A stream may claim rows of any length, and PdfPig pads it to a whole row. Counting bits covers its buffers too.
    private static long RowBits(DictionaryToken dictionary, int index)
    {
        var parameters = DecodeParameterResolver.GetFilterParameters(dictionary, index);
        return (long)(Of(NameToken.Columns, 1) * Of(NameToken.Colors, 1) * Of(NameToken.BitsPerComponent, 8));

        double Of(NameToken key, int usual) => parameters.TryGet(key, out NumericToken number) ? number.Double : usual;
    }

    private sealed class Provider(IFilter flate)
        : BaseFilterProvider(new Dictionary<string, IFilter> { [NameToken.FlateDecode.Data] = flate });
}
