package org.merit.bench;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.merit.solver.runner.RunMonitor;
import org.merit.solver.runner.RunResult;
import org.merit.solver.runner.Task;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.Options;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Wall times: of kernels by JMH, and of longer work by the median of repeats. */
final class Timing {
  private Timing() {}

  /**
   * Returns the nanoseconds of one operation of each benchmark method: the median of five JVMs. The
   * methods take turns, so that a slow spell of the machine falls on all of them.
   */
  static double[] nanos(Class<?> kernels, Effort effort, String... methods) throws RunnerException {
    double[][] rounds = new double[methods.length][effort.count(5)];
    for (int round = 0; round < rounds[0].length; round++) {
      for (int k = 0; k < methods.length; k++) {
        rounds[k][round] = fork(kernels, methods[k], effort);
      }
    }
    return Arrays.stream(rounds).mapToDouble(Timing::median).toArray();
  }

  private static double fork(Class<?> kernels, String method, Effort effort)
      throws RunnerException {
    TimeValue iteration = TimeValue.milliseconds(effort.count(400));
    Options options =
        new OptionsBuilder()
            .include(kernels.getName() + "." + method + "$")
            .mode(Mode.AverageTime)
            .timeUnit(TimeUnit.NANOSECONDS)
            .forks(1)
            .warmupIterations(effort.count(12))
            .warmupTime(iteration)
            .measurementIterations(effort.count(4))
            .measurementTime(iteration)
            .shouldFailOnError(true)
            .verbosity(VerboseMode.SILENT)
            .build();
    return new Runner(options).runSingle().getPrimaryResult().getScore();
  }

  /** Returns the run of median time among five, after half a second of others. */
  static RunResult warm(Task task, Effort effort) {
    long end = System.nanoTime() + (long) effort.seconds(0.5e9);
    while (System.nanoTime() < end) {
      task.run(1, RunMonitor.NONE);
    }
    List<RunResult> runs =
        IntStream.range(0, effort.count(5))
            .mapToObj(i -> task.run(1, RunMonitor.NONE))
            .sorted(Comparator.comparingDouble(RunResult::seconds))
            .toList();
    return runs.get(runs.size() / 2);
  }

  static double median(double[] values) {
    return Arrays.stream(values).sorted().toArray()[values.length / 2];
  }
}
