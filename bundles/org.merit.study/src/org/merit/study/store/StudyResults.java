package org.merit.study.store;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.merit.dispatch.Finding;
import org.merit.formats.InputException;
import org.merit.formats.text.TextFiles;
import org.merit.solver.RefusalException;
import org.merit.study.Shard;

/** The runs of one study, merged from its folders. Only an index of them is held in memory. */
public final class StudyResults {
  private final List<Path> folders;
  private final Manifest manifest;
  private final List<Path> journals = new ArrayList<>();
  private final int[] journalOf;
  private final long[] offsets;

  /** 0 for a run that is missing. */
  private final int[] lengths;

  private final BitSet duplicates = new BitSet();
  private final BitSet conflicts = new BitSet();
  private final List<Finding> findings = new ArrayList<>();

  private StudyResults(List<Path> folders, Manifest manifest) {
    this.folders = folders;
    this.manifest = manifest;
    journalOf = new int[manifest.total()];
    offsets = new long[manifest.total()];
    lengths = new int[manifest.total()];
  }

  /** Opens the folders of one study's shards. Of a run that is there twice, the first counts. */
  public static StudyResults open(List<Path> folders) throws InputException {
    Path current = folders.get(0);
    try {
      StudyResults results = new StudyResults(List.copyOf(folders), ManifestFile.read(current));
      for (Path folder : folders) {
        current = folder;
        results.add(folder);
      }
      results.findings.addAll(
          new Coverage(results.manifest)
              .findings(results.missing(), results.duplicates, results.conflicts));
      return results;
    } catch (IOException e) {
      throw new InputException(
          current.toString(), "the results cannot be read: " + TextFiles.reason(e));
    }
  }

  private void add(Path folder) throws InputException, IOException {
    if (!folder.equals(folders.get(0))) {
      Manifest other = ManifestFile.read(folder);
      Optional<String> difference = manifest.differenceFrom(other);
      if (difference.isPresent()) {
        throw new InputException(
            folder.toString(),
            "it is not a shard of the study in "
                + folders.get(0)
                + " ("
                + difference.get()
                + "). Report on each by itself.");
      }
      if (!other.productVersion().equals(manifest.productVersion())) {
        findings.add(
            Finding.warning(
                    "other-version",
                    "it was written by Merit "
                        + other.productVersion()
                        + ", and "
                        + folders.get(0)
                        + " by "
                        + manifest.productVersion()
                        + ".")
                .at(folder.toString()));
      }
    }
    for (Path journal : Journal.in(folder)) {
      journals.add(journal);
      int damaged = Journal.scan(journal, this::note);
      if (damaged > 0) {
        findings.add(
            Finding.warning("damaged", damaged + " damaged line(s) were left out.")
                .at(journal.toString()));
      }
    }
  }

  private void note(int index, long offset, int length) throws IOException {
    int journal = journals.size() - 1;
    if (index >= lengths.length) {
      throw new IOException(journals.get(journal) + " has runs of another study");
    }
    if (lengths[index] == 0) {
      journalOf[index] = journal;
      offsets[index] = offset;
      lengths[index] = length;
    } else {
      duplicates.set(index);
      if (!read(index).agreesWith(read(journal, offset, length))) {
        conflicts.set(index);
      }
    }
  }

  public Manifest manifest() {
    return manifest;
  }

  /** Returns the gaps, duplicates and damage that were found. */
  public List<Finding> findings() {
    return Collections.unmodifiableList(findings);
  }

  /** Returns the number of the study's runs that are here. */
  public int count() {
    return manifest.total() - missing().cardinality();
  }

  /**
   * Reads the runs of one entrant on one case, in order; missing ones are skipped.
   *
   * @throws UncheckedIOException if a file has changed or gone since it was opened
   */
  public void forEach(int caseIndex, int entrantIndex, Consumer<StoredRun> action) {
    try {
      for (int run = 1; run <= manifest.runs(); run++) {
        int index = manifest.index(caseIndex, entrantIndex, run);
        if (lengths[index] > 0) {
          action.accept(read(index));
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Makes a folder hold every one of these runs, so that it can stand for them all. */
  public void mergeInto(Path target) throws RefusalException, InputException, IOException {
    FolderLock lock = StudyFolder.claim(target, Shard.WHOLE);
    try (lock) {
      if (!ManifestFile.isIn(target)) {
        FrozenInputs.read(folders.get(0)).write(target);
        ManifestFile.write(target, manifest);
      }
      StudyResults there = open(List.of(target));
      Optional<String> difference = there.manifest.differenceFrom(manifest);
      if (difference.isPresent()) {
        throw new RefusalException(
            target
                + ": it holds the results of a different study ("
                + difference.get()
                + "). Choose another folder.");
      }
      try (Journal journal = new Journal(target, Shard.WHOLE)) {
        for (int index = 0; index < lengths.length; index++) {
          if (lengths[index] > 0 && there.lengths[index] == 0) {
            journal.append(index, read(index));
          }
        }
      }
    }
  }

  private BitSet missing() {
    BitSet missing = new BitSet();
    IntStream.range(0, lengths.length).filter(index -> lengths[index] == 0).forEach(missing::set);
    return missing;
  }

  private StoredRun read(int index) throws IOException {
    return read(journalOf[index], offsets[index], lengths[index]);
  }

  private StoredRun read(int journal, long offset, int length) throws IOException {
    Path file = journals.get(journal);
    try (RandomAccessFile in = new RandomAccessFile(file.toFile(), "r")) {
      byte[] line = new byte[length];
      in.seek(offset);
      in.readFully(line);
      return RunJson.parse(file.toString(), new String(line, StandardCharsets.UTF_8));
    } catch (InputException e) {
      throw new IOException(e.getMessage(), e);
    }
  }
}
