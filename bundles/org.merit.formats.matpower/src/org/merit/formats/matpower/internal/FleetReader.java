package org.merit.formats.matpower.internal;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Stream;
import org.merit.dispatch.Figures;
import org.merit.dispatch.Finding;
import org.merit.formats.CaseDocument;
import org.merit.formats.InputException;
import org.merit.formats.InputProblem;
import org.merit.formats.ReadOptions;
import org.merit.formats.ReadOptions.DcModel;
import org.merit.formats.SourceLines;
import org.merit.model.CaseDemand;
import org.merit.model.cases.CaseFactory;
import org.merit.model.cases.DispatchCase;
import org.merit.model.cases.GeneratingUnit;

/** Makes a case of the matrices: a unit for each generator, and the network or else one demand. */
final class FleetReader {
  private final Workspace workspace;
  private final String file;
  private final DispatchCase model = CaseFactory.eINSTANCE.createDispatchCase();
  private final SourceLines lines = new SourceLines();
  private final List<Finding> notes = new ArrayList<>();

  FleetReader(Workspace workspace) {
    this.workspace = workspace;
    file = workspace.file();
  }

  CaseDocument read(String name, ReadOptions options) throws InputException {
    List<MatrixRow> buses = rows(MatrixField.BUS);
    List<MatrixRow> generators = rows(MatrixField.GEN);
    List<MatrixRow> costs = rows(MatrixField.GENCOST);
    if (costs.size() != generators.size() && costs.size() != 2 * generators.size()) {
      throw costs
          .get(0)
          .error(
              "there are "
                  + costs.size()
                  + " cost rows for "
                  + generators.size()
                  + " generators. Give one for each, or two with reactive costs.");
    }
    if (!name.isEmpty()) {
      model.setName(name);
    }
    for (MatrixRow generator : generators) {
      readUnit(generator);
    }
    lines.put(model, buses.get(0).line());
    boolean network =
        options.extras().contains(ReadOptions.Extra.NETWORK) && NetworkReader.hasNetwork(workspace);
    if (network) {
      readNetwork(options.dcModel().orElse(DcModel.MATPOWER));
    } else {
      readDemand(buses, options);
    }
    notes.addAll(new InfiniteLimits(model).close(generators));
    orderIdleLimits(generators);
    for (int i = 0; i < generators.size(); i++) {
      readCost(costs.get(i), model.getUnits().get(i));
    }
    if (costs.size() > generators.size()) {
      notes.add(
          Finding.note(
              "reactive-costs-ignored",
              at(costs.get(generators.size()))
                  + "the costs of reactive power, from this row on, are ignored."));
    }
    noteStatements();
    readOperation(options.extras(), generators, costs);
    Survey survey = new Survey();
    new IgnoredNetwork(workspace, survey).warn(network);
    new IgnoredOperation(workspace, survey).warn(options.extras());
    notes.addAll(survey.findings());
    return new CaseDocument(file, model, lines, List.of(), notes);
  }

  private void readOperation(
      Set<ReadOptions.Extra> asked, List<MatrixRow> generators, List<MatrixRow> costs)
      throws InputException {
    if (asked.contains(ReadOptions.Extra.RAMPS)) {
      readRamps(generators);
    }
    if (asked.contains(ReadOptions.Extra.COMMITMENT)) {
      notes.add(GeneratorStarts.addTo(model, costs, lines, file));
    }
  }

  private List<MatrixRow> rows(MatrixField field) throws InputException {
    List<MatrixRow> rows = workspace.matrix(field).rows();
    if (rows.isEmpty()) {
      throw new InputException(
          file,
          "the file has no rows of "
              + workspace.pathOf(field.key())
              + (field == MatrixField.GENCOST
                  ? ", so it is a power-flow case without costs. Add a cost row for each generator."
                  : ". Check that it is a MATPOWER case, as savecase writes one."));
    }
    return rows;
  }

  /** MATPOWER never reads the limits of a unit that is off, so published cases have any there. */
  private void orderIdleLimits(List<MatrixRow> generators) {
    List<MatrixRow> crossed = new ArrayList<>();
    for (int i = 0; i < generators.size(); i++) {
      GeneratingUnit unit = model.getUnits().get(i);
      if (!unit.isInService() && unit.getPmin() > unit.getPmax()) {
        unit.setPmin(unit.getPmax());
        crossed.add(generators.get(i));
      }
    }
    if (!crossed.isEmpty()) {
      notes.add(
          Finding.note(
              "idle-limits-crossed",
              at(crossed.get(0))
                  + "PMIN is above PMAX for "
                  + Survey.count(crossed.size(), "unit")
                  + " out of service, and is lowered to it. Check the limits before you put such a unit in service."));
    }
  }

  /** The case then differs from the numbers that a person sees in the matrices. */
  private void noteStatements() {
    Stream.of(MatrixField.values())
        .filter(MatrixField::isRequired)
        .flatMapToInt(field -> workspace.matrix(field).firstChange().stream())
        .min()
        .ifPresent(
            line ->
                notes.add(
                    Finding.note(
                        "statements-applied",
                        InputProblem.location(file, line)
                            + ": the arithmetic on the matrices, from this line on, is applied. The bus loads then sum to "
                            + Figures.mw(CaseDemand.mw(model)[0])
                            + ".")));
  }

  /** PG is not taken for p0: it is a power flow's result or first guess, and often 0. */
  private void readRamps(List<MatrixRow> generators) throws InputException {
    List<MatrixRow> repeating = new ArrayList<>();
    for (int i = 0; i < generators.size(); i++) {
      OptionalDouble rate = GeneratorRamps.mwPerHour(generators.get(i));
      if (rate.isPresent()) {
        model.getUnits().get(i).setRampUp(rate.getAsDouble());
        model.getUnits().get(i).setRampDown(rate.getAsDouble());
        if (GeneratorRamps.repeatsOneRate(generators.get(i))) {
          repeating.add(generators.get(i));
        }
      }
    }
    notes.add(
        model.getUnits().stream().anyMatch(GeneratingUnit::isSetRampUp)
            ? Finding.note(
                "ramps-read",
                file
                    + ": the ramp limits bind between periods. The first period is free, because PG is not taken for the output before it.")
            : Finding.warning(
                "with-no-effect",
                file
                    + ": asking for ramps has no effect, because no generator has a limit in RAMP_30, RAMP_10 or RAMP_AGC."));
    if (!repeating.isEmpty()) {
      notes.add(
          Finding.warning(
              "ramp-units",
              at(repeating.get(0))
                  + "RAMP_AGC, RAMP_10 and RAMP_30 hold the same number for "
                  + Survey.count(repeating.size(), "unit")
                  + ", though they are for 1, 10 and 30 minutes. It is read as MW a minute. If it is MW in 30 minutes, set RAMP_AGC to 0."));
    }
  }

  private void readNetwork(DcModel dcModel) throws InputException {
    model.setSource(
        "A MATPOWER case, with its network in "
            + (dcModel == DcModel.SERIES ? "the series model." : "MATPOWER's DC model."));
    notes.addAll(new NetworkReader(workspace, lines).addTo(model, dcModel));
  }

  private void readDemand(List<MatrixRow> buses, ReadOptions options) throws InputException {
    model.setSource("A MATPOWER case, without its network.");
    noteIgnoredNetwork(options);
    // Summed in decimal, to give the figure that a person adding the column would get.
    BigDecimal total = BigDecimal.ZERO;
    for (MatrixRow bus : buses) {
      total = total.add(BigDecimal.valueOf(bus.finite(MatrixField.PD)));
    }
    model.setDemand(total.doubleValue());
  }

  private void noteIgnoredNetwork(ReadOptions options) {
    boolean asked = options.extras().contains(ReadOptions.Extra.NETWORK);
    String advice = asked ? "" : " Add --with network to read it.";
    notes.add(
        Finding.note(
            "network-ignored",
            file
                + ": the network is ignored. All generators serve the sum of the bus loads, so the cost can differ from an optimal power flow's."
                + advice));
    if (asked) {
      notes.add(
          Finding.warning(
              "with-no-effect",
              file
                  + ": asking for the network has no effect, because the file has no "
                  + workspace.pathOf("branch")
                  + ". Add the branches that join its buses."));
    } else if (options.dcModel().isPresent()) {
      notes.add(
          Finding.warning(
              "dc-model-no-effect",
              file
                  + ": the line model has no effect on the dispatch, because the network is ignored."
                  + advice));
    }
  }

  private void readUnit(MatrixRow generator) throws InputException {
    GeneratingUnit unit = CaseFactory.eINSTANCE.createGeneratingUnit();
    unit.setName("G" + (model.getUnits().size() + 1));
    unit.setPmin(generator.value(MatrixField.PMIN));
    unit.setPmax(generator.value(MatrixField.PMAX));
    if (generator.value(MatrixField.GEN_STATUS) <= 0) {
      unit.setInService(false);
    }
    model.getUnits().add(unit);
    lines.put(unit, generator.line());
  }

  private void readCost(MatrixRow row, GeneratingUnit unit) throws InputException {
    GeneratorCosts costs = new GeneratorCosts(row, unit);
    costs.apply(lines);
    if (costs.hasSurplus()) {
      notes.add(
          Finding.warning(
              "surplus-costs",
              at(row)
                  + unit.getName()
                  + ": the row has more numbers than NCOST says, and the rest are ignored, as in MATPOWER. Check NCOST."));
    }
  }

  private String at(MatrixRow row) {
    return row.place() + ": ";
  }
}
