import java.io.File;
import java.util.List;
import org.eclipse.emf.codegen.ecore.generator.Generator;
import org.eclipse.emf.codegen.ecore.genmodel.GenClass;
import org.eclipse.emf.codegen.ecore.genmodel.GenFeature;
import org.eclipse.emf.codegen.ecore.genmodel.GenModel;
import org.eclipse.emf.codegen.ecore.genmodel.GenModelPackage;
import org.eclipse.emf.codegen.ecore.genmodel.generator.GenBaseGeneratorAdapter;
import org.eclipse.emf.codegen.ecore.genmodel.generator.GenModelGeneratorAdapterFactory;
import org.eclipse.emf.common.util.BasicMonitor;
import org.eclipse.emf.common.util.Diagnostic;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.plugin.EcorePlugin;
import org.eclipse.emf.ecore.resource.impl.ResourceSetImpl;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.ecore.xmi.impl.EcoreResourceFactoryImpl;

/** Generates the model and edit code into the folder of bundles that its argument names. */
public final class Generate {
  private Generate() {}

  public static void main(String[] arguments) {
    for (String bundle : List.of("org.vanatta.model", "org.vanatta.model.edit")) {
      String folder = new File(arguments[0], bundle).getAbsolutePath() + "/";
      EcorePlugin.getPlatformResourceMap().put(bundle, URI.createFileURI(folder));
    }
    GenModel model = load();
    model.getGenPackages().getFirst().getGenClasses().forEach(Generate::configure);

    Generator generator = new Generator();
    generator
        .getAdapterFactoryDescriptorRegistry()
        .addDescriptor(GenModelPackage.eNS_URI, GenModelGeneratorAdapterFactory.DESCRIPTOR);
    generator.setInput(model);
    for (String project :
        List.of(
            GenBaseGeneratorAdapter.MODEL_PROJECT_TYPE,
            GenBaseGeneratorAdapter.EDIT_PROJECT_TYPE)) {
      Diagnostic outcome = generator.generate(model, project, new BasicMonitor());
      if (outcome.getSeverity() >= Diagnostic.ERROR) {
        throw new IllegalStateException(outcome.toString());
      }
    }
  }

  private static GenModel load() {
    GenModelPackage.eINSTANCE.eClass();
    ResourceSetImpl resources = new ResourceSetImpl();
    resources
        .getResourceFactoryRegistry()
        .getExtensionToFactoryMap()
        .put("*", new EcoreResourceFactoryImpl());
    URI place = URI.createPlatformResourceURI("/org.vanatta.model/model/vanatta.genmodel", true);
    GenModel model = (GenModel) resources.getResource(place, true).getContents().getFirst();
    model.reconcile();
    model.setCanGenerate(true);
    return model;
  }

  /** Icons are drawn by hand, and a property is described by its documentation in the model. */
  private static void configure(GenClass type) {
    type.setImage(false);
    for (GenFeature feature : type.getGenFeatures()) {
      feature.setPropertyDescription(EcoreUtil.getDocumentation(feature.getEcoreFeature()));
      feature.setPropertyMultiLine(feature.getName().equals("notes"));
    }
  }
}
