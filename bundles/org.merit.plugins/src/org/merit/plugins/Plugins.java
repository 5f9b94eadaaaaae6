package org.merit.plugins;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.merit.formats.Cases;
import org.merit.formats.text.AtomicFiles;
import org.merit.solver.RefusalException;
import org.merit.solver.runner.SolverRegistry;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.runtime.ServiceComponentRuntime;

/** The users' jars. Nothing is loaded until the first {@link #refresh}. */
@Component(service = Plugins.class)
public final class Plugins {
  private final PluginFolders folders;
  private final Loader loader;
  private final List<Runnable> listeners = new CopyOnWriteArrayList<>();
  private volatile List<Plugin> plugins = List.of();

  @Activate
  public Plugins(
      BundleContext context,
      @Reference SolverRegistry solvers,
      @Reference Cases cases,
      @Reference ServiceComponentRuntime components) {
    folders = PluginFolders.of(System.getenv("MERIT_PLUGINS"), context.getProperty("merit.home"));
    loader = new Loader(context, new Offerings(solvers, cases, components));
  }

  /** Returns the folders that are read; the first is where {@link #install} puts a new jar. */
  public List<Path> folders() {
    return folders.all();
  }

  /** Returns every jar as of the last refresh. */
  public List<Plugin> all() {
    return plugins;
  }

  /**
   * Reads the folders again: loads what is new, reloads what has changed, and unloads what has
   * gone.
   */
  public synchronized List<Plugin> refresh() {
    plugins = load();
    listeners.forEach(Runnable::run);
    return plugins;
  }

  /**
   * Copies a jar into a plug-in folder and loads it, in place of any jar of the same bundle.
   *
   * @throws RefusalException if it is rejected; what it was to replace is then still loaded
   */
  public synchronized Plugin install(Path jar) throws RefusalException, IOException {
    String name;
    try {
      name = JarCheck.inspect(jar);
    } catch (Rejection e) {
      throw new RefusalException(jar.getFileName() + ": " + e.getMessage());
    }
    // Listeners hear of the outcome alone, so a rejected replacement costs no form its choice.
    try {
      return place(jar, name);
    } finally {
      refresh();
    }
  }

  /** Deletes a jar, and unloads it. */
  public synchronized void remove(Plugin plugin) throws IOException {
    if (Files.isRegularFile(plugin.jar())) {
      Files.delete(plugin.jar());
    }
    refresh();
  }

  /** Calls a listener after each refresh, on the thread that made it. */
  public void addListener(Runnable listener) {
    listeners.add(listener);
  }

  public void removeListener(Runnable listener) {
    listeners.remove(listener);
  }

  private List<Plugin> load() {
    List<Plugin> found = new ArrayList<>();
    List<Path> jars = folders.jars(found);
    found.addAll(loader.sync(jars));
    return List.copyOf(found);
  }

  private Plugin place(Path jar, String name) throws RefusalException, IOException {
    List<Plugin> present = load();
    Optional<Path> old =
        present.stream()
            .filter(each -> each.bundle().startsWith(name + " "))
            .map(Plugin::jar)
            .findFirst();
    Path target = old.isPresent() ? old.get() : vacancy(jar);
    // Rejected jars sit this out, or one could take the old solver's id while that is unloaded.
    List<Path> working =
        present.stream().filter(each -> each.rejection().isEmpty()).map(Plugin::jar).toList();
    List<Path> trial = Stream.concat(working.stream(), Stream.of(target)).distinct().toList();
    byte[] before = old.isPresent() ? Files.readAllBytes(target) : new byte[0];
    AtomicFiles.write(target, Files.readAllBytes(jar));
    Plugin installed = loader.sync(trial).get(trial.indexOf(target));
    if (installed.rejection().isEmpty()) {
      return installed;
    }
    if (old.isPresent()) {
      AtomicFiles.write(target, before);
    } else {
      Files.delete(target);
    }
    loader.sync(working);
    throw new RefusalException(jar.getFileName() + ": " + installed.rejection().get());
  }

  private Path vacancy(Path jar) throws RefusalException {
    String stem = jar.getFileName().toString().replaceFirst("(?i)\\.jar$", "");
    for (Path folder : folders.all()) {
      if ((Files.isDirectory(folder) || folder.toFile().mkdirs()) && Files.isWritable(folder)) {
        Path target = folder.resolve(stem + ".jar");
        for (int copy = 2; Files.exists(target); copy++) {
          target = folder.resolve(stem + "-" + copy + ".jar");
        }
        return target;
      }
    }
    throw new RefusalException(
        "No plug-in folder can be written. Set MERIT_PLUGINS to a folder of your own, and start Merit again.");
  }
}
