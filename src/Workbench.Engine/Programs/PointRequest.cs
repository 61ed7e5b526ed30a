namespace Workbench.Engine.Programs;

/// <summary>A point that a trial wants, and its answer once that has come.</summary>
/// <param name="point">Its values.</param>
/// <param name="number">Its place among the trial's points, for messages.</param>
internal sealed class PointRequest(double[] point, long number)
{
    // A NaN of its own, so that a journal keeps the count of such points too.
    private const long FailureBits = 0x7FF8_0000_0000_FA11;

    private readonly TaskCompletionSource<double[]> answer = new();

    public double[] Point => point;
    public long Number => number;
    public bool IsAnswered => answer.Task.IsCompletedSuccessfully;

    public static double[] AnswerOfFailure(int width) =>
        [.. Enumerable.Repeat(BitConverter.Int64BitsToDouble(FailureBits), width)];

    public static bool IsFailure(double[] answer) => BitConverter.DoubleToInt64Bits(answer[0]) == FailureBits;

    public void Answer(double[] numbers) => answer.TrySetResult(numbers);

    /// <summary>The trial fails only when it comes to this point, as it would if it asked one at a time.</summary>
    public void Refuse(Exception why) => answer.TrySetException(why);

    public double[] Await() => answer.Task.GetAwaiter().GetResult();
}
