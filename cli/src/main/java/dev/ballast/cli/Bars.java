package dev.ballast.cli;

import java.time.Duration;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;

/** Makes the progress bars. */
final class Bars {
    private static final int WIDTH = 79;

    private Bars() {}

    /** Returns a bar on standard error; a negative total makes one without an end. */
    static ProgressBar open(Terminal terminal, long done, long total) {
        return new ProgressBarBuilder()
                .setInitialMax(total)
                .startsFrom(done, Duration.ZERO)
                .setStyle(ProgressBarStyle.ASCII)
                .setUpdateIntervalMillis(200)
                .continuousUpdate()
                .hideEta()
                .setConsumer(new DelegatingProgressBarConsumer(line -> draw(terminal, line), WIDTH))
                .build();
    }

    static void close(Terminal terminal, ProgressBar bar) {
        bar.close();
        draw(terminal, "");
    }

    private static void draw(Terminal terminal, String line) {
        terminal.err().print("\r" + line + "\u001B[K");
        terminal.err().flush();
    }
}
