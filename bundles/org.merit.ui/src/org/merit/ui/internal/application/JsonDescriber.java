package org.merit.ui.internal.application;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IExecutableExtension;
import org.eclipse.core.runtime.QualifiedName;
import org.eclipse.core.runtime.content.IContentDescriber;
import org.eclipse.core.runtime.content.IContentDescription;

/**
 * Tells a case, a study, a result and a result folder's manifest apart by the first telling key,
 * even in a broken file.
 */
public final class JsonDescriber implements IContentDescriber, IExecutableExtension {
  private static final Pattern KEY =
      Pattern.compile(
          "[\"'](?:(?<case>units|demand|loss|base_mva|pmin)|(?<study>cases|solvers)|(?<results>product_version)|(?<result>status)|dispatch)[\"']\\s*:");

  /** A case of pglib-uc has a demand too, but must be imported before it is edited. */
  private static final Pattern PGLIB = Pattern.compile("\"(?:thermal|renewable)_generators\"\\s*:");

  /** A year's reserve, or a large network, may fill all that is read before any telling key. */
  private static final Pattern LONG_PART = Pattern.compile("\"(?:reserve|network|storage)\"\\s*:");

  private String kind = "";

  @Override
  public void setInitializationData(IConfigurationElement element, String property, Object data) {
    kind = String.valueOf(data);
  }

  @Override
  public int describe(InputStream contents, IContentDescription description) throws IOException {
    // Without its zero bytes, UTF-16 reads like any other encoding.
    String head =
        new String(contents.readNBytes(1 << 16), StandardCharsets.ISO_8859_1).replace("\0", "");
    boolean isPglib = PGLIB.matcher(head).find() && !head.contains("\"units\"");
    if (isPglib || "pglib".equals(kind)) {
      return isPglib && "pglib".equals(kind) ? VALID : INVALID;
    }
    Matcher key = KEY.matcher(head);
    boolean fits =
        key.find()
            ? key.group(kind) != null
            : "case".equals(kind) && LONG_PART.matcher(head).find();
    return fits ? VALID : INVALID;
  }

  @Override
  public QualifiedName[] getSupportedOptions() {
    return new QualifiedName[0];
  }
}
