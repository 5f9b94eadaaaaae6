package org.merit.ui.fuzzy.internal;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.merit.fuzzy.FuzzySystem;
import org.merit.fuzzy.InputVariable;
import org.merit.fuzzy.OutputVariable;
import org.merit.fuzzy.Term;
import org.merit.fuzzy.edit.RuleMatrix;
import org.merit.fuzzy.edit.VariableEdits;

/** The rule matrix, coloured by conclusion. A click, or Enter, offers the terms for a cell. */
final class MatrixCanvas {
  private static final int ROW = 30;
  private static final int LINE = 22;
  private static final int WIDEST = 300;
  private static final int NARROWEST = 56;
  private static final int MOST_ACROSS = 400;

  private final ScrolledComposite scroller;
  private final Canvas canvas;
  private final Consumer<UnaryOperator<FuzzySystem>> edits;
  private RuleMatrix matrix = new RuleMatrix(VariableEdits.blank());
  private boolean editable = true;
  private int headWidth = NARROWEST;
  private int row;
  private int column;

  MatrixCanvas(Composite parent, Consumer<UnaryOperator<FuzzySystem>> edits) {
    this.edits = edits;
    scroller = new ScrolledComposite(parent, SWT.H_SCROLL | SWT.V_SCROLL);
    canvas = Ink.canvas(scroller, this::paint);
    scroller.setContent(canvas);
    scroller.setExpandHorizontal(true);
    scroller.setExpandVertical(true);
    canvas.addListener(SWT.MouseUp, this::click);
    canvas.addListener(SWT.KeyDown, this::key);
    canvas.addListener(SWT.Traverse, event -> event.doit = event.keyCode == SWT.TAB);
    canvas.addListener(SWT.FocusIn, event -> canvas.redraw());
    canvas.addListener(SWT.FocusOut, event -> canvas.redraw());
  }

  Control control() {
    return scroller;
  }

  void setEditable(boolean canEdit) {
    editable = canEdit;
  }

  void show(FuzzySystem system) {
    matrix = new RuleMatrix(system);
    Stream<String> terms =
        matrix.down().stream().flatMap(input -> input.terms().stream()).map(term -> term.name());
    headWidth =
        Math.min(
            WIDEST / 2,
            Widgets.width(Stream.concat(Widgets.names(system.inputs()).stream(), terms)));
    scroller.setMinSize(
        fits() ? left() + NARROWEST * matrix.columns() : 0,
        fits() ? cell(matrix.rows(), 0).y + LINE + 6 : 0);
    moveTo(row, column);
  }

  private boolean fits() {
    return Math.max(matrix.rows(), matrix.columns()) <= MOST_ACROSS;
  }

  private int left() {
    return headWidth * Math.max(1, matrix.down().size());
  }

  private Rectangle cell(int r, int c) {
    int width =
        Math.max(NARROWEST, Math.min(WIDEST, (canvas.getSize().x - left()) / matrix.columns()));
    int height = Math.max(ROW, LINE * matrix.system().outputs().size());
    return new Rectangle(
        left() + c * width, LINE * (matrix.across().size() + 1) + r * height, width, height);
  }

  private void moveTo(int r, int c) {
    row = Math.max(0, Math.min(matrix.rows() - 1, r));
    column = Math.max(0, Math.min(matrix.columns() - 1, c));
    canvas.redraw();
  }

  private void click(Event event) {
    Rectangle first = cell(0, 0);
    int r = Math.floorDiv(event.y - first.y, first.height);
    int c = Math.floorDiv(event.x - first.x, first.width);
    canvas.setFocus();
    moveTo(r, c);
    if (r == row && c == column) {
      offer();
    }
  }

  private void key(Event event) {
    switch (event.keyCode) {
      case SWT.ARROW_UP -> moveTo(row - 1, column);
      case SWT.ARROW_DOWN -> moveTo(row + 1, column);
      case SWT.ARROW_LEFT -> moveTo(row, column - 1);
      case SWT.ARROW_RIGHT -> moveTo(row, column + 1);
      case SWT.CR, SWT.SPACE -> offer();
      default -> event.doit = true;
    }
  }

  private void offer() {
    if (!editable || !fits()) {
      return;
    }
    Menu menu = new Menu(canvas);
    for (OutputVariable output : matrix.system().outputs()) {
      for (Term term : output.terms()) {
        item(
            menu,
            output.name() + " is " + term.name(),
            system -> new RuleMatrix(system).conclude(row, column, output.name(), term.name()));
      }
      new MenuItem(menu, SWT.SEPARATOR);
    }
    item(menu, "No rule", system -> new RuleMatrix(system).clear(row, column));
    Rectangle box = cell(row, column);
    menu.setLocation(canvas.toDisplay(box.x, box.y + box.height));
    if (canvas.getData() instanceof Menu earlier) {
      earlier.dispose();
    }
    canvas.setData(menu);
    menu.setVisible(true);
  }

  private void item(Menu menu, String text, UnaryOperator<FuzzySystem> edit) {
    MenuItem item = new MenuItem(menu, SWT.PUSH);
    item.setText(Widgets.plain(text));
    item.addListener(SWT.Selection, event -> edits.accept(edit));
  }

  private void paint(GC gc) {
    if (!fits()) {
      Ink.centre(
          gc, "There are too many combinations of terms for a matrix.", canvas.getClientArea());
      return;
    }
    Ink ink = Ink.of(canvas);
    gc.setBackground(ink.grid());
    paintHeads(gc);
    Rectangle visible = scroller.getClientArea();
    visible.x = scroller.getOrigin().x;
    visible.y = scroller.getOrigin().y;
    for (int r = 0; r < matrix.rows(); r++) {
      for (int c = 0; c < matrix.columns(); c++) {
        if (cell(r, c).intersects(visible)) {
          paintCell(gc, ink, r, c);
        }
      }
    }
    gc.drawString(
        "The cells give "
            + String.join(" and ", Widgets.names(matrix.system().outputs()))
            + (editable ? ". Click one to change it." : "."),
        left(),
        cell(matrix.rows(), 0).y + 4,
        true);
    if (canvas.isFocusControl()) {
      gc.drawRectangle(cell(row, column));
    }
  }

  private void paintHeads(GC gc) {
    Rectangle first = cell(0, 0);
    for (int level = 0; level < matrix.across().size(); level++) {
      InputVariable input = matrix.across().get(level);
      int span = RuleMatrix.span(matrix.across(), level);
      Ink.centre(gc, input.name(), new Rectangle(0, level * LINE, left(), LINE));
      for (int c = 0; c < matrix.columns(); c += span) {
        head(
            gc,
            RuleMatrix.term(matrix.across(), level, c),
            new Rectangle(cell(0, c).x, level * LINE, span * first.width, LINE));
      }
    }
    for (int level = 0; level < matrix.down().size(); level++) {
      int span = RuleMatrix.span(matrix.down(), level);
      Ink.centre(
          gc,
          matrix.down().get(level).name(),
          new Rectangle(level * headWidth, first.y - LINE, headWidth, LINE));
      for (int r = 0; r < matrix.rows(); r += span) {
        head(
            gc,
            RuleMatrix.term(matrix.down(), level, r),
            new Rectangle(level * headWidth, cell(r, 0).y, headWidth, span * first.height));
      }
    }
  }

  private static void head(GC gc, String text, Rectangle box) {
    gc.fillRectangle(box.x + 1, box.y + 1, box.width - 1, box.height - 1);
    Ink.centre(gc, text, box);
  }

  private void paintCell(GC gc, Ink ink, int r, int c) {
    List<OutputVariable> outputs = matrix.system().outputs();
    Rectangle box = cell(r, c);
    box.height /= outputs.size();
    for (OutputVariable output : outputs) {
      List<String> terms = matrix.conclusions(r, c, output.name());
      gc.setAlpha(90);
      for (int k = 0; k < terms.size(); k++) {
        gc.setBackground(ink.term(output.indexOf(terms.get(k))));
        gc.fillRectangle(
            box.x + 1 + k * box.width / terms.size(),
            box.y + 1,
            box.width / terms.size() - 1,
            box.height - 1);
      }
      gc.setAlpha(255);
      Ink.centre(gc, terms.isEmpty() ? "–" : String.join("/", terms), box);
      box.y += box.height;
    }
  }
}
