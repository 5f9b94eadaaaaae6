package org.merit.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.merit.acceptance.Installation.Result;

/**
 * Folders as cases. The costs of scigrid-de come from PyPSA's own test and from a plain linear
 * program.
 */
class WholeSystemsTest {
  @TempDir Path folder;

  private static Path scigrid() {
    Path path = Path.of(System.getProperty("merit.shared", ""), "public/grid/pypsa/scigrid-de");
    assumeTrue(Files.exists(path), "The public PyPSA folders are not here");
    return path.toAbsolutePath();
  }

  @Test
  void scigridHasItsOptimumOverADay() throws Exception {
    Result result =
        new Installation(folder)
            .run("solve --json", scigrid().toString())
            .expect(0, "read as a PyPSA network");
    assertEquals(6_684_817.32, result.number("cost"), 0.5);
  }

  @Test
  void scigridsFirstHourHasItsCostWithAndWithoutOutages() throws Exception {
    Installation merit = new Installation(folder);
    merit.run("convert --periods 1", scigrid().toString(), "hour.json").expect(0);
    JsonObject hour =
        JsonParser.parseString(Files.readString(folder.resolve("hour.json"))).getAsJsonObject();
    set(hour, "limit", new JsonPrimitive(1200), "316", "527", "602");
    Files.writeString(folder.resolve("hour.json"), hour.toString());
    set(hour, "outage", new JsonPrimitive(true), "1", "2");
    Files.writeString(folder.resolve("secure.json"), hour.toString());
    assertEquals(332_383.514, merit.run("solve hour.json --json").expect(0).number("cost"), 0.01);
    assertEquals(
        339_758.4578, merit.run("solve secure.json --json").expect(0).number("cost"), 0.01);
  }

  private static void set(JsonObject model, String key, JsonElement value, String... names) {
    model.getAsJsonObject("network").getAsJsonArray("lines").asList().stream()
        .map(JsonElement::getAsJsonObject)
        .filter(line -> List.of(names).contains(line.get("name").getAsString()))
        .forEach(line -> line.add(key, value));
  }
}
