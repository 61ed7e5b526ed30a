using System.Collections;
using System.Reflection;
using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.Json.Serialization;
using Workbench.Core.Records;

namespace Workbench.Core.Tests;

/// <summary>Released stores were written by the serializer, so it says what is right.</summary>
public sealed class RecordJsonTests
{
    private static readonly JsonSerializerOptions Released = new()
    {
        PropertyNamingPolicy = JsonNamingPolicy.CamelCase,
        Converters = { new JsonStringEnumConverter(JsonNamingPolicy.CamelCase) },
        RespectNullableAnnotations = true,
        NumberHandling = JsonNumberHandling.AllowNamedFloatingPointLiterals,
    };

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
    private static readonly string[] Intruders =
    [
        "null",
        "true",
        "2",
        "-1.5",
        "4000000000",
        "\"x\"",
        "\"1\"",
        "\"NaN\"",
        "\"Letter\"",
        "[]",
        "[null]",
        "{}",
    ];

    private readonly Random random = new(1);

    [Fact]
    public void Any_experiment_is_written_and_read_as_the_serializer_does()
    {
        for (var round = 0; round < 300; round++)
        {
            var experiment = (Experiment)Any(typeof(Experiment));
            var expected = JsonSerializer.Serialize(experiment, Released);

            Assert.Equal(expected, ExperimentJson.Write(experiment));
            Assert.Equal(expected, JsonSerializer.Serialize(ExperimentJson.Read(expected), Released));
        }
    }

    [Fact]
    public void A_damaged_experiment_is_refused_or_read_as_the_serializer_does()
    {
        HashSet<bool> refusals = [];
        for (var round = 0; round < 1500; round++)
        {
            var json = JsonSerializer.SerializeToNode(Any(typeof(Experiment)), Released);
            Damage(Pick([.. ObjectsIn(json)]));
            var text = json.ToJsonString();
            var expected = Outcome(() => JsonSerializer.Deserialize<Experiment>(text, Released));

            Assert.Equal(expected, Outcome(() => ExperimentJson.Read(text)));
            refusals.Add(expected is null);
        }
        Assert.Equal(2, refusals.Count);
    }

    [Theory, InlineData(""), InlineData("null"), InlineData("[]"), InlineData("7"), InlineData("{\"name\": \"cut")]
    public void Other_text_is_no_experiment(string text) =>
        Assert.ThrowsAny<JsonException>(() => ExperimentJson.Read(text));

    private static string Outcome(Func<Experiment> read)
    {
        try
        {
            return ExperimentJson.Write(read());
        }
        catch (JsonException)
        {
            return null;
        }
    }

    private static IEnumerable<JsonObject> ObjectsIn(JsonNode node) =>
        node switch
        {
            JsonObject members => members.SelectMany(member => ObjectsIn(member.Value)).Prepend(members),
            JsonArray items => items.SelectMany(ObjectsIn),
            _ => [],
        };

    private void Damage(JsonObject members)
    {
        var name = Pick([.. members.Select(member => member.Key), "fromLaterRelease"]);
        if (random.Next(4) == 0)
            members.Remove(name);
        else
            members[name] = JsonNode.Parse(Pick(Intruders));
    }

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
