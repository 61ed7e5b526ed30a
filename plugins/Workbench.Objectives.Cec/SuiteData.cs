using static System.FormattableString;

namespace Workbench.Objectives.Cec;

/// <summary>
/// The organisers' data for one function in one dimension. A file is read only if the function needs it.
/// </summary>
/// <param name="number">The number in the names of its files.</param>
internal class SuiteData(Suite suite, int number, ObjectiveContext context)
{
    public Suite Suite => suite;
    public int Dimension => context.Dimension;
    public NumberFile Matrices => field ??= Open(MatrixFile, $" ({suite.Dimensions})");

    protected virtual string MatrixFile => $"M_{number}_D{Dimension}.txt";

    private NumberFile Shifts => field ??= Open($"shift_data_{number}.txt");
    private NumberFile Shuffles => field ??= Open($"shuffle_data_{number}_D{Dimension}.txt", $" ({suite.Dimensions})");

    /// <summary>The first D numbers of line k, counted from 0 without the blank lines.</summary>
    public virtual double[] Shift(int k)
    {
        if (k >= Shifts.Lines.Count)
            throw Shifts.Fault(
                $"is too short: it has {Shifts.Lines.Count} lines of numbers, and shift vector {k + 1} is needed"
            );
        var (line, values) = Shifts.Lines[k];
        if (values.Length < Dimension)
            throw Shifts.Fault(
                $"is too short: it has {values.Length} numbers, and D = {Dimension} needs as many",
                line
            );
        return InsideBox(values[..Dimension], Shifts, line);
    }

    /// <summary>The rows of matrix k.</summary>
    public double[][] Matrix(int k) =>
        Array.ConvertAll(Matrices.Rows(Dimension, k * Dimension, Dimension), row => row.Values);

    /// <summary>Permutation k, of 0 to D - 1.</summary>
    public int[] Permutation(int k)
    {
        var (line, values) = Shuffles.Rows(Dimension, k, 1)[0];
        var permutation = new int[Dimension];
        var isTaken = new bool[Dimension];
        for (var i = 0; i < Dimension; i++)
        {
            var value = values[i];
            if (!double.IsInteger(value) || value < 1 || value > Dimension || isTaken[(int)value - 1])
                throw Shuffles.Fault($"does not hold each of 1 to {Dimension} once in permutation {k + 1}", line);
            permutation[i] = (int)value - 1;
            isTaken[permutation[i]] = true;
        }
        return permutation;
    }

    /// <summary>
    /// Refuses a folder that holds another suite's files: they would be read without a fault, and give other functions.
    /// </summary>
    public void CheckSuite()
    {
        if (context.DataFolder is not { } folder)
            return;

        // The second file goes first, because the first is the same in 2017 and 2020.
        for (var file = suite.FirstShifts.Length; file > 0; file--)
        {
            var first = FirstShift(folder, file);
            var owners = Array.FindAll(Suite.Confusable, other => Math.Abs(first - other.FirstShifts[file - 1]) < 1e-4);
            if (owners.Length == 0 || owners.Contains(suite))
                continue;
            var names = string.Join(" or ", owners.Select(owner => owner.Name));
            throw new SetupException(
                $"needs the data of {suite.Name}, but {folder} holds that of {names}; {suite.Mend}"
            );
        }
    }

    protected static double[] InsideBox(double[] shift, NumberFile file, int line) =>
        shift.All(x => Math.Abs(x) <= CecFunction.Limit)
            ? shift
            : throw file.Fault(Invariant($"has a shift outside the box, ±{CecFunction.Limit}"), line);

    private double FirstShift(string folder, int file)
    {
        try
        {
            var lines = new NumberFile(Path.Combine(folder, $"shift_data_{file}.txt"), suite.Mend).Lines;
            return lines.Count > 0 ? lines[0].Values[0] : 0;
        }
        catch (SetupException)
        {
            // Only one function needs this file, and it reports the fault itself.
            return 0;
        }
    }

    protected NumberFile Open(string name, string hintIfMissing = "") =>
        context.DataFolder is null
            ? throw new SetupException($"needs the file {name}, which does not come with Workbench; {suite.Mend}")
            : new(context.DataFile(name), suite.Mend, hintIfMissing);
}
