package org.merit.solver.exact.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;

/** The outputs that a unit may still take in one branch of the search. Immutable, and shared. */
final class Domain {
  private final Piece[] pieces;
  private final Envelope envelope;

  private Domain(Piece[] pieces) {
    this.pieces = pieces;
    envelope = new Envelope(pieces);
  }

  static Domain of(List<Piece> pieces) {
    return new Domain(pieces.toArray(Piece[]::new));
  }

  List<Piece> pieces() {
    return Arrays.asList(pieces);
  }

  Envelope envelope() {
    return envelope;
  }

  double low() {
    return pieces[0].from();
  }

  double high() {
    return pieces[pieces.length - 1].to();
  }

  boolean isConvex() {
    return pieces.length == 1 && pieces[0].convex();
  }

  /** Returns the outputs at which the cost has a kink, a jump or an end. */
  double[] corners() {
    DoubleStream.Builder corners = DoubleStream.builder().add(low()).add(high());
    for (int k = 1; k < pieces.length; k++) {
      Piece before = pieces[k - 1];
      Piece after = pieces[k];
      if (before.to() < after.from() || before.side() != after.side()) {
        corners.add(before.to()).add(after.from());
      }
    }
    return corners.build().sorted().distinct().toArray();
  }

  /** Returns the piece nearest to an output; the cheapest, where several hold it. */
  Piece nearest(double output) {
    int low = 0;
    for (int high = pieces.length - 1; low < high; ) {
      int middle = (low + high) >>> 1;
      if (pieces[middle].to() < output) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    Piece best =
        low > 0 && pieces[low - 1].distance(output) < pieces[low].distance(output)
            ? pieces[low - 1]
            : pieces[low];
    for (int k = low + 1; k < pieces.length && pieces[k].from() == output; k++) {
      best = pieces[k].costFrom() < best.cost(output) ? pieces[k] : best;
    }
    return best;
  }

  /** Returns what lies on one side of a cut, if anything. */
  Optional<Domain> beside(Cut cut, boolean above) {
    double low = above ? cut.output() : Double.NEGATIVE_INFINITY;
    double high = above ? Double.POSITIVE_INFINITY : cut.output();
    List<Piece> kept = new ArrayList<>();
    for (Piece piece : pieces) {
      if (piece.index() != cut.piece()) {
        if (piece.index() > cut.piece() == above) {
          kept.add(piece);
        }
      } else if (piece.to() >= low && piece.from() <= high) {
        kept.add(piece.clip(low, high));
      }
    }
    return kept.isEmpty() ? Optional.empty() : Optional.of(keeping(kept));
  }

  /** Drops outputs whose reduced cost at a price, over the cheapest output's, exceeds the slack. */
  Domain affordable(double price, double slack) {
    Piece arc = envelope.arcAt(price);
    double cheapest = arc.cheapest(price);
    double limit = arc.cost(cheapest) - price * cheapest + slack;
    List<Piece> kept = new ArrayList<>();
    for (Piece piece : pieces) {
      double output = piece.cheapest(price);
      if (piece.index() == arc.index() || piece.cost(output) - price * output <= limit) {
        kept.add(piece);
      }
    }
    Piece first = kept.get(0);
    kept.set(0, first.clip(trim(first, first.from(), price, limit), first.to()));
    Piece last = kept.get(kept.size() - 1);
    kept.set(kept.size() - 1, last.clip(last.from(), trim(last, last.to(), price, limit)));
    return keeping(kept);
  }

  /**
   * Moves an end inward past outputs over the limit, if that halves the way to the piece's
   * cheapest.
   */
  private static double trim(Piece piece, double end, double price, double limit) {
    if (piece.cost(end) - price * end <= limit) {
      return end;
    }
    double cheapest = piece.cheapest(price);
    double dear = end;
    for (int halving = 0; halving < 30 && dear != cheapest; halving++) {
      double middle = 0.5 * (dear + cheapest);
      if (piece.cost(middle) - price * middle <= limit) {
        break;
      }
      dear = middle;
    }
    return dear;
  }

  private Domain keeping(List<Piece> kept) {
    boolean same =
        kept.size() == pieces.length
            && kept.get(0) == pieces[0]
            && kept.get(kept.size() - 1) == pieces[pieces.length - 1];
    return same ? this : of(kept);
  }
}
