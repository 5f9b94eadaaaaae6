package org.merit.formats.scenario;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.merit.formats.InputException;
import org.merit.model.CaseDemand;
import org.merit.model.SeriesSlot;
import org.merit.model.Terms;
import org.merit.model.cases.DispatchCase;

/** Gives a case the demand and the periods that were asked for, and keeps its series in step. */
final class PeriodChoice {
  private final CaseCopy copy;
  private final DispatchCase model;
  private final Optional<PeriodRange> range;
  private final Optional<Double> minutes;
  private final List<SeriesSlot> lists;

  PeriodChoice(CaseCopy copy, Optional<PeriodRange> range, Optional<Double> minutes) {
    this.copy = copy;
    this.range = range;
    this.minutes = minutes;
    model = copy.model();
    lists = SeriesSlot.listed(model);
  }

  void useOwnDemand() throws InputException {
    boolean isProfile = CaseDemand.isProfile(model);
    if (!isProfile) {
      noteUnusedMinutes();
    } else if (minutes.isPresent()) {
      setMinutes(minutes.get(), "--period");
    }
    if (range.isPresent()) {
      copy.requireValid(); // Cutting could hide a list of the wrong length.
      range.get().requireWithin(CaseDemand.periods(model), "the case");
      // One period of the buses' lists is a plain number, so only a demand can keep it a profile.
      if (model.isSetProfile() || isProfile && range.get().count() == 1) {
        copy.setProfile(range.get().of(Arrays.stream(CaseDemand.mw(model)).boxed().toList()));
      }
      if (isProfile) {
        cut(range.get());
      }
    }
  }

  void useDemand(double mw) throws InputException {
    if (range.map(part -> part.count() > 1).orElse(listedPeriods() > 1)) {
      throw new InputException(
          "--demand",
          "one demand makes a single period, but "
              + range.map(part -> "--periods names " + part.count()).orElseGet(this::describeLists)
              + ". Choose one period with --periods N, or give a load file.");
    }
    cutLists(range.orElse(new PeriodRange(1, 1)));
    noteUnusedMinutes();
    if (model.getPeriodMinutes() != 60) {
      copy.note(
          "--demand",
          "period_minutes is left out: the cost and the ramps of a single period are those of an hour.");
    }
    model.unsetPeriodMinutes();
    model.unsetProfile();
    model.setDemand(mw);
  }

  /**
   * The load file and the case's lists start together, and a range cuts both. Where only the lists
   * reach the range and the file is as long as the range, the file is that part.
   */
  void useProfile(LoadProfile read) throws InputException {
    LoadProfile loads =
        read.withMinutes(minutes.map(OptionalDouble::of).orElse(OptionalDouble.empty()));
    chooseMinutes(loads);
    List<Double> mw = loads.mw(model.getPeriodMinutes());
    copy.add(loads.account(model.getPeriodMinutes()));
    if (loads.energy() && model.getPeriodMinutes() != 60) {
      copy.note(
          "--demand", "the file's MWh are taken as the energy of each period, and turned into MW.");
    }
    boolean differs = !lists.isEmpty() && listedPeriods() != mw.size();
    if (range.isEmpty()) {
      if (differs) {
        throw misfit(mw.size());
      }
      copy.setProfile(mw);
      return;
    }
    boolean isPart = differs && range.get().count() == mw.size();
    if (!isPart) {
      range.get().requireWithin(mw.size(), "the load file");
    }
    cutLists(range.get());
    copy.setProfile(isPart ? mw : range.get().of(mw));
  }

  private InputException misfit(int periods) {
    return new InputException(
        "--demand",
        "the load file has %s periods, but %s. Give a file of that length, or choose a part with --periods, such as 1-%s."
            .formatted(periods, describeLists(), Math.min(periods, listedPeriods())));
  }

  /** The file's own times decide, then {@code --period}, then the case. */
  private void chooseMinutes(LoadProfile loads) throws InputException {
    double own = model.getPeriodMinutes();
    double chosen = loads.minutes().orElse(own);
    // Lists without a stated length are hourly, unless the user says otherwise.
    boolean listsFollow = minutes.isPresent() && !model.isSetPeriodMinutes();
    if (chosen != own && !lists.isEmpty() && !listsFollow) {
      throw new InputException(
          "--demand",
          "the load file has periods of %s, but %s of %s. Give a load file with periods of that length."
              .formatted(PeriodLength.words(chosen), describeLists(), PeriodLength.words(own)));
    }
    if (loads.minutes().isEmpty() && own != 60) {
      copy.note(
          "--demand",
          "the load file's periods are taken to be "
              + PeriodLength.words(own)
              + ", as the case's are. If not, give --period.");
    }
    setMinutes(chosen, minutes.isPresent() ? "--period" : "--demand");
  }

  private void setMinutes(double chosen, String option) {
    double own = model.getPeriodMinutes();
    if (chosen == own) {
      return;
    }
    if (model.isSetPeriodMinutes()) {
      copy.note(
          option,
          "periods are "
              + PeriodLength.words(chosen)
              + " long, in place of the case's "
              + PeriodLength.words(own)
              + ".");
    }
    if (chosen == 60) {
      model.unsetPeriodMinutes();
    } else {
      model.setPeriodMinutes(chosen);
    }
  }

  private void noteUnusedMinutes() {
    if (minutes.isPresent()) {
      copy.note(
          "--period",
          "it has no effect, since the case is a single period. To choose a part of a profile, use --periods.");
    }
  }

  /** Cuts the lists of a case whose own demand is gone, so that only they tell its length. */
  private void cutLists(PeriodRange part) throws InputException {
    if (!lists.isEmpty()) {
      // Validated against a stand-in of their length, since cutting could hide a misfit.
      copy.setProfile(Collections.nCopies(Math.max(1, listedPeriods()), 0.0));
      copy.requireValid();
      part.requireWithin(listedPeriods(), "the case");
    }
    cut(part);
  }

  private void cut(PeriodRange part) {
    EndStates states = new EndStates(copy);
    if (part.first() > 1) {
      copy.note(
          "--periods", "period " + part.first() + " of the case is numbered 1 in what follows.");
      states.moveStart(part.first());
    }
    if (range.isPresent()) {
      states.moveEnd(part.last());
    }
    copy.cutSeries(part);
  }

  private int listedPeriods() {
    return lists.isEmpty() ? 0 : lists.get(0).get().size();
  }

  private String describeLists() {
    return "the case gives "
        + Terms.key(lists.get(0).attribute())
        + " for "
        + listedPeriods()
        + " periods";
  }
}
