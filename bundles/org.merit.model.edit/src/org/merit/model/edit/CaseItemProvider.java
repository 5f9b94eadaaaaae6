package org.merit.model.edit;

import java.util.Collection;
import java.util.Objects;
import org.eclipse.emf.common.notify.AdapterFactory;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.edit.provider.IEditingDomainItemProvider;
import org.eclipse.emf.edit.provider.IItemLabelProvider;
import org.eclipse.emf.edit.provider.ITreeItemContentProvider;
import org.eclipse.emf.edit.provider.ItemProviderAdapter;
import org.merit.model.NetworkNames;
import org.merit.model.Terms;
import org.merit.model.cases.CostPoint;
import org.merit.model.cases.DispatchCase;
import org.merit.model.cases.GeneratingUnit;
import org.merit.model.cases.LossModel;
import org.merit.model.cases.OutputRange;
import org.merit.model.cases.Zone;
import org.merit.model.cases.grid.Branch;
import org.merit.model.cases.grid.CommitmentModel;
import org.merit.model.cases.grid.NetworkLine;
import org.merit.model.cases.grid.Position;
import org.merit.model.cases.grid.StartCost;
import org.merit.model.cases.grid.StorageUnit;
import org.merit.model.matrix.TimeSeries;

/** The label and the children of the objects of one class of the model. */
final class CaseItemProvider extends ItemProviderAdapter
    implements IEditingDomainItemProvider, ITreeItemContentProvider, IItemLabelProvider {
  private final EClass type;

  CaseItemProvider(AdapterFactory factory, EClass type) {
    super(factory);
    this.type = type;
  }

  @Override
  protected Collection<? extends EStructuralFeature> getChildrenFeatures(Object object) {
    return type.getEAllContainments();
  }

  @Override
  public String getText(Object object) {
    if (object instanceof OutputRange range) {
      return name(range) + span(range);
    }
    if (object instanceof Zone zone) {
      return "Zone " + ValueText.write(zone) + " MW";
    }
    if (object instanceof CostPoint point) {
      return "Point "
          + ValueText.write(point.getOutput())
          + " MW, "
          + ValueText.write(point.getCost())
          + " $/h";
    }
    if (object instanceof StartCost start) {
      return "Start cost "
          + ValueText.write(start.getCost())
          + " $ after "
          + ValueText.write(start.getHoursOff())
          + " h off";
    }
    if (object instanceof LossModel loss) {
      return loss.isSetBaseMva()
          ? "Losses on " + ValueText.write(loss.getBaseMva()) + " MVA"
          : "Losses";
    }
    return object instanceof Position position
        ? "Position " + ValueText.write(position)
        : named((EObject) object);
  }

  private static String named(EObject part) {
    String name = (Terms.label(part.eClass()) + " " + PartList.givenName(part)).strip();
    if (part instanceof CommitmentModel rule) {
      return name + times(rule);
    }
    if (part instanceof StorageUnit store && store.isSetDischargeMax()) {
      TimeSeries most = store.getEnergyMax();
      return name
          + ", "
          + ValueText.write(store.getDischargeMax())
          + " MW"
          + (most == null || most.isList() ? "" : ", " + ValueText.write(most) + " MWh");
    }
    if (part instanceof Branch branch) {
      return name
          + (PartList.givenName(part).isEmpty() ? " " : ", ")
          + NetworkNames.plain(branch.getFrom())
          + " to "
          + NetworkNames.plain(branch.getTo())
          + (part instanceof NetworkLine line && !line.isInService() ? ", out of service" : "");
    }
    return name;
  }

  private static String times(CommitmentModel rule) {
    return (rule.isSetMinUp() ? ", up " + ValueText.write(rule.getMinUp()) + " h" : "")
        + (rule.isSetMinDown() ? ", down " + ValueText.write(rule.getMinDown()) + " h" : "")
        + (rule.isMustRun() ? ", must run" : "");
  }

  private static String name(OutputRange range) {
    String given = Objects.toString(range.getName(), "").strip();
    if (range instanceof GeneratingUnit
        && given.isEmpty()
        && range.eContainer() instanceof DispatchCase model) {
      return "Unit G" + (model.getUnits().indexOf(range) + 1);
    }
    return (Terms.label(range.eClass()) + " " + given).strip();
  }

  private static String span(OutputRange range) {
    String span =
        range.isSetPmin() && range.isSetPmax()
            ? ", "
                + ValueText.write(range.getPmin())
                + " to "
                + ValueText.write(range.getPmax())
                + " MW"
            : "";
    return range instanceof GeneratingUnit unit && !unit.isInService()
        ? span + ", out of service"
        : span;
  }
}
