package org.merit.model.edit;

import java.util.HashMap;
import java.util.Map;
import org.eclipse.emf.common.notify.Adapter;
import org.eclipse.emf.common.notify.Notifier;
import org.eclipse.emf.common.notify.impl.AdapterFactoryImpl;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;

/** One item provider for each class of the case model. */
final class CaseItemProviders extends AdapterFactoryImpl {
  private final Map<EClass, CaseItemProvider> providers = new HashMap<>();

  @Override
  public boolean isFactoryForType(Object type) {
    return type == this
        || type instanceof Class<?> role && role.isAssignableFrom(CaseItemProvider.class);
  }

  /** A provider holds no state, so it is not attached to each of thousands of objects. */
  @Override
  public Adapter adapt(Notifier target, Object type) {
    return providers.computeIfAbsent(
        ((EObject) target).eClass(), kind -> new CaseItemProvider(this, kind));
  }
}
