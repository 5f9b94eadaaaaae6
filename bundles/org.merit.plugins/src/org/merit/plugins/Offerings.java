package org.merit.plugins;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.merit.formats.CaseFormat;
import org.merit.formats.Cases;
import org.merit.solver.Settings;
import org.merit.solver.Solver;
import org.merit.solver.runner.SolverRegistry;
import org.osgi.framework.Bundle;
import org.osgi.framework.Constants;
import org.osgi.framework.FrameworkUtil;
import org.osgi.service.component.runtime.ServiceComponentRuntime;
import org.osgi.service.component.runtime.dto.ComponentConfigurationDTO;
import org.osgi.service.component.runtime.dto.ComponentDescriptionDTO;

/** Checks what a started bundle has published against what is there already. */
record Offerings(SolverRegistry solvers, Cases cases, ServiceComponentRuntime components) {
  /** Returns the solvers and formats of a bundle, in words. */
  List<String> of(Bundle bundle) throws Rejection {
    checkComponents(bundle);
    List<String> offered = new ArrayList<>();
    try {
      for (Solver solver : solvers.published()) {
        if (isFrom(solver, bundle)) {
          offered.add(describe(solver));
        }
      }
      for (CaseFormat format : cases.formats()) {
        if (isFrom(format, bundle)) {
          offered.add(describe(format));
        }
      }
    } catch (RuntimeException | LinkageError e) {
      throw new Rejection("asked to describe itself, it threw " + e + ".");
    }
    if (offered.isEmpty() && bundle.getHeaders("").get(Constants.EXPORT_PACKAGE) == null) {
      throw new Rejection(
          "it publishes no solver and no case format. Mark the class with @Component(service = Solver.class), and build it with bnd.");
    }
    return offered;
  }

  private void checkComponents(Bundle bundle) throws Rejection {
    for (ComponentDescriptionDTO component : components.getComponentDescriptionDTOs(bundle)) {
      for (ComponentConfigurationDTO state : components.getComponentConfigurationDTOs(component)) {
        if (state.state == ComponentConfigurationDTO.FAILED_ACTIVATION) {
          List<String> causes =
              String.valueOf(state.failure).lines().filter(line -> !line.startsWith("\t")).toList();
          throw new Rejection(
              component.implementationClass
                  + " cannot be created: "
                  + causes.get(causes.size() - 1).replace("Caused by: ", ""));
        }
        if (state.unsatisfiedReferences.length > 0) {
          throw new Rejection(
              component.implementationClass
                  + " waits for the service '"
                  + state.unsatisfiedReferences[0].name
                  + "', which nothing publishes.");
        }
      }
    }
  }

  private String describe(Solver solver) throws Rejection {
    String id = solver.id();
    if (!id.matches("[a-z0-9][a-z0-9_-]*") || solver.name().isBlank()) {
      throw new Rejection(
          "a solver needs a name, and an id of lower-case letters, digits and hyphens, which '"
              + id
              + "' is not.");
    }
    // Forms and runs rely on these, so a null or a throw had better show now.
    Set.copyOf(solver.features());
    Settings.defaults(solver);
    for (Solver other : solvers.published()) {
      if (other != solver && other.id().equals(id)) {
        throw new Rejection(
            "the solver id '"
                + id
                + "' is a duplicate: "
                + SolverRegistry.bundleOf(other)
                + " has it. Give yours another.");
      }
    }
    return "solver " + id;
  }

  private String describe(CaseFormat format) throws Rejection {
    for (CaseFormat other : cases.formats()) {
      Optional<String> shared =
          other.extensions().stream().filter(format.extensions()::contains).findFirst();
      if (other != format && shared.isPresent()) {
        throw new Rejection(
            "the extension ."
                + shared.get()
                + " is a duplicate: the format "
                + other.name()
                + " has it. Give yours another.");
      }
    }
    return "format "
        + (format.extensions().isEmpty()
            ? format.name()
            : "." + String.join(" .", format.extensions()));
  }

  private static boolean isFrom(Object service, Bundle bundle) {
    return bundle.equals(FrameworkUtil.getBundle(service.getClass()));
  }
}
