package org.merit.model.edit;

import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import org.merit.dispatch.Figures;

/** A figure of a dispatch that can stand beside the parts of a case. */
public enum ResultColumn {
  OUTPUT("MW", "Output"),

  PRICE("$/MWh", "Prices"),
  OPTIMUM_PRICE("$/MWh", "Prices"),
  SHED("MW", "Load shed"),
  FLOW("MW", "Flows"),
  LOADING("%", "Loading"),
  CHARGE("MW", "Storage"),
  DISCHARGE("MW", "Storage"),
  ENERGY("MWh", "Storage");

  private final String unit;
  private final String title;

  ResultColumn(String unit, String title) {
    this.unit = unit;
    this.title = title;
  }

  /** Whether a pasted heading is that of such a column. */
  static boolean isHeading(String text) {
    return Stream.of(values())
        .anyMatch(each -> text.equals(each.heading(true)) || text.equals(each.heading(false)));
  }

  String key() {
    return name().toLowerCase(Locale.ROOT);
  }

  String title() {
    return title;
  }

  String heading(boolean isCurrent) {
    return (isCurrent ? "" : "old ") + key() + " (" + unit + ")";
  }

  boolean addsUp() {
    return Set.of(OUTPUT, SHED, CHARGE, DISCHARGE, ENERGY).contains(this);
  }

  String text(double value) {
    return Double.isFinite(value) ? Figures.fixed(value, this == LOADING ? 1 : 2) : "";
  }
}
