package org.merit.formats.json;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.impl.ResourceImpl;
import org.eclipse.jdt.annotation.Nullable;
import org.merit.formats.CaseDocument;
import org.merit.formats.InputException;
import org.merit.formats.InputProblem;
import org.merit.formats.text.AtomicFiles;
import org.merit.formats.text.TextFiles;
import org.merit.model.cases.DispatchCase;

/**
 * A case file as an EMF resource. An invalid case loads, and {@link #document} has its problems;
 * only text that gives no model fails to. {@link #getErrors} holds what could not be read, and
 * while it holds anything the resource refuses to save, because that part of the file would be
 * lost.
 */
public final class JsonCaseResource extends ResourceImpl {
  /** To register with a resource set. The extension is too common to claim for all of EMF. */
  public static final Resource.Factory FACTORY = JsonCaseResource::new;

  private Optional<CaseDocument> loaded = Optional.empty();

  private record Unread(InputProblem problem) implements Resource.Diagnostic {
    @Override
    public String getMessage() {
      return problem.message();
    }

    @Override
    public String getLocation() {
      return problem.file();
    }

    @Override
    public int getLine() {
      return problem.line();
    }

    @Override
    public int getColumn() {
      return 0;
    }
  }

  public JsonCaseResource(@Nullable URI uri) {
    super(uri);
  }

  /** The model with the lines that it was loaded from, if it was. */
  public Optional<CaseDocument> document() {
    return loaded;
  }

  @Override
  public void save(@Nullable Map<?, ?> options) throws IOException {
    // EMF would truncate the file first, and so lose it if the model turned out not to be writable.
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    doSave(bytes, options);
    URI target = getURIConverter().normalize(getURI());
    if (target.isFile()) {
      Path file = Path.of(target.toFileString());
      AtomicFiles.write(file, bytes::writeTo);
      setTimeStamp(Files.getLastModifiedTime(file).toMillis());
    } else {
      try (OutputStream out = getURIConverter().createOutputStream(target, options)) {
        bytes.writeTo(out);
      }
    }
    setModified(false);
  }

  @Override
  protected void doLoad(@Nullable InputStream in, @Nullable Map<?, ?> options) throws IOException {
    String name =
        getURI() == null ? "case" : URI.decode(Objects.toString(getURI().lastSegment(), "case"));
    try {
      CaseDocument document =
          JsonCaseFormat.parse(name, TextFiles.read(Objects.requireNonNull(in), name));
      document.unread().forEach(problem -> getErrors().add(new Unread(problem.inFile())));
      getContents().add(document.model());
      loaded = Optional.of(document);
    } catch (InputException e) {
      e.problems().forEach(problem -> getErrors().add(new Unread(problem)));
      throw new IOException(e.getMessage(), e);
    }
  }

  @Override
  protected void doSave(@Nullable OutputStream out, @Nullable Map<?, ?> options)
      throws IOException {
    if (getErrors().stream().anyMatch(Unread.class::isInstance)) {
      throw new IOException(
          "part of the file could not be read and would be lost; correct its text first");
    }
    if (getContents().size() != 1 || !(getContents().get(0) instanceof DispatchCase model)) {
      throw new IOException("a case file holds exactly one case");
    }
    new JsonCaseFormat().write(model, Objects.requireNonNull(out));
  }

  @Override
  protected void doUnload() {
    loaded = Optional.empty();
    super.doUnload();
  }
}
