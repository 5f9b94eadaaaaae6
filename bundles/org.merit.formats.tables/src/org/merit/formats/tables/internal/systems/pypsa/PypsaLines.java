package org.merit.formats.tables.internal.systems.pypsa;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.merit.formats.InputException;
import org.merit.formats.tables.internal.systems.SystemRow;
import org.merit.model.cases.grid.GridFactory;
import org.merit.model.cases.grid.NetworkLine;

/** The lines and transformers of a PyPSA network, which are both lines in Merit. */
record PypsaLines(PypsaFiles files, PypsaBuses buses) {
  /** PyPSA's own base is 1 MVA. This one gives reactances of the size that engineers know. */
  static final double BASE_MVA = 100;

  void read() throws InputException {
    StandardTypes types = new StandardTypes(files);
    Set<String> lineNames = new HashSet<>();
    for (PypsaPart part : files.parts("lines", "bus0", "bus1")) {
      add(part, part.name(), reactance(part, types), part.capacity("s_nom"));
      lineNames.add(part.name());
    }
    List<PypsaPart> transformers = files.parts("transformers", "bus0", "bus1");
    String prefix =
        transformers.stream().map(PypsaPart::name).anyMatch(lineNames::contains)
            ? "transformer "
            : "";
    for (PypsaPart part : transformers) {
      addTransformer(part, prefix + part.name(), types);
    }
  }

  /** Per unit on 1 MVA. Where the buses are not AC, the resistance shares out the flow. */
  private double reactance(PypsaPart line, StandardTypes types) throws InputException {
    SystemRow row = line.row();
    SystemRow bus = buses.rowOf(line, "bus0");
    double kv = bus.number("v_nom", 1);
    if (kv <= 0) {
      throw bus.error(
          "v_nom is not above 0, so the reactance of line "
              + line.name()
              + " has no base. Give the voltage in kV.");
    }
    String attribute = bus.text("carrier").matches("|AC") ? "x" : "r";
    double ohms =
        row.text("type").isEmpty()
            ? row.number(attribute, 0)
            : types.line(row).number(attribute + "_per_length")
                * row.number("length", 0)
                / row.number("num_parallel", 1);
    if (ohms == 0) {
      throw row.error(
          "line "
              + line.name()
              + " has "
              + (row.text("type").isEmpty() ? "an " + attribute : "a length")
              + " of 0, so its flow is not defined. Give a small value, or merge its two buses.");
    }
    return ohms / (kv * kv);
  }

  private void addTransformer(PypsaPart part, String name, StandardTypes types)
      throws InputException {
    SystemRow row = part.row();
    double limitMva = part.capacity("s_nom");
    double baseMva = row.limit("s_nom", 0);
    double x = row.number("x", 0) * row.number("tap_ratio", 1);
    double shift = part.mean("phase_shift", 0);
    if (!row.text("type").isEmpty()) {
      SystemRow type = types.transformer(row);
      double tap =
          1
              + (row.number("tap_position", 0) - type.number("tap_neutral", 0))
                  * type.number("tap_step", 0)
                  / 100;
      double impedance = type.number("vsc") / 100;
      double resistance = type.number("vscr", 0) / 100;
      x =
          Math.sqrt(impedance * impedance - resistance * resistance)
              / row.number("num_parallel", 1)
              * tap;
      baseMva = type.number("s_nom");
      limitMva =
          row.flag("s_nom_extendable", false) && row.table().has("s_nom_opt") ? limitMva : baseMva;
      shift = type.number("phase_shift", 0);
    }
    if (!(baseMva > 0 && Double.isFinite(baseMva))) {
      throw row.error(
          "s_nom of transformer "
              + part.name()
              + " is the base of its x, and must be a number above 0. Give it in MVA.");
    }
    NetworkLine line = add(part, name, x / baseMva, limitMva);
    if (shift != 0) {
      line.setShift(shift);
    }
    part.omitIf(
        row.limit("phase_shift_min", 0) < row.limit("phase_shift_max", 0), "phase_shift_max");
  }

  /** The reactance is infinite where num_parallel is 0: no circuit is built. */
  private NetworkLine add(PypsaPart part, String name, double reactance, double limitMva)
      throws InputException {
    NetworkLine line = GridFactory.eINSTANCE.createNetworkLine();
    line.setName(name);
    line.setFrom(part.row().name("bus0"));
    line.setTo(part.row().name("bus1"));
    line.setReactance(Double.isInfinite(reactance) ? 1 : BASE_MVA * reactance);
    double share = part.lowest("s_max_pu", 1);
    if (Double.isFinite(limitMva)) {
      line.setLimit(limitMva * share);
    }
    if (!part.isActive() || Double.isInfinite(reactance)) {
      line.setInService(false);
    }
    files.folder().add(files.folder().model().getNetwork().getLines(), line, part.row());
    return line;
  }
}
