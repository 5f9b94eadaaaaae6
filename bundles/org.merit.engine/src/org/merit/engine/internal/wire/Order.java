package org.merit.engine.internal.wire;

import java.nio.ByteBuffer;
import java.util.Map;
import java.util.TreeMap;
import org.merit.engine.internal.wire.Message.Kind;

/** The part of a request that a worker needs, with the costs that have changed, by column. */
public record Order(
    double relativeGap,
    double absoluteGap,
    long nodeLimit,
    boolean presolve,
    boolean checked,
    double[] start,
    Map<Integer, Double> costs) {

  public static Order from(Message message) {
    ByteBuffer body = message.body();
    Order order =
        new Order(
            body.getDouble(),
            body.getDouble(),
            body.getLong(),
            body.get() == 1,
            body.get() == 1,
            message.doubles(),
            new TreeMap<>());
    while (body.hasRemaining()) {
      order.costs.put(body.getInt(), body.getDouble());
    }
    return order;
  }

  /** Returns the same order from another start and with another node limit. */
  public Order resumed(double[] solution, long nodes) {
    return new Order(relativeGap, absoluteGap, nodes, presolve, checked, solution, Map.of());
  }

  public Message message() {
    Message message = Message.of(Kind.SOLVE, 26 + Message.size(start) + 12 * costs.size());
    message
        .body()
        .putDouble(relativeGap)
        .putDouble(absoluteGap)
        .putLong(nodeLimit)
        .put((byte) (presolve ? 1 : 0))
        .put((byte) (checked ? 1 : 0));
    message.put(start);
    costs.forEach((column, cost) -> message.body().putInt(column).putDouble(cost));
    return message;
  }
}
