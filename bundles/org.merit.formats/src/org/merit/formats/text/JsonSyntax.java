package org.merit.formats.text;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.jdt.annotation.Nullable;

/** Puts Jackson's syntax errors into plain words. It tells them apart by their text alone. */
final class JsonSyntax {
  private record Rule(Pattern symptom, String explanation) {
    Rule(String symptom, String explanation) {
      this(Pattern.compile(symptom), explanation);
    }
  }

  /** The first that matches applies; {@code $1} stands for what the pattern caught. */
  private static final List<Rule> RULES =
      List.of(
          new Rule(
              "^(?:Unrecognized|Non-standard) token '(.{1,40}?)'",
              "$1 is not a JSON value. Put text in double quotes; write true, false and null in lower case, and numbers in digits."),
          new Rule(
              "exceeds the maximum",
              "a number, a key or a text is too long to read. Look for a missing quote or comma."),
          new Rule(
              "^Unexpected close marker '(.)'",
              "this $1 does not match the bracket before it. Check that every [ has its ] and every { its }."),
          new Rule(
              "^Unexpected character \\('[/#]'",
              "JSON has no comments or fractions. Remove the comment, or write the number out."),
          new Rule(
              "^Unexpected character \\('(['\u2018\u2019\u201c\u201d\u201e])'",
              "$1 is the wrong kind of quote. Use straight double quotes."),
          new Rule(
              "^Unexpected character .*code (?:160|8239|8203|65279)\\b",
              "there is an invisible character here, such as a no-break space. Type the spaces on this line again."),
          new Rule(
              "^Illegal unquoted character",
              "a text runs over the end of its line, or holds a tab. Add the closing quote, or write \\n or \\t."),
          new Rule(
              "character escape",
              "a backslash in a text starts an unknown escape. Write a backslash twice or, if you see none, save the file as UTF-8."),
          new Rule(
              "(?i)numeric value|Decimal point|^Unexpected character \\('[.\u2212]'",
              "a number is malformed. Write it like 12, -0.5 or 1.5e-3, with no plus sign or leading zeros."),
          new Rule(
              "^Unexpected character \\('\\d'.*double-quote",
              "a digit follows a comma where a key should be. Write numbers with a decimal point and no thousands separator."),
          new Rule(
              "expecting comma",
              "a comma or a closing bracket is missing before this point. Check the end of the entry before."),
          new Rule("expecting a colon", "a colon is missing after a key. Write \"key\": value."),
          new Rule(
              "^Unexpected character \\('([\\]},])'",
              "a value is missing before $1, or a comma is left over. Add the value or remove the comma."),
          new Rule("double-quote", "a key is not in double quotes. Write \"key\": value."),
          new Rule(
              "^Unexpected character \\('(.)'",
              "$1 cannot stand here in JSON. Remove it, or put it in double quotes if it is text."));

  private JsonSyntax() {}

  static String explain(String symptom, @Nullable JsonValue open) {
    if (open == null && !symptom.contains("comment")) {
      return "this is not JSON, which would start with { or [. Check that it is the right file, and remove anything before the first bracket.";
    }
    if (open != null && symptom.startsWith("Unexpected end-of-input")) {
      return "the file ends before the "
          + (open.isList() ? "[" : "{")
          + " of line "
          + open.line()
          + " is closed. Check that the file is complete, and add the missing quote or bracket.";
    }
    for (Rule rule : RULES) {
      Matcher matcher = rule.symptom().matcher(symptom);
      if (matcher.find()) {
        return matcher.groupCount() == 0
            ? rule.explanation()
            : rule.explanation().replace("$1", matcher.group(1));
      }
    }
    return "this is not valid JSON. Look for a stray character on this line.";
  }
}
