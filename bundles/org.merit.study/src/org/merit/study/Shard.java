package org.merit.study;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.merit.solver.RefusalException;

/**
 * One of several parts of a study, counted from 1. Runs are dealt out in turn, so the parts are
 * alike.
 */
public record Shard(int number, int count) {
  public static final Shard WHOLE = new Shard(1, 1);

  private static final Pattern FORM = Pattern.compile("\\s*(\\d{1,8})\\s*/\\s*(\\d{1,8})\\s*");

  public Shard {
    if (number < 1 || number > count) {
      throw new IllegalArgumentException(
          "There is no shard " + number + "/" + count + "; shards count from 1 to N.");
    }
  }

  /** Reads "I/N". */
  public static Shard parse(String text) throws RefusalException {
    Matcher parts = FORM.matcher(text);
    if (!parts.matches()) {
      throw new RefusalException("'" + text + "' is not a shard. Write it as I/N, such as 2/8.");
    }
    try {
      return new Shard(Integer.parseInt(parts.group(1)), Integer.parseInt(parts.group(2)));
    } catch (IllegalArgumentException e) {
      throw new RefusalException(e.getMessage());
    }
  }

  /** Tells whether a run, by its place in the whole study, belongs to this shard. */
  public boolean holds(int index) {
    return index % count == number - 1;
  }
}
