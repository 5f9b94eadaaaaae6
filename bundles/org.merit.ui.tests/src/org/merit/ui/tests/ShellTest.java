package org.merit.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.IWorkbenchWizard;
import org.eclipse.ui.forms.widgets.Hyperlink;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.merit.formats.BuiltInCases;
import org.merit.study.Study;
import org.merit.ui.Editors;
import org.merit.ui.Ids;
import org.merit.ui.Projects;
import org.merit.ui.Services;

class ShellTest extends WorkbenchFixture {
  @Test
  void theWindowHasMeritsMenusAlone() {
    assertEquals(
        List.of("&File", "&Edit", "&Dispatch", "&Window", "&Help"),
        Arrays.stream(window.getShell().getMenuBar().getItems()).map(MenuItem::getText).toList());
    assertEquals("Dispatch", page.getPerspective().getLabel());
    assertTrue(
        Arrays.stream(workbench.getViewRegistry().getViews())
            .noneMatch(view -> view.getId().matches(".*(team|Bookmark|TaskList).*")));
  }

  @Test
  void oneClickOnTheWelcomePageShowsASolvedDispatch() throws Exception {
    openExample("wood3");
    assertEquals(Ids.CASE_EDITOR, page.getActiveEditor().getSite().getId());
    await(
        "Wood and Wollenberg's optimum",
        () ->
            all(window.getShell(), Label.class).stream()
                .anyMatch(label -> label.isVisible() && label.getText().contains("8194.3")));
  }

  @Test
  void anExampleNeverOpensTheUsersEditedCopy() throws Exception {
    String standard = BuiltInCases.text("valve3");
    Path edited = Projects.standard().getLocation().toPath().resolve("valve3.json");
    Files.writeString(edited, standard.replace("850", "800"));
    Path fresh = openExample("valve3");
    assertEquals(standard, Files.readString(fresh));
    assertEquals(standard.replace("850", "800"), Files.readString(edited));
    assertEquals(fresh, openExample("valve3"));
  }

  @Test
  void theLayoutFollowsTheEditorAndKeepsTheUsersArrangement() throws Exception {
    IEditorPart wood = open(file("wood.json", BuiltInCases.text("wood3")));
    IViewPart solve = page.showView(Ids.SOLVE_VIEW);
    IEditorPart study =
        open(file("study.json", "{\"cases\": [\"wood3\"], \"solvers\": [\"rga\"]}"));
    assertEquals("Study", page.getPerspective().getLabel());
    assertFalse(page.isPartVisible(solve));
    IViewPart results = page.showView(Ids.RESULTS_VIEW);

    page.activate(wood);
    settle();
    assertTrue(page.isPartVisible(solve));
    assertEquals(wood, page.getActivePart());

    page.activate(study);
    settle();
    assertTrue(page.isPartVisible(results));
    assertEquals(study, page.getActivePart());
    page.hideView(results);
  }

  private Path openExample(String name) throws Exception {
    execute("org.merit.ui.showWelcome");
    Event enter = new Event();
    enter.character = '\r';
    find(Hyperlink.class, link -> link.getText().equals(name)).notifyListeners(SWT.KeyDown, enter);
    settle();
    return Editors.location(page.getActiveEditor().getEditorInput()).orElseThrow();
  }

  @Test
  void filesOutsideTheWorkspaceOpenByTheirContent(@TempDir Path folder) throws IOException {
    Path study =
        Files.writeString(
            folder.resolve("a.json"),
            "{\"cases\": [{\"case\": \"wood3\", \"demand\": 800}], \"solvers\": [\"rga\"]}");
    Path utf16 =
        Files.writeString(
            folder.resolve("b.json"), BuiltInCases.text("wood3"), StandardCharsets.UTF_16);
    Path year =
        Files.writeString(
            folder.resolve("c.json"),
            BuiltInCases.text("wood3")
                .replaceFirst("\\{", "{\"reserve\":" + " ".repeat(70_000) + "5,"));
    assertEquals(Ids.CASE_EDITOR, Editors.open(page, year).orElseThrow().getSite().getId());
    assertEquals(Ids.STUDY_EDITOR, Editors.open(page, study).orElseThrow().getSite().getId());
    assertEquals(Ids.CASE_EDITOR, Editors.open(page, utf16).orElseThrow().getSite().getId());
    page.closeAllEditors(false);
  }

  @Test
  void eachWizardMakesAValidFileAndOpensIt() throws Exception {
    assertEquals(3, Services.cases().read(finish("org.merit.ui.newCase")).load().problem().size());
    assertEquals(
        BuiltInCases.text(BuiltInCases.names().get(0)),
        Files.readString(finish("org.merit.ui.newExample")));
    assertEquals(
        2,
        Study.read(finish("org.merit.ui.newStudy"), Services.cases(), Services.solvers())
            .file()
            .solvers()
            .size());
    assertFalse(page.getActiveEditor().isDirty());
  }

  private Path finish(String id) throws CoreException {
    IWorkbenchWizard wizard = workbench.getNewWizardRegistry().findWizard(id).createWizard();
    wizard.init(workbench, new StructuredSelection(project));
    WizardDialog dialog = new WizardDialog(window.getShell(), wizard);
    dialog.setBlockOnOpen(false);
    dialog.open();
    click(dialog.getShell().getDefaultButton());
    return Editors.location(page.getActiveEditor().getEditorInput()).orElseThrow();
  }
}
