package org.merit.ui.cases.internal;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.merit.charts.network.NetworkState;
import org.merit.model.NetworkConversion;
import org.merit.model.UnitNames;
import org.merit.model.cases.CasePackage.Literals;
import org.merit.model.cases.DispatchCase;
import org.merit.model.cases.grid.GridPackage;
import org.merit.model.edit.PartList;
import org.merit.ui.CaseFocus;
import org.merit.ui.ChartCanvas;
import org.merit.ui.NetworkDiagram;

/**
 * The diagram of the network as it is edited, with the dispatch on show while that is up to date.
 */
final class CaseDiagram {
  private final NetworkDiagram diagram;
  private final Editing editing;
  private Optional<NetworkState.Solved> solved = Optional.empty();
  private boolean stale;

  CaseDiagram(Composite parent, Editing editing) {
    this.editing = editing;
    diagram = new NetworkDiagram(parent);
    ChartCanvas canvas = diagram.canvas();
    canvas.follow(() -> Optional.of(editing.file()));
    // Only a diagram that is seen is painted, so edits on other pages cost nothing here.
    canvas.addListener(
        SWT.Paint,
        event -> {
          if (stale) {
            event.display.asyncExec(this::show);
          }
        });
    editing.onChange(canvas, this::outdate);
    CaseFocus.SHARED.watch(
        canvas,
        file -> {
          if (!solved.equals(current())) {
            outdate();
          }
        });
  }

  private Optional<NetworkState.Solved> current() {
    return CaseFocus.SHARED
        .dispatch(editing.file())
        .filter(CaseFocus.Dispatch::isCurrent)
        .flatMap(CaseFocus.Dispatch::network);
  }

  private void outdate() {
    stale = true;
    diagram.canvas().redraw();
  }

  private void show() {
    DispatchCase model = editing.model();
    if (!stale || diagram.canvas().isDisposed() || model.getNetwork() == null) {
      return;
    }
    stale = false;
    solved = current();
    if (solved.isPresent()) {
      NetworkState.Solved period = solved.orElseThrow();
      diagram.show(() -> NetworkState.of(period));
      return;
    }
    if (model.getNetwork().getBuses().isEmpty()) {
      diagram.showMessage("Add a bus, or paste rows from a spreadsheet.");
      return;
    }
    try {
      diagram.show(NetworkConversion.toNetwork(model), UnitNames.of(model), stores(model));
    } catch (IllegalArgumentException e) {
      diagram.showMessage("Correct the network to see it drawn.");
    }
  }

  /** A store on an unknown bus is not drawn; the Problems view names it. */
  private static List<NetworkState.Site> stores(DispatchCase model) {
    List<String> buses = new PartList(model, GridPackage.Literals.NETWORK_MODEL__BUSES).names();
    PartList stores = new PartList(model, Literals.DISPATCH_CASE__STORAGE);
    return IntStream.range(0, stores.size())
        .mapToObj(
            k ->
                new NetworkState.Site(
                    stores.name(k),
                    buses.indexOf(
                        Objects.toString(model.getStorage().get(k).getBus(), "").strip())))
        .filter(site -> site.bus() >= 0)
        .toList();
  }
}
