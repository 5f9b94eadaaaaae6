package org.merit.fuzzy.internal.fcl;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.merit.fuzzy.Point;
import org.merit.fuzzy.Shape;
import org.merit.fuzzy.io.FuzzyFormatException;

/** Reads what follows {@code TERM name :=}. Dialects differ in names and in parameter order. */
final class ShapeReader {
  private static final int MOST_POINTS = 1000;

  private record Form(
      List<String> keywords, List<String> parameters, Function<double[], Shape> shape) {
    Form(String keywords, String parameters, Function<double[], Shape> shape) {
      this(List.of(keywords.split(" ")), List.of(parameters.split(", ")), shape);
    }
  }

  private static final List<Form> FORMS =
      List.of(
          new Form(
              "TRIAN TRIANGLE",
              "left foot, peak, right foot",
              p -> new Shape.Triangle(p[0], p[1], p[2])),
          new Form(
              "TRAPE TRAPEZOID",
              "left foot, top left, top right, right foot",
              p -> new Shape.Trapezoid(p[0], p[1], p[2], p[3])),
          new Form("RECTANGLE", "start, end", p -> new Shape.Trapezoid(p[0], p[0], p[1], p[1])),
          new Form("RAMP", "foot, top", p -> ramp(p[0], p[1])),
          new Form("SINGLETON CONSTANT", "value", p -> new Shape.Singleton(p[0])),
          new Form("GAUSS GAUSSIAN", "mean, deviation", p -> new Shape.Gaussian(p[0], p[1])),
          new Form("GBELL", "width, slope, centre", p -> new Shape.Bell(p[2], p[0], p[1])),
          new Form("BELL", "centre, width, slope", p -> new Shape.Bell(p[0], p[1], p[2])),
          new Form("SIGM", "slope, centre", p -> new Shape.Sigmoid(p[1], p[0])),
          new Form("SIGMOID", "centre, slope", p -> new Shape.Sigmoid(p[0], p[1])));

  private ShapeReader() {}

  static Shape read(Tokens tokens) throws FuzzyFormatException {
    Token start = tokens.peek();
    if (start.is("(")) {
      return points(tokens);
    }
    if (start.kind() == Token.Kind.NUMBER) {
      double value = tokens.number("a number");
      return tokens.build(start, () -> new Shape.Singleton(value));
    }
    tokens.word("points such as (0, 1) (5, 0), a number or a shape");
    for (Form form : FORMS) {
      if (form.keywords().contains(start.keyword())) {
        double[] values = new double[form.parameters().size()];
        for (int i = 0; i < values.length; i++) {
          values[i] = tokens.number("the " + form.parameters().get(i) + " of " + start.keyword());
        }
        return tokens.build(start, () -> form.shape().apply(values));
      }
    }
    throw tokens.error(
        start,
        "the unsupported shape " + start.quoted(),
        "points, a number or one of "
            + String.join(", ", FORMS.stream().map(form -> form.keywords().get(0)).toList()));
  }

  private static Shape points(Tokens tokens) throws FuzzyFormatException {
    Token start = tokens.peek();
    List<Point> points = new ArrayList<>();
    while (tokens.peek().is("(")) {
      Token open = tokens.next();
      if (points.size() == MOST_POINTS) {
        throw tokens.error(open, "another point", "at most " + MOST_POINTS + " in a term");
      }
      double x = tokens.numberBeforeComma("a number for the point's position");
      tokens.expect(",");
      double degree = tokens.number("a number for the point's degree of membership");
      tokens.expect(")");
      points.add(tokens.build(open, () -> new Point(x, degree)));
      tokens.accept(",");
    }
    return tokens.build(start, () -> new Shape.Points(points));
  }

  private static Shape ramp(double foot, double top) {
    if (foot == top) {
      throw new IllegalArgumentException(
          "found a ramp without width, expected its foot and top apart");
    }
    Point low = new Point(foot, 0);
    Point high = new Point(top, 1);
    return new Shape.Points(foot < top ? List.of(low, high) : List.of(high, low));
  }
}
