package org.merit.formats.tables.internal.sheets;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.merit.formats.tables.internal.headers.ColumnKey;
import org.merit.formats.tables.internal.headers.Header;
import org.merit.formats.tables.internal.headers.UnitOfMeasure;
import org.merit.model.Terms;
import org.merit.model.cases.grid.GridPackage;

/**
 * A column of a sheet of buses, lines, links or stores. The Ecore model says which there are.
 *
 * @param tuple the reference to the pair that holds the attribute, as a position holds x
 */
public record PartColumn(Optional<EReference> tuple, EAttribute attribute) {
  /** What people and other programs call a column, besides its key and its label. */
  private static final Map<String, String> ALIASES =
      Map.of(
          "name",
          "id|no|number|(bus|node|line|branch|link)(name|id|i|no|number)?",
          "load",
          "demand|pd|pload",
          "shunt",
          "gs",
          "from",
          "fbus|busfrom|fromnode",
          "to",
          "tbus|busto|tonode",
          "limit",
          "rating|ratea|capacity|maxflow|flowlimit",
          "emergency_limit",
          "emergencyrating",
          "in_service",
          "status|active",
          "min",
          "pmin|minflow",
          "max",
          "pmax|maxflow");

  /** The same for a store. One column of power gives the limit both ways. */
  private static final Map<String, String> STORE_ALIASES =
      Map.of(
          "name", "id|(store|storage|battery|unit)(name|id)?",
          "bus", "(bus|node)(name|id|no|number)?",
          "charge_max", "charge|maxcharge|chargepower|power|pmax",
          "discharge_max", "discharge|maxdischarge|dischargepower|power|pmax",
          "energy_max", "energy|maxenergy|energycapacity|emax",
          "energy_min", "minenergy|emin",
          "energy0", "e0",
          "charge_efficiency", "efficiencystore|effcharge",
          "discharge_efficiency", "efficiencydispatch|effdischarge",
          "c1", "marginalcost");

  /** The columns of a class, in the model's order. */
  public static List<PartColumn> of(EClass type) {
    List<PartColumn> columns = new ArrayList<>();
    for (EStructuralFeature feature : type.getEAllStructuralFeatures()) {
      if (feature instanceof EAttribute own) {
        columns.add(new PartColumn(Optional.empty(), own));
      } else if (feature instanceof EReference pair) {
        pair.getEReferenceType()
            .getEAllAttributes()
            .forEach(each -> columns.add(new PartColumn(Optional.of(pair), each)));
      }
    }
    return columns;
  }

  /** The header that is written, such as {@code limit} or {@code position_x}. */
  public String key() {
    return tuple.map(pair -> Terms.key(pair) + "_").orElse("") + Terms.key(attribute);
  }

  /** Whether every row needs a value in it. */
  public boolean isRequired() {
    return tuple.isEmpty() && attribute.isRequired();
  }

  public Optional<Object> get(EObject part) {
    EObject owner = tuple.isPresent() ? (EObject) part.eGet(tuple.get()) : part;
    return owner != null && owner.eIsSet(attribute)
        ? Optional.of(owner.eGet(attribute))
        : Optional.empty();
  }

  void set(EObject part, Object value) {
    if (tuple.isPresent() && !part.eIsSet(tuple.get())) {
      part.eSet(tuple.get(), EcoreUtil.create(tuple.get().getEReferenceType()));
    }
    (tuple.isPresent() ? (EObject) part.eGet(tuple.get()) : part).eSet(attribute, value);
  }

  /** Whether a header is its key or its label. */
  boolean isNamed(Header header) {
    return Stream.of(key(), Terms.key(attribute), Terms.label(attribute))
        .map(Header::squeeze)
        .anyMatch(header.stem()::equals);
  }

  boolean isAlsoCalled(Header header) {
    Map<String, String> aliases =
        attribute.getEContainingClass() == GridPackage.Literals.STORAGE_UNIT
            ? STORE_ALIASES
            : ALIASES;
    return aliases.containsKey(key()) && header.stem().matches(aliases.get(key()));
  }

  boolean isEfficiency() {
    return key().endsWith("efficiency");
  }

  /** What turns values in a unit of measure into the model's; empty if it is no unit for them. */
  Optional<BigDecimal> factor(UnitOfMeasure measure) {
    // A position may be on any scale, and in a DC model a rating in MVA is one in MW.
    if (tuple.isPresent() || key().endsWith("limit") && measure.spelling().equals("mva")) {
      return Optional.of(BigDecimal.ONE);
    }
    return isEfficiency() ? measure.factorFor(ColumnKey.PMAX_PU) : measure.factorFor(attribute);
  }
}
