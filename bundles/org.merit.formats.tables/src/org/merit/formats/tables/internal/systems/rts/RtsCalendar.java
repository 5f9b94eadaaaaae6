package org.merit.formats.tables.internal.systems.rts;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.List;
import org.merit.formats.InputException;
import org.merit.formats.scenario.PeriodLength;
import org.merit.formats.tables.internal.systems.SystemRow;
import org.merit.formats.tables.internal.systems.SystemTable;

/** The periods of one of RTS-GMLC's series, which follow each other without a gap. */
record RtsCalendar(SystemTable table, LocalDate firstDay, int firstPeriod, int perDay) {
  private static final int MINUTES_A_DAY = 24 * 60;

  static RtsCalendar of(SystemTable table) throws InputException {
    List<SystemRow> rows = table.rows();
    if (rows.isEmpty()) {
      throw table.error("the table has no rows. Give a row for each period.");
    }
    // A part of one day does not show how many periods a day has, and is hourly.
    int perDay = day(rows.get(0)).equals(day(rows.get(rows.size() - 1))) ? 24 : 1;
    for (SystemRow row : rows) {
      perDay = Math.max(perDay, (int) row.number("Period"));
    }
    RtsCalendar calendar =
        new RtsCalendar(table, day(rows.get(0)), (int) rows.get(0).number("Period"), perDay);
    for (int k = 0; k < rows.size(); k++) {
      long count = calendar.firstPeriod - 1L + k;
      LocalDate day = calendar.firstDay.plusDays(Math.floorDiv(count, perDay));
      long period = Math.floorMod(count, perDay) + 1L;
      if (!day.equals(day(rows.get(k))) || period != rows.get(k).number("Period")) {
        throw rows.get(k)
            .error(
                "period "
                    + period
                    + " of "
                    + day
                    + " should come here. Give every period once, in order.");
      }
    }
    return calendar;
  }

  int periods() {
    return table.rows().size();
  }

  double minutes() {
    return (double) MINUTES_A_DAY / perDay;
  }

  void requireSame(RtsCalendar other) throws InputException {
    if (!words().equals(other.words())) {
      throw other.table.error(
          "it has "
              + other.words()
              + ", but "
              + table.file()
              + " has "
              + words()
              + ". Give every series the same periods.");
    }
  }

  private String words() {
    return periods()
        + " periods of "
        + PeriodLength.words(minutes())
        + " from period "
        + firstPeriod
        + " of "
        + firstDay;
  }

  private static LocalDate day(SystemRow row) throws InputException {
    try {
      return LocalDate.of(
          (int) row.number("Year"), (int) row.number("Month"), (int) row.number("Day"));
    } catch (DateTimeException e) {
      throw row.error("Year, Month and Day are no date. Correct them.");
    }
  }
}
