namespace Workbench.Cli.Tests.Verifying;

[Slow]
public sealed class DamagedStoreTests : OwnCode
{
    [Fact]
    public void A_damaged_trial_is_left_out_of_a_report_and_runs_again()
    {
        Copy("store-bit-flip");
        Run();
        var sound = tool.Read("reports/m/trials.csv");
        tool.Sql("reports/m", "UPDATE trials SET error = error / 16 WHERE id = 1");

        Assert.Contains("1 trial had a wrong checksum", Words(tool.Run("report", "reports/m").Expect(0).Out));
        Assert.Equal(2, tool.Rows("reports/m/trials.csv").Length);

        Assert.Contains("Running 1 trial; 2 already stored", Run().Error);
        Assert.Equal(sound, tool.Read("reports/m/trials.csv"));
    }

    [Fact]
    public void A_source_that_is_no_longer_attached_leaves_the_store_and_every_plan_stays()
    {
        Copy("outputs/source-stays-in-store");
        Run();
        Assert.True(HasSource());

        Edit("m.yaml", "true", "false");
        Run();
        Run();

        Assert.False(HasSource());
        Assert.Equal("64,64", tool.Sql("reports/m", "SELECT group_concat(length(keys)) FROM plans"));

        bool HasSource() => tool.Bytes("reports/m/results.db").AsSpan().IndexOf("SECRETCOMMENT"u8) >= 0;
    }
}
