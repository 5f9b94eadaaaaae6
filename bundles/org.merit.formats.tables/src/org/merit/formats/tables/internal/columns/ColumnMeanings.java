package org.merit.formats.tables.internal.columns;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.merit.formats.InputProblem;
import org.merit.formats.ReadOptions;
import org.merit.formats.tables.internal.headers.ColumnKey;
import org.merit.formats.tables.internal.headers.Header;

/**
 * What each column is read as: by the user's word, else by its header, unless that leaves doubt.
 */
public final class ColumnMeanings {
  public static final String IGNORE = "-";

  /** The likely key of a column whose sizes support no reading more than another. */
  static final String NO_PROPOSAL = "";

  private record Doubt(String likely, String reason) {}

  private final Table table;
  private final Map<Column, ColumnKey> keys = new LinkedHashMap<>();
  private final Map<Column, Doubt> doubts = new LinkedHashMap<>();
  private final Set<Column> chosen = new HashSet<>();

  private final boolean readsCommitment;

  private ColumnMeanings(Table table, boolean readsCommitment) {
    this.table = table;
    this.readsCommitment = readsCommitment;
  }

  public static ColumnMeanings of(Table table, ReadOptions options) {
    return of(table, options, 1);
  }

  /** For a file that states a case format. From format 2 on, commitment is read unasked. */
  public static ColumnMeanings of(Table table, ReadOptions options, int format) {
    ColumnMeanings mapping =
        new ColumnMeanings(table, format > 1 || CommitmentColumns.areAskedFor(options));
    for (Column column : mapping.all()) {
      chosen(column.title(), options)
          .ifPresent(
              word -> {
                mapping.chosen.add(column);
                keyFor(word).ifPresent(key -> mapping.assign(column, key));
              });
    }
    Set<ColumnKey> taken = new HashSet<>(mapping.keys.values());
    for (Column column : mapping.all()) {
      if (!mapping.isChosen(column)) {
        column
            .header()
            .key()
            .filter(key -> !taken.contains(key))
            .ifPresent(key -> mapping.assign(column, key));
      }
    }
    if (mapping.readsCommitment) {
      CommitmentColumns.claim(table, mapping);
    }
    OptionalColumns.settle(mapping);
    Coefficients.settle(table, mapping);
    Ambiguities.settle(table, mapping);
    Shares.settle(mapping);
    UnnamedCosts.settle(table, mapping);
    return mapping;
  }

  /**
   * The key that the options give a header. Its exact spelling wins, then one without case or unit.
   */
  static Optional<String> chosen(String title, ReadOptions options) {
    return options.columns().entrySet().stream()
        .filter(entry -> matches(entry.getKey(), title))
        .max(Comparator.comparing(entry -> entry.getKey().equals(title)))
        .map(entry -> entry.getValue());
  }

  public static boolean matches(String given, String title) {
    String squeezed = Header.squeeze(given);
    return given.equals(title)
        || !squeezed.isEmpty()
            && (squeezed.equals(Header.squeeze(title)) || squeezed.equals(Header.of(title).stem()));
  }

  public static Optional<ColumnKey> keyFor(String word) {
    return ColumnKey.named(Header.squeeze(word));
  }

  public Optional<ColumnKey> keyOf(Column column) {
    return Optional.ofNullable(keys.get(column));
  }

  public boolean readsCommitment() {
    return readsCommitment;
  }

  public boolean isInDoubt(Column column) {
    return doubts.containsKey(column);
  }

  /** Whether a column in doubt is likely to be this, or could be anything. */
  public boolean proposes(ColumnKey key) {
    return doubts.values().stream()
        .map(Doubt::likely)
        .anyMatch(
            likely ->
                likely.equals(key.word())
                    || likely.isEmpty() && ColumnKey.COEFFICIENTS.contains(key));
  }

  /** The likely key of a column that is in doubt, if one is more likely than another. */
  public Optional<String> likely(Column column) {
    return Optional.ofNullable(doubts.get(column)).map(Doubt::likely).filter(key -> !key.isEmpty());
  }

  public List<Column> all() {
    return Stream.concat(table.columns().stream(), table.settings().stream()).toList();
  }

  public List<Column> columns(ColumnKey key) {
    return keys.keySet().stream().filter(column -> keys.get(column) == key).toList();
  }

  public Optional<Column> column(ColumnKey key) {
    return columns(key).stream().findFirst();
  }

  /** The column of a key, if only its header says so. */
  Optional<Column> presumed(ColumnKey key) {
    return column(key).filter(column -> !isChosen(column));
  }

  public boolean has(ColumnKey... any) {
    return Stream.of(any).anyMatch(keys::containsValue);
  }

  public boolean isChosen(Column column) {
    return chosen.contains(column);
  }

  /** Whether nothing is known of a column, not even that the user wants it ignored. */
  public boolean isOpen(Column column) {
    return !keys.containsKey(column) && !doubts.containsKey(column) && !isChosen(column);
  }

  public void assign(Column column, ColumnKey key) {
    keys.put(column, key);
  }

  public void drop(Column column) {
    keys.remove(column);
  }

  void doubt(Column column, String likely, String reason) {
    keys.remove(column);
    doubts.put(column, new Doubt(likely, reason));
  }

  /** A problem for each reason to doubt, with the options of the likely reading. */
  public List<InputProblem> doubts() {
    Map<String, List<Column>> byReason = new LinkedHashMap<>();
    doubts.forEach(
        (column, doubt) ->
            byReason.computeIfAbsent(doubt.reason(), reason -> new ArrayList<>()).add(column));
    List<InputProblem> problems = new ArrayList<>();
    byReason.forEach(
        (reason, columns) ->
            problems.add(
                new InputProblem(
                    table.grid().file(), columns.get(0).line(), reason + advice(columns))));
    return problems;
  }

  private String advice(List<Column> columns) {
    return columns.stream().allMatch(column -> likely(column).isPresent())
        ? " The likely reading is: "
            + String.join(
                " ",
                columns.stream()
                    .map(column -> column.option(likely(column).orElseThrow()))
                    .toList())
        : " Say which with "
            + String.join(" ", columns.stream().map(column -> column.option("KEY")).toList());
  }
}
