package org.merit.bench;

import com.fuzzylite.defuzzifier.Centroid;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.merit.fuzzy.FuzzySystem;
import org.merit.fuzzy.Inference;
import org.merit.fuzzy.io.FuzzyFiles;
import org.merit.fuzzy.io.FuzzyFormatException;
import org.merit.solver.faga.internal.Faga;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.runner.RunnerException;

/** One inference of the paper's controller, on inputs drawn evenly from their ranges. */
@State(Scope.Thread)
public class InferenceRow {
  /** Too many for the branch predictor to learn. */
  private static final int POINTS = 16_384;

  private static final int FINE_SAMPLES = 100_000;

  private final FuzzySystem system = controller();
  private final Inference inference = system.compile();
  private final Fuzzylite standard = new Fuzzylite(system, Centroid.getDefaultResolution());
  private final Fuzzylite finer = new Fuzzylite(system, 1000);
  private final double[][] points = points(system);
  private final double[] output = new double[1];
  private int turn;

  @Benchmark
  public double merit() {
    return infer(next());
  }

  @Benchmark
  public double standard() {
    return standard.evaluate(next());
  }

  @Benchmark
  public double finer() {
    return finer.evaluate(next());
  }

  static void measure(Effort effort) throws RunnerException {
    InferenceRow row = new InferenceRow();
    Fuzzylite fine = new Fuzzylite(row.system, FINE_SAMPLES);
    double[] reference =
        Arrays.stream(row.points).limit(effort.count(200)).mapToDouble(fine::evaluate).toArray();
    double[] times = Timing.nanos(InferenceRow.class, effort, "merit", "standard", "finer");
    double nanos = times[0];
    double error = row.error(row::infer, reference);
    Table table = new Table("Engine", "ns", "Largest error", "Merit is faster by", "Target");
    table.row("Merit | %,.0f | %.1e | | ", nanos, error);

    double peer = times[1];
    double peerError = row.error(row.standard::evaluate, reference);
    table.row(
        "jfuzzylite, its default of %d samples | %,.0f | %.1e | %.0fx | %s",
        Centroid.getDefaultResolution(),
        peer,
        peerError,
        peer / nanos,
        Table.target("50x, no less accurate", peer / nanos >= 50 && error <= peerError));
    double slower = times[2];
    table.row(
        "jfuzzylite, 1,000 samples | %,.0f | %.1e | %.0fx | ",
        slower, row.error(row.finer::evaluate, reference), slower / nanos);
  }

  private double[] next() {
    return points[turn++ & (POINTS - 1)];
  }

  private double infer(double[] inputs) {
    inference.evaluate(inputs, output);
    return output[0];
  }

  private double error(ToDoubleFunction<double[]> engine, double[] reference) {
    return IntStream.range(0, reference.length)
        .mapToDouble(i -> Math.abs(engine.applyAsDouble(points[i]) - reference[i]))
        .max()
        .orElseThrow();
  }

  private static double[][] points(FuzzySystem system) {
    SplittableRandom random = new SplittableRandom(1);
    double[][] points = new double[POINTS][];
    Arrays.setAll(
        points,
        i ->
            system.inputs().stream()
                .mapToDouble(input -> random.nextDouble(input.min(), input.max()))
                .toArray());
    return points;
  }

  private static FuzzySystem controller() {
    try (InputStream text = Faga.class.getResourceAsStream("faga.fcl")) {
      return FuzzyFiles.parse("faga.fcl", text.readAllBytes());
    } catch (IOException | FuzzyFormatException e) {
      throw new IllegalStateException("The product's controller cannot be read", e);
    }
  }
}
