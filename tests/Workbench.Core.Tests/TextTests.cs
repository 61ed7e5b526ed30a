using System.Text;
using CsCheck;
using Workbench.Core.Files;

namespace Workbench.Core.Tests;

public sealed class TextTests
{
    [Theory]
    [InlineData(932, "差分進化")]
    [InlineData(932, "アルゴリズム")]
    [InlineData(936, "改进的粒子群优化算法")]
    [InlineData(1251, "Сравнение, Иванов, Наш метод")]
    [InlineData(1252, "Évolution différentielle “améliorée” – 1\u00A0000 × 5 ± 2 µs")]
    [InlineData(1252, "Função, seleções, Größe, päämäärä, ¿qué?, «é», Þórður, 20 °C, à")]
    public void A_code_page_is_read_where_it_is_sure(int page, string text) =>
        Assert.Equal($"a,{text},1\n", TextFile.Decode(Bytes(page, $"a,{text},1\r\n"), "t.csv").Text);

    [Theory]
    [InlineData(936, "算法", "gbk")]
    [InlineData(949, "차분진화", "euc-kr")]
    [InlineData(1251, "ГА", "windows-1251")]
    [InlineData(932, "提案", "shift-jis")]
    public void Otherwise_the_message_shows_the_readings_and_the_flag_settles_it(int page, string text, string name)
    {
        var bytes = Bytes(page, $"a\n{text},1");
        var error = Assert.Throws<InputException>(() => TextFile.Decode(bytes, "t.csv", hasFlag: true)).Errors[0];
        Assert.Equal(2, error.Line);
        Assert.Contains($"'{text}' in {name}", error.Message);
        Assert.Contains("--encoding", error.Message);
        Assert.Equal($"a\n{text},1", TextFile.Decode(bytes, "t.csv", CodePage.Named(name)).Text);
    }

    [Theory]
    [InlineData(1253, "Διαφορική εξέλιξη και γενετικός αλγόριθμος")]
    [InlineData(20866, "Дифференциальная эволюция и генетический алгоритм")]
    [InlineData(950, "差分進化演算法與粒子群最佳化")]
    [InlineData(51932, "差分進化と粒子群最適化")]
    [InlineData(1255, "אלגוריתם גנטי משופר מאוד")]
    public void Another_code_page_is_not_taken_for_one_that_we_know(int page, string text) =>
        Assert.Throws<InputException>(() => TextFile.Decode(Bytes(page, text), "t.csv"));

    [Theory]
    [InlineData("cp1251.yaml", "Наш метод")]
    [InlineData("gbk-refused.yaml", "差分进化比较")]
    [InlineData("gbk-garbled.yaml", "卷防")]
    [InlineData("sjis-comment.yaml", "表\nname: a")]
    [InlineData("sjis-garbled.csv", "差分進化")]
    public void No_legacy_file_is_garbled(string name, string words)
    {
        var path = Repository.Case($"import/legacy-code-pages/{name}");
        var text = "";
        var refusal = Record.Exception(() => text = TextFile.Read(path, 1000));
        Assert.Contains(words, refusal is InputException ? refusal.Message : text);
    }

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
    public void The_composed_form_is_that_of_ICU()
    {
        Repository.Require("e\u0301".Normalize() == "é", "needs ICU");
        const string Signs =
            "aeoAuиеかハ\u0301\u0308\u0306\u0323\u0302\u031B\u3099\u309Aéệǖ\u212B\u2126\u0958\uF900"
            + "\u1100\u1161\u11A8가각";
        Gen.Char[Signs]
            .Array[0, 8]
            .Select(signs => new string(signs))
            .Sample(
                text => UnicodeForm.Composed(text) == text.Normalize(),
                seed: "0000000000a1",
                iter: 5000,
                threads: 1
            );
    }

    private static byte[] Bytes(int page, string text) =>
        CodePagesEncodingProvider.Instance.GetEncoding(page).GetBytes(text);
}
