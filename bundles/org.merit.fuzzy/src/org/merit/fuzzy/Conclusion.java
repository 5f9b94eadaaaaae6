package org.merit.fuzzy;

/** One statement in the THEN part of a rule: that an output has a term. */
public record Conclusion(String output, String term) {}
