package org.merit.formats.tables.internal.units;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.merit.dispatch.Spelling;
import org.merit.formats.tables.internal.cells.Pairs;
import org.merit.formats.tables.internal.cells.ReadingLog;
import org.merit.formats.tables.internal.columns.Ambiguities;
import org.merit.formats.tables.internal.columns.Column;
import org.merit.formats.tables.internal.columns.ColumnMeanings;
import org.merit.formats.tables.internal.columns.Table;
import org.merit.formats.tables.internal.columns.Topic;
import org.merit.formats.tables.internal.headers.ColumnKey;
import org.merit.formats.tables.internal.headers.CommitmentHeader;
import org.merit.model.Terms;

/**
 * Tells the user of the columns that are not read, and warns of those that could change the answer.
 */
record IgnoredColumns(Table table, ColumnMeanings mapping, ReadingLog log) {
  void report(List<Column> unread) {
    if (!unread.isEmpty()) {
      log.note(
          "ignored-columns",
          table.grid(),
          table.headerLine(),
          "ignored columns: " + quoted(unread) + ". To read one, give --map HEADER=KEY.");
    }
    Map<Topic, List<Column>> byTopic = new EnumMap<>(Topic.class);
    for (Column column : unread) {
      if (!mapping.isChosen(column) && !warnOfNearKey(column) && saysSomething(column)) {
        CommitmentHeader.keyOf(column.header())
            .map(key -> Topic.COMMITMENT)
            .or(() -> Topic.of(column))
            .ifPresent(
                topic ->
                    byTopic
                        .computeIfAbsent(
                            topic == Topic.RUNNING_COST ? Topic.COST : topic,
                            key -> new ArrayList<>())
                        .add(column));
      }
    }
    warn(
        "ignored-cost",
        byTopic.get(Topic.COST),
        "like a cost, which the result then leaves out. To read one, give --map HEADER=KEY, such as vom for a cost per MWh.");
    warn(
        "ignored-limit",
        byTopic.get(Topic.LIMIT),
        "like a limit, which the dispatch may then break. To read one, give --map HEADER=KEY.");
    warn(
        "ignored-commitment",
        byTopic.get(Topic.COMMITMENT),
        mapping.readsCommitment()
            ? "like data for commitment, which the schedule then leaves out. To read one, give --map HEADER=KEY, such as min_up or start_cost."
            : "like data for commitment. Every unit is kept on, though switching some off may be cheaper. Add --with commitment to let units start and stop.");
  }

  private void warn(String code, @Nullable List<Column> columns, String likeness) {
    if (columns != null) {
      log.warning(
          code,
          table.grid(),
          table.headerLine(),
          quoted(columns)
              + (columns.size() == 1 ? " is ignored, but looks " : " are ignored, but look ")
              + likeness);
    }
  }

  /** A column of zeros, blanks, "inf" or "false" holds only defaults. */
  private static boolean saysSomething(Column column) {
    return column.largest() > 0
        || column.cells().stream()
            .anyMatch(
                cell ->
                    Ambiguities.flag(cell).orElse(false)
                        || Pairs.split(cell).filter(pairs -> !pairs.isEmpty()).isPresent());
  }

  private boolean warnOfNearKey(Column column) {
    Optional<ColumnKey> own = column.header().key();
    if (own.filter(key -> key.isOptionalColumn() && key.isNumber()).isPresent()) {
      log.warning(
          "ignored-columns",
          table.grid(),
          column.line(),
          "column %s is ignored, since it does not clearly hold %s. If it does, head it \"%s (%2$s)\"."
              .formatted(column.quoted(), Terms.unit(own.get().attribute()), own.get().word()));
      return true;
    }
    List<String> absent =
        Stream.of(ColumnKey.values())
            .filter(
                key ->
                    !mapping.has(key)
                        && !key.isOptionalColumn()
                        && !key.isOfCommitment()
                        && key.word().length() > 4)
            .map(ColumnKey::word)
            .toList();
    Optional<String> near =
        own.isPresent() ? Optional.empty() : Spelling.nearest(column.header().stem(), absent);
    near.ifPresent(
        word ->
            log.warning(
                "ignored-columns",
                table.grid(),
                column.line(),
                "column "
                    + column.quoted()
                    + " is ignored, but may mean "
                    + word
                    + ". If so, give "
                    + column.option(word)
                    + "."));
    return near.isPresent();
  }

  static String quoted(List<Column> columns) {
    return ReadingLog.listed(columns.stream().map(Column::quoted).toList());
  }
}
