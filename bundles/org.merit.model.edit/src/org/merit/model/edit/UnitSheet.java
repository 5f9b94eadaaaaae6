package org.merit.model.edit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.common.command.CompoundCommand;
import org.eclipse.emf.common.command.IdentityCommand;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.edit.command.AddCommand;
import org.merit.model.CaseLimits;
import org.merit.model.Terms;
import org.merit.model.cases.CaseFactory;
import org.merit.model.cases.CasePackage.Literals;
import org.merit.model.cases.GeneratingUnit;
import org.merit.model.cases.LossModel;

/** A row for each unit. Sorting changes the order of the rows, never that of the case. */
public final class UnitSheet implements Sheet {
  /** The columns, the usual ones first. */
  public static final List<EStructuralFeature> FEATURES =
      List.of(
          Literals.OUTPUT_RANGE__NAME,
          Literals.OUTPUT_RANGE__PMIN,
          Literals.OUTPUT_RANGE__PMAX,
          Literals.OUTPUT_RANGE__CONSTANT,
          Literals.OUTPUT_RANGE__LINEAR,
          Literals.OUTPUT_RANGE__QUADRATIC,
          Literals.OUTPUT_RANGE__VALVE_AMPLITUDE,
          Literals.OUTPUT_RANGE__VALVE_FREQUENCY,
          Literals.GENERATING_UNIT__PREVIOUS_OUTPUT,
          Literals.GENERATING_UNIT__RAMP_UP,
          Literals.GENERATING_UNIT__RAMP_DOWN,
          Literals.GENERATING_UNIT__ZONES,
          Literals.GENERATING_UNIT__IN_SERVICE,
          Literals.OUTPUT_RANGE__CUBIC,
          Literals.GENERATING_UNIT__POINTS,
          Literals.GENERATING_UNIT__FUELS);

  private static final Pattern DIGITS = Pattern.compile("\\d+");

  private final CaseDomain domain;
  private final List<GeneratingUnit> units;
  private final int[] positions;

  /** The units in the order of the case. */
  public UnitSheet(CaseDomain domain) {
    this(domain, IntStream.range(0, domain.model().getUnits().size()).toArray());
  }

  private UnitSheet(CaseDomain domain, int[] positions) {
    this.domain = domain;
    this.units = List.copyOf(domain.model().getUnits());
    this.positions = positions;
  }

  /** The units by a column: numbers by value, G2 before G10, and blanks last either way. */
  public UnitSheet sorted(int column, boolean descending) {
    EStructuralFeature feature = FEATURES.get(column);
    Comparator<Integer> order;
    if (isNumeric(column)) {
      order = Comparator.comparingDouble(i -> (Double) units.get(i).eGet(feature));
    } else {
      List<String> keys =
          units.stream().map(unit -> sortKey(new Field(unit, feature).text())).toList();
      order = Comparator.comparing(keys::get);
    }
    Comparator<Integer> blanksLast =
        Comparator.comparing(
            i -> !units.get(i).eIsSet(feature) && feature != Literals.GENERATING_UNIT__IN_SERVICE);
    return new UnitSheet(
        domain,
        IntStream.range(0, units.size())
            .boxed()
            .sorted(blanksLast.thenComparing(descending ? order.reversed() : order))
            .mapToInt(Integer::intValue)
            .toArray());
  }

  /** This order for an edited case with as many units, so that no row moves under the cursor. */
  public UnitSheet over(CaseDomain edited) {
    return new UnitSheet(edited, positions);
  }

  public GeneratingUnit unit(int row) {
    return units.get(positions[row]);
  }

  /** The row of a unit, or -1. */
  public int rowOf(EObject unit) {
    return IntStream.range(0, rows()).filter(row -> unit(row) == unit).findFirst().orElse(-1);
  }

  @Override
  public int rows() {
    return positions.length;
  }

  @Override
  public int columns() {
    return FEATURES.size();
  }

  @Override
  public String heading(int column) {
    return Field.heading(FEATURES.get(column));
  }

  @Override
  public String help(int column) {
    return Field.help(FEATURES.get(column));
  }

  @Override
  public String rowLabel(int row) {
    return Integer.toString(positions[row] + 1);
  }

  @Override
  public boolean isNumeric(int column) {
    return FEATURES.get(column).getEType().getInstanceClass() == double.class;
  }

  @Override
  public String text(int row, int column) {
    return new Field(unit(row), FEATURES.get(column)).text();
  }

  @Override
  public Command fill(int[] rows, int from, int to, String text) throws RefusedEdit {
    CompoundCommand all = new CompoundCommand("Edit");
    for (int row : rows) {
      for (int column = from; column <= to; column++) {
        all.append(set(unit(row), column, text, Notation.UNKNOWN, "Row " + rowLabel(row)));
      }
    }
    return all;
  }

  /** Headings choose the columns, in any order. Rows past the end add units. */
  @Override
  public Command paste(int row, int column, List<List<String>> block) throws RefusedEdit {
    boolean headed = isHeaded(block);
    int[] targets =
        headed ? namedColumns(block.get(0)) : IntStream.range(column, columns()).toArray();
    Notation notation = Notation.of(block);
    CompoundCommand all = new CompoundCommand("Paste");
    List<GeneratingUnit> added = new ArrayList<>();
    int next = row;
    for (int line = headed ? 1 : 0; line < block.size(); line++, next++) {
      List<String> cells = block.get(line);
      if (next < rows()) {
        all.append(setRow(unit(next), targets, cells, notation, line));
      } else if (!cells.stream().allMatch(String::isBlank)) {
        added.add(CaseFactory.eINSTANCE.createGeneratingUnit());
        all.append(setRow(added.get(added.size() - 1), targets, cells, notation, line));
      }
    }
    if (!added.isEmpty()) {
      requireRoom(added.size());
      all.append(AddCommand.create(domain, domain.model(), Literals.DISPATCH_CASE__UNITS, added));
    }
    return all;
  }

  private void requireRoom(int more) throws RefusedEdit {
    LossModel loss = domain.model().getLoss();
    int limit =
        loss != null && loss.getQuadratic() != null
            ? CaseLimits.UNITS_WITH_B_MATRIX
            : CaseLimits.UNITS;
    if (rows() + more > limit) {
      throw new RefusedEdit("This case can have at most " + limit + " units. Paste fewer rows.");
    }
  }

  private Command setRow(
      GeneratingUnit unit, int[] targets, List<String> cells, Notation notation, int line)
      throws RefusedEdit {
    String place = "Pasted row " + (line + 1);
    CompoundCommand all = new CompoundCommand();
    all.append(new IdentityCommand());
    for (int i = 0; i < cells.size(); i++) {
      if (i < targets.length && targets[i] >= 0) {
        all.append(set(unit, targets[i], cells.get(i), notation, place));
      } else if (!cells.get(i).isBlank()) {
        throw new RefusedEdit(
            place
                + ": there is no column for "
                + Notation.quote(cells.get(i))
                + ". Start further left, or copy a row of headings too.");
      }
    }
    return all;
  }

  private static Command set(
      GeneratingUnit unit, int column, String text, Notation notation, String place)
      throws RefusedEdit {
    try {
      return new Field(unit, FEATURES.get(column)).set(text, notation);
    } catch (RefusedEdit e) {
      throw e.at(place + ", " + Terms.key(FEATURES.get(column)));
    }
  }

  /** A unit may be called "e" or "f", so one known word among numbers does not make headings. */
  private boolean isHeaded(List<List<String>> block) {
    return block.size() > 1
        && block.get(0).stream().anyMatch(cell -> columnNamed(cell) >= 0)
        && block.get(0).stream().noneMatch(cell -> cell.strip().matches("[-+.,]*\\d.*"));
  }

  private int[] namedColumns(List<String> headings) throws RefusedEdit {
    int[] targets = headings.stream().mapToInt(this::columnNamed).toArray();
    Set<Integer> seen = new HashSet<>();
    for (int i = 0; i < targets.length; i++) {
      if (!headings.get(i).isBlank() && (targets[i] < 0 || !seen.add(targets[i]))) {
        throw new RefusedEdit(
            "The heading "
                + Notation.quote(headings.get(i))
                + " is unknown or repeated. Use each of these at most once: "
                + String.join(", ", FEATURES.stream().map(Terms::key).toList())
                + ".");
      }
    }
    return targets;
  }

  private int columnNamed(String cell) {
    return IntStream.range(0, columns())
        .filter(
            column ->
                Stream.of(
                        heading(column),
                        Terms.key(FEATURES.get(column)),
                        Terms.label(FEATURES.get(column)),
                        Field.label(FEATURES.get(column)))
                    .anyMatch(cell.strip()::equalsIgnoreCase))
        .findFirst()
        .orElse(-1);
  }

  private static String sortKey(String text) {
    return DIGITS
        .matcher(text.toLowerCase(Locale.ROOT))
        .replaceAll(
            number -> "0".repeat(Math.max(0, 12 - number.group().length())) + number.group());
  }
}
