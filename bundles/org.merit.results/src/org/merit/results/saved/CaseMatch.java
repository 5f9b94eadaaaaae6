package org.merit.results.saved;

import java.util.OptionalDouble;
import org.merit.formats.LoadedCase;
import org.merit.formats.scenario.CaseReading;

/**
 * A case that a result fits, posed with the result's demand and options.
 *
 * @param name the case's file, or the name of a built-in case
 * @param fingerprint of the case as its file has it
 * @param demandMw the single demand that was given in place of the case's, if any
 * @param reading how its file was read for the result to fit
 */
public record CaseMatch(
    String name,
    String fingerprint,
    LoadedCase loaded,
    OptionalDouble demandMw,
    CaseReading reading) {}
