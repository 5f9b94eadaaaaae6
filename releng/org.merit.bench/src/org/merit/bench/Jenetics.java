package org.merit.bench;

import io.jenetics.DoubleChromosome;
import io.jenetics.DoubleGene;
import io.jenetics.EliteSelector;
import io.jenetics.GaussianMutator;
import io.jenetics.Genotype;
import io.jenetics.LineCrossover;
import io.jenetics.MeanAlterer;
import io.jenetics.Mutator;
import io.jenetics.Phenotype;
import io.jenetics.RouletteWheelSelector;
import io.jenetics.engine.Engine;
import io.jenetics.util.RandomRegistry;
import java.util.function.UnaryOperator;
import java.util.random.RandomGenerator;
import java.util.random.RandomGeneratorFactory;

/** Jenetics' engine on the calling thread, with one chromosome of doubles and 100 individuals. */
final class Jenetics extends Peer {
  private final UnaryOperator<Engine.Builder<DoubleGene, Double>> operators;

  private Jenetics(String name, UnaryOperator<Engine.Builder<DoubleGene, Double>> operators) {
    super(name);
    this.operators = operators;
  }

  /** With the alterers of the library's example of a real function. */
  static Jenetics documented() {
    return new Jenetics(
        "Jenetics", engine -> engine.alterers(new Mutator<>(0.03), new MeanAlterer<>(0.6)));
  }

  /** With its nearest operators to RGA's, which change more individuals in a generation. */
  static Jenetics likeRga() {
    return new Jenetics(
        "Jenetics, RGA's operators",
        engine ->
            engine
                .offspringFraction(0.99)
                .survivorsSelector(new EliteSelector<>(1))
                .offspringSelector(new RouletteWheelSelector<>())
                .alterers(new LineCrossover<>(0.7, 0.5), new GaussianMutator<>(0.1)));
  }

  @Override
  void minimise(Cube cube, long seed) {
    RandomGenerator random = RandomGeneratorFactory.of("L64X256MixRandom").create(seed);
    RandomRegistry.random(random);
    Engine.Builder<DoubleGene, Double> engine =
        new Engine.Builder<DoubleGene, Double>(
            population ->
                population.map(each -> each.isEvaluated() ? each : evaluated(each, cube)).asISeq(),
            Genotype.of(DoubleChromosome.of(0, 1, cube.dimension())));
    operators
        .apply(engine)
        .populationSize(100)
        .minimizing()
        .executor(Runnable::run)
        .build()
        .stream()
        .allMatch(generation -> cube.nextGeneration());
  }

  /** Repaired genes replace the old ones, as in Merit's own heuristics. */
  private static Phenotype<DoubleGene, Double> evaluated(
      Phenotype<DoubleGene, Double> individual, Cube cube) {
    DoubleChromosome genes = individual.genotype().chromosome().as(DoubleChromosome.class);
    double[] point = genes.toArray();
    double value = cube.evaluate(point);
    return cube.repairs()
        ? Phenotype.of(Genotype.of(genes.map(old -> point)), individual.generation(), value)
        : individual.withFitness(value);
  }
}
