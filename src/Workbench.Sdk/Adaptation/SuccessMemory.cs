using System.Runtime.CompilerServices;

namespace Workbench.Sdk;

/// <summary>
/// SHADE's memory of one parameter, such as M_F: a ring of slots that successful generations overwrite in turn.
/// </summary>
public sealed class SuccessMemory
{
    private const double Ended = -1;

    private readonly double[] slots;
    private int position;

    /// <summary>A memory of <paramref name="size"/> slots that all hold <paramref name="initial"/>.</summary>
    public SuccessMemory(int size, double initial)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(size);
        slots = new double[size];
        Array.Fill(slots, initial);
    }

    /// <summary>The number of slots, H.</summary>
    public int Size => slots.Length;

    /// <summary>M[k]: the value that the next <see cref="Write"/> replaces.</summary>
    public double Oldest => slots[position];

    /// <summary>The value in a slot, counted from 0.</summary>
    public double this[int slot] => slots[slot];

    /// <summary>Overwrites M[k] and advances k, cyclically.</summary>
    public void Write(double value)
    {
        slots[position] = value;
        position = (position + 1) % slots.Length;
    }

    /// <summary>Overwrites M[k], and leaves k as it is.</summary>
    public void ResetOldest(double value) => slots[position] = value;

    /// <summary>
    /// L-SHADE's way to <see cref="Write"/> M_CR: a value of 0 ends the slot, which then holds ⊥, or -1, for good.
    /// </summary>
    public void WriteOrEnd(double value) => Write(Oldest == Ended || value == 0 ? Ended : value);

    /// <summary><see cref="ParameterDraws.DrawCr"/> round a slot, or 0 if that is negative, as ⊥ is.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double DrawCr(int slot, RandomSource random) => slots[slot] < 0 ? 0 : random.DrawCr(slots[slot]);
}
