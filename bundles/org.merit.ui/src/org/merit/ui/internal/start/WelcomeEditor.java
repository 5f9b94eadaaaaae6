package org.merit.ui.internal.start;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.IPersistableElement;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.handlers.HandlerUtil;
import org.merit.ui.Icons;
import org.merit.ui.ReadOnlyEditor;
import org.merit.ui.Services;

/** The first screen. It is an editor, so that it fills the place where cases will open. */
public final class WelcomeEditor extends ReadOnlyEditor {
  private static final String ID = "org.merit.ui.welcome";

  private @Nullable WelcomePage content;

  /** Shows the welcome page, or brings it to the front. */
  public static void open(IWorkbenchPage page) {
    try {
      page.openEditor(new Input(), ID);
    } catch (PartInitException e) {
      Services.log("The welcome page cannot be opened", e);
    }
  }

  /** Help > Welcome. */
  public static final class Handler extends AbstractHandler {
    @Override
    public @Nullable Object execute(ExecutionEvent event) throws ExecutionException {
      open(HandlerUtil.getActiveWorkbenchWindowChecked(event).getActivePage());
      return null;
    }
  }

  private record Input() implements IEditorInput {
    @Override
    public <T> T getAdapter(Class<T> type) {
      return Platform.getAdapterManager().getAdapter(this, type);
    }

    @Override
    public boolean exists() {
      return false;
    }

    @Override
    public ImageDescriptor getImageDescriptor() {
      return Icons.of(WelcomeEditor.class, "merit");
    }

    @Override
    public String getName() {
      return "Welcome";
    }

    @Override
    public @Nullable IPersistableElement getPersistable() {
      return null;
    }

    @Override
    public String getToolTipText() {
      return getName();
    }
  }

  @Override
  public void init(IEditorSite site, IEditorInput input) {
    setSite(site);
    setInput(input);
  }

  @Override
  public void createPartControl(Composite parent) {
    content = new WelcomePage(parent, getSite().getWorkbenchWindow());
  }

  @Override
  public void setFocus() {
    if (content != null) {
      content.setFocus();
    }
  }
}
