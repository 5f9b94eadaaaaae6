package org.merit.formats.tables.internal.headers;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.merit.model.Terms;
import org.merit.model.cases.CasePackage.Literals;

/** What a column can mean, with the other names that it usually has, the most telling first. */
public enum ColumnKey {
  NAME(
      "unitname generatorname genname genuid unit generator gen unitid generatorid genid rid id unitno unitnumber genno plant plantname unid unidade unidad nome nombre nom no nr number"),
  PMIN(
      "min minimum minoutput minimumoutput outputmin minpower minimumpower powermin pgmin pimin pminimum mingen mingeneration minimumgeneration mincapacity minimumcapacity minload minimumload minstablelevel technicalminimum minp lowerlimit minlimit ecomin"),
  PMAX(
      "max maximum maxoutput maximumoutput outputmax maxpower maximumpower powermax pgmax pimax pmaximum maxgen maxgeneration maximumgeneration maxcapacity maximumcapacity maxload capacity installedcapacity maxp upperlimit maxlimit ecomax pnom existingcap"),
  C0(
      "constant const constantcost constantterm costconstant constantcoefficient fixed fixedcost noload noloadcost standbycost cp0 cp0eur"),
  C1(
      "linear lin linearcost linearterm costlinear linearcoefficient marginalcost variablecost incrementalcost cp1 cp1eurpermw"),
  C2(
      "quadratic quad quadraticcost quadraticterm costquadratic quadraticcoefficient marginalcostquadratic cp2 cp2eurpermw2"),
  C3("cubic cubiccost cubicterm cubiccoefficient"),
  E("ei valvee valveamplitude valvepointamplitude amplitude"),
  F("fi valvef valvefrequency valvepointfrequency"),
  P0("pi0 pinit pinitial initialoutput initialpower previousoutput pprev pprevious"),
  RAMP_UP("ur uri ru upramp rampuplimit rampuprate upramplimit upramprate ramprateup"),
  RAMP_DOWN(
      "dr dri rd downramp rampdn rampdownlimit rampdownrate downramplimit downramprate rampratedown"),
  RAMP("ramprate ramplimit"),
  ZONES("zone poz pozs prohibitedzones prohibitedzone prohibitedoperatingzones forbiddenzones"),
  POINTS("costpoints"),
  IN_SERVICE("status active online enabled"),
  KIND(""),
  BUS(""),
  AVAILABLE(""),
  REQUIRED(""),
  COST_ADDER(""),
  RESERVE_MAX(""),
  PMIN_PU(""),
  PMAX_PU(""),
  RAMP_UP_PU("ramplimitup rampuppercentage"),
  RAMP_DOWN_PU("ramplimitdown rampdnpercentage rampdownpercentage"),
  RAMP_PU(""),
  COST_EQUATION("costcurveequation costfunction costcurve"),
  HEAT_EQUATION("heatrateequation"),
  HEAT_RATE("averageheatrate"),
  FUEL("fueltype fuelname"),
  FUEL_PRICE("fuelcost"),
  VOM("varom varomcost variableom variableomcost"),
  COST_FACTOR("costmultiplier"),
  DEMAND("totaldemand load totalload pd pload systemload systemdemand powerdemand loaddemand"),
  LOSS_MW("loss losses totalloss totallosses lineloss totallineloss"),
  COMMITTABLE(""),
  MUST_RUN(""),
  MIN_UP(""),
  MIN_DOWN(""),
  INITIAL(""),
  UP_BEFORE(""),
  DOWN_BEFORE(""),
  START_COSTS(""),
  START_COST(""),
  HOT_COST(""),
  WARM_COST(""),
  COLD_COST(""),
  START_HEAT(""),
  WARM_HEAT(""),
  COLD_HEAT(""),
  HOT_AFTER(""),
  WARM_AFTER(""),
  COLD_AFTER(""),
  COLD_HOURS(""),
  STOP_COST(""),
  START_MAX(""),
  STOP_MAX(""),
  START_MAX_PU(""),
  STOP_MAX_PU("");

  public static final List<ColumnKey> COEFFICIENTS = List.of(C0, C1, C2, C3);
  private static final Map<String, ColumnKey> BY_NAME = new HashMap<>();

  static {
    for (ColumnKey key : values()) {
      key.names.forEach(name -> BY_NAME.put(name, key));
    }
  }

  private final List<String> names;
  private final Optional<EStructuralFeature> feature;

  ColumnKey(String aliases) {
    names = List.of((Header.squeeze(name()) + " " + aliases).split(" "));
    feature =
        Literals.GENERATING_UNIT.getEAllStructuralFeatures().stream()
            .filter(each -> Terms.key(each).equals(word()))
            .findFirst();
  }

  /** As in a header or in {@code --map}. */
  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }

  public static List<String> words() {
    return Stream.of(values()).map(ColumnKey::word).toList();
  }

  public static Optional<ColumnKey> named(String squeezed) {
    return Optional.ofNullable(BY_NAME.get(squeezed));
  }

  /** The key that a feature of a unit or a fuel is read by, if a column can hold it. */
  public static Optional<ColumnKey> of(EStructuralFeature feature) {
    return named(Header.squeeze(Terms.key(feature)))
        .filter(key -> key.feature.equals(Optional.of(feature)));
  }

  /** The feature of a unit that has this key; there must be one. */
  public EStructuralFeature attribute() {
    return feature.orElseThrow();
  }

  /** Whether it is a feature that units have and fuels do not. */
  public boolean isOfUnitsOnly() {
    return isOfCommitment()
        || feature
            .filter(each -> each.getEContainingClass() == Literals.GENERATING_UNIT)
            .isPresent();
  }

  /**
   * Whether it is a feature that case format 1 lacks, so that a table may use the word otherwise.
   */
  public boolean isOptionalColumn() {
    return feature.filter(each -> Terms.since(each) > 1).isPresent();
  }

  /** Whether it is read only on request. {@link CommitmentHeader} has the names of these. */
  public boolean isOfCommitment() {
    return compareTo(COMMITTABLE) >= 0;
  }

  /** How far down this key's names a header comes. */
  public int rank(String squeezed) {
    return names.indexOf(squeezed);
  }

  public boolean isNumber() {
    return !Set.of(
            NAME,
            KIND,
            BUS,
            ZONES,
            POINTS,
            IN_SERVICE,
            COST_EQUATION,
            HEAT_EQUATION,
            FUEL,
            COMMITTABLE,
            MUST_RUN,
            START_COSTS)
        .contains(this);
  }
}
