package org.merit.model.edit;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.common.command.CompoundCommand;
import org.eclipse.emf.common.command.UnexecutableCommand;
import org.eclipse.emf.edit.command.SetCommand;
import org.merit.formats.scenario.LoadProfile;
import org.merit.model.CaseDemand;
import org.merit.model.SeriesSlot;
import org.merit.model.SeriesTitles;
import org.merit.model.cases.CasePackage.Literals;
import org.merit.model.cases.DispatchCase;
import org.merit.model.matrix.TimeSeries;

/** The commands that change which periods and series a case has. Each keeps every list in step. */
public record PeriodEdits(DispatchCase model) {
  private static final int DAY = 24;

  /** The demand of each period, given or summed over the buses; none if the case is no profile. */
  public static List<Double> demands(DispatchCase model) {
    return CaseDemand.isProfile(model)
        ? Arrays.stream(CaseDemand.mw(model)).boxed().toList()
        : List.of();
  }

  /** Adds a period like the last. */
  public Command append() throws RefusedEdit {
    ProfileChange change = new ProfileChange(model);
    change.extendTo(change.periods() + 1);
    return change.command();
  }

  /** Inserts a copy of a period before it. */
  public Command insert(int period) throws RefusedEdit {
    return rearranged(
        IntStream.rangeClosed(0, CaseDemand.periods(model))
            .map(each -> each > period ? each - 1 : each));
  }

  public Command delete(int[] periods) throws RefusedEdit {
    BitSet doomed = new BitSet();
    Arrays.stream(periods).forEach(doomed::set);
    return rearranged(
        IntStream.range(0, CaseDemand.periods(model)).filter(each -> !doomed.get(each)));
  }

  /**
   * Gives the case a load file's demands. A list of another length is left for the user to mend.
   */
  public Command replace(LoadProfile loads) throws RefusedEdit {
    double minutes = loads.minutes().orElse(model.getPeriodMinutes());
    if (!SeriesSlot.listed(model).isEmpty()) {
      requireLength(minutes);
    }
    ProfileChange change = new ProfileChange(model);
    change.putAll(Optional.empty(), loads.mw(minutes));
    CompoundCommand all = change.command();
    if (minutes != model.getPeriodMinutes()) {
      all.append(
          new Assignment(
              model,
              Literals.DISPATCH_CASE__PERIOD_MINUTES,
              minutes == 60 ? SetCommand.UNSET_VALUE : minutes));
    }
    return all;
  }

  /** Turns a single demand into 24 level periods. */
  public Command toProfile() throws RefusedEdit {
    return replace(LoadProfile.of(Collections.nCopies(DAY, CaseDemand.mw(model)[0])));
  }

  /** Turns a profile into its peak, with the value that each series has then. */
  public Command toSingleDemand() {
    List<Double> demands = demands(model);
    int peak = demands.isEmpty() ? -1 : demands.indexOf(Collections.max(demands));
    boolean given =
        peak >= 0
            && (model.getNetwork() == null || demands.get(peak) != CaseDemand.ofBuses(model)[peak]);
    CompoundCommand all = new CompoundCommand("Edit profile");
    all.append(
        new Assignment(
            model,
            Literals.DISPATCH_CASE__DEMAND,
            given ? demands.get(peak) : SetCommand.UNSET_VALUE));
    all.append(new Assignment(model, Literals.DISPATCH_CASE__PROFILE, SetCommand.UNSET_VALUE));
    all.append(
        new Assignment(model, Literals.DISPATCH_CASE__PERIOD_MINUTES, SetCommand.UNSET_VALUE));
    for (SeriesSlot slot : SeriesSlot.listed(model)) {
      all.appendIfCanExecute(valueAt(slot, peak));
    }
    return all;
  }

  /** Turns series into lists, with the values that are in effect now. */
  public Command toLists(List<SeriesSlot> slots) throws RefusedEdit {
    if (demands(model).isEmpty()) {
      throw new RefusedEdit(
          "The case has one demand. Give it a profile on the Profile page first.");
    }
    ProfileChange change = new ProfileChange(model);
    slots.forEach(change::listed);
    return change.command();
  }

  /** Turns a list into its value in a period. It cannot be executed if the list has none there. */
  public Command toNumber(SeriesSlot slot, int period) {
    return keepingPeriods(valueAt(slot, period));
  }

  private static Command valueAt(SeriesSlot slot, int period) {
    return period >= 0 && period < slot.get().size()
        ? new Assignment(slot.owner(), slot.attribute(), TimeSeries.of(slot.get().at(period)))
        : Objects.requireNonNull(UnexecutableCommand.INSTANCE);
  }

  public Command remove(SeriesSlot slot) throws RefusedEdit {
    if (slot.attribute().isRequired()) {
      throw new RefusedEdit(
          new SeriesTitles(model).of(slot)
              + " cannot be absent. To make it one number, choose Use This Value Throughout.");
    }
    return keepingPeriods(new Assignment(slot.owner(), slot.attribute(), SetCommand.UNSET_VALUE));
  }

  /** Drops the case's own demands, so that the loads of its buses count as they are. */
  public Command followBuses() {
    CompoundCommand all = new CompoundCommand("Edit profile");
    all.append(new Assignment(model, Literals.DISPATCH_CASE__DEMAND, SetCommand.UNSET_VALUE));
    all.append(new Assignment(model, Literals.DISPATCH_CASE__PROFILE, SetCommand.UNSET_VALUE));
    return keepingPeriods(all);
  }

  /** If a command takes away the last list that made the case a profile, the demand becomes one. */
  private Command keepingPeriods(Command command) {
    CompoundCommand all =
        new CompoundCommand("Edit profile") {
          @Override
          public void execute() {
            int periods = demands(model).size();
            super.execute();
            if (periods > 0 && !CaseDemand.isProfile(model)) {
              List<Double> level = Collections.nCopies(periods, CaseDemand.mw(model)[0]);
              appendAndExecute(
                  new Assignment(model, Literals.DISPATCH_CASE__DEMAND, SetCommand.UNSET_VALUE));
              appendAndExecute(new Assignment(model, Literals.DISPATCH_CASE__PROFILE, level));
            }
          }
        };
    all.append(command);
    return all;
  }

  /** Refuses demands whose periods have another length than the case's. */
  void requireLength(double minutes) throws RefusedEdit {
    if (minutes != model.getPeriodMinutes()) {
      throw new RefusedEdit(
          "These demands are for periods of %s minutes, and the case's are %s. Change the period length first, or leave out their times."
              .formatted(ValueText.write(minutes), ValueText.write(model.getPeriodMinutes())));
    }
  }

  private Command rearranged(IntStream origins) throws RefusedEdit {
    ProfileChange change = new ProfileChange(model);
    change.rearrange(origins.toArray());
    return change.command();
  }
}
