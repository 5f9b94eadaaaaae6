package org.merit.fuzzy.internal.fcl;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.merit.fuzzy.Point;
import org.merit.fuzzy.Shape;
import org.merit.fuzzy.internal.syntax.ShapeForm;
import org.merit.fuzzy.internal.syntax.Token;
import org.merit.fuzzy.internal.syntax.Tokens;
import org.merit.fuzzy.io.FuzzyFormatException;

/** Reads what follows {@code TERM name :=}. Dialects differ in names and in parameter order. */
final class ShapeReader {
  private static final int MOST_POINTS = 1000;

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
    ShapeForm form = ShapeForm.named(ShapeForm.FCL, start, tokens);
    DoubleStream.Builder values = DoubleStream.builder();
    if (form.kind().hasFixedParameters()) {
      for (String name : form.parameterNames()) {
        values.add(tokens.number("the " + name + " of " + start.keyword()));
      }
    } else {
      while (tokens.peek().kind() == Token.Kind.NUMBER) {
        values.add(tokens.number("a number"));
      }
    }
    return tokens.build(start, () -> form.shape(values.build().toArray()));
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
}
