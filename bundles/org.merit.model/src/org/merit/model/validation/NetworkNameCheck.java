package org.merit.model.validation;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.merit.model.NetworkNames;
import org.merit.model.Terms;
import org.merit.model.cases.grid.GridPackage;
import org.merit.model.cases.grid.NetworkModel;
import org.merit.model.cases.grid.StorageUnit;

/**
 * No two buses, lines, links or stores share a name, since results and findings refer to them by
 * it.
 */
final class NetworkNameCheck implements CaseCheck {
  @Override
  public void inspect(Inspection inspection) {
    inspect(inspection, inspection.model().getStorage(), GridPackage.Literals.STORAGE_UNIT__NAME);
    NetworkModel network = inspection.model().getNetwork();
    if (network != null) {
      inspect(inspection, network.getBuses(), GridPackage.Literals.NETWORK_BUS__NAME);
      inspect(inspection, network.getLines(), GridPackage.Literals.BRANCH__NAME);
      inspect(inspection, network.getLinks(), GridPackage.Literals.BRANCH__NAME);
    }
  }

  private static void inspect(
      Inspection inspection, List<? extends EObject> parts, EAttribute naming) {
    Map<String, Integer> firstPositions = new HashMap<>();
    int position = 0;
    for (EObject part : parts) {
      position++;
      String name = NetworkNames.plain((String) part.eGet(naming));
      int first = firstPositions.merge(name, position, Math::min);
      if (!name.isEmpty() && first != position) {
        inspection.error(
            part,
            naming,
            "%s %d and %d have the same name. Rename one of them.",
            part instanceof StorageUnit ? "stores" : Terms.key(part.eContainingFeature()),
            first,
            position);
      }
    }
  }
}
