namespace Workbench.Sdk.Vectors;

/// <summary>
/// As many doubles as the processor holds in one register: <see cref="Wide"/> with AVX-512, and else
/// <see cref="Narrow"/>. A loop over these is shorter than one over <see cref="Lanes"/>. It
/// gives the same bits at any width only if no lane depends on another. A true comparison gives all ones.
/// Second operands are references, so that the JIT lets an instruction read them straight from memory.
/// </summary>
internal interface IRegister<T>
    where T : struct, IRegister<T>
{
    static abstract nuint Count { get; }

    /// <summary>0, 1, 2 and so on.</summary>
    static abstract T Indices { get; }

    static abstract T True { get; }

    /// <summary>Of a comparison: bit k is lane k.</summary>
    uint Bits { get; }

    /// <summary>Of a comparison.</summary>
    bool All { get; }

    static abstract implicit operator T(double value);

    static abstract T operator +(T a, in T b);

    static abstract T operator -(T a, in T b);

    static abstract T operator *(T a, in T b);

    static abstract T operator &(T a, in T b);

    static abstract T operator |(T a, in T b);

    static abstract T operator <(T a, in T b);

    static abstract T operator >(T a, in T b);

    static abstract T operator <=(T a, in T b);

    static abstract T operator >=(T a, in T b);

    static abstract ref readonly T Load(ref double first, nuint j);

    /// <summary>As <see cref="LaneBits.AsFractions"/>.</summary>
    static abstract T LoadFractions(ref ulong first, nuint j);

    /// <summary>A bound for <see cref="WordsBelow"/>.</summary>
    static abstract T WordBound(long bound);

    /// <summary>Which of the words from j on are below the bound. It may read twice as many as it uses.</summary>
    static abstract T WordsBelow(ref uint first, nuint j, T bound);

    static abstract T Equal(T a, in T b);
    static abstract T Select(T mask, in T then, T otherwise);

    /// <summary>As <see cref="LaneMath.Lesser"/>: b if either is NaN.</summary>
    static abstract T Lesser(T a, in T b);

    /// <summary>As <see cref="LaneMath.Greater"/>: b if either is NaN.</summary>
    static abstract T Greater(T a, in T b);

    /// <summary>Writes <see cref="Count"/> columns of eight rows, one after another.</summary>
    static abstract void StoreColumns(T r0, T r1, T r2, T r3, T r4, T r5, T r6, T r7, ref double to);

    void Store(ref double first, nuint j);
}
