package org.merit.model;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.junit.jupiter.api.Test;
import org.merit.model.cases.CasePackage;

class TermsTest {
  @Test
  void everyFeatureHasAKeyALabelAndHelpAndEveryNumberAUnit() {
    for (var type : CasePackage.eINSTANCE.getEClassifiers()) {
      for (EStructuralFeature feature :
          type instanceof EClass owner
              ? owner.getEStructuralFeatures()
              : List.<EStructuralFeature>of()) {
        assertFalse(
            Terms.key(feature).isEmpty()
                || Terms.label(feature).isEmpty()
                || Terms.documentation(feature).isEmpty(),
            feature.getName());
        if (feature.getEType().getInstanceClass() == double.class) {
          assertTrue(feature.isUnsettable() && !Terms.unit(feature).isEmpty(), feature.getName());
        }
      }
    }
  }
}
