package org.merit.ui.cases.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.forms.widgets.FormToolkit;
import org.eclipse.ui.views.contentoutline.IContentOutlinePage;
import org.eclipse.ui.views.properties.IPropertySheetPage;
import org.merit.formats.InputException;
import org.merit.formats.json.JsonCaseFormat;
import org.merit.ui.CaseSource;
import org.merit.ui.editing.Banner;
import org.merit.ui.editing.EditAction;
import org.merit.ui.editing.Problem;
import org.merit.ui.editing.TextFormEditor;

/**
 * Edits a case as tables of its units, network and stores, a tree, a loss matrix, a profile and
 * text.
 */
public final class CaseEditor extends TextFormEditor {
  private static final int MOST_PLACED = 500;

  private final Editing editing = new Editing(this);
  private final OpenCase openCase = new OpenCase(this, editing);
  private final List<CasePage> casePages = new ArrayList<>();

  @Override
  protected void addModelPages() {
    FormToolkit toolkit = getToolkit();
    List<Banner> banners = new ArrayList<>();
    Runnable showProfile = () -> setActivePage(casePages.size() - 1);
    casePages.add(
        new UnitsPage(page("Units", banners), toolkit, editing, this::dirtyChanged, showProfile));
    casePages.add(
        new NetworkPage(
            page("Network", banners), toolkit, editing, this::dirtyChanged, showProfile));
    casePages.add(
        new StoragePage(
            page("Storage", banners), toolkit, editing, this::dirtyChanged, showProfile));
    casePages.add(new ModelPage(page("Model", banners), toolkit, editing));
    casePages.add(new LossesPage(page("Losses", banners), toolkit, editing, this::dirtyChanged));
    casePages.add(new ProfilePage(page("Profile", banners), toolkit, editing, this::dirtyChanged));
    editing.onRefusal(
        message ->
            banners.forEach(
                banner -> {
                  if (message.isEmpty()) {
                    banner.hide();
                  } else {
                    banner.show(true, message, "Dismiss", () -> editing.explain(""));
                  }
                }));
    getSite().setSelectionProvider(new PartSelection(getContainer(), editing));
    new SharedSelection(getContainer().getParent(), editing);
    addPropertyListener((part, property) -> openCase.changed());
  }

  @Override
  protected boolean showText(String text) {
    editing.explain("");
    editing.load(OpenCase.modelOf(text));
    return editing.isReadable();
  }

  @Override
  protected List<Problem> check(String fileName, String text) {
    try {
      return JsonCaseFormat.parse(fileName, text).problems().stream()
          .sorted(Comparator.comparing(found -> !found.problem().isError()))
          .limit(MOST_PLACED)
          .map(
              found ->
                  new Problem(
                      found.problem().isError(),
                      found.line(),
                      found.problem().message(),
                      ProblemSite.placeOf(found.problem())))
          .toList();
    } catch (InputException e) {
      return Problem.of(e);
    }
  }

  @Override
  protected void showProblems(List<Problem> problems) {
    synchronize();
    Map<ProblemSite, Problem> spots = new LinkedHashMap<>();
    problems.forEach(
        problem ->
            ProblemSite.find(editing.model(), problem.place())
                .ifPresent(spot -> spots.putIfAbsent(spot, problem)));
    casePages.forEach(page -> page.mark(spots));
  }

  @Override
  protected boolean reveal(String place) {
    Optional<ProblemSite> spot = ProblemSite.find(editing.model(), place);
    for (int i = 0; spot.isPresent() && i < casePages.size(); i++) {
      if (casePages.get(i).shows(spot.get())) {
        setActivePage(i);
        casePages.get(i).reveal(spot.get());
        keepFocus();
        return true;
      }
    }
    return false;
  }

  @Override
  protected void finishEditing() {
    casePages.forEach(CasePage::finishEditing);
  }

  @Override
  public boolean isDirty() {
    return super.isDirty() || casePages.stream().anyMatch(CasePage::isEditing);
  }

  @Override
  protected boolean canEdit(EditAction action) {
    return editing.isReadable();
  }

  @Override
  protected void edit(EditAction action) {
    casePages.get(getActivePage()).edit(action);
  }

  @Override
  public void setFocus() {
    int page = getActivePage();
    if (page >= 0 && page < casePages.size() && editing.isReadable()) {
      casePages.get(page).setFocus();
    } else {
      super.setFocus();
    }
  }

  @Override
  public <T> T getAdapter(Class<T> type) {
    if (type == CaseSource.class) {
      return type.cast(openCase);
    }
    if (type == IContentOutlinePage.class) {
      return type.cast(new CaseOutline(this, editing));
    }
    return type == IPropertySheetPage.class
        ? type.cast(new CaseProperties(this, editing))
        : super.getAdapter(type);
  }

  /** On GTK, the Problems view takes the focus back once its double click has been handled. */
  private static void keepFocus() {
    Control revealed = Display.getCurrent().getFocusControl();
    Display.getCurrent()
        .asyncExec(
            () -> {
              if (revealed != null && !revealed.isDisposed()) {
                revealed.setFocus();
              }
            });
  }

  /** A page's body, with the banner for refused edits below it, where it moves no cell. */
  private Composite page(String title, List<Banner> banners) {
    Composite frame = addModelPage(title);
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(frame);
    Composite body = getToolkit().createComposite(frame);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(body);
    GridLayoutFactory.fillDefaults().margins(6, 5).applyTo(body);
    banners.add(new Banner(frame));
    return body;
  }
}
