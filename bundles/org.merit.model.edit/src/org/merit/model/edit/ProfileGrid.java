package org.merit.model.edit;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.common.command.CompoundCommand;
import org.eclipse.jdt.annotation.NonNull;
import org.merit.dispatch.Figures;
import org.merit.model.CaseDemand;
import org.merit.model.CasePeriods;
import org.merit.model.SeriesSlot;
import org.merit.model.SeriesTitles;
import org.merit.model.Terms;
import org.merit.model.cases.DispatchCase;

/**
 * A row for each period, with a column for the demand and one for each series that is a list.
 * Clearing a demand removes its period.
 */
public final class ProfileGrid implements GridContent {
  /** The title of the demand where the case has none but the loads of its buses. */
  static final String SUM = "All loads";

  private final DispatchCase model;
  private final List<SeriesSlot> lists;
  private final List<String> titles;
  private final List<Double> demands;

  public ProfileGrid(DispatchCase model) {
    this.model = model;
    demands = PeriodEdits.demands(model);
    // Both walk the whole fleet, after every edit, so they are skipped where they would find
    // nothing.
    lists = CaseDemand.isProfile(model) ? SeriesSlot.listed(model) : List.of();
    titles = lists.isEmpty() ? List.of() : lists.stream().map(new SeriesTitles(model)::of).toList();
  }

  /** The series in a column; none in that of the demand. */
  public Optional<SeriesSlot> series(int column) {
    return column > 0 && column < columns() ? Optional.of(lists.get(column - 1)) : Optional.empty();
  }

  /** The column of a series, or 0 if it is no list. */
  public int columnOf(SeriesSlot slot) {
    return lists.indexOf(slot) + 1;
  }

  /** A column's heading without its unit of measure. */
  public String title(int column) {
    if (series(column).isPresent()) {
      return titles.get(column - 1);
    }
    return isSum() ? SUM : "Demand";
  }

  /** The number in a cell; NaN where a list is too short. */
  @Override
  public double number(int row, int column) {
    return series(column)
        .map(slot -> row < slot.get().size() ? slot.get().at(row) : Double.NaN)
        .orElseGet(() -> demands.get(row));
  }

  @Override
  public int rows() {
    return demands.size();
  }

  @Override
  public int columns() {
    return 1 + lists.size();
  }

  @Override
  public String heading(int column) {
    return title(column)
        + " ("
        + series(column).map(slot -> Terms.unit(slot.attribute())).orElse("MW")
        + ")";
  }

  @Override
  public String help(int column) {
    String noun = CasePeriods.noun(model);
    return series(column)
        .map(slot -> EditableValue.help(slot.attribute()))
        .orElse(
            (isSum()
                    ? "The sum of the buses' loads. Typing a value gives the case a demand of its own, to which they are scaled"
                    : "The load in each " + noun)
                + ". Clearing a cell removes its "
                + noun
                + ".");
  }

  @Override
  public String rowLabel(int row) {
    return CasePeriods.title(model) + " " + (row + 1);
  }

  @Override
  public boolean isNumeric(int column) {
    return true;
  }

  @Override
  public String text(int row, int column) {
    double value = number(row, column);
    if (column == 0 && isSum()) {
      return Figures.brief(value); // In full, a sum would show its rounding error.
    }
    return Double.isNaN(value) ? "" : ValueText.write(value);
  }

  @Override
  public String totalLabel() {
    return "Total";
  }

  /** Power adds up to energy. Reserve is not delivered, and prices do not add up. */
  @Override
  public String total(int @NonNull [] rows, int column) {
    boolean power =
        series(column)
            .map(slot -> slot.owner() != model && Terms.unit(slot.attribute()).equals("MW"))
            .orElse(true);
    double mwh =
        power
            ? Arrays.stream(rows).mapToDouble(row -> number(row, column)).sum()
                * model.getPeriodMinutes()
                / 60
            : Double.NaN;
    return Double.isFinite(mwh) ? Figures.brief(mwh) + " MWh" : "";
  }

  @Override
  public Command fill(int[] rows, int[] columns, String text) throws RefusedEdit {
    if (text.isBlank()) {
      return columns[0] == 0 ? new PeriodEdits(model).delete(rows) : clearSeries(rows, columns);
    }
    double value = Notation.UNKNOWN.read(text);
    ProfileChange change = new ProfileChange(model);
    for (int column : columns) {
      for (int row : rows) {
        change.put(series(column), row, value);
      }
    }
    return change.command();
  }

  /**
   * Headings choose the series, and add those that are not there. Demands past the end add periods.
   */
  @Override
  public Command paste(PasteArea area, List<List<String>> block) throws RefusedEdit {
    return new ProfilePaste(model, this, block).at(area);
  }

  /** Makes a block the whole profile. */
  public Command pasteWhole(List<List<String>> block) throws RefusedEdit {
    return new ProfilePaste(model, this, block).whole();
  }

  private boolean isSum() {
    return model.getNetwork() != null && !model.isSetProfile() && !model.isSetDemand();
  }

  private Command clearSeries(int[] rows, int[] columns) throws RefusedEdit {
    if (rows.length < rows()) {
      throw new RefusedEdit(
          "A series needs a value in each "
              + CasePeriods.noun(model)
              + ". Give a number, or clear its whole column to remove it.");
    }
    CompoundCommand all = new CompoundCommand("Remove series");
    for (int column : columns) {
      all.append(new PeriodEdits(model).remove(lists.get(column - 1)));
    }
    return all;
  }
}
