package org.merit.charts.network;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jfree.chart.JFreeChart;
import org.merit.charts.ChartView;
import org.merit.charts.Marks;
import org.merit.charts.Reading;

/** A network's diagram on a screen. It is moved and magnified like a map. */
record NetworkView(JFreeChart chart, NetworkPlot plot) implements ChartView {
  @Override
  public void draw(Graphics2D graphics, int width, int tall, Marks marks) {
    plot.mark(spans(marks), buses(marks));
    chart.draw(graphics, new Rectangle2D.Double(0, 0, width, tall));
  }

  @Override
  public Rectangle2D area() {
    return plot.scene().area().getBounds2D();
  }

  @Override
  public Optional<Reading> read(double pixelX, double pixelY) {
    NetworkState state = plot.state();
    NetworkWords words = new NetworkWords(state);
    Scene scene = plot.scene();
    if (!area().contains(pixelX, pixelY)) {
      return Optional.empty();
    }
    // A critical line's badge lies over the buses, and may be all that is seen of it.
    Optional<Integer> badge =
        IntStream.range(0, state.spans())
            .boxed()
            .filter(
                span ->
                    state.loading(span).isCritical()
                        && scene.along(span, 0.5).distance(pixelX, pixelY) <= Symbols.BADGE)
            .findFirst();
    return scene
        .busAt(pixelX, pixelY)
        .filter(bus -> badge.isEmpty())
        .map(bus -> Reading.of(words.ofBus(bus), state.bus(bus)))
        .or(
            () ->
                badge
                    .or(() -> scene.spanAt(pixelX, pixelY))
                    .map(span -> Reading.of(words.ofSpan(span), state.span(span))));
  }

  @Override
  public boolean isZoomed() {
    return !plot.camera().equals(Camera.WHOLE);
  }

  @Override
  public void zoomAbout(double pixelX, double pixelY, double factor) {
    Rectangle2D area = area();
    plot.aim(
        plot.scene()
            .aimedAt(
                pixelX + factor * (area.getCenterX() - pixelX),
                pixelY + factor * (area.getCenterY() - pixelY),
                1 / factor));
  }

  @Override
  public void pan(double right, double down) {
    Rectangle2D area = area();
    plot.aim(
        plot.scene()
            .aimedAt(
                area.getCenterX() + right * area.getWidth(),
                area.getCenterY() + down * area.getHeight(),
                1));
  }

  @Override
  public void reset() {
    plot.aim(Camera.WHOLE);
  }

  @Override
  public void zoomAs(ChartView earlier) {
    if (earlier instanceof NetworkView other) {
      plot.aim(other.plot.camera().within(plot.state().layout().bounds()));
    }
  }

  @Override
  public void reveal(Marks marks) {
    Scene scene = plot.scene();
    buses(marks).stream()
        .filter(bus -> !area().contains(scene.bus(bus)))
        .map(scene::bus)
        .forEach(at -> plot.aim(scene.aimedAt(at.getX(), at.getY(), 1)));
    spans(marks).stream()
        .filter(span -> !scene.showsSpan(span))
        .map(span -> scene.middle(span).getBounds2D())
        .forEach(box -> plot.aim(scene.aimedAt(box.getCenterX(), box.getCenterY(), 1)));
  }

  private List<Integer> spans(Marks marks) {
    return marks
        .element()
        .filter(element -> !isAtBus(element))
        .flatMap(plot.state()::indexOf)
        .stream()
        .toList();
  }

  private List<Integer> buses(Marks marks) {
    return Stream.concat(
            marks.unit().flatMap(plot.state()::busOf).stream(),
            marks.element().filter(NetworkView::isAtBus).flatMap(plot.state()::indexOf).stream())
        .distinct()
        .toList();
  }

  private static boolean isAtBus(NetworkElement element) {
    return element.kind() == NetworkElement.Kind.BUS || element.kind() == NetworkElement.Kind.STORE;
  }
}
