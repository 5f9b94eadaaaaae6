package org.merit.charts.network;

/** A bus, a line, a link or a store, by its name: what charts and tables select beside a unit. */
public record NetworkElement(Kind kind, String name) {
  /** Names are unique only within a kind. */
  public enum Kind {
    BUS,
    LINE,
    LINK,
    STORE
  }

  public static NetworkElement bus(String name) {
    return new NetworkElement(Kind.BUS, name);
  }

  public static NetworkElement line(String name) {
    return new NetworkElement(Kind.LINE, name);
  }

  public static NetworkElement link(String name) {
    return new NetworkElement(Kind.LINK, name);
  }

  public static NetworkElement store(String name) {
    return new NetworkElement(Kind.STORE, name);
  }
}
