package org.merit.solver.program.fleet;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.merit.dispatch.Schedule;

/** The commitments that a program may choose from: how many of each group are on, by period. */
public final class Region {
  private final List<UnitGroup> groups;
  private final int[][] least;
  private final int[][] most;

  private Optional<Schedule> settled = Optional.empty();
  private int firstOpen;
  private int lastOpen;

  /** Starts with every commitment. */
  public Region(List<UnitGroup> groups, int periods) {
    this.groups = groups;
    least = new int[groups.size()][periods];
    most = new int[groups.size()][periods];
    for (int g = 0; g < least.length; g++) {
      UnitGroup group = groups.get(g);
      Arrays.setAll(least[g], period -> group.mustBeOn(period) ? group.size() : 0);
      Arrays.setAll(most[g], period -> group.canBeOn(period) ? group.size() : 0);
    }
  }

  public List<UnitGroup> groups() {
    return groups;
  }

  public int least(int group, int period) {
    return least[group][period];
  }

  public int most(int group, int period) {
    return most[group][period];
  }

  /** Keeps a count within a range, as far as the group's own rules allow. */
  public void narrow(int group, int period, int low, int high) {
    least[group][period] = Math.max(least[group][period], Math.min(low, most[group][period]));
    most[group][period] = Math.min(most[group][period], Math.max(high, least[group][period]));
  }

  /**
   * Leaves all but some periods as they are in a schedule, outputs included. Their counts must be
   * fixed.
   */
  public void settleOutside(Schedule schedule, int first, int last) {
    settled = Optional.of(schedule);
    firstOpen = first;
    lastOpen = last;
  }

  /** Returns the schedule that a period must keep to, if there is one. */
  public Optional<Schedule> settled(int period) {
    return period < firstOpen || period > lastOpen ? settled : Optional.empty();
  }
}
