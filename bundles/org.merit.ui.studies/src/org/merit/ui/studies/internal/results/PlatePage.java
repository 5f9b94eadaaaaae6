package org.merit.ui.studies.internal.results;

import java.util.Optional;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.forms.widgets.FormToolkit;
import org.merit.report.Plate;
import org.merit.ui.ChartCanvas;

/** A chart of the report under its caption, or the reason why there is none. */
final class PlatePage {
  private final Composite page;
  private final Label caption;
  private final ChartCanvas canvas;
  private final String absence;

  PlatePage(Composite parent, FormToolkit toolkit, String absence) {
    this.absence = absence;
    page = toolkit.createComposite(parent);
    GridLayoutFactory.fillDefaults().margins(10, 4).applyTo(page);
    caption = toolkit.createLabel(page, "", SWT.WRAP);
    GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).applyTo(caption);
    canvas = new ChartCanvas(page);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(canvas);
  }

  Control control() {
    return page;
  }

  void show(Optional<Plate> plate) {
    caption.setText(LegacyActionTools.escapeMnemonics(plate.map(Plate::caption).orElse(absence)));
    canvas.setVisible(plate.isPresent());
    plate.ifPresent(each -> canvas.show(each.chart()));
    page.layout();
  }
}
