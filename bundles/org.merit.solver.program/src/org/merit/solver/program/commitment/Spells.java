package org.merit.solver.program.commitment;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.merit.solver.program.fleet.UnitGroup;

/**
 * The least loss of a unit over each spell that it could be on for, under a tariff. Period by
 * period that is a convex function of its output (Frangioni and Gentile 2006). Values are in $/h.
 */
final class Spells {
  /** Spells that began in different periods, and whose functions now differ only by constants. */
  private static final class Track {
    final List<Integer> starts = new ArrayList<>();
    ConvexLine line = ConvexLine.NOWHERE;
  }

  private final UnitGroup group;
  private final ConvexLine[] costs;
  private final Tariff tariff;
  private final double up;
  private final double down;

  /**
   * Whether the reserve is the whole room. If it has its own limit, its ramp limit is left out,
   * which errs low.
   */
  private final boolean uncapped;

  /** By last period and first. */
  private final double[][] losses;

  Spells(UnitGroup group, ConvexLine[] costs, Tariff tariff) {
    this.group = group;
    this.costs = costs;
    this.tariff = tariff;
    double range = group.unit().maxMw() - group.unit().minMw();
    up = Math.min(range, group.unit().ramp().upMw());
    down = Math.min(range, group.unit().ramp().downMw());
    uncapped = group.unit().reserveMaxMw() >= range;
    losses = new double[costs.length][];
    double[] offsets = new double[costs.length];
    List<Track> tracks = new ArrayList<>();
    for (int t = 0; t < costs.length; t++) {
      losses[t] = new double[t + 1];
      Arrays.fill(losses[t], Double.POSITIVE_INFINITY);
      tracks.add(new Track());
      tracks.get(tracks.size() - 1).starts.add(t);
      for (Track track : tracks) {
        advance(track, t, offsets);
      }
      tracks = merged(tracks, offsets);
    }
  }

  /**
   * Returns the loss of being on from one period through another, and then stopping if the profile
   * goes on.
   */
  double loss(int first, int last) {
    return losses[last][first];
  }

  /** Enters the best outputs of a spell, and their reserve, in a plan. */
  void dispatch(int first, int last, Plan plan) {
    ConvexLine[] lines = new ConvexLine[last + 1];
    for (int t = first; t <= last; t++) {
      lines[t] = step(t == first ? ConvexLine.NOWHERE : lines[t - 1], t, t == first, t == last);
    }
    double[] outputs = plan.outputMw();
    outputs[last] = lines[last].x()[lines[last].lowest()];
    for (int t = last; t >= first; t--) {
      double most = ceilingMw(t, t == first, t == last);
      if (t > first) {
        ConvexLine before = rewarded(lines[t - 1], t, most);
        outputs[t - 1] =
            Math.max(outputs[t] - up, Math.min(outputs[t] + down, before.x()[before.lowest()]));
        most = uncapped ? Math.min(most, outputs[t - 1] + up) : most;
      }
      plan.on()[t] = true;
      plan.reserveMw()[t] = Math.min(group.unit().reserveMaxMw(), most - outputs[t]);
    }
  }

  private void advance(Track track, int t, double[] offsets) {
    boolean first = track.starts.get(0) == t;
    ConvexLine next = step(track.line, t, first, false);
    double ending =
        ceilingMw(t, first, true) == ceilingMw(t, first, false)
            ? next.least()
            : step(track.line, t, first, true).least();
    for (int start : track.starts) {
      losses[t][start] = ending + offsets[start];
    }
    track.line = next;
  }

  private static List<Track> merged(List<Track> tracks, double[] offsets) {
    List<Track> kept = new ArrayList<>();
    for (Track track : tracks) {
      Track before = kept.isEmpty() ? track : kept.get(kept.size() - 1);
      if (before != track && before.line.isParallelTo(track.line)) {
        track.starts.forEach(start -> offsets[start] += track.line.y()[0] - before.line.y()[0]);
        before.starts.addAll(track.starts);
      } else if (!track.line.isNowhere()) {
        kept.add(track);
      }
    }
    return kept;
  }

  private ConvexLine step(ConvexLine before, int t, boolean first, boolean last) {
    if (!group.canBeOn(t)) {
      return ConvexLine.NOWHERE;
    }
    double most = ceilingMw(t, first, last);
    double price = tariff.reserve()[t];
    ConvexLine own = costs[t].upTo(most);
    if (first || !uncapped) {
      own =
          own.tilted(-tariff.energy()[t])
              .lessReward(
                  price, Math.min(group.unit().reserveMaxMw(), most - group.lowMw(t)), most, -1);
    } else {
      own = own.tilted(price - tariff.energy()[t]);
    }
    return first ? own : rewarded(before, t, most).widened(up, down).plus(own);
  }

  /**
   * The output before sets how high a unit could go in a period, and all of that is output or
   * reserve.
   */
  private ConvexLine rewarded(ConvexLine before, int t, double most) {
    return uncapped ? before.lessReward(tariff.reserve()[t], most, up, 1) : before;
  }

  private double ceilingMw(int t, boolean first, boolean last) {
    return group.ceilingMw(
        t, first && (t > 0 || !group.rule().wasOn()), last && t + 1 < costs.length);
  }
}
