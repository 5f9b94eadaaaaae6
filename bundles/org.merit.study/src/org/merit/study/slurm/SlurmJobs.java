package org.merit.study.slurm;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.merit.formats.text.AtomicFiles;
import org.merit.solver.RefusalException;

/**
 * A study as a job array of shards, and a job that writes the report once they have ended.
 *
 * @param launcher the {@code merit} script; it and the folder must be on a file system that the
 *     nodes share
 * @param study the folder's own copy of the study, which later edits cannot change
 * @param threads for each shard; if absent, the CPUs that Slurm gives it
 * @param options passed to both {@code sbatch} calls as they are
 */
public record SlurmJobs(
    Path launcher, Path study, Path folder, int shards, OptionalInt threads, List<String> options) {
  /** The job numbers that Slurm gave. */
  public record Submitted(String array, String merge) {}

  private static final Pattern JOB = Pattern.compile("(?m)^(\\d+)(;.*)?$");

  /**
   * Writes the scripts into the folder's {@code slurm/}, where the logs go too, and submits them.
   */
  public Submitted submit() throws RefusalException, IOException {
    Path scripts = Files.createDirectories(folder.resolve("slurm")).toAbsolutePath();
    AtomicFiles.write(scripts.resolve("shard.sh"), shardScript().getBytes(StandardCharsets.UTF_8));
    AtomicFiles.write(scripts.resolve("merge.sh"), mergeScript().getBytes(StandardCharsets.UTF_8));
    List<String> shard =
        new ArrayList<>(List.of("--job-name=merit-study", "--output=shard-%A_%a.log"));
    threads.ifPresent(count -> shard.add("--cpus-per-task=" + count));
    String array = sbatch(scripts.resolve("shard.sh"), shard, "--array=1-" + shards);
    try {
      // afterany: if a shard fails, the report still comes, and names the gap.
      return new Submitted(
          array,
          sbatch(
              scripts.resolve("merge.sh"),
              List.of("--job-name=merit-report", "--output=merge-%j.log"),
              "--dependency=afterany:" + array));
    } catch (RefusalException e) {
      throw new RefusalException(
          e.getMessage()
              + " The shards are queued as job "
              + array
              + "; when they end, run 'merit report' yourself.");
    }
  }

  String shardScript() {
    String cpus =
        threads.isPresent() ? String.valueOf(threads.getAsInt()) : "\"${SLURM_CPUS_PER_TASK:-1}\"";
    return "#!/bin/sh\nexec "
        + quote(launcher)
        + " study "
        + quote(study)
        + " --out "
        + quote(folder)
        + " --shard \"$SLURM_ARRAY_TASK_ID/"
        + shards
        + "\" --threads "
        + cpus
        + "\n";
  }

  String mergeScript() {
    return "#!/bin/sh\nexec " + quote(launcher) + " report " + quote(folder) + "\n";
  }

  private static String quote(Path path) {
    return "'" + path.toAbsolutePath().toString().replace("'", "'\\''") + "'";
  }

  /**
   * The user's options come after our defaults, which they may override, and before the one that
   * they may not.
   */
  private String sbatch(Path script, List<String> defaults, String essential)
      throws RefusalException, IOException {
    List<String> command =
        new ArrayList<>(List.of("sbatch", "--parsable", "--chdir=" + script.getParent()));
    command.addAll(defaults);
    command.addAll(options);
    command.addAll(List.of(essential, script.toString()));
    Process process;
    try {
      process = new ProcessBuilder(command).redirectErrorStream(true).start();
    } catch (IOException e) {
      throw new RefusalException(
          "sbatch cannot be run. Use --slurm on a machine that can submit jobs, or split the study with --shard.");
    }
    process.getOutputStream().close();
    String answer =
        new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8).strip();
    Matcher job = JOB.matcher(answer);
    if (process.onExit().join().exitValue() != 0 || !job.find()) {
      throw new RefusalException("Slurm did not take the job: " + answer);
    }
    return job.group(1);
  }
}
