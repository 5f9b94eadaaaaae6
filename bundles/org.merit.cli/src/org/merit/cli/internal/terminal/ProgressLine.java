package org.merit.cli.internal.terminal;

import java.util.function.Supplier;
import org.merit.operations.solve.TimeLeft;

/** One line of progress that overwrites itself, on a terminal only. */
public final class ProgressLine implements AutoCloseable {
  private static final long PAUSE_NANOS = 200_000_000;
  private static final int BAR = 20;
  private static final int WIDTH = 79;

  private final Console console;
  private final long started = System.nanoTime();
  private long shown = started;
  private boolean visible;

  public ProgressLine(Console console) {
    this.console = console;
  }

  /** Shows a bar and the time left; {@code before} of the jobs were done before this command. */
  public void show(long done, long before, long total, String detail) {
    show(
        () -> {
          String left = TimeLeft.words((double) (done - before) / (total - before), seconds());
          return bar((int) (BAR * done / total)) + done + "/" + total + left + detail;
        });
  }

  /** Shows a bar and the time left, given the share of the work that is done. */
  public void showShare(double share) {
    show(
        () ->
            bar((int) (BAR * share))
                + (int) (100 * share)
                + " %"
                + TimeLeft.words(share, seconds()));
  }

  private static String bar(int filled) {
    return "[" + "#".repeat(filled) + "-".repeat(BAR - filled) + "] ";
  }

  /** Returns the time since this line was made. */
  public double seconds() {
    return (System.nanoTime() - started) / 1e9;
  }

  public synchronized void show(Supplier<String> text) {
    if (console.isTerminal() && System.nanoTime() - shown >= PAUSE_NANOS) {
      shown = System.nanoTime();
      visible = true;
      String line = text.get();
      overwrite(line.substring(0, Math.min(line.length(), WIDTH)));
    }
  }

  @Override
  public synchronized void close() {
    if (visible) {
      overwrite("");
    }
  }

  private void overwrite(String line) {
    console.err().print("\r" + line + " ".repeat(WIDTH - line.length()) + "\r");
    console.err().flush();
  }
}
