package org.merit.ui;

import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.ResourceLocator;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Control;

/** A bundle's icons, which are SVG files in its {@code icons} folder. */
public final class Icons {
  private Icons() {}

  /** Returns an icon of the bundle that holds a class, by its name without the extension. */
  public static ImageDescriptor of(Class<?> owner, String name) {
    return ResourceLocator.imageDescriptorFromBundle(owner, "icons/" + name + ".svg")
        .orElse(ImageDescriptor.getMissingImageDescriptor());
  }

  /** Returns an icon's image, which is disposed of with the control. */
  public static Image image(Class<?> owner, String name, Control control) {
    return JFaceResources.managerFor(control).create(of(owner, name));
  }
}
