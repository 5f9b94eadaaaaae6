package org.merit.study;

import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.Version;

/** Facts about this build of Merit. */
public final class Product {
  private Product() {}

  /** Returns the version, without the time of the build. */
  public static String version() {
    Bundle bundle = FrameworkUtil.getBundle(Product.class);
    if (bundle == null) {
      return "unpackaged";
    }
    Version version = bundle.getVersion();
    return version.getMajor() + "." + version.getMinor() + "." + version.getMicro();
  }
}
