using System.Text;
using CsCheck;
using Workbench.Core.Files;
using Workbench.Core.Text;

namespace Workbench.Core.Tests;

public sealed class TextTests
{
    [Theory]
    [InlineData("cp1251.yaml")]
    [InlineData("gbk-refused.yaml")]
    [InlineData("gbk-garbled.yaml")]
    [InlineData("sjis-comment.yaml")]
    [InlineData("sjis-garbled.csv")]
    public void A_file_in_a_code_page_is_refused(string name)
    {
        var path = Repository.Case($"import/legacy-code-pages/{name}");

        var error = Assert.Throws<InputException>(() => TextFile.Read(path, 1000)).Errors.Single();

        Assert.Equal(path, error.File);
        Assert.EndsWith("save it as UTF-8", error.Message);
    }

    [Theory]
    [InlineData("")]
    [InlineData("\uFEFF")]
    public void The_refusal_names_the_line(string mark)
    {
        byte[] bytes = [.. Encoding.UTF8.GetBytes($"{mark}Müller\r\n\r\ncaf"), 0xE9, .. "\r\nend"u8];

        Assert.Equal(3, Assert.Throws<InputException>(() => TextFile.Decode(bytes, "t")).Errors.Single().Line);
    }

    [Fact]
    public void A_stated_encoding_does_not_override_the_mark_of_a_damaged_file() =>
        Assert.Throws<InputException>(() => TextFile.DecodeImported([0xEF, 0xBB, 0xBF, 0xE9], "t", Encoding.Latin1));

    [Fact]
    public void Any_bytes_give_text_or_a_message() =>
        Gen
            .Byte.Array[0, 40]
            .Sample(
                bytes => Record.Exception(() => TextFile.Decode(bytes, "t")) is null or InputException,
                seed: "0000000000a1",
                iter: 3000,
                threads: 1
            );

    [Fact]
    public void Accents_are_composed_even_in_text_that_is_not_valid_Unicode() =>
        Assert.Equal("é\uFFFD\uFFFD", Accents.Composed("e\u0301\uFFFE\uD83D"));
}
