package org.merit.formats.json;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.Resource;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.merit.formats.BuiltInCases;
import org.merit.formats.CaseDocument;
import org.merit.formats.LocatedProblem;

class JsonCaseResourceTest {
  private static final String WOOD = BuiltInCases.text("wood3");
  @TempDir Path folder;

  @Test
  void anInvalidCaseCanBeOpenedMendedAndSaved() throws IOException {
    JsonCaseResource resource = resource(WOOD.replace("\"pmin\": 100", "\"pmin\": 900"));
    resource.load(Map.of());
    CaseDocument document = resource.document().orElseThrow();
    LocatedProblem located = document.problems().get(0);
    assertEquals(7, located.line());
    assertEquals(document.model().getUnits().get(1), located.problem().object());
    located.problem().object().eSet(located.problem().feature(), 100.0);
    assertEquals(List.of(), document.problems());
    resource.save(Map.of());
    assertEquals(WOOD.strip(), Files.readString(folder.resolve("a.json")).strip());
  }

  @Test
  void whatCouldNotBeReadIsNotLostBySaving() throws IOException {
    String text = WOOD.replace("\"source\"", "\"sorce\"");
    JsonCaseResource resource = resource(text);
    resource.load(Map.of());
    assertEquals(3, resource.document().orElseThrow().model().getUnits().size());
    assertNotOverwritten(resource, 3, text);
  }

  @Test
  void aBrokenFileIsNotOverwrittenByAnEmptyModel() throws IOException {
    String text = WOOD.replace("850,", "850");
    JsonCaseResource resource = resource(text);
    assertThrows(IOException.class, () -> resource.load(Map.of()));
    assertNotOverwritten(resource, 5, text);
  }

  private void assertNotOverwritten(Resource resource, int errorLine, String text)
      throws IOException {
    assertEquals(errorLine, resource.getErrors().get(0).getLine());
    assertThrows(IOException.class, () -> resource.save(Map.of()));
    assertEquals(text, Files.readString(folder.resolve("a.json")));
  }

  private JsonCaseResource resource(String text) throws IOException {
    return new JsonCaseResource(
        URI.createFileURI(Files.writeString(folder.resolve("a.json"), text).toString()));
  }
}
