using Workbench.Reporting.Drawing;
using Workbench.Watching.Filming;

namespace Workbench.Watching.Pictures;

/// <summary>A landscape on a height scale.</summary>
internal sealed class Terrain(Landscape landscape, HeightScale scale)
{
    public HeightScale Scale => scale;
    public int Size => landscape.Size;

    /// <summary>NaN where the objective has no finite value.</summary>
    public double[] Heights { get; } = Array.ConvertAll(landscape.Values, scale.Of);

    /// <summary>
    /// The edges of the bands of colour, each with the band just inside it, from the outermost inwards.
    /// </summary>
    public IReadOnlyList<(Spot[] Loop, int Band)> Contours =>
        field ??= [
            .. from level in Enumerable.Range(1, Palette.Bands - 1)
            from loop in Isolines.Above(Heights, Size, (double)level / Palette.Bands)
            let area = Isolines.Area(loop)
            orderby Math.Round(Math.Abs(area), 9) descending, area > 0 ? level : -level
            select (loop, area > 0 ? level : level - 1),
        ];

    public IReadOnlyList<Spot[]> Infeasible =>
        field ??= landscape.Margins is { } margins ? Isolines.Above(margins, Size, 0) : [];

    public double HeightAt(Spot spot) => Blend(Heights, spot);

    public bool IsInfeasible(Spot spot) => landscape.Margins is { } margins && Blend(margins, spot) > 0;

    public Colour ColourOf(int band) => Palette.At(scale.Badness((band + 0.5) / Palette.Bands));

    // Bilinear among the corners that have a value; NaN if none that matters has.
    private double Blend(double[] grid, Spot spot)
    {
        var x = spot.U * (Size - 1);
        var y = spot.V * (Size - 1);
        var column = Math.Min((int)x, Size - 2);
        var row = Math.Min((int)y, Size - 2);
        var sum = 0.0;
        var total = 0.0;
        for (var corner = 0; corner < 4; corner++)
        {
            var i = column + corner % 2;
            var j = row + corner / 2;
            var weight = (1 - Math.Abs(x - i)) * (1 - Math.Abs(y - j));
            if (!double.IsNaN(grid[j * Size + i]))
            {
                sum = sum + weight * grid[j * Size + i];
                total = total + weight;
            }
        }
        return total > 0.01 ? sum / total : double.NaN;
    }
}
