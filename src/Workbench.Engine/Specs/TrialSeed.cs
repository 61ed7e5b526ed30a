using System.Buffers.Binary;
using System.Security.Cryptography;
using System.Text;

namespace Workbench.Engine.Specs;

/// <summary>A trial's seed. Published results rest on its recipe, so it never changes.</summary>
internal static class TrialSeed
{
    /// <summary>
    /// The first 53 bits of the SHA-256 of "seed|objective|dimension|instance|run". The algorithm has no part in it, so
    /// rivals start from the same points.
    /// </summary>
    public static long Of(long manifestSeed, string objective, int dimension, int instance, int run)
    {
        var text = FormattableString.Invariant(
            $"{manifestSeed}|{objective.ToLowerInvariant()}|{dimension}|{instance}|{run}"
        );
        return (long)(BinaryPrimitives.ReadUInt64BigEndian(SHA256.HashData(Encoding.UTF8.GetBytes(text))) >> 11);
    }
}
