using Workbench.Objectives.Cec.Constrained;

namespace Workbench.Objectives.Cec.RealWorld;

/// <summary>The organisers' tables, which the power networks and the feed problems need.</summary>
internal static class RealWorldData
{
    public const string Variable = "WORKBENCH_CEC2020RW_DATA";

    private const string Mend =
        "get the data with 'workbench data fetch cec2020rw', or take the folder 'input data' from SOFTWARE.zip at "
        + $"https://github.com/P-N-Suganthan/2020-RW-Constrained-Optimisation and name it with 'data' or {Variable}";

    /// <summary>The first rows of the file FunctionNAME.txt.</summary>
    /// <exception cref="SetupException">It is missing, or smaller.</exception>
    public static Table Read(ObjectiveContext context, string name, int rows, int columns)
    {
        if (context.DataFolder is null)
            throw new SetupException($"needs the file Function{name}.txt, which does not come with Workbench; {Mend}");
        var file = new NumberFile(context.DataFile($"Function{name}.txt"), Mend);
        if (file.Lines.Count < rows)
            throw file.Fault($"is too short: it has {file.Lines.Count} lines of numbers, and {rows} are needed");
        if (file.Lines.Take(rows).FirstOrDefault(line => line.Values.Length < columns) is { } cut)
            throw file.Fault($"is too short: it has {cut.Values.Length} numbers, and {columns} are needed", cut.Line);
        return new Table([.. file.Lines.Select(line => line.Values)]);
    }
}

/// <summary>Numbers by row and column, both counted from 1.</summary>
internal sealed class Table(double[][] rows)
{
    public double this[int row, int column] => rows[row - 1][column - 1];

    /// <summary>The sum of each variable times its number in a row.</summary>
    public double Dot(int row, Variables<double> x)
    {
        var numbers = rows[row - 1];
        var sum = 0.0;
        for (var i = 0; i < x.Length; i++)
            sum += numbers[i] * x[i + 1];
        return sum;
    }
}
