package org.merit.model;

import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.merit.model.cases.DispatchCase;
import org.merit.model.cases.grid.GridPackage;
import org.merit.model.cases.grid.NetworkBus;
import org.merit.model.cases.grid.StorageUnit;

/**
 * What a table calls the series of a case: "reserve", "Wind.available" for one of a unit,
 * "Lake.inflow" for a store's, or "A.load" for a bus's.
 */
public final class SeriesTitles {
  private static final EAttribute LOAD = GridPackage.Literals.NETWORK_BUS__LOAD;

  /** Without those of buses: a bare "load", or one in a case without buses, is the demand. */
  private static final List<String> KEYS =
      Terms.features().stream()
          .filter(each -> Terms.isSeries(each) && each != LOAD)
          .map(Terms::key)
          .toList();

  private static final Pattern TITLE =
      Pattern.compile("(?is)(?:(.*)[ .:_])?(" + String.join("|", KEYS).replace("_", "[ _]") + ")");
  private static final Pattern BUS_TITLE = Pattern.compile("(?is)(.+)[ .:_]" + Terms.key(LOAD));

  private static final Pattern SPACE = Pattern.compile("\\h");

  private final DispatchCase model;
  private final Map<EObject, String> names = new IdentityHashMap<>();
  private final Map<String, EObject> owners = new HashMap<>();
  private final Map<String, EObject> stores = new HashMap<>();
  private final Map<String, EObject> buses = new HashMap<>();

  public SeriesTitles(DispatchCase model) {
    this.model = model;
    List<String> given = UnitNames.of(model);
    for (int i = 0; i < given.size(); i++) {
      names.put(model.getUnits().get(i), given.get(i));
      owners.put(plain(given.get(i)), model.getUnits().get(i));
    }
    for (StorageUnit store : model.getStorage()) {
      String name = NetworkNames.plain(store.getName());
      names.put(store, name);
      stores.putIfAbsent(plain(name), store);
    }
    if (model.getNetwork() != null) {
      for (NetworkBus bus : model.getNetwork().getBuses()) {
        String name = NetworkNames.plain(bus.getName());
        names.put(bus, name);
        buses.putIfAbsent(plain(name), bus);
      }
    }
  }

  public String of(SeriesSlot slot) {
    return (slot.owner() == model ? "" : names.get(slot.owner()) + ".")
        + Terms.key(slot.attribute());
  }

  /** A heading without the unit of measure that may end it in brackets. */
  public static String withoutUnit(String heading) {
    return heading.strip().replaceFirst("\\s*[(\\[][^(\\[]*[)\\]]$", "");
  }

  /** Whether a title is meant for a series, whether or not the case has the unit that it names. */
  public boolean endsInKey(String title) {
    return TITLE.matcher(title).matches() || namesBus(title);
  }

  /** Whether a title is meant for a bus's series, whether or not the case has that bus. */
  public boolean namesBus(String title) {
    return !buses.isEmpty() && BUS_TITLE.matcher(title).matches();
  }

  /** Whether a title is meant for a store's series, whether or not the case has that store. */
  public boolean namesStore(String title) {
    Matcher parts = TITLE.matcher(title);
    return parts.matches()
        && GridPackage.Literals.STORAGE_UNIT.getEAllAttributes().stream()
            .anyMatch(each -> Terms.key(each).equalsIgnoreCase(parts.group(2).replace(' ', '_')));
  }

  /** The series with a title. A space, a colon or an underscore may stand for the point. */
  public Optional<SeriesSlot> find(String title) {
    Matcher parts = TITLE.matcher(title);
    if (!parts.matches()) {
      return findLoad(title);
    }
    String name = plain(Objects.toString(parts.group(1), ""));
    String key = parts.group(2).replace(' ', '_');
    Map<String, EObject> named = namesStore(title) ? stores : owners;
    Optional<EObject> owner =
        name.isEmpty()
            ? Optional.of(model)
            : Optional.ofNullable(
                named.get(named.containsKey(name) ? name : name.replaceFirst("\\s*[.:]$", "")));
    return owner.flatMap(
        part ->
            part.eClass().getEAllAttributes().stream()
                .filter(each -> Terms.isSeries(each) && Terms.key(each).equalsIgnoreCase(key))
                .findFirst()
                .map(attribute -> new SeriesSlot(part, attribute)));
  }

  private Optional<SeriesSlot> findLoad(String title) {
    Matcher parts = BUS_TITLE.matcher(title);
    String name = parts.matches() ? plain(parts.group(1)) : "";
    String bare = name.replaceFirst("\\s*[.:]$", "");
    return Stream.of(name, bare, bare.replaceFirst("(?i)^bus[ _]", ""))
        .filter(each -> !each.isEmpty() && buses.containsKey(each))
        .findFirst()
        .map(each -> new SeriesSlot(Objects.requireNonNull(buses.get(each)), LOAD));
  }

  /** A sentence on how to head a series. */
  public String advice() {
    return "Head a series with one of "
        + String.join(", ", KEYS)
        + ", and a unit's or a store's with its name first, as in G1.available."
        + (buses.isEmpty() ? "" : " Head the load of a bus as in A.load.");
  }

  /** Spreadsheets do not keep one kind of space apart from another. */
  private static String plain(String name) {
    return SPACE.matcher(name).replaceAll(" ").strip();
  }
}
