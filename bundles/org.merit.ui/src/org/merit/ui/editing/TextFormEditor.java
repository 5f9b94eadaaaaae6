package org.merit.ui.editing;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.text.Document;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IDocumentListener;
import org.eclipse.jface.text.IUndoManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IActionBars;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.forms.editor.FormEditor;
import org.eclipse.ui.ide.IGotoMarker;
import org.merit.ui.Editors;

/**
 * An editor with model pages and a Source page over one text file. The text is the content: it is
 * what is saved, and its history is the one undo history of all pages. A subclass
 *
 * <ol>
 *   <li>creates its pages in {@link #addModelPages}, each with {@link #addModelPage};
 *   <li>fills them in {@link #showText}, which is called at the start and whenever the text has
 *       changed under them: by undo, by typing in the source, or on disk;
 *   <li>turns each gesture into a new text and passes it to {@link #replaceText}, or to {@link
 *       #typeText} for a keystroke in a field;
 *   <li>finds the problems of a text in {@link #check}, and may go to one in {@link #reveal}.
 * </ol>
 *
 * <p>While {@code showText} refuses the text, the model pages are covered, so that a broken file
 * cannot be overwritten from a model that lacks part of it. Files are saved as UTF-8.
 */
public abstract class TextFormEditor extends FormEditor implements IGotoMarker {
  private static final int CHECK_DELAY_MILLIS = 200;
  private static final int MOST_PROBLEMS = 500;

  private final IDocument document = new Document();
  private final List<CoveredPage> modelPages = new ArrayList<>();
  private final Runnable checker = this::startCheck;
  private @Nullable FileBinding binding;
  private @Nullable SourcePage source;
  private @Nullable ProblemMarkers markers;
  private @Nullable Object typingIn;
  private String content = "";
  private boolean stale = true;
  private boolean shown;

  /** Creates the pages that come before Source. */
  protected abstract void addModelPages();

  /** Fills the model pages, or returns false if they cannot hold all that the text says. */
  protected abstract boolean showText(String text);

  /** Finds the problems of a text. Runs in the background, so it must not touch the pages. */
  protected abstract List<Problem> check(String fileName, String text);

  /** Shows a {@link Problem#place} on a model page, or returns false to show its line instead. */
  protected boolean reveal(String place) {
    return false;
  }

  /** Receives the problems of the present text. */
  protected void showProblems(List<Problem> problems) {}

  /** Passes on what is typed but not yet entered. Called before save, undo and a change of page. */
  protected void finishEditing() {}

  /** Does cut, copy, paste, delete or select all on a model page, outside any text field. */
  protected void edit(EditAction action) {}

  /** Adds a page, and returns the composite to build it in, which has a fill layout. */
  protected final Composite addModelPage(String title) {
    CoveredPage page = new CoveredPage(getContainer(), getToolkit(), this::showSource);
    modelPages.add(page);
    setPageText(addPage(page.control()), title);
    return page.body();
  }

  /** The present text, saved or not. */
  public final String text() {
    return content;
  }

  /** The file that is edited. */
  public final Path path() {
    return binding().file().path();
  }

  /** Makes the text what the model pages now show, as one undo step. Line endings are kept. */
  public final void replaceText(String text) {
    endTyping();
    write(text);
  }

  /** As {@link #replaceText}, but successive changes from the same field are one undo step. */
  public final void typeText(Object field, String text) {
    if (typingIn == field && source().history().undoable()) {
      source().history().undo();
    }
    boolean changed = write(text);
    typingIn = changed ? field : null;
  }

  /** Brings the model pages up to date with the text, and returns whether they can show it. */
  public final boolean synchronize() {
    if (stale) {
      stale = false;
      shown = binding().file().unreadable().isEmpty() && showText(content);
      modelPages.forEach(page -> page.setCovered(!shown));
    }
    return shown;
  }

  /** Turns to the Source page. */
  public final void showSource() {
    setActivePage(getPageCount() - 1);
  }

  @Override
  public void init(IEditorSite site, IEditorInput input) throws PartInitException {
    super.init(site, input);
    binding =
        new FileBinding(
            this,
            Editors.location(input)
                .orElseThrow(
                    () ->
                        new PartInitException(
                            input.getName() + " is not a local file. Save a copy and open that.")));
    content = binding().file().text();
    document.set(content);
    setPartName(input.getName());
  }

  @Override
  protected Composite createPageContainer(Composite parent) {
    Composite frame = new Composite(super.createPageContainer(parent), SWT.NONE);
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(frame);
    binding().watch(frame, new Banner(frame));
    Composite pages = new Composite(frame, SWT.NONE);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(pages);
    return pages;
  }

  @Override
  protected final void addPages() {
    source = new SourcePage(getContainer(), document);
    markers = new ProblemMarkers(this);
    addModelPages();
    setPageText(addPage(source().control()), "Source");
    source().setEditable(binding().file().unreadable().isEmpty());
    document.addDocumentListener(
        new IDocumentListener() {
          @Override
          public void documentAboutToBeChanged(DocumentEvent event) {
            endTyping();
          }

          @Override
          public void documentChanged(DocumentEvent event) {
            textChanged();
          }
        });
    activateHandlers();
    if (!synchronize()) {
      showSource();
      problemsOf(getEditorInput().getName(), content, binding().file().unreadable()).stream()
          .findFirst()
          .ifPresent(first -> source().goTo(first.line()));
    }
    startCheck();
  }

  @Override
  protected void pageChange(int page) {
    finishEditing();
    endTyping();
    synchronize();
    super.pageChange(page);
  }

  @Override
  public boolean isDirty() {
    return binding != null && binding().differsFrom(content);
  }

  @Override
  public void doSave(IProgressMonitor monitor) {
    finishEditing();
    endTyping();
    if (isDirty() && !binding().save() && monitor != null) {
      monitor.setCanceled(true);
    }
    dirtyChanged();
  }

  @Override
  public boolean isSaveAsAllowed() {
    return binding().file().unreadable().isEmpty();
  }

  @Override
  public void doSaveAs() {
    finishEditing();
    binding().saveAs();
  }

  @Override
  public final void gotoMarker(IMarker marker) {
    String place = marker.getAttribute(ProblemMarkers.PLACE, "");
    if (place.isEmpty() || !synchronize() || !reveal(place)) {
      showSource();
      source().goTo(marker.getAttribute(IMarker.LINE_NUMBER, 1));
    }
  }

  @Override
  public void dispose() {
    ProblemMarkers open = markers;
    if (open != null) {
      open.dispose();
    }
    markers = null;
    super.dispose();
  }

  /** Tells the workbench to ask again whether the editor is dirty. */
  protected final void dirtyChanged() {
    firePropertyChange(PROP_DIRTY);
  }

  void moveTo(IEditorInput input) {
    setInputWithNotify(input);
    setPartName(input.getName());
    dirtyChanged();
    startCheck();
  }

  /** Loading is an undo step too, so that it loses nothing. */
  void reloaded() {
    if (!content.equals(binding().file().text())) {
      source().replace(binding().file().text());
    }
    source().setEditable(binding().file().unreadable().isEmpty());
    textChanged();
    if (!synchronize()) {
      showSource();
    }
  }

  private boolean write(String text) {
    String next =
        LongLines.broken(
            content.contains("\r\n") ? text.replace("\r\n", "\n").replace("\n", "\r\n") : text);
    boolean changed = shown && !next.equals(content);
    if (changed) {
      source().replace(next);
    }
    stale = false;
    return changed;
  }

  private void endTyping() {
    typingIn = null;
  }

  private void textChanged() {
    content = document.get();
    stale = true;
    dirtyChanged();
    Display.getCurrent().timerExec(CHECK_DELAY_MILLIS, checker);
  }

  /** Checks the text in the background; for when something that it refers to has changed. */
  protected final void startCheck() {
    String text = content;
    String name = getEditorInput().getName();
    List<Problem> unreadable = binding().file().unreadable();
    Display display = Display.getCurrent();
    Job.createSystem(
            "Checking " + name,
            (ICoreRunnable)
                monitor -> {
                  List<Problem> problems = problemsOf(name, text, unreadable);
                  if (!display.isDisposed()) {
                    display.asyncExec(() -> checked(text, problems));
                  }
                })
        .schedule();
  }

  private List<Problem> problemsOf(String name, String text, List<Problem> unreadable) {
    return (unreadable.isEmpty() ? check(name, text) : unreadable)
        .stream()
            .sorted(Comparator.comparing(problem -> !problem.isError()))
            .limit(MOST_PROBLEMS)
            .toList();
  }

  private void checked(String text, List<Problem> problems) {
    ProblemMarkers open = markers;
    if (open != null && !source().control().isDisposed() && text.equals(content)) {
      open.show(problems);
      source().mark(problems);
      showProblems(problems);
    }
  }

  private void activateHandlers() {
    IUndoManager history = source().history();
    PartHandler.activate(
        getSite(),
        IWorkbenchCommandConstants.EDIT_UNDO,
        history::undoable,
        () -> travel(history::undo));
    PartHandler.activate(
        getSite(),
        IWorkbenchCommandConstants.EDIT_REDO,
        history::redoable,
        () -> travel(history::redo));
    PartHandler.activate(
        getSite(),
        IWorkbenchCommandConstants.EDIT_FIND_AND_REPLACE,
        () -> true,
        () -> {
          showSource();
          source().find();
        });
    for (EditAction action : EditAction.values()) {
      PartHandler.activate(getSite(), action.commandId(), () -> true, () -> route(action));
    }
  }

  /** Gives Undo and Redo to a view that shows part of the editor, such as its outline. */
  public final void shareHistory(IActionBars bars) {
    IUndoManager history = source().history();
    bars.setGlobalActionHandler(ActionFactory.UNDO.getId(), stepAction(history::undo));
    bars.setGlobalActionHandler(ActionFactory.REDO.getId(), stepAction(history::redo));
  }

  private IAction stepAction(Runnable step) {
    return new Action() {
      @Override
      public void run() {
        travel(step);
      }
    };
  }

  private void travel(Runnable step) {
    finishEditing();
    step.run();
    if (!isOnSource()) {
      synchronize();
    }
  }

  private void route(EditAction action) {
    if (Display.getCurrent().getFocusControl() instanceof Text field) {
      action.applyTo(field);
    } else if (isOnSource()) {
      source().edit(action);
    } else if (synchronize()) {
      edit(action);
    }
  }

  private boolean isOnSource() {
    return getActivePage() == getPageCount() - 1;
  }

  private FileBinding binding() {
    return Objects.requireNonNull(binding);
  }

  private SourcePage source() {
    return Objects.requireNonNull(source);
  }
}
