using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Workbench.Sdk.Randomness;
using Workbench.Sdk.Vectors;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace Workbench.Sdk;

/// <summary>
/// A seeded random stream (xoshiro256++) that gives the same numbers with any vector width. Not for use from several
/// threads.
/// </summary>
/// <param name="seed">Any number. Neighbouring seeds give unrelated streams.</param>
public sealed class RandomSource(ulong seed)
{
    // The generator runs ahead in bulk; every kind of draw then takes the next few 32-bit words.
    private const int BufferWords = 1024;

    private readonly Xoshiro generator = new(seed);

    private readonly uint[] words = new uint[BufferWords];
    private int position = BufferWords;

    /// <summary>Uniform in [0, 1).</summary>
    [MethodImpl(AggressiveInlining)]
    public double Uniform() => Fraction(NextBits());

    /// <summary>Uniform in [lower, upper].</summary>
    [MethodImpl(AggressiveInlining)]
    public double Uniform(double lower, double upper) => lower + Uniform() * (upper - lower);

    /// <summary>Eight independent draws, uniform in [0, 1).</summary>
    [MethodImpl(AggressiveInlining)]
    public Lanes UniformLanes() => NextLaneBits().AsFractions();

    /// <summary>True with this probability.</summary>
    [MethodImpl(AggressiveInlining)]
    public bool Chance(double probability) => Uniform() < probability;

    /// <summary>Eight independent events, each true with this probability rounded up to a multiple of 2^-32.</summary>
    [MethodImpl(AggressiveInlining)]
    public LaneMask ChanceLanes(double probability) => WordLanes() < WordThreshold(probability);

    /// <summary>Uniform among 0 to count - 1.</summary>
    [MethodImpl(AggressiveInlining)]
    public int Index(int count)
    {
        // Lemire's method: the high half of a product, with a rare second look that removes the bias.
        var product = (ulong)Take(1) * (uint)count;
        return (uint)product >= (uint)count && count > 0 ? (int)(product >> 32) : IndexWithoutBias(count, product);
    }

    /// <summary>Uniform among 0 to count - 1, but not <paramref name="a"/>.</summary>
    [MethodImpl(AggressiveInlining)]
    public int IndexExcept(int count, int a)
    {
        var index = Index(count);
        return index != a ? index : Redraw(count, a, a, a);
    }

    /// <summary>Uniform among 0 to count - 1, but neither <paramref name="a"/> nor <paramref name="b"/>.</summary>
    [MethodImpl(AggressiveInlining)]
    public int IndexExcept(int count, int a, int b)
    {
        var index = Index(count);
        return index != a && index != b ? index : Redraw(count, a, b, b);
    }

    /// <summary>Uniform among 0 to count - 1, but none of three.</summary>
    [MethodImpl(AggressiveInlining)]
    public int IndexExcept(int count, int a, int b, int c)
    {
        var index = Index(count);
        return index != a && index != b && index != c ? index : Redraw(count, a, b, c);
    }

    /// <summary>Uniform among 0 to count - 1, but none of those <paramref name="taken"/>.</summary>
    public int IndexExcept(int count, params ReadOnlySpan<int> taken)
    {
        for (var free = 0; count <= taken.Length && (free >= count || taken.Contains(free)); free++)
        {
            if (free >= count)
                ThrowNothingToDraw(count);
        }

        while (true)
        {
            var index = Index(count);
            if (!taken.Contains(index))
                return index;
        }
    }

    /// <summary>Normal with mean 0 and standard deviation 1.</summary>
    [MethodImpl(AggressiveInlining)]
    public double Normal() => Ziggurat.Draw(this);

    /// <summary>Normal with this mean and standard deviation.</summary>
    [MethodImpl(AggressiveInlining)]
    public double Normal(double mean, double deviation) => mean + deviation * Normal();

    /// <summary>Fills the values with independent standard normal draws.</summary>
    public void FillNormal(Span<double> values)
    {
        foreach (ref var value in values)
            value = Normal();
    }

    /// <summary>Cauchy with this location and scale.</summary>
    [MethodImpl(AggressiveInlining)]
    public double Cauchy(double location, double scale) => location + scale * Slope();

    /// <summary>Puts the items in a uniformly random order.</summary>
    public void Shuffle<T>(Span<T> items)
    {
        for (var i = items.Length - 1; i > 0; i--)
        {
            var other = Index(i + 1);
            (items[i], items[other]) = (items[other], items[i]);
        }
    }

    /// <summary>What <see cref="WordLanes"/> falls below with this probability.</summary>
    [MethodImpl(AggressiveInlining)]
    internal static Lanes WordThreshold(double probability) => probability * (1L << 32);

    /// <summary>
    /// Eight whole numbers, uniform in [0, 2^32): half the cost of <see cref="UniformLanes"/>, and ample to decide
    /// events.
    /// </summary>
    [MethodImpl(AggressiveInlining)]
    internal Lanes WordLanes() => LaneBits.OfWords(ref Take(8));

    /// <summary>
    /// The usual case of a call of <see cref="Index"/> among so many variables, and then of <see cref="WordLanes"/> for
    /// each of their blocks. It draws nothing, and returns a null reference, if the generator does not have the words
    /// ready or the index needs a second look.
    /// </summary>
    [MethodImpl(AggressiveInlining)]
    internal ref uint ReadyIndexAndWords(int variables, out int index)
    {
        index = 0;
        var start = position;
        var end = (uint)start + 1 + (((uint)variables + 7) & ~7u);
        if (end > BufferWords)
            return ref Unsafe.NullRef<uint>();
        ref var word = ref WordAt(start);
        var product = (ulong)word * (uint)variables;
        if ((uint)product < (uint)variables)
            return ref Unsafe.NullRef<uint>();
        index = (int)(product >> 32);
        position = (int)end;
        return ref Unsafe.Add(ref word, 1);
    }

    /// <summary>The words of at least one call of <see cref="WordLanes"/>, and of at most so many.</summary>
    [MethodImpl(AggressiveInlining)]
    internal Span<uint> NextWords(int most)
    {
        ref var first = ref Take(8);
        var more = Math.Min(most - 1, (BufferWords - position) >> 3);
        position += 8 * more;
        return MemoryMarshal.CreateSpan(ref first, 8 + 8 * more);
    }

    /// <summary>
    /// The bits of so many calls of <see cref="UniformLanes"/>, if the generator has them ready; and else nothing.
    /// </summary>
    [MethodImpl(AggressiveInlining)]
    internal Span<LaneBits> ReadyBits(int count)
    {
        var start = position;
        if (count > (BufferWords - start) >> 4)
            return default;
        position = start + 16 * count;
        return MemoryMarshal.CreateSpan(ref Unsafe.As<uint, LaneBits>(ref WordAt(start)), count);
    }

    /// <summary>Refills the stream now if the next <see cref="UniformLanes"/> would.</summary>
    internal void RefillForLanes()
    {
        if (position > BufferWords - 16)
            position = Refill();
    }

    /// <summary>
    /// The usual case of three calls of <see cref="IndexExcept(int, int)"/>, each of which excludes the earlier
    /// ones too. It draws nothing, and returns false, if any of them would need a second look.
    /// </summary>
    [MethodImpl(AggressiveInlining)]
    internal bool TryThreeOthers(int count, int taken, out int a, out int b, out int c)
    {
        a = 0;
        b = 0;
        c = 0;
        var start = position;
        if (start > BufferWords - 3 || count <= 0)
            return false;
        ref var word = ref WordAt(start);
        var first = (ulong)word * (uint)count;
        var second = (ulong)Unsafe.Add(ref word, 1) * (uint)count;
        var third = (ulong)Unsafe.Add(ref word, 2) * (uint)count;
        if ((uint)first < (uint)count || (uint)second < (uint)count || (uint)third < (uint)count)
            return false;
        a = (int)(first >> 32);
        b = (int)(second >> 32);
        c = (int)(third >> 32);
        if (a == taken || b == taken || c == taken || a == b || a == c || b == c)
            return false;
        position = start + 3;
        return true;
    }

    [MethodImpl(AggressiveInlining)]
    internal LaneBits NextLaneBits() => Unsafe.As<uint, LaneBits>(ref Take(16));

    [MethodImpl(AggressiveInlining)]
    internal ulong NextBits() => Unsafe.ReadUnaligned<ulong>(ref Unsafe.As<uint, byte>(ref Take(2)));

    /// <summary>
    /// Makes these the next words, so that tests can feed a hand calculation's draws to the real operators.
    /// </summary>
    internal void Script(ReadOnlySpan<uint> script)
    {
        position = BufferWords - script.Length;
        script.CopyTo(words.AsSpan(position));
    }

    [MethodImpl(AggressiveInlining)]
    private ref uint Take(int count)
    {
        var start = position;
        if (start > BufferWords - count)
            start = Refill();
        position = start + count;
        return ref WordAt(start);
    }

    [MethodImpl(AggressiveInlining)]
    private ref uint WordAt(int place) => ref Unsafe.Add(ref MemoryMarshal.GetArrayDataReference(words), (uint)place);

    /// <summary>The slope of a uniform point in a half disc, which is the tangent of a uniform angle.</summary>
    [MethodImpl(NoInlining)]
    private double Slope()
    {
        // While the draws are ready, the loop makes no call, and so keeps its values in registers.
        while (position <= BufferWords - 4)
        {
            ref var bits = ref Unsafe.As<uint, ulong>(ref WordAt(position));
            position += 4;
            var x = 1 - Fraction(bits);
            var y = 2 * Fraction(Unsafe.Add(ref bits, 1)) - 1;
            if (x * x + y * y <= 1)
                return y / x;
        }
        return SlopeAcrossRefill();
    }

    [MethodImpl(NoInlining)]
    private double SlopeAcrossRefill()
    {
        var x = 1 - Uniform();
        var y = 2 * Uniform() - 1;
        return x * x + y * y <= 1 ? y / x : Slope();
    }

    [MethodImpl(AggressiveInlining)]
    private static double Fraction(ulong bits) => (long)(bits >> 11) * (1.0 / (1L << 53));

    [MethodImpl(NoInlining)]
    private int Refill()
    {
        generator.Fill(MemoryMarshal.Cast<uint, ulong>(words.AsSpan(0, BufferWords)));
        return 0;
    }

    [MethodImpl(NoInlining)]
    private int Redraw(int count, int a, int b, int c)
    {
        // With so few, there may be nothing left to draw.
        if (count <= 3)
            return IndexExcept(count, [a, b, c]);
        int index;
        do index = Index(count);
        while (index == a || index == b || index == c);
        return index;
    }

    [MethodImpl(NoInlining)]
    private int IndexWithoutBias(int count, ulong product)
    {
        if (count <= 0)
            ThrowNothingToDraw(count);
        while ((uint)product < (0 - (uint)count) % (uint)count)
            product = (ulong)Take(1) * (uint)count;
        return (int)(product >> 32);
    }

    [DoesNotReturn]
    private static void ThrowNothingToDraw(int count) =>
        throw new ArgumentOutOfRangeException(
            nameof(count),
            $"no index is left to draw among {count}; the population is too small"
        );
}
