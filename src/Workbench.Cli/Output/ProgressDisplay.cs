using System.Diagnostics;
using Spectre.Console;
using Workbench.Core.Records;
using Workbench.Core.Text;
using Workbench.Engine.Planning;
using Workbench.Interaction;
using Workbench.Tuning;
using static System.FormattableString;

namespace Workbench.Cli.Output;

/// <summary>A bar with the time left on a terminal, and a plain line now and then elsewhere.</summary>
internal sealed class ProgressDisplay(Terminal terminal) : IRunProgress, ITuningProgress
{
    public void Follow(
        IReadOnlyList<PlannedTrial> pending,
        int stored,
        Action<Action<PlannedTrial, TrialStatus>> run
    ) =>
        Follow(new Tally(pending.Count, pending.Sum(trial => trial.Cost)), "", stored, report =>
            run((trial, status) => report(trial.Cost, status))
        );

    public void Follow(int most, int stored, Action<Action<TrialStatus>> run) =>
        Follow(new Tally(most, most), "up to ", stored, report => run(status => report(1, status)));

    private void Follow(Tally tally, string bound, int stored, Action<Action<double, TrialStatus>> run)
    {
        if (tally.Pending == 0)
        {
            terminal.Error.WriteLine($"Nothing to run: {Phrases.Count(stored, "trial")} already stored.");
            return;
        }

        terminal.Error.WriteLine(
            $"Running {bound}{Phrases.Count(tally.Pending, "trial")}"
                + (stored > 0 ? Invariant($"; {stored:N0} already stored.") : ".")
        );
        if (Terminal.IsInteractive)
            ShowBar(tally, run);
        else
            ShowLines(tally, run);
        terminal.Error.WriteLine($"Ran {Phrases.Count(tally.Done, "trial")} in {Duration(tally.Elapsed)}.");
    }

    private void ShowBar(Tally tally, Action<Action<double, TrialStatus>> run)
    {
        var console = AnsiConsole.Create(
            new AnsiConsoleSettings
            {
                Out = new AnsiConsoleOutput(Console.Error),
                Ansi = AnsiSupport.Yes,
                Interactive = InteractionSupport.Yes,
            }
        );
        terminal.Error.Flush();
        console
            .Progress()
            .AutoClear(true)
            .Columns(
                new ProgressBarColumn { Width = 30 },
                new PercentageColumn(),
                new TaskDescriptionColumn { Alignment = Justify.Left }
            )
            .Start(context =>
            {
                var task = context.AddTask(tally.ToString(), maxValue: 1);
                run(
                    (cost, status) =>
                    {
                        tally.Add(cost, status);
                        task.Value = tally.Share;
                        task.Description = tally.ToString();
                    }
                );
            });
    }

    private void ShowLines(Tally tally, Action<Action<double, TrialStatus>> run)
    {
        // The lines grow rarer, so that a night's run leaves a short log.
        var next = TimeSpan.FromSeconds(1);
        run(
            (cost, status) =>
            {
                tally.Add(cost, status);
                if (tally.Elapsed < next)
                    return;
                var percent = Invariant($"{100 * tally.Share:F0}").PadLeft(4);
                terminal.Error.WriteLine($"{percent}%  {tally}");
                next = tally.Elapsed + TimeSpan.FromSeconds(Math.Clamp(tally.Elapsed.TotalSeconds / 4, 1, 600));
            }
        );
    }

    private static string Duration(TimeSpan time) =>
        time.TotalSeconds switch
        {
            < 10 => Invariant($"{time.TotalSeconds:F1} s"),
            < 100 => Invariant($"{time.TotalSeconds:F0} s"),
            < 3600 => Invariant($"{time.Minutes} min {time.Seconds} s"),
            _ => Invariant($"{(long)time.TotalHours} h {time.Minutes} min"),
        };

    /// <summary>Progress is weighed by each trial's expected cost, since the long ones run first.</summary>
    private sealed class Tally(int pending, double totalCost)
    {
        private readonly long started = Stopwatch.GetTimestamp();
        private double doneCost;
        private int done,
            failed;

        public int Pending => pending;
        public int Done => done;
        public TimeSpan Elapsed => Stopwatch.GetElapsedTime(started);
        public double Share => Math.Min(1, doneCost / totalCost);

        public void Add(double cost, TrialStatus status)
        {
            done++;
            failed += status == TrialStatus.Ok ? 0 : 1;
            doneCost += cost;
        }

        public override string ToString() =>
            Invariant($"{done:N0} of {pending:N0} trials")
            + (failed > 0 ? Invariant($", {failed:N0} failed") : "")
            + (CanEstimate ? $", {Duration(TimeLeft)} left" : "");

        private TimeSpan TimeLeft => TimeSpan.FromSeconds(Math.Min(1e9, Elapsed.TotalSeconds * (1 - Share) / Share));

        // In the first moments, the workers' start-up would be taken for the pace of the trials.
        private bool CanEstimate => done > 0 && (Share >= 0.05 || Elapsed.TotalSeconds >= 5);
    }
}
