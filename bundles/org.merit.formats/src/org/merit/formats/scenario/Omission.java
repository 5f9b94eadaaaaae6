package org.merit.formats.scenario;

import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.merit.dispatch.Spelling;
import org.merit.formats.InputException;
import org.merit.model.cases.CasePackage.Literals;
import org.merit.model.cases.grid.GridPackage;

/** What {@code --without} can drop, each with the features of the model that state it. */
enum Omission {
  NETWORK(
      Literals.DISPATCH_CASE__NETWORK,
      Literals.GENERATING_UNIT__BUS,
      GridPackage.Literals.STORAGE_UNIT__BUS),
  OUTAGES(GridPackage.Literals.NETWORK_LINE__OUTAGE),
  COMMITMENT(Literals.GENERATING_UNIT__COMMITMENT),
  RESERVE(Literals.DISPATCH_CASE__RESERVE, Literals.GENERATING_UNIT__RESERVE_MAX),
  STORAGE(Literals.DISPATCH_CASE__STORAGE),
  EMISSIONS,
  RAMPS(Literals.GENERATING_UNIT__RAMP_UP, Literals.GENERATING_UNIT__RAMP_DOWN),
  ZONES(Literals.GENERATING_UNIT__ZONES),
  LOSSES(Literals.DISPATCH_CASE__LOSS);

  static final List<String> WORDS = Stream.of(values()).map(Omission::word).toList();

  private final List<EStructuralFeature> features;

  Omission(EStructuralFeature... features) {
    this.features = List.of(features);
  }

  /** Reads words with commas between them. */
  static List<Omission> parse(String text) throws InputException {
    Set<Omission> named = EnumSet.noneOf(Omission.class);
    for (String word : text.strip().split("\\s*,\\s*|\\s+", -1)) {
      int index = WORDS.indexOf(word.toLowerCase(Locale.ROOT));
      if (index < 0) {
        throw new InputException(
            "--without",
            (word.isEmpty()
                    ? "a name is missing."
                    : "there is no feature '" + word + "'." + Spelling.suggestion(word, WORDS))
                + " Give any of "
                + String.join(", ", WORDS)
                + ", with commas between them.");
      }
      named.add(values()[index]);
    }
    return List.copyOf(named);
  }

  String word() {
    return name().toLowerCase(Locale.ROOT);
  }

  void applyTo(CaseCopy copy) {
    if (this == COMMITMENT) {
      new EndStates(copy).forgetIdleOutputs();
    }
    if (!copy.unset(features)) {
      copy.note("--without", "the case has no " + word() + " to leave out.");
    }
  }
}
