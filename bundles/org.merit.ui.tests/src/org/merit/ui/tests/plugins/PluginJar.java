package org.merit.ui.tests.plugins;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.spi.ToolProvider;
import org.eclipse.core.runtime.FileLocator;
import org.merit.dispatch.DispatchProblem;
import org.merit.solver.Solver;
import org.osgi.framework.FrameworkUtil;

/** A bundle with the one solver "mine", which has the parameter "knob". */
record PluginJar(String bundle, String version, String imports, String body) {
  static final String API = "org.merit.dispatch,org.merit.solver";

  static PluginJar solving(String version, String body) {
    return new PluginJar("test.mine", version, API, body);
  }

  Path writeTo(Path folder) throws IOException {
    Path work = Files.createTempDirectory(folder, "build");
    Path source =
        Files.writeString(
            work.resolve("Mine.java"),
            """
        import java.util.*; import org.merit.dispatch.*; import org.merit.solver.*;
        public class Mine implements Solver {
          public String id() { return "mine"; }
          public String name() { return "Mine & yours"; }
          public Set<Feature> features() { return Search.features(); }
          public List<Parameter<?>> parameters() { return List.of(Parameter.integer("knob", 1, 1, 9, "Idle.")); }
          public Outcome solve(DispatchProblem problem, Settings settings, Run run) { %s }
        }
        """
                .formatted(body));
    Files.writeString(
        work.resolve("mine.xml"),
        """
        <scr:component xmlns:scr="http://www.osgi.org/xmlns/scr/v1.3.0" name="%s">
          <implementation class="Mine"/>
          <service><provide interface="org.merit.solver.Solver"/></service>
        </scr:component>
        """
            .formatted(bundle));
    Path manifest =
        Files.writeString(
            work.resolve("manifest"),
            """
        Bundle-ManifestVersion: 2
        Bundle-SymbolicName: %s
        Bundle-Version: %s
        Import-Package: %s
        Service-Component: mine.xml
        """
                .formatted(bundle, version, imports));
    run(
        "javac",
        "-nowarn",
        "-proc:none",
        "-cp",
        classPath(Solver.class) + File.pathSeparator + classPath(DispatchProblem.class),
        source.toString());
    Path jar = folder.resolve(bundle + "-" + version + ".jar");
    run(
        "jar",
        "cfm",
        jar.toString(),
        manifest.toString(),
        "-C",
        work.toString(),
        "Mine.class",
        "-C",
        work.toString(),
        "mine.xml");
    return jar;
  }

  /** A bundle under test is a jar, or a project with its classes in Maven's folder. */
  private static String classPath(Class<?> api) {
    File bundle = FileLocator.getBundleFileLocation(FrameworkUtil.getBundle(api)).orElseThrow();
    return bundle + File.pathSeparator + new File(bundle, "target/classes");
  }

  private static void run(String tool, String... arguments) {
    assertEquals(
        0, ToolProvider.findFirst(tool).orElseThrow().run(System.out, System.err, arguments));
  }
}
