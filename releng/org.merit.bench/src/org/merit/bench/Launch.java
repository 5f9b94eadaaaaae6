package org.merit.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;

/**
 * A process that has ended well: its wall and processor time, its peak resident memory and what it
 * printed.
 */
record Launch(double seconds, double cpuSeconds, double peakMb, String output) {
  /** Where the cases and studies of a run are written. It starts empty. */
  static final Path WORK = Path.of("target", "work").toAbsolutePath();

  static final String MERIT = Path.of(System.getProperty("merit.product"), "merit").toString();

  /**
   * Runs the product with a heap of at most 1 GB, under GNU time. The peak includes the engine's
   * processes.
   */
  static Launch merit(String... arguments) throws IOException, InterruptedException {
    Path memory = WORK.resolve("memory");
    List<String> command =
        new ArrayList<>(List.of("time", "-f", "%M %U %S", "-o", memory.toString(), MERIT));
    command.addAll(List.of(arguments));
    ProcessBuilder process = new ProcessBuilder(command);
    process.environment().put("MERIT_JAVA_OPTS", "-Xmx1g");
    AtomicLong peakKb = new AtomicLong();
    double seconds =
        seconds(
            process,
            running ->
                peakKb.accumulateAndGet(
                    running.descendants().mapToLong(Launch::residentKb).sum(), Math::max));
    String[] used = Files.readString(memory).strip().split(" ");
    return new Launch(
        seconds,
        Double.parseDouble(used[1]) + Double.parseDouble(used[2]),
        Math.max(peakKb.get(), Long.parseLong(used[0])) / 1024.0,
        Files.readString(WORK.resolve("out")));
  }

  /** Runs a process to its end, and returns its wall time. */
  static double seconds(ProcessBuilder process) throws IOException, InterruptedException {
    return seconds(process, running -> {});
  }

  private static long residentKb(ProcessHandle process) {
    try {
      return 4
          * Long.parseLong(
              Files.readString(Path.of("/proc/" + process.pid(), "statm")).split(" ")[1]);
    } catch (IOException e) {
      return 0; // it has just ended
    }
  }

  private static double seconds(ProcessBuilder process, Consumer<Process> watcher)
      throws IOException, InterruptedException {
    Path errors = WORK.resolve("err");
    process.redirectOutput(WORK.resolve("out").toFile()).redirectError(errors.toFile());
    long started = System.nanoTime();
    Process running = process.start();
    while (!running.waitFor(200, TimeUnit.MILLISECONDS)) {
      watcher.accept(running);
    }
    int code = running.exitValue();
    double seconds = (System.nanoTime() - started) / 1e9;
    if (code != 0) {
      throw new IOException(
          process.command() + " ended with " + code + ": " + Files.readString(errors));
    }
    return seconds;
  }
}
