using System.Collections;
using System.Reflection;
using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.Json.Serialization;
using Workbench.Core.Records;

namespace Workbench.Core.Tests;

public sealed class ExperimentJsonTests
{
    private static readonly string[] Texts = ["", "de", "μ+λ", "<a href='x'>&\"\\", "line\r\n\t\0", "😀", "NaN"];
    private static readonly double[] Reals =
    [
        0,
        -0.0,
        0.1,
        1e-8,
        -1e21,
        double.Epsilon,
        double.MaxValue,
        double.NaN,
        double.PositiveInfinity,
        double.NegativeInfinity,
    ];
    private readonly Random random = new(1);

    [Fact]
    public void Any_experiment_reads_back_as_it_was_written()
    {
        for (var round = 0; round < 300; round++)
        {
            var written = ExperimentJson.Write((Experiment)Any(typeof(Experiment)));
            Assert.Equal(written, ExperimentJson.Write(ExperimentJson.Read(written)));
        }
    }

    [Fact]
    public void A_member_that_the_text_lacks_keeps_its_default_and_one_that_we_lack_is_passed_over()
    {
        var read = ExperimentJson.Read("""{"name":"n","algorithms":[],"problems":[],"baseline":"b","aliases":[{}]}""");
        Assert.Equal((1e-8, 0), (read.Precision, read.Notes.Count));
    }

    [Theory, InlineData(""), InlineData("null"), InlineData("[]"), InlineData("7"), InlineData("{\"name\": \"cut")]
    public void Other_text_is_no_experiment(string text) =>
        Assert.ThrowsAny<JsonException>(() => ExperimentJson.Read(text));

    private T Pick<T>(T[] choices) => choices[random.Next(choices.Length)];

    // By reflection, so that a member that is added later is tried too.
    private object Any(Type declared)
    {
        var type = Nullable.GetUnderlyingType(declared) ?? declared;
        return type == typeof(string) ? Pick(Texts)
            : type == typeof(bool) ? Pick([true, false])
            : type == typeof(int) ? Pick([0, 30, int.MinValue])
            : type == typeof(long) ? Pick([0, -1, long.MaxValue])
            : type == typeof(double) ? Pick(Reals)
            : type.IsEnum ? Enum.ToObject(type, random.Next(Enum.GetValues(type).Length + 1))
            : type == typeof(IReadOnlyDictionary<string, double[]>) ? AnyEntries()
            : type.IsAssignableTo(typeof(IEnumerable)) ? AnyItems(type.GetElementType() ?? type.GenericTypeArguments[0])
            : AnyRecord(type);
    }

    private Dictionary<string, double[]> AnyEntries() =>
        new() { ["Upper"] = [Pick(Reals)], [Pick(Texts)] = [Pick(Reals), Pick(Reals)] };

    private Array AnyItems(Type itemType)
    {
        var items = Array.CreateInstance(itemType, random.Next(3));
        for (var k = 0; k < items.Length; k++)
            items.SetValue(Any(itemType), k);
        return items;
    }

    private object AnyRecord(Type type)
    {
        var constructor = type.GetConstructors().Single();
        var record = constructor.Invoke([.. constructor.GetParameters().Select(one => Any(one.ParameterType))]);
        foreach (var property in type.GetProperties().Where(property => property.CanWrite))
        {
            var mayBeNull = new NullabilityInfoContext().Create(property).WriteState == NullabilityState.Nullable;
            property.SetValue(record, mayBeNull && random.Next(3) == 0 ? null : Any(property.PropertyType));
        }
        return record;
    }
}
