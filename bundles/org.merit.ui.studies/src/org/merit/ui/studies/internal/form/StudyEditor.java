package org.merit.ui.studies.internal.form;

import java.util.List;
import java.util.Objects;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.ui.contexts.IContextService;
import org.merit.formats.InputException;
import org.merit.study.StudyJson;
import org.merit.ui.Services;
import org.merit.ui.editing.EditAction;
import org.merit.ui.editing.PartHandler;
import org.merit.ui.editing.Problem;
import org.merit.ui.editing.TextFormEditor;

/** Edits a study file, and runs it. */
public final class StudyEditor extends TextFormEditor {
  private static final int STUDY_PAGE = 0;
  private static final int SOLVERS_PAGE = 1;

  private @Nullable StudyForm form;

  @Override
  protected void addModelPages() {
    form = new StudyForm(this, addModelPage("Study"), addModelPage("Solvers"));
    Services.followPlugins(getContainer(), this::startCheck);
    PartHandler.activate(getSite(), "org.merit.ui.studies.run", form().controls()::run);
    PartHandler.activate(
        getSite(), "org.merit.ui.studies.copyCommand", form().controls()::copyCommand);
    getSite().getService(IContextService.class).activateContext("org.merit.ui.studies.editing");
    addPropertyListener(
        (source, property) -> {
          if (property == PROP_INPUT) {
            form().controls().showFolder();
          }
        });
  }

  @Override
  protected boolean showText(String text) {
    try {
      form().show(StudyJson.parse(getPartName(), text));
      return true;
    } catch (InputException e) {
      return false;
    }
  }

  @Override
  protected List<Problem> check(String fileName, String text) {
    return StudyCheck.problems(fileName, text, path().resolveSibling(""));
  }

  @Override
  protected void showProblems(List<Problem> problems) {
    form().show(problems);
  }

  @Override
  protected boolean reveal(String place) {
    setActivePage(place.startsWith(StudyCheck.CASE) ? STUDY_PAGE : SOLVERS_PAGE);
    list().show(Integer.parseInt(place.substring(place.indexOf(' ') + 1)));
    list().viewer().getTable().setFocus();
    return true;
  }

  @Override
  protected void finishEditing() {
    form().cases().viewer().applyEditorValue();
  }

  @Override
  protected void edit(EditAction action) {
    if (action == EditAction.DELETE && list().viewer().getTable().isFocusControl()) {
      list().remove();
    }
  }

  private EntryList list() {
    return getActivePage() == STUDY_PAGE ? form().cases() : form().solvers();
  }

  private StudyForm form() {
    return Objects.requireNonNull(form);
  }
}
