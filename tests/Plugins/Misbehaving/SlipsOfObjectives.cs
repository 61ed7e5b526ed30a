using System.Globalization;

namespace Misbehaving;

/// <summary>Has one value everywhere: its parameter, or the number in its data file.</summary>
public abstract class Level : Objective
{
    [Parameter("level")]
    public int Given { get; init; } = 1;

    public override Bounds Bounds => new(1, 0, 1);

    protected double Value { get; set; }

    public override double Evaluate(ReadOnlySpan<double> x) => Value;

    protected static double NumberIn(string path) => double.Parse(File.ReadAllText(path), CultureInfo.InvariantCulture);
}

[Objective("early/plain", Dimension = 1)]
public sealed class ReadsPlainly : Level
{
    public ReadsPlainly() => Value = Given;
}

[Objective("early/query", Dimension = 1)]
public sealed class ReadsInQuery : Level
{
    public ReadsInQuery() => Value = Enumerable.Range(1, 1).Sum(k => k * Given);
}

public abstract class Loading : Level
{
    protected Loading() => Value = Load().First();

    protected abstract IEnumerable<double> Load();
}

[Objective("early/override", Dimension = 1)]
public sealed class ReadsInOverride : Loading
{
    protected override IEnumerable<double> Load()
    {
        yield return Given;
    }
}

public interface ISource
{
    double Read();
}

[Objective("early/interface", Dimension = 1)]
public sealed class ReadsThroughInterface : Level, ISource
{
    public ReadsThroughInterface() => Value = ((ISource)this).Read();

    double ISource.Read() => Given;
}

[Objective("early/delegate", Dimension = 1)]
public sealed class ReadsThroughLambda : Level
{
    private readonly Func<double> read;

    public ReadsThroughLambda()
    {
        read = () => Given;
        Value = read();
    }
}

[Objective("early/lazy", Dimension = 1)]
public sealed class ForcesLazy : Level
{
    public ForcesLazy() => Value = new Lazy<double>(() => Given).Value;
}

[Objective("timely/lazy", Dimension = 1)]
public sealed class ReadsLazily : Level
{
    private readonly Lazy<double> level;

    public ReadsLazily() => level = new(() => Given);

    public override double Evaluate(ReadOnlySpan<double> x) => level.Value;
}

[Objective("timely/setter", Dimension = 1)]
public sealed class RedoesInSetter : Objective
{
    private double level;

    public RedoesInSetter() => Compute();

    [Parameter("level")]
    public int Given
    {
        get;
        init
        {
            field = value;
            Compute();
        }
    } = 1;

    public override Bounds Bounds => new(1, 0, 1);

    public override double Evaluate(ReadOnlySpan<double> x) => level;

    private void Compute() => level = Given;
}

[Objective("timely/set-up", Dimension = 1)]
public sealed class ReadsInSetUp : Level
{
    public override void SetUp(ObjectiveContext context) => Value = NumberIn(context.DataFile($"{Given}.txt"));
}

[Objective("late/{file,folder,announced}", Dimension = 1)]
public sealed class OpensLate(ObjectiveContext late) : Level
{
    public override void SetUp(ObjectiveContext context)
    {
        if (context.Id == "late/announced")
            context.DataFile("1.txt");
    }

    public override double Evaluate(ReadOnlySpan<double> x) =>
        NumberIn(late.Id == "late/folder" ? $"{late.DataFolder}/1.txt" : late.DataFile("1.txt"));
}
