package org.merit.model.edit;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.common.command.CompoundCommand;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.edit.command.AddCommand;
import org.merit.model.Terms;
import org.merit.model.cases.CasePackage.Literals;
import org.merit.model.cases.grid.GridPackage;

/** A block of cells on its way into a table of parts. */
final class PartPaste {
  private final CaseDomain domain;
  private final PartGrid sheet;
  private final PartList list;
  private final List<List<String>> block;
  private final Notation notation;

  PartPaste(CaseDomain domain, PartGrid sheet, List<List<String>> block) {
    this.domain = domain;
    this.sheet = sheet;
    this.block = block;
    list = sheet.list();
    notation = Notation.of(block);
  }

  Command at(PasteArea area) throws RefusedEdit {
    boolean headed = isHeaded();
    int[] targets = headed ? namedColumns(block.get(0)) : area.columns();
    CompoundCommand all = new CompoundCommand("Paste");
    List<EObject> added = new ArrayList<>();
    int next = 0;
    for (int line = headed ? 1 : 0; line < block.size(); line++, next++) {
      List<String> cells = block.get(line);
      if (next < area.rows().length) {
        all.append(setRow(sheet.part(area.rows()[next]), targets, cells, line));
      } else if (!cells.stream().allMatch(String::isBlank)) {
        added.add(EcoreUtil.create(list.feature().getEReferenceType()));
        all.append(setRow(added.get(added.size() - 1), targets, cells, line));
      }
    }
    if (!added.isEmpty()) {
      requireRoom(area, added.size());
      all.append(AddCommand.create(domain, list.owner().orElseThrow(), list.feature(), added));
    }
    return all;
  }

  private void requireRoom(PasteArea area, int more) throws RefusedEdit {
    if (area.isFiltered()) {
      throw new RefusedEdit(
          "The block has more rows than the filter shows from here down. Clear the filter, or use Paste as New "
              + list.plural()
              + ".");
    }
    if (sheet.rows() + more > list.limit()) {
      throw new RefusedEdit(
          "This case can have at most " + list.count(list.limit()) + ". Paste fewer rows.");
    }
  }

  private Command setRow(EObject part, int[] targets, List<String> cells, int line)
      throws RefusedEdit {
    String place = "Pasted row " + (line + 1);
    RowEdit row = new RowEdit(part, notation, place);
    for (int i = 0; i < cells.size(); i++) {
      if (i < targets.length && targets[i] >= 0) {
        sheet.put(row, targets[i], cells.get(i));
      } else if (!cells.get(i).isBlank()) {
        throw new RefusedEdit(
            place
                + ": there is no column for "
                + Notation.quote(cells.get(i))
                + ". Start further left, show more columns, or copy a row of headings too.");
      }
    }
    return row.command();
  }

  /** A unit may be called "e" or "f", so one known word among numbers does not make headings. */
  private boolean isHeaded() {
    return block.size() > 1
        && block.get(0).stream().anyMatch(cell -> columnNamed(cell) >= 0)
        && block.get(0).stream().noneMatch(cell -> cell.strip().matches("[-+.,]*\\d.*"));
  }

  private int[] namedColumns(List<String> headings) throws RefusedEdit {
    int[] targets = headings.stream().mapToInt(this::columnNamed).toArray();
    Set<Integer> seen = new HashSet<>();
    for (int i = 0; i < targets.length; i++) {
      if (!headings.get(i).isBlank()
          && (targets[i] < 0 || targets[i] < sheet.features().size() && !seen.add(targets[i]))) {
        throw new RefusedEdit(
            "The heading "
                + Notation.quote(headings.get(i))
                + " is unknown or repeated. Use each of these at most once: "
                + String.join(", ", sheet.features().stream().map(Terms::key).toList())
                + ".");
      }
    }
    return targets;
  }

  /** A unit table's "committable" and "start cost" are known too. */
  private int columnNamed(String cell) {
    if (cell.strip().matches("(?i)start[ _]cost( \\(\\$\\))?")) {
      return sheet.features().indexOf(GridPackage.Literals.COMMITMENT_MODEL__START_COSTS);
    }
    if (cell.strip().equalsIgnoreCase("committable")) {
      return sheet.features().indexOf(Literals.GENERATING_UNIT__COMMITMENT);
    }
    if (ResultColumn.isHeading(cell.strip())) {
      return sheet.features().size();
    }
    return IntStream.range(0, sheet.features().size())
        .filter(
            column ->
                Stream.of(
                        sheet.heading(column),
                        Terms.key(sheet.features().get(column)),
                        Terms.label(sheet.features().get(column)),
                        EditableValue.label(sheet.features().get(column)))
                    .map(name -> name.replace('_', ' '))
                    .anyMatch(cell.strip().replace('_', ' ')::equalsIgnoreCase))
        .findFirst()
        .orElse(-1);
  }
}
