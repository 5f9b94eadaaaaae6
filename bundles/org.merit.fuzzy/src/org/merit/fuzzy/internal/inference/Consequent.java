package org.merit.fuzzy.internal.inference;

import org.merit.fuzzy.Shape;
import org.merit.fuzzy.TNorm;

/**
 * An output term that rules activate.
 *
 * @param place where its level, the strength of its strongest rule, stands in the array of levels
 */
record Consequent(int place, Shape shape, TNorm activation) {}
