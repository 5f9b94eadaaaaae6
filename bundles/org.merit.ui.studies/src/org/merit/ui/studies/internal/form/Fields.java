package org.merit.ui.studies.internal.form;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.forms.widgets.ExpandableComposite;
import org.eclipse.ui.forms.widgets.FormToolkit;
import org.eclipse.ui.forms.widgets.Section;

/** The sections and text fields that the study's pages are made of. */
final class Fields {
  private Fields() {}

  /** Returns the body of a new section, which has a grid layout. */
  static Composite section(
      Composite parent, FormToolkit toolkit, String title, int columns, GridDataFactory place) {
    Section section = toolkit.createSection(parent, ExpandableComposite.TITLE_BAR);
    section.setText(title);
    place.applyTo(section);
    Composite body = toolkit.createComposite(section);
    GridLayoutFactory.fillDefaults().numColumns(columns).spacing(6, 4).applyTo(body);
    section.setClient(body);
    return body;
  }

  /** Returns a field that shows a hint while it is empty. */
  static Text text(Composite parent, FormToolkit toolkit, String hint) {
    Text text = toolkit.createText(parent, "", SWT.SINGLE | SWT.BORDER);
    text.setMessage(hint);
    GridDataFactory.fillDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .grab(true, false)
        .hint(80, SWT.DEFAULT)
        .applyTo(text);
    return text;
  }

  /** Leaves the caret alone if the text is there already. */
  static void set(Text field, String text) {
    if (!field.getText().equals(text)) {
      field.setText(text);
    }
  }
}
