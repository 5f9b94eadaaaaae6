package org.merit.ui;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.merit.charts.network.NetworkChart;
import org.merit.charts.network.NetworkState;
import org.merit.dispatch.network.Network;

/**
 * The diagram of a network on a canvas, with or without a dispatch. It is laid out in the
 * background once it is first seen, and keeps its zoom from one state to the next.
 */
public final class NetworkDiagram {
  private final ChartCanvas canvas;
  private final Latest<NetworkState> latest;
  private Optional<Supplier<NetworkState>> wanted = Optional.empty();
  private boolean drawn;

  public NetworkDiagram(Composite parent) {
    canvas = new ChartCanvas(parent);
    latest = new Latest<>(canvas, "Drawing the network", this::draw, this::showMessage);
    canvas.addListener(SWT.Paint, event -> start());
  }

  /** Returns the control, to be placed, and to {@link ChartCanvas#follow} a case's selection. */
  public ChartCanvas canvas() {
    return canvas;
  }

  /** Shows a network without a dispatch, given its units' names in the case's order. */
  public void show(Network network, List<String> units, List<NetworkState.Site> stores) {
    show(() -> NetworkState.of(network, units, stores));
  }

  /** Shows what a supplier makes, on another thread. Of several in a row, some may be skipped. */
  public void show(Supplier<NetworkState> state) {
    wanted = Optional.of(state);
    if (!drawn) {
      canvas.showMessage("Laying out the network…");
    }
    canvas.redraw();
  }

  /** Shows a few words in place of the diagram. */
  public void showMessage(String text) {
    wanted = Optional.empty();
    latest.cancel();
    drawn = false;
    canvas.showMessage(text);
  }

  /** Starts on what is to be shown, without waiting for the diagram to be seen. */
  public void start() {
    wanted.ifPresent(latest::request);
    wanted = Optional.empty();
  }

  private void draw(NetworkState state) {
    drawn = true;
    canvas.refresh(theme -> NetworkChart.of(state, theme));
  }
}
