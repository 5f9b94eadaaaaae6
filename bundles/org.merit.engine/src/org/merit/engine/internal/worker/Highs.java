package org.merit.engine.internal.worker;

import com.sun.jna.Pointer;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.merit.engine.EngineException;
import org.merit.engine.Program;

/** One instance of HiGHS that holds one program. Each method checks what the C API returns. */
final class Highs {
  private static final int BY_COLUMN = 1;
  private static final int MINIMISE = 1;

  /** HiGHS would take a cost of this size for infinite, and fix its column at a bound. */
  private static final double INFINITE_COST = 1e20;

  private static final String OUT_OF_RANGE =
      "it refused a number as too large. Look for a cost or a limit that is far out of scale";

  private final Pointer highs = HighsApi.Highs_create();

  void pass(Program program) throws EngineException {
    int columns = program.columns();
    int rows = program.rows();
    int[] integrality = new int[columns];
    Arrays.setAll(integrality, column -> program.isInteger(column) ? 1 : 0);
    PackedTerms terms = PackedTerms.byColumn(program);
    checkRange(
        HighsApi.Highs_passMip(
            highs,
            columns,
            rows,
            terms.entries(),
            BY_COLUMN,
            MINIMISE,
            program.constant(),
            costs(program, 0, columns),
            figures(program::lower, 0, columns),
            figures(program::upper, 0, columns),
            figures(program::rowLower, 0, rows),
            figures(program::rowUpper, 0, rows),
            terms.starts(),
            terms.indexes(),
            terms.values(),
            program.hasIntegers() ? integrality : null));
  }

  /** Brings a linear program up to date, and keeps its basis. */
  void extend(Program program, Extent old) throws EngineException {
    int had = old.columns();
    int columns = program.columns();
    if (had > 0) {
      checkRange(HighsApi.Highs_changeColsCostByRange(highs, 0, had - 1, costs(program, 0, had)));
      checkRange(
          HighsApi.Highs_changeColsBoundsByRange(
              highs, 0, had - 1, figures(program::lower, 0, had), figures(program::upper, 0, had)));
    }
    PackedTerms terms = PackedTerms.ofNewColumns(program, old);
    checkRange(
        HighsApi.Highs_addCols(
            highs,
            columns - had,
            costs(program, had, columns),
            figures(program::lower, had, columns),
            figures(program::upper, had, columns),
            terms.entries(),
            terms.starts(),
            terms.indexes(),
            terms.values()));
    terms = PackedTerms.ofNewRows(program, old);
    checkRange(
        HighsApi.Highs_addRows(
            highs,
            program.rows() - old.rows(),
            figures(program::rowLower, old.rows(), program.rows()),
            figures(program::rowUpper, old.rows(), program.rows()),
            terms.entries(),
            terms.starts(),
            terms.indexes(),
            terms.values()));
    checkRange(HighsApi.Highs_changeObjectiveOffset(highs, program.constant()));
  }

  void setCost(int column, double cost) throws EngineException {
    check(HighsApi.Highs_changeColCost(highs, column, checkedCost(cost)), "a cost");
  }

  void set(String option, boolean value) throws EngineException {
    check(HighsApi.Highs_setBoolOptionValue(highs, option, value ? 1 : 0), option);
  }

  void set(String option, int value) throws EngineException {
    check(HighsApi.Highs_setIntOptionValue(highs, option, value), option);
  }

  void set(String option, double value) throws EngineException {
    check(HighsApi.Highs_setDoubleOptionValue(highs, option, value), option);
  }

  void set(String option, String value) throws EngineException {
    check(HighsApi.Highs_setStringOptionValue(highs, option, value), option);
  }

  void startFrom(double[] values) throws EngineException {
    Pointer none = Pointer.NULL;
    check(HighsApi.Highs_setSolution(highs, values, none, none, none), "the start");
  }

  /** The caller must keep the listener reachable, or JNA frees it while HiGHS still calls it. */
  void listen(HighsApi.Listener listener, int... types) throws EngineException {
    check(HighsApi.Highs_setCallback(highs, listener, Pointer.NULL), "the callback");
    for (int type : types) {
      check(HighsApi.Highs_startCallback(highs, type), "the callback");
    }
  }

  /** Solves, and returns the model status. */
  int run() {
    boolean failed = HighsApi.Highs_run(highs) == HighsApi.ERROR;
    return failed ? HighsApi.ERROR : HighsApi.Highs_getModelStatus(highs);
  }

  void forgetBasis() {
    HighsApi.Highs_clearSolver(highs);
  }

  /** Returns the basis: a column as its index, and a row as -1 - index. Empty if there is none. */
  int[] basis(int rows) {
    int[] variables = new int[rows];
    return HighsApi.Highs_getBasicVariables(highs, variables) == 0 ? variables : new int[0];
  }

  /**
   * Returns the change of each variable of the basis that changes the rows by so much; zeros if
   * that fails.
   */
  double[] basisSolve(double[] changes) {
    double[] solution = new double[changes.length];
    return HighsApi.Highs_getBasisSolve(highs, changes, solution, Pointer.NULL, Pointer.NULL) == 0
        ? solution
        : new double[changes.length];
  }

  double objective() {
    return HighsApi.Highs_getObjectiveValue(highs);
  }

  /** Returns 0 if the last run did not get far enough to set the figure. */
  int intInfo(String name) {
    int[] value = {0};
    return HighsApi.Highs_getIntInfoValue(highs, name, value) == 0 ? value[0] : 0;
  }

  long longInfo(String name) {
    long[] value = {0};
    return HighsApi.Highs_getInt64InfoValue(highs, name, value) == 0 ? value[0] : 0;
  }

  /** Returns NaN if the last run did not get far enough to set the figure. */
  double doubleInfo(String name) {
    double[] value = {0};
    return HighsApi.Highs_getDoubleInfoValue(highs, name, value) == 0 ? value[0] : Double.NaN;
  }

  double[] values(int columns) {
    double[] values = new double[columns];
    HighsApi.Highs_getSolution(highs, values, Pointer.NULL, Pointer.NULL, null);
    return values;
  }

  double[] rowDuals(int rows) {
    double[] duals = new double[rows];
    HighsApi.Highs_getSolution(highs, null, Pointer.NULL, Pointer.NULL, duals);
    return duals;
  }

  void destroy() {
    HighsApi.Highs_destroy(highs);
  }

  private static double[] figures(IntToDoubleFunction figure, int from, int to) {
    double[] figures = new double[to - from];
    Arrays.setAll(figures, k -> figure.applyAsDouble(from + k));
    return figures;
  }

  private static double[] costs(Program program, int from, int to) throws EngineException {
    double[] costs = figures(program::cost, from, to);
    for (double cost : costs) {
      checkedCost(cost);
    }
    return costs;
  }

  private static void checkRange(int status) throws EngineException {
    if (status == HighsApi.ERROR) {
      throw new EngineException(OUT_OF_RANGE);
    }
  }

  private static double checkedCost(double cost) throws EngineException {
    if (Math.abs(cost) >= INFINITE_COST) {
      throw new EngineException(OUT_OF_RANGE);
    }
    return cost;
  }

  private static void check(int status, String what) throws EngineException {
    if (status == HighsApi.ERROR) {
      throw new EngineException("it refused " + what + ". Merit needs HiGHS 1.12");
    }
  }
}
