package org.merit.ui;

/** Ids that one workbench bundle declares and another uses. */
public final class Ids {
  public static final String PLUGIN = "org.merit.ui";
  public static final String PERSPECTIVE = "org.merit.ui.perspective";
  public static final String PROBLEM_MARKER = "org.merit.ui.problem";

  public static final String CASE_EDITOR = "org.merit.ui.cases.editor";
  public static final String CASE_IMPORT = "org.merit.ui.cases.importer";
  public static final String STUDY_EDITOR = "org.merit.ui.studies.editor";
  public static final String RESULTS_EDITOR = "org.merit.ui.studies.results";
  public static final String FUZZY_EDITOR = "org.merit.ui.fuzzy.editor";
  public static final String SOLVE_VIEW = "org.merit.ui.solve.setup";
  public static final String RESULTS_VIEW = "org.merit.ui.solve.results";
  public static final String SOLVERS_VIEW = "org.merit.ui.solve.solvers";
  public static final String SOLVE_COMMAND = "org.merit.ui.solve.run";

  private Ids() {}
}
