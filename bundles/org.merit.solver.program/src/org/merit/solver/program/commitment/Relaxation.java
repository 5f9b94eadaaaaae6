package org.merit.solver.program.commitment;

import java.util.Optional;
import org.merit.engine.Answer;
import org.merit.engine.EngineException;
import org.merit.engine.Request;
import org.merit.engine.Session;
import org.merit.engine.Status;
import org.merit.solver.program.Programs;
import org.merit.solver.program.model.ScheduleProgram;

/**
 * The linear program in which units may be partly on. It gives a bound, and shows which units are
 * in doubt.
 */
record Relaxation(Programs programs) {
  private static final int MOST_ROUNDS_OF_CUTS = 12;

  /**
   * Raises the bound, and returns how many of each group are on by period; nothing if there is no
   * answer.
   */
  Optional<double[][]> solve() throws EngineException {
    try (CoverCuts cuts = new CoverCuts(programs.relaxation().covers(), programs.engine)) {
      while (true) {
        ScheduleProgram written =
            programs.relaxation().write(programs.relaxation().everything(), false);
        try (Session session = programs.engine.open(written.program())) {
          Answer answer = ask(session, written);
          int rounds = 0;
          boolean current = true;
          while (current
              && answer.status() == Status.OPTIMAL
              && (written.watch(answer)
                  || rounds++ < MOST_ROUNDS_OF_CUTS
                      && cuts.separate(
                          written.counts(answer.values()), programs.effort.searching()))) {
            current = written.catchUp();
            answer = current ? ask(session, written) : answer;
          }
          if (current) {
            return answer.status() == Status.OPTIMAL
                ? Optional.of(written.counts(answer.values()))
                : Optional.empty();
          }
        }
      }
    }
  }

  private Answer ask(Session session, ScheduleProgram written) throws EngineException {
    session.update();
    Answer answer = session.solve(Request.of(programs.effort.searching()));
    if (answer.status() != Status.INFEASIBLE) {
      programs.best.raise(written.bound(answer));
      programs.effort.turns().reached(programs.best.cost(), programs.best.bound());
    }
    return answer;
  }
}
