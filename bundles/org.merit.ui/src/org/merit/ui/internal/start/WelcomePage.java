package org.merit.ui.internal.start;

import org.eclipse.core.commands.common.CommandException;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.INewWizard;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.forms.events.IHyperlinkListener;
import org.eclipse.ui.forms.widgets.FormToolkit;
import org.eclipse.ui.forms.widgets.Hyperlink;
import org.eclipse.ui.forms.widgets.ImageHyperlink;
import org.eclipse.ui.forms.widgets.ScrolledForm;
import org.eclipse.ui.handlers.IHandlerService;
import org.merit.formats.BuiltInCases;
import org.merit.formats.LoadedCase;
import org.merit.ui.Icons;
import org.merit.ui.Ids;
import org.merit.ui.Services;

/** Offers the built-in cases, each solved by one click, and the ways to start on one's own. */
final class WelcomePage {
  private final IWorkbenchWindow window;
  private final FormToolkit toolkit;
  private final ScrolledForm form;

  WelcomePage(Composite parent, IWorkbenchWindow window) {
    this.window = window;
    toolkit = new FormToolkit(parent.getDisplay());
    parent.addListener(SWT.Dispose, event -> toolkit.dispose());
    form = toolkit.createScrolledForm(parent);
    form.setText("Merit, the workbench for economic dispatch");
    form.setImage(Icons.image(WelcomePage.class, "merit32", form));
    Composite body = form.getBody();
    GridLayoutFactory.fillDefaults().margins(14, 6).spacing(0, 8).applyTo(body);

    Composite actions = toolkit.createComposite(body);
    GridLayoutFactory.fillDefaults().numColumns(3).spacing(24, 0).applyTo(actions);
    action(actions, "New case", "case", () -> wizard(new NewCaseWizard()));
    action(actions, "New study", "study", () -> wizard(new NewStudyWizard()));
    action(actions, "Open a file", "open", () -> execute("org.merit.ui.openFile"));

    toolkit.createLabel(
        body, "Or solve a standard system. Your own copy of it opens, ready to edit.");
    Composite cases = toolkit.createComposite(body);
    GridLayoutFactory.fillDefaults().numColumns(2).spacing(18, 1).applyTo(cases);
    for (String name : BuiltInCases.names()) {
      LoadedCase loaded = BuiltInCases.load(name);
      Hyperlink link = toolkit.createHyperlink(cases, name, SWT.NONE);
      link.setUnderlined(false);
      link.setToolTipText(loaded.source());
      link.addHyperlinkListener(
          IHyperlinkListener.linkActivatedAdapter(
              event ->
                  Examples.open(window.getActivePage(), name)
                      .ifPresent(editor -> execute(Ids.SOLVE_COMMAND))));
      toolkit.createLabel(cases, Examples.describe(loaded.problem()));
    }
  }

  void setFocus() {
    form.setFocus();
  }

  private void action(Composite parent, String text, String icon, Runnable action) {
    ImageHyperlink link = toolkit.createImageHyperlink(parent, SWT.NONE);
    link.setText(text);
    link.setUnderlined(false);
    link.setImage(Icons.image(WelcomePage.class, icon, link));
    link.addHyperlinkListener(IHyperlinkListener.linkActivatedAdapter(event -> action.run()));
  }

  private void wizard(INewWizard wizard) {
    wizard.init(window.getWorkbench(), StructuredSelection.EMPTY);
    new WizardDialog(window.getShell(), wizard).open();
  }

  private void execute(String command) {
    try {
      window.getService(IHandlerService.class).executeCommand(command, null);
    } catch (CommandException e) {
      Services.log("The command " + command + " has failed", e);
    }
  }
}
