package org.merit.model.edit;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.merit.model.cases.grid.GridFactory;
import org.merit.model.cases.grid.StartCost;

/**
 * A start cost as text: "9000 after 14 h", or "4500" if it needs no time off. The pair of a file,
 * "14 9000", is read too.
 */
final class StartCostText {
  private static final String NUMBER = "([^\\s$h:]+)";
  private static final Pattern WORDED =
      Pattern.compile(
          "(?i)\\$?%s(?: ?\\$)?(?:\\s+after\\s+%s\\s*(?:h|hours?)?(?: off)?)?"
              .formatted(NUMBER, NUMBER));
  private static final Pattern PAIR = Pattern.compile(NUMBER + "(?:\\s*:\\s*|\\s+)" + NUMBER);

  private StartCostText() {}

  static String write(StartCost start) {
    return ValueText.write(start.getCost())
        + (start.getHoursOff() == 0 ? "" : " after " + ValueText.write(start.getHoursOff()) + " h");
  }

  static List<StartCost> read(List<String> entries, Notation notation) throws RefusedEdit {
    List<StartCost> costs = new ArrayList<>();
    for (String entry : entries) {
      StartCost start = read(entry, notation);
      if (!costs.isEmpty() && start.getHoursOff() == 0) {
        throw new RefusedEdit(
            Notation.quote(entry)
                + " needs the time off from which it applies, as in 4500; 9000 after 14 h.");
      }
      costs.add(start);
    }
    return costs;
  }

  private static StartCost read(String text, Notation notation) throws RefusedEdit {
    StartCost start = GridFactory.eINSTANCE.createStartCost();
    Matcher worded = WORDED.matcher(text);
    Matcher pair = PAIR.matcher(text);
    if (worded.matches()) {
      start.setCost(notation.read(worded.group(1)));
      start.setHoursOff(worded.group(2) == null ? 0 : notation.read(worded.group(2)));
    } else if (pair.matches()) {
      start.setHoursOff(notation.read(pair.group(1)));
      start.setCost(notation.read(pair.group(2)));
    } else {
      throw new RefusedEdit(
          Notation.quote(text)
              + " is not a start cost. Write one cost, or costs by time off, as in 4500; 9000 after 14 h.");
    }
    return start;
  }
}
