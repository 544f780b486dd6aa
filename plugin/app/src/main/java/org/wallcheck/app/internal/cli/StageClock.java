package org.wallcheck.app.internal.cli;

import java.io.PrintWriter;
import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import java.util.Timer;
import java.util.TimerTask;
import org.jspecify.annotations.Nullable;
import org.wallcheck.check.Progress;
import org.wallcheck.check.Stage;
import org.wallcheck.engine.result.Formula;

/** Times the stages, and on a terminal shows the current one once a check takes long enough to be waited for. */
final class StageClock implements Progress, AutoCloseable {
    private static final long QUIET_MILLIS = 700;
    private static final long TICK_MILLIS = 250;

    private final PrintWriter err;
    private final long start = System.nanoTime();
    private final Map<Stage, Double> seconds = new EnumMap<>(Stage.class);
    private final @Nullable Timer ticker;
    private @Nullable Stage stage;
    private String title = "";
    private long stageStart;
    private int shownWidth;

    StageClock(PrintWriter err, boolean terminal) {
        this.err = err;
        ticker = terminal ? new Timer(true) : null;
        if (ticker != null) {
            ticker.schedule(
                    new TimerTask() {
                        @Override
                        public void run() {
                            tick();
                        }
                    },
                    QUIET_MILLIS,
                    TICK_MILLIS);
        }
    }

    @Override
    public void begin(Stage next) {
        turn(next);
    }

    @Override
    public synchronized void step(String step, double share) {
        title = step;
    }

    @Override
    public synchronized void close() {
        turn(null);
        if (ticker != null) {
            ticker.cancel();
        }
        if (shownWidth > 0) {
            show("");
        }
    }

    synchronized void printTimes() {
        seconds.forEach((done, time) ->
                err.println("stage " + done.name().toLowerCase(Locale.ROOT) + " " + Formula.number(time, 3)));
    }

    private synchronized void turn(@Nullable Stage next) {
        long now = System.nanoTime();
        if (stage != null) {
            seconds.put(stage, (now - stageStart) / 1e9);
        }
        stage = next;
        title = next == null ? "" : next.title();
        stageStart = now;
    }

    private synchronized void tick() {
        if (stage != null) {
            show("[" + (seconds.size() + 1) + "/" + Stage.values().length + "] " + title + ", "
                    + Formula.number((System.nanoTime() - start) / 1e9, 0) + " s");
        }
    }

    // Spaces, not escape codes, which older Windows consoles print as they are.
    private void show(String line) {
        err.print("\r" + line + " ".repeat(Math.max(0, shownWidth - line.length())) + "\r");
        err.flush();
        shownWidth = line.length();
    }
}
