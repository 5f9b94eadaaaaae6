package org.merit.solver.exact.internal;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import org.merit.dispatch.DispatchProblem;
import org.merit.dispatch.Schedule;
import org.merit.solver.Outcome;
import org.merit.solver.Run;

/** The search: best bound first, and depth first while too many nodes are open to keep more. */
final class BranchAndBound {
  /** About how many bytes the open nodes may take. */
  private static final long MEMORY = 256L << 20;

  /**
   * One side of a cut through a parent's domains, which both sides share until they are searched.
   */
  private record Node(
      Domain[] parent, Cut cut, boolean above, double bound, double price, long number) {}

  private final Run run;
  private final double relativeGap;
  private final Domain[] root;
  private final Relaxation relaxation;
  private final Incumbent incumbent;
  private final Twins twins;
  private final double ceiling;
  private final long mostOpen;
  private final PriorityQueue<Node> open =
      new PriorityQueue<>(
          Comparator.comparingDouble(Node::bound).thenComparingLong(node -> -node.number()));
  private final Deque<Node> dive = new ArrayDeque<>();
  private double closedBound = Double.POSITIVE_INFINITY;
  private double diveBound = Double.POSITIVE_INFINITY;
  private long nodes;

  /** The balance is met to the given tolerance. */
  BranchAndBound(DispatchProblem problem, double relativeGap, double toleranceMw, Run run) {
    this.run = run;
    this.relativeGap = relativeGap;
    root = problem.units().stream().map(unit -> Domain.of(Pieces.of(unit))).toArray(Domain[]::new);
    relaxation = new Relaxation(problem, root, toleranceMw, run::hasBudget);
    incumbent = new Incumbent(problem, root, toleranceMw);
    twins = new Twins(root, problem.losses());
    ceiling = 1 + 2 * Arrays.stream(root).mapToDouble(BranchAndBound::dearest).sum();
    mostOpen = MEMORY / (2000 + 60L * root.length);
  }

  /**
   * Returns a dispatch and its bound; an Infeasible without reasons if there is proven to be none.
   */
  Outcome solve() {
    explore(
        root,
        Double.NEGATIVE_INFINITY,
        Arrays.stream(root)
            .mapToDouble(domain -> domain.pieces().get(0).slopeFrom())
            .average()
            .orElse(0));
    while (bound() < cutoff() && !(open.isEmpty() && dive.isEmpty()) && run.hasBudget()) {
      Node node = next();
      if (node.bound() >= cutoff()) {
        close(node.bound());
      } else {
        twins
            .branch(node.parent(), node.cut(), node.above())
            .ifPresent(domains -> explore(domains, node.bound(), node.price()));
      }
    }
    if (!incumbent.exists()) {
      return bound() >= ceiling ? new Outcome.Infeasible(List.of()) : new Outcome.NotFound();
    }
    polish(100, 0);
    return new Outcome.Bounded(Schedule.ofMw(incumbent.outputs()), bound());
  }

  private Node next() {
    if (!dive.isEmpty()) {
      return dive.pop();
    }
    Node node = open.remove();
    diveBound = node.bound();
    return node;
  }

  private void explore(Domain[] domains, double parentBound, double price) {
    Response response = relaxation.solve(domains, price, cutoff());
    double bound = Math.max(parentBound, response.bound);
    double before = incumbent.cost();
    if (bound < cutoff()) {
      incumbent.round(domains, relaxation.outputs());
    }
    Optional<Cut> cut =
        bound < cutoff()
            ? Branching.choose(domains, relaxation.outputs(), response, cutoff() - bound)
            : Optional.empty();
    if (cut.isPresent()) {
      split(reduce(domains, response), cut.get(), bound, response.price);
    } else {
      close(bound);
    }
    if (incumbent.cost() < before) {
      polish(3, relativeGap);
    }
    run.reportBounds(incumbent.cost(), bound());
    run.countEvaluation();
  }

  private void split(Domain[] domains, Cut cut, double bound, double price) {
    for (boolean above : new boolean[] {false, true}) {
      Node child = new Node(domains, cut, above, bound, price, nodes++);
      if (open.size() < mostOpen) {
        open.add(child);
      } else {
        dive.push(child);
      }
    }
  }

  /** Drops the outputs that alone would take the bound past the incumbent. */
  private Domain[] reduce(Domain[] domains, Response response) {
    if (!incumbent.exists()) {
      return domains;
    }
    double slack = incumbent.cost() - response.bound;
    Domain[] reduced = domains.clone();
    for (int i = 0; i < reduced.length; i++) {
      boolean exact = domains[i].isConvex() && response.lossGaps[i] == 0;
      if (!exact && !Double.isNaN(response.unitPrices[i])) {
        reduced[i] = domains[i].affordable(response.unitPrices[i], slack);
      }
    }
    return reduced;
  }

  /**
   * Moves the incumbent downhill within its pieces, a concave one replaced by its tangent in each
   * round.
   */
  private void polish(int rounds, double leastGain) {
    double gain = Double.POSITIVE_INFINITY;
    for (int round = 0;
        round < rounds && gain > leastGain * Math.abs(incumbent.cost()) && run.hasBudget();
        round++) {
      double before = incumbent.cost();
      double[] outputs = incumbent.outputs();
      Domain[] local = new Domain[outputs.length];
      double price = 0;
      for (int i = 0; i < local.length; i++) {
        Piece piece = root[i].nearest(outputs[i]);
        local[i] = Domain.of(List.of(piece.convex() ? piece : piece.tangent(outputs[i])));
        price += piece.slopeFrom() / local.length;
      }
      relaxation.solve(local, price, before);
      incumbent.offer(relaxation.outputs());
      gain = before - incumbent.cost();
    }
  }

  private void close(double bound) {
    closedBound = Math.min(closedBound, bound);
  }

  private double cutoff() {
    return incumbent.exists() ? Cutoff.under(incumbent.cost(), relativeGap) : ceiling;
  }

  private double bound() {
    double bound = Math.min(closedBound, incumbent.cost());
    bound = open.isEmpty() ? bound : Math.min(bound, open.element().bound());
    return dive.isEmpty() ? bound : Math.min(bound, diveBound);
  }

  /** Returns a figure that the size of a unit's cost never exceeds. */
  private static double dearest(Domain domain) {
    return domain.pieces().stream()
        .mapToDouble(
            piece ->
                Math.abs(piece.costFrom())
                    + Math.abs(piece.costTo())
                    + Math.abs(piece.slopeFrom()) * (piece.to() - piece.from()))
        .max()
        .orElse(0);
  }
}
