package org.merit.bench;

/** How much of the work to do: all of it, or enough to see that the harness runs. */
enum Effort {
  FULL(1),
  QUICK(0.05);

  private final double share;

  Effort(double share) {
    this.share = share;
  }

  int count(int full) {
    return (int) Math.ceil(full * share);
  }

  double seconds(double full) {
    return full * share;
  }
}
