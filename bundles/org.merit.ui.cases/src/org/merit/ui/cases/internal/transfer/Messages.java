package org.merit.ui.cases.internal.transfer;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.ISharedImages;
import org.eclipse.ui.PlatformUI;
import org.merit.dispatch.Finding;

/** Errors, warnings and notes, wrapped, in a box that scrolls. */
final class Messages {
  private static final int SHOWN = 30;

  private final ScrolledComposite box;
  private final Composite list;

  Messages(Composite parent, GridDataFactory place) {
    box = new ScrolledComposite(parent, SWT.V_SCROLL | SWT.BORDER);
    place.applyTo(box);
    list = new Composite(box, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(2).extendedMargins(6, 14, 5, 5).applyTo(list);
    box.setContent(list);
    box.addListener(SWT.Resize, event -> fit());
  }

  void show(List<Finding> findings) {
    Arrays.stream(list.getChildren()).forEach(Control::dispose);
    findings.stream()
        .sorted(Comparator.comparing(Finding::severity))
        .limit(SHOWN)
        .forEach(this::add);
    if (findings.size() > SHOWN) {
      add(Finding.note("more", "... and " + (findings.size() - SHOWN) + " more."));
    }
    fit();
  }

  private void add(Finding finding) {
    String image =
        switch (finding.severity()) {
          case ERROR -> ISharedImages.IMG_OBJS_ERROR_TSK;
          case WARNING -> ISharedImages.IMG_OBJS_WARN_TSK;
          case NOTE -> ISharedImages.IMG_OBJS_INFO_TSK;
        };
    Label icon = new Label(list, SWT.NONE);
    icon.setImage(PlatformUI.getWorkbench().getSharedImages().getImage(image));
    GridDataFactory.swtDefaults().align(SWT.BEGINNING, SWT.BEGINNING).applyTo(icon);
    Label words = new Label(list, SWT.WRAP);
    words.setText(finding.message().replace("&", "&&"));
    GridDataFactory.fillDefaults().grab(true, false).applyTo(words);
  }

  private void fit() {
    int width = box.getClientArea().width;
    list.setSize(width, list.computeSize(width, SWT.DEFAULT).y);
    list.layout();
  }
}
