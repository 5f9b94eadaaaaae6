package org.merit.formats.tables.internal.cells;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.merit.model.cases.CaseFactory;
import org.merit.model.cases.CostPoint;
import org.merit.model.cases.Zone;
import org.merit.text.Numerals;
import org.merit.text.TableCell;

/**
 * Pairs of numbers in one cell: zones as {@code 210-240;350-380}, points as {@code
 * 50:700;200:2500}.
 */
public final class Pairs {
  private static final String NUMBER = "(-?\\d+(?:[.,]\\d+)?(?:[eE][+-]?\\d+)?)";
  private static final Pattern RANGE =
      Pattern.compile(
          "\\G[\\s;,|]*+" + NUMBER + "\\s*(?:[-–—:]|to|\\.\\.)\\s*" + NUMBER + "(?=$|[\\s;,|])");
  private static final Pattern BRACKETED =
      Pattern.compile("\\G[\\s;,\\[(]*+(-?[\\d.]++)[\\s;,–-]++(-?[\\d.]++)\\s*[\\])]+");

  private Pairs() {}

  /** The numbers of a cell in order, two for each pair; empty if it holds anything else. */
  public static Optional<List<TableCell>> split(TableCell cell) {
    String text = cell.text().replaceFirst("^'", "");
    if (text.matches("(?i)|-|–|none|n/?a|\\[\\]")) {
      return Optional.of(List.of());
    }
    Matcher pair = (text.matches("(?s)[\\[(].*") ? BRACKETED : RANGE).matcher(text);
    List<TableCell> numbers = new ArrayList<>();
    int end = 0;
    while (pair.find()) {
      numbers.add(TableCell.of(pair.group(1), cell.line()));
      numbers.add(TableCell.of(pair.group(2), cell.line()));
      end = pair.end();
    }
    return text.substring(end).matches("[\\s;]*") ? Optional.of(numbers) : Optional.empty();
  }

  /** Turns start costs as the case editor shows them, "500; 900 after 10 h", into pairs. */
  public static TableCell ofStartCosts(TableCell cell) {
    return TableCell.of(
        cell.text()
            .replaceAll(NUMBER + "\\s+after\\s+" + NUMBER + "\\s*h", "$2:$1")
            .replaceFirst("^" + NUMBER + "(?=\\s*(?:;|$))", "0:$1"),
        cell.line());
  }

  /** A zone or a cost point as {@link #split} reads it. */
  public static String write(EObject pair) {
    return pair.eClass().getEAllAttributes().stream()
        .map(attribute -> Numerals.spelt((Double) pair.eGet(attribute)))
        .collect(Collectors.joining(pair instanceof Zone ? "-" : ":"));
  }

  public static CostPoint point(double output, double cost) {
    CostPoint point = CaseFactory.eINSTANCE.createCostPoint();
    point.setOutput(output);
    point.setCost(cost);
    return point;
  }

  public static Zone zone(double from, double to) {
    Zone zone = CaseFactory.eINSTANCE.createZone();
    zone.setFrom(from);
    zone.setTo(to);
    return zone;
  }
}
