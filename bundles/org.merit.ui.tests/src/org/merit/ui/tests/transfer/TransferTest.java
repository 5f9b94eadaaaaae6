package org.merit.ui.tests.transfer;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IEditorPart;
import org.junit.jupiter.api.Test;
import org.merit.ui.CaseSource;
import org.merit.ui.Editors;
import org.merit.ui.Services;
import org.merit.ui.tests.WorkbenchFixture;

class TransferTest extends WorkbenchFixture {
  private static final String IMPORT = "org.merit.ui.cases.import";
  private static final String EXPORT = "org.merit.ui.cases.export";
  private static final String MATPOWER =
      """
      function mpc = valley
      mpc.bus = [1 3 100; 2 1 50];
      mpc.gen = [1 0 0 0 0 1 100 1 200 10];
      mpc.gencost = [2 0 0 3 0.01 8 120];
      """;
  private static final String CASE =
      """
      {"demand": 150, "units": [{"name": "Hill", "pmin": 10, "pmax": 200, "c1": 8}],
       "loss": {"base_mva": 100, "B": [[0.001]]}}
      """;

  @Test
  void openingAMatpowerFileImportsIt() throws Throwable {
    Path file = file("valley.m", MATPOWER).getLocation().toPath();
    answer(
        () -> Editors.open(page, file),
        () -> {
          awaitFinish();
          assertTrue(says("the network is ignored"));
          assertEquals(List.of("G1", "10", "200", "120", "8", "0.01"), firstRow(6));
          assertEquals("150, as read", field("Demand (MW):", Text.class).getMessage());
          click(dialogButton("Finish"));
        });
    assertEquals("valley.json", page.getActiveEditor().getTitle());
    assertEquals(
        1020,
        page.getActiveEditor().getAdapter(CaseSource.class).problem().units().get(0).cost(100),
        1e-9);
  }

  @Test
  void theNetworkIsImportedUnlessItIsUnticked() throws Throwable {
    String network = "mpc.baseMVA = 100; mpc.branch = [1 2 0.3 0.4 0 170 0 0 0 0 1];";
    Path file = file("grid.m", MATPOWER + network).getLocation().toPath();
    answer(
        () -> Editors.open(page, file),
        () -> {
          await("the account", () -> says("2 buses and 1 line, in 1 island"));
          Button box = dialogButton("Network");
          box.setSelection(false);
          click(box);
          await("the advice", () -> says("tick Network above"));
          box.setSelection(true);
          click(box);
          choose(field("Line model:", Combo.class), "Series, as in PowerModels");
          awaitFinish();
          click(dialogButton("Finish"));
        });
    assertTrue(Files.readString(file.resolveSibling("grid.json")).contains("\"x\": 0.625"));
  }

  @Test
  void guessesNeedConsentAndCanBeChanged() throws Throwable {
    Path file =
        file("fleet.csv", "name,pmin,pmax,a,b,c,colour\nHill,10,200,0.01,8,120,red\n")
            .getLocation()
            .toPath();
    answer(
        () -> Editors.open(page, file),
        () -> {
          await("the guesses", () -> says("guess") && says("Preview of 1 unit"));
          assertTrue(says("read 1 unit with a capacity of 200 MW") && says("sources disagree"));
          assertFalse(says("--map"));
          assertEquals("c2", field("a", Combo.class).getText());
          assertEquals("(ignored)", field("colour", Combo.class).getText());
          choose(field("b", Combo.class), "(ignored)");
          choose(field("b", Combo.class), "c1");
          field("Demand (MW):", Text.class).setText("1,250");
          await("the refusal", () -> says("'1,250' is not a number"));
          field("Demand (MW):", Text.class).setText("150");
          await("the preview", () -> says("Preview of 1 unit"));
          assertFalse(dialogButton("Finish").isEnabled());
          dialogButton("The guesses are right").setSelection(true);
          click(dialogButton("The guesses are right"));
          assertTrue(dialogButton("Finish").isEnabled());
          choose(field("c", Combo.class), "(ignored)");
          awaitFinish();
          click(dialogButton("Finish"));
        });
    var problem = page.getActiveEditor().getAdapter(CaseSource.class).problem();
    assertEquals(900, problem.units().get(0).cost(100), 1e-9);
    assertTrue(Files.readString(file.resolveSibling("fleet.json")).contains("\"demand\": 150"));
  }

  @Test
  void openingASystemsFolderImportsItWhole() throws Throwable {
    Path folder = Files.createDirectory(project.getLocation().toPath().resolve("north.2030"));
    Files.writeString(folder.resolve("buses.csv"), "name\nA\n");
    Files.writeString(folder.resolve("loads.csv"), "name,bus,p_set\ntown,A,70\n");
    Files.writeString(
        folder.resolve("generators.csv"), "name,bus,p_nom,marginal_cost\nHill,A,90,8\n");
    answer(
        () -> Editors.open(page, folder),
        () -> {
          awaitFinish();
          assertTrue(says("read as a PyPSA network: 1 unit with a capacity of 90 MW"));
          field("Save as:", Text.class).setText(folder.resolveSibling("north.json").toString());
          click(dialogButton("Finish"));
        });
    assertEquals(70, page.getActiveEditor().getAdapter(CaseSource.class).problem().demandMw());
  }

  @Test
  void aRefusedFileShowsItsLineAndCannotBeImported() throws Throwable {
    Path file = file("scaled.m", MATPOWER + "mpc = scale_load(2, mpc);").getLocation().toPath();
    answer(
        () -> execute(IMPORT),
        () -> {
          field("File:", Text.class).setText(file.toString());
          await("the refusal", () -> says("scaled.m:5: this statement"));
          assertFalse(dialogButton("Finish").isEnabled());
        });
  }

  @Test
  void exportListsOmissionsFirstAndIncludesUnsavedEdits() throws Throwable {
    IEditorPart editor = open(file("hill.json", CASE));
    all(window.getShell(), StyledText.class).stream()
        .filter(text -> text.getText().equals(CASE))
        .findFirst()
        .orElseThrow()
        .setText(CASE.replace("Hill", "Dale"));
    assertTrue(editor.isDirty());
    Path folder = project.getLocation().toPath();
    answer(
        () -> execute(EXPORT),
        () -> {
          field("Save as:", Text.class).setText(folder.resolve("hill.csv").toString());
          awaitFinish();
          assertTrue(says("loss"));
          assertFalse(Files.exists(folder.resolve("hill.csv")));
          choose(field("Format:", Combo.class), "XMI (.xmi)");
          awaitFinish();
          assertTrue(says("holds the whole case"));
          click(dialogButton("Finish"));
        });
    assertTrue(project.getFile("hill.xmi").exists());
    assertEquals("Dale", Services.cases().open("hill.xmi", folder).problem().units().get(0).name());
  }

  private <T extends Control> Stream<T> shown(Class<T> type) {
    return all(dialog().orElseThrow(), type).stream().filter(Control::isVisible);
  }

  private boolean says(String words) {
    return shown(Label.class).anyMatch(label -> label.getText().contains(words));
  }

  private Button dialogButton(String text) {
    return shown(Button.class)
        .filter(each -> each.getText().replace("&", "").equals(text))
        .findFirst()
        .orElseThrow();
  }

  private void awaitFinish() {
    await("Finish", () -> dialogButton("Finish").isEnabled());
  }

  private <T extends Control> T field(String name, Class<T> type) {
    Label label =
        shown(Label.class)
            .filter(each -> each.getText().replace("&", "").equals(name))
            .findFirst()
            .orElseThrow();
    List<Control> siblings = List.of(label.getParent().getChildren());
    return type.cast(siblings.get(siblings.indexOf(label) + 1));
  }

  private static void choose(Combo combo, String item) {
    combo.select(combo.indexOf(item));
    combo.notifyListeners(SWT.Selection, new Event());
  }

  private List<String> firstRow(int cells) {
    TableItem row = shown(Table.class).findFirst().orElseThrow().getItem(0);
    return IntStream.range(0, cells).mapToObj(row::getText).toList();
  }
}
