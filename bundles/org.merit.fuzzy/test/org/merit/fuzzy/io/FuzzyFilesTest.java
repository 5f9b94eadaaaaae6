package org.merit.fuzzy.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.merit.fuzzy.Controllers;
import org.merit.fuzzy.FuzzySystem;
import org.merit.fuzzy.Inference;
import org.merit.fuzzy.Shape;

class FuzzyFilesTest {
  private static final String SMALL = Controllers.SMALL;

  private static void assertRefused(String from, String to, String start) {
    String fcl = SMALL.replace(from, to);
    String message =
        String.valueOf(
            assertThrows(FuzzyFormatException.class, () -> Controllers.parse(fcl)).getMessage());
    assertTrue(message.startsWith("test.fcl:" + start), message);
  }

  private static Shape shape(String text) throws FuzzyFormatException {
    return Controllers.parse(SMALL.replace("(0, 0) (1, 1);", text + "; RANGE := (0..9);"))
        .inputs()
        .get(0)
        .terms()
        .get(0)
        .shape();
  }

  @Test
  void encodingsAndLineEndingsChangeNothing() throws FuzzyFormatException {
    String fcl = SMALL.replace("low", "gr\u00f6\u00dfer");
    FuzzySystem clean = Controllers.parse(fcl);
    for (String charset : List.of("UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE")) {
      for (String saved : List.of(fcl, "\uFEFF" + fcl, fcl.replace("\n", "\r\n"))) {
        assertEquals(clean, FuzzyFiles.parse("f", saved.getBytes(Charset.forName(charset))));
      }
    }
    assertEquals(clean, FuzzyFiles.parse("f", fcl.getBytes(Charset.forName("windows-1252"))));
    assertEquals(clean, Controllers.parse(fcl.replace("\n", " // note\r")));
    assertEquals(clean, Controllers.parse(fcl.replace(" ", "\u00a0(* a\n*) /* b */\t")));
  }

  @Test
  void keywordsAndReferencesMayHaveAnyCase() throws FuzzyFormatException {
    FuzzySystem clean = Controllers.parse(SMALL);
    assertEquals(clean, Controllers.parse(SMALL.toLowerCase(Locale.ROOT)));
    assertEquals(clean, Controllers.parse(SMALL.replace("a IS on", "A is ON")));
  }

  @Test
  void eachDialectKeepsItsParameterOrder() throws FuzzyFormatException {
    assertEquals(new Shape.Bell(5, 2, 3), shape("GBELL 2 3 5"));
    assertEquals(new Shape.Bell(5, 2, 3), shape("Bell 5 2 3"));
    assertEquals(new Shape.Sigmoid(5, -2), shape("SIGM -2 5"));
    assertEquals(new Shape.Sigmoid(5, -2), shape("Sigmoid 5 -2"));
    assertEquals(new Shape.Gaussian(5, 0.2), shape("Gaussian +5. 2E-1"));
    assertEquals(new Shape.Ramp(4, 1), shape("Ramp 4 1"));
    assertEquals(shape("(1, 1), (4, 0)"), shape("TRAPE -inf -inf 1 4"));
    assertEquals(shape("TRAPE 1 1 4 4"), shape("Rectangle 1 4"));
  }

  @Test
  void mistakesAreLocated() {
    assertRefused("y IS low", "y IS lo", "12:31: found 'lo', expected a term of 'y': low or high");
    assertRefused("IF a", "IF y", "12:13: found 'y', expected an input: a or b");
    assertRefused("0 0 6;", "0 0 6", "8:1: found 'TERM', expected ';'");
    assertRefused("0 0 6", "0 7 6", "7:13: found 6.0 after 7.0, expected a triangle's corners");
    assertRefused("0 0 6", "0 0,5 6", "7:22: found ',', expected a decimal point");
    assertRefused("0 0 6", "0 1.2.3", "7:21: found '1.2.3', expected the peak of TRIAN");
    assertRefused("0 0 6", "0 0 1e999", "7:23: found '1e999'");
    assertRefused("TERM high", "TERM low", "8:6: found a second term 'low'");
    assertRefused("(1, 1)", "(1, 2)", "4:29: found the degree of membership 2.0");
    assertRefused("IS low", "IS low WITH 2", "12:35: found the weight 2.0");
    assertRefused("COG", "COGS", "6:11: found COGS for 'y', whose terms are not singletons");
    assertRefused("METHOD", "(* METHOD", "9:1: found a comment that never ends");
    assertRefused("RULE 1", "OR : MAX; OR : ASUM; RULE 1", "12:11: found a second OR");
    assertRefused(SMALL, "", "1:1: found the end of the file, expected FUNCTION_BLOCK");
  }

  @Test
  void whatIsUnsupportedIsRefusedByName() {
    assertRefused("TRIAN 0 0 6", "FUNCTION a * 2", "7:13: found the unsupported shape 'FUNCTION'");
    assertRefused("IS low", "IS very low", "12:31: found the unsupported hedge 'very'");
    assertRefused("RULE 1", "AND : DMIN; RULE 1", "12:7: found 'DMIN', expected MIN, PROD, BDIF");
    assertRefused("VAR_OUTPUT", "VAR", "3:1: found 'VAR'");
    assertRefused("IS low", "IS low WITH 0.5, y IS high", "12:43: found a conclusion after WITH");
    assertRefused(SMALL, SMALL + SMALL, "16:1: found 'FUNCTION_BLOCK', expected the end");
  }

  @Test
  void hugeInputsDoNotOverflowTheStack() throws FuzzyFormatException {
    assertRefused("IF a", "IF " + "(".repeat(100_000), "12:64: found a condition nested");
    assertRefused("IF a", "IF " + "NOT ".repeat(100_000), "12:217: found a condition nested");
    assertRefused("IF a", "IF " + "a-".repeat(100_000), "12:13: found 'a-a-");
    assertRefused("IF a", "IF 1" + "x.".repeat(100_000), "12:13: found '1x.x.");
    assertRefused("IF a", " ".repeat(3 << 20), "1:1: found more than 2 MiB");
    String chain = SMALL.replace("IF a", "IF " + "b IS on OR ".repeat(20_000) + "a");
    assertEquals(2, Controllers.output(Controllers.parse(chain).compile(), 1, 0), 1e-12);
  }

  @Property(tries = 3000, seed = "61131")
  void mutatedFileGivesResultOrLocatedError(@ForAll long seed) throws FuzzyFormatException {
    Random random = new Random(seed);
    String name = "m." + FuzzyFiles.EXTENSIONS.get(random.nextInt(3));
    String fcl = random.nextBoolean() ? SMALL : Controllers.paper();
    String text =
        name.endsWith("fcl") && random.nextBoolean()
            ? fcl
            : FuzzyFiles.text(
                random.nextBoolean()
                    ? Controllers.parse(fcl)
                    : new RandomSystems(random, true).system(),
                name);
    byte[] content = mutate(text, random);
    try {
      FuzzySystem system = FuzzyFiles.parse(name, content);
      Inference inference = system.compile();
      double[] outputs = new double[system.outputs().size()];
      inference.evaluate(random.doubles(system.inputs().size(), 0, 0.3).toArray(), outputs);
      assertTrue(!inference.fired(0) || Double.isFinite(outputs[0]));
    } catch (FuzzyFormatException refusal) {
      String message = String.valueOf(refusal.getMessage());
      assertTrue(message.matches("m\\.f..:[1-9]\\d*:[1-9]\\d*: found .+, expected .+"), message);
    }
  }

  private static byte[] mutate(String fcl, Random random) {
    List<String> words = new ArrayList<>(List.of(fcl.split("(?<=[\\s(=\\[])|(?=[;,)\\]])")));
    List<String> odd = List.of("", "nan ", "-inf ", "1e-320 ", "1e99 ", "-0 ", "(* ", "NOT ", "| ");
    for (int edits = random.nextInt(3); edits > 0; edits--) {
      List<String> source = random.nextBoolean() ? words : odd;
      words.set(random.nextInt(words.size()), source.get(random.nextInt(source.size())));
    }
    byte[] bytes = String.join("", words).getBytes(StandardCharsets.UTF_8);
    if (random.nextInt(3) == 0) {
      bytes[random.nextInt(bytes.length)] = (byte) random.nextInt();
    }
    return random.nextInt(8) == 0 ? Arrays.copyOf(bytes, random.nextInt(bytes.length)) : bytes;
  }
}
