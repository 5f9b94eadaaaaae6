package org.merit.ui.parameters;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.ISharedImages;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.forms.widgets.FormToolkit;
import org.eclipse.ui.forms.widgets.SharedScrolledComposite;

/** A wrapped message with an icon, across a grid. It takes no room while it has nothing to say. */
public final class Remark {
  private final Composite area;
  private final Label icon;
  private final Label words;
  private String shown = "";

  /** Adds a hidden remark to a parent that has a grid layout. */
  public Remark(Composite parent, FormToolkit toolkit) {
    area = toolkit.createComposite(parent);
    GridLayoutFactory.fillDefaults().numColumns(2).applyTo(area);
    int columns = ((GridLayout) parent.getLayout()).numColumns;
    GridDataFactory.fillDefaults().grab(true, false).span(columns, 1).exclude(true).applyTo(area);
    area.setVisible(false);
    icon = toolkit.createLabel(area, "");
    GridDataFactory.swtDefaults().align(SWT.BEGINNING, SWT.BEGINNING).applyTo(icon);
    words = toolkit.createLabel(area, "", SWT.WRAP);
    GridDataFactory.fillDefaults().grab(true, false).hint(120, SWT.DEFAULT).applyTo(words);
  }

  public void error(String text) {
    show(ISharedImages.IMG_OBJS_ERROR_TSK, text);
  }

  public void warning(String text) {
    show(ISharedImages.IMG_OBJS_WARN_TSK, text);
  }

  public void note(String text) {
    show(ISharedImages.IMG_OBJS_INFO_TSK, text);
  }

  public void clear() {
    note("");
  }

  private void show(String image, String text) {
    icon.setImage(PlatformUI.getWorkbench().getSharedImages().getImage(image));
    if (!text.equals(shown)) {
      shown = text;
      words.setText(text.replace("&", "&&"));
      ((GridData) area.getLayoutData()).exclude = text.isEmpty();
      area.setVisible(!text.isEmpty());
      reflow(words);
    }
  }

  /** Makes room for a control whose size has changed, in a scrolled form too. */
  public static void reflow(Control control) {
    control.requestLayout();
    for (Composite each = control.getParent(); each != null; each = each.getParent()) {
      if (each instanceof SharedScrolledComposite scrolled) {
        scrolled.reflow(true);
        return;
      }
    }
  }
}
