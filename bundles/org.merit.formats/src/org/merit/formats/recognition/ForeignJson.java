package org.merit.formats.recognition;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.merit.formats.InputException;
import org.merit.formats.text.Json;
import org.merit.formats.text.TextFiles;

/** JSON that is not a case, which is better named once than refused key by key. */
public final class ForeignJson {
  private record Schema(List<String> keys, FileKind kind) {}

  /** With fewer keys and no units, a file is more likely a case that is half written. */
  private static final int MANY_KEYS = 8;

  private static final List<Schema> SCHEMAS =
      List.of(
          schema(
              "bus gen",
              "a PowerModels or MATPOWER network in JSON",
              "Write it as a MATPOWER .m file, as PowerModels' export_matpower does."),
          schema(
              "_module _object",
              "a pandapower network",
              "Write it as a MATPOWER .m file, with its costs."),
          schema("elements system", "an Egret model", FileKind.AS_TABLE),
          schema("Parameters Generators", "a UnitCommitment.jl case", FileKind.AS_TABLE),
          schema("nbformat", "a Jupyter notebook", FileKind.AS_TABLE),
          schema("cases solvers", "a study, not a case", "The command 'merit study' runs it."),
          schema(
              "status dispatch", "a result, not a case", "Name the case that it was solved from."));

  private ForeignJson() {}

  private static Schema schema(String keys, String name, String advice) {
    return new Schema(List.of(keys.split(" ")), FileKind.unread(name, advice));
  }

  /** Names a file by the keys of its outer object. One with "units" is a case, however faulty. */
  public static Optional<FileKind> of(Path file) {
    Set<String> keys = keys(file);
    if (keys.stream().anyMatch("units"::equalsIgnoreCase) && !keys.contains("status")) {
      return Optional.empty();
    }
    return SCHEMAS.stream()
        .filter(schema -> keys.containsAll(schema.keys()))
        .findFirst()
        .map(Schema::kind)
        .or(
            () ->
                Optional.of(
                        FileKind.unread(
                            "JSON, but not a Merit case",
                            "A case is an object with \"demand\" and \"units\"."))
                    .filter(kind -> keys.size() >= MANY_KEYS && !keys.contains("demand")));
  }

  private static Set<String> keys(Path file) {
    try {
      return Files.isRegularFile(file)
          ? Json.parse("", TextFiles.read(file)).asObject().keySet()
          : Set.of();
    } catch (InputException e) {
      return Set.of(); // The case's own reader explains what is wrong with it.
    }
  }
}
