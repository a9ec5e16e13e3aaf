package dev.ballast.cli;

import dev.ballast.solver.Limits;
import dev.ballast.solver.Progress;
import dev.ballast.solver.ProgressListener;
import dev.ballast.solver.Rational;
import java.math.MathContext;
import java.time.Duration;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Timer;
import java.util.TimerTask;
import me.tongfei.progressbar.ProgressBar;
import org.jspecify.annotations.Nullable;

/** Shows a running solve: a bar on a terminal, and otherwise a line after 1, 2, 4, ... seconds. A quick solve shows nothing. */
final class SolveProgress implements ProgressListener, AutoCloseable {
    private static final long TICK_MILLIS = 250;
    private static final long LONGEST_SILENCE_SECONDS = 60;

    private final Terminal terminal;
    private final long limitSeconds;
    private final long start = System.nanoTime();
    private final Timer timer = new Timer("ballast-progress", true);
    private volatile @Nullable Progress latest;
    private @Nullable ProgressBar bar;
    private long nextLine = 1;
    private boolean closed;

    SolveProgress(Terminal terminal, Limits limits) {
        this.terminal = terminal;
        this.limitSeconds =
                limits.time().map(time -> Math.max(1, time.toSeconds())).orElse(-1L);
        timer.schedule(
                new TimerTask() {
                    @Override
                    public void run() {
                        tick();
                    }
                },
                1000,
                TICK_MILLIS);
    }

    @Override
    public void improved(Progress progress) {
        latest = progress;
    }

    @Override
    public synchronized void close() {
        closed = true;
        timer.cancel();
        if (bar != null) {
            Bars.close(terminal, bar);
        }
    }

    private synchronized void tick() {
        if (closed) {
            return;
        }
        if (limitSeconds < 0 && nextLine == 1 && bar == null) {
            terminal.note("there is no --time-limit, so this goes on until a proof; Ctrl-C gives the best plan so far");
        }
        long seconds = Duration.ofNanos(System.nanoTime() - start).toSeconds();
        if (terminal.interactive()) {
            bar = bar == null ? Bars.open(terminal, seconds, limitSeconds) : bar;
            bar.stepTo(limitSeconds < 0 ? seconds : Math.min(seconds, limitSeconds))
                    .setExtraMessage(state());
        } else if (seconds >= nextLine) {
            nextLine = seconds + Math.min(seconds, LONGEST_SILENCE_SECONDS);
            terminal.err().println(seconds + " s: " + state());
        }
    }

    private String state() {
        Progress now = latest;
        if (now == null) {
            return "starting";
        }
        OptionalDouble gap = now.gap();
        return "best " + number(now.objective()) + ", bound " + number(now.bound())
                + (gap.isPresent() ? String.format(Locale.ROOT, ", gap %.2f%%", 100 * gap.getAsDouble()) : "");
    }

    private static String number(Optional<Rational> value) {
        return value.map(known -> known.toDecimal().round(new MathContext(9)).toPlainString())
                .orElse("none");
    }
}
