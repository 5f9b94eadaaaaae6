package org.merit.ui;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.jdt.annotation.DefaultLocation;
import org.eclipse.jdt.annotation.NonNull;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.INewWizard;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.dialogs.WizardNewFileCreationPage;

/** A one-page wizard that makes a file in the workspace and opens it. No project need exist yet. */
@NonNullByDefault({DefaultLocation.RETURN_TYPE, DefaultLocation.FIELD})
public abstract class NewFileWizard extends Wizard implements INewWizard {
  private final String description;
  private final String baseName;
  private final String extension;
  private IContainer folder = ResourcesPlugin.getWorkspace().getRoot();

  protected NewFileWizard(
      @NonNull String title,
      @NonNull String description,
      @NonNull String baseName,
      @NonNull String extension) {
    setWindowTitle(title);
    setDefaultPageImageDescriptor(Icons.of(NewFileWizard.class, "banner"));
    this.description = description;
    this.baseName = baseName;
    this.extension = extension;
  }

  /** Adds labels and fields to a grid of two columns. */
  protected abstract void addFields(Composite parent);

  /** Returns the text of the new file. */
  protected abstract String content(IFile file);

  /** Offers a file name that is not taken. */
  protected final void suggest(@NonNull String name) {
    page().setFileName(Projects.unused(folder, name, extension).getName());
  }

  @Override
  public void init(IWorkbench workbench, IStructuredSelection selection) {
    IResource chosen = Adapters.adapt(selection.getFirstElement(), IResource.class);
    try {
      if (chosen == null || !chosen.isAccessible() || chosen.getProject() == null) {
        folder = Projects.standard();
      } else {
        folder = chosen instanceof IContainer container ? container : chosen.getParent();
      }
    } catch (CoreException e) {
      Services.log("The default project cannot be created", e);
    }
  }

  @Override
  public void addPages() {
    addPage(new Page());
    page().setTitle(getWindowTitle());
    page().setDescription(description);
    page().setFileExtension(extension);
    if (folder.getProject() != null) {
      suggest(baseName);
    }
  }

  @Override
  public boolean performFinish() {
    IFile file = page().createNewFile();
    if (file != null) {
      Editors.open(
          PlatformUI.getWorkbench().getActiveWorkbenchWindow().getActivePage(),
          file.getLocation().toPath());
    }
    return file != null;
  }

  private WizardNewFileCreationPage page() {
    return (WizardNewFileCreationPage) getPages()[0];
  }

  /** The platform's page, with the wizard's fields in place of those for linked files. */
  private final class Page extends WizardNewFileCreationPage {
    Page() {
      super("file", new StructuredSelection(folder));
    }

    @Override
    protected void createAdvancedControls(Composite parent) {
      Composite fields = new Composite(parent, SWT.NONE);
      GridLayoutFactory.fillDefaults().numColumns(2).spacing(8, 8).applyTo(fields);
      GridDataFactory.fillDefaults().grab(true, false).applyTo(fields);
      addFields(fields);
    }

    @Override
    protected IStatus validateLinkedResource() {
      return Status.OK_STATUS;
    }

    @Override
    protected void createLinkTarget() {
      // There is no link.
    }

    @Override
    protected InputStream getInitialContents() {
      return new ByteArrayInputStream(
          content(createFileHandle(getContainerFullPath().append(getFileName())))
              .getBytes(StandardCharsets.UTF_8));
    }
  }
}
