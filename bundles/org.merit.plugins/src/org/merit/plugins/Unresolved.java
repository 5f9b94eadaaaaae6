package org.merit.plugins;

import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleException;
import org.osgi.framework.wiring.BundleRequirement;
import org.osgi.framework.wiring.BundleRevision;
import org.osgi.framework.wiring.FrameworkWiring;

/** Puts into plain words why the framework cannot start a bundle. */
final class Unresolved {
  private static final String PACKAGE = "osgi.wiring.package";

  private Unresolved() {}

  static String explain(Bundle bundle, FrameworkWiring wiring, BundleException failure) {
    for (BundleRequirement need :
        bundle.adapt(BundleRevision.class).getDeclaredRequirements(null)) {
      Map<String, String> directives = need.getDirectives();
      boolean binding =
          directives.getOrDefault("resolution", "mandatory").equals("mandatory")
              && directives.getOrDefault("effective", "resolve").equals("resolve");
      if (binding && wiring.findProviders(need).isEmpty()) {
        return explain(need.getNamespace(), directives.getOrDefault("filter", ""), wiring);
      }
    }
    Throwable cause = failure.getCause();
    return "it cannot start: "
        + (cause == null ? failure.getMessage() : cause.toString()).strip().replaceAll("\\s+", " ");
  }

  private static String explain(String namespace, String filter, FrameworkWiring wiring) {
    String name = find("\\(" + Pattern.quote(namespace) + "=([^)]*)", filter);
    if (namespace.equals("osgi.ee")) {
      return JarCheck.wrongJava(find("\\(version=([^)]*)", filter).replaceFirst("(\\.0)+$", ""));
    }
    if (!namespace.equals(PACKAGE)) {
      return "it needs "
          + name
          + " ("
          + namespace
          + "), which is missing. Put the bundle that provides it beside this jar.";
    }
    Optional<Object> offered =
        Arrays.stream(wiring.getBundle().getBundleContext().getBundles())
            .flatMap(
                each -> each.adapt(BundleRevision.class).getDeclaredCapabilities(PACKAGE).stream())
            .filter(export -> name.equals(export.getAttributes().get(PACKAGE)))
            .map(export -> export.getAttributes().getOrDefault("version", "0"))
            .findFirst();
    if (offered.isEmpty()) {
      return "the package "
          + name
          + " is missing. Embed its library in the jar, or put a bundle that exports it beside it.";
    }
    boolean api = name.startsWith("org.merit.");
    return "it was built against version "
        + find("\\(version>=([^)]*)", filter)
        + " of "
        + (api ? "the API package " : "")
        + name
        + ", and this Merit has "
        + offered.get()
        + (api ? ". Rebuild it against this Merit's API." : ". Embed the version that it needs.");
  }

  private static String find(String pattern, String filter) {
    Matcher found = Pattern.compile(pattern).matcher(filter);
    return found.find() ? found.group(1) : filter;
  }
}
