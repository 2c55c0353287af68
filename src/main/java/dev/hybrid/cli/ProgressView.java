package dev.hybrid.cli;

import dev.hybrid.portfolio.Observer;
import dev.hybrid.report.NumberText;
import dev.hybrid.result.Progress;
import org.jspecify.annotations.Nullable;

/** Shows a solve on standard error: one line redrawn on a terminal, or plain lines at growing intervals in a pipe. */
final class ProgressView implements Observer {
    private static final double REDRAW_SECONDS = 0.1;
    private static final double FIRST_INTERVAL_SECONDS = 0.25;

    /** Plain lines are apart by at least this share of the time so far. */
    private static final double INTERVAL_SHARE = 0.25;

    private static final String CLEAR_LINE = "\r\u001b[K";

    private final Terminal terminal;
    private final boolean quiet;
    private @Nullable Progress latest;
    private boolean shown = true;
    private double due;

    ProgressView(Terminal terminal, boolean quiet) {
        this.terminal = terminal;
        this.quiet = quiet;
    }

    void say(String line) {
        if (!quiet) {
            terminal.say(line);
        }
    }

    /** Says a line that takes the place of the solve's own progress. */
    void replace(String line) {
        clear();
        latest = null;
        say(line);
    }

    @Override
    public void improved(Progress progress) {
        latest = progress;
        shown = false;
    }

    @Override
    public void certifying() {
        clear();
        say("The solver has closed its model. Certifying that now; --no-certify leaves this out.");
    }

    @Override
    public void warned(String warning) {
        clear();
        terminal.say("warning: " + warning);
    }

    @Override
    public boolean cancelled() {
        double now = terminal.age();
        if (!quiet && latest != null && now >= due) {
            if (terminal.isLive()) {
                terminal.err().append(CLEAR_LINE).append(line(now, latest)).flush();
                due = now + REDRAW_SECONDS;
            } else if (!shown) {
                terminal.say(line(latest.seconds(), latest));
                shown = true;
                due = now + Math.max(FIRST_INTERVAL_SECONDS, INTERVAL_SHARE * now);
            }
        }
        return terminal.interrupted();
    }

    void finish() {
        clear();
        if (terminal.interrupted()) {
            say("Interrupted. This is the best plan so far.");
        }
    }

    private void clear() {
        if (terminal.isLive() && !quiet) {
            terminal.err().append(CLEAR_LINE).flush();
        }
    }

    private static String line(double seconds, Progress progress) {
        return NumberText.right(NumberText.seconds(seconds), 9) + "  best " + NumberText.number(progress.objective())
                + "  bound " + NumberText.number(progress.bound()) + "  gap " + NumberText.percent(progress.gap())
                + "  " + progress.engine();
    }
}
