/**
 */
package org.vanatta.model.design.impl;

import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EDataType;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EReference;

import org.eclipse.emf.ecore.impl.EPackageImpl;

import org.vanatta.model.design.AdmittanceTwoPort;
import org.vanatta.model.design.Amplifier;
import org.vanatta.model.design.AmplifierDirection;
import org.vanatta.model.design.Attachment;
import org.vanatta.model.design.Attenuator;
import org.vanatta.model.design.CentreStub;
import org.vanatta.model.design.CircularArray;
import org.vanatta.model.design.Conductor;
import org.vanatta.model.design.Connection;
import org.vanatta.model.design.Crossing;
import org.vanatta.model.design.CylindricalArray;
import org.vanatta.model.design.Design;
import org.vanatta.model.design.DesignFactory;
import org.vanatta.model.design.DesignPackage;
import org.vanatta.model.design.Dipole;
import org.vanatta.model.design.DipoleArray;
import org.vanatta.model.design.DipoleShape;
import org.vanatta.model.design.DipoleTemplate;
import org.vanatta.model.design.Distribution;
import org.vanatta.model.design.ElementOverride;
import org.vanatta.model.design.FixedImpedance;
import org.vanatta.model.design.FreeArray;
import org.vanatta.model.design.FreeElement;
import org.vanatta.model.design.FrontStudy;
import org.vanatta.model.design.Goal;
import org.vanatta.model.design.Ground;
import org.vanatta.model.design.Line;
import org.vanatta.model.design.LineSection;
import org.vanatta.model.design.LineSwitch;
import org.vanatta.model.design.LinearArray;
import org.vanatta.model.design.Load;
import org.vanatta.model.design.MeasuredLoad;
import org.vanatta.model.design.MeasuredTwoPort;
import org.vanatta.model.design.MeasuredUnit;
import org.vanatta.model.design.Measurement;
import org.vanatta.model.design.ModelKind;
import org.vanatta.model.design.Modulation;
import org.vanatta.model.design.NetworkData;
import org.vanatta.model.design.OpenCircuit;
import org.vanatta.model.design.OptimizationStudy;
import org.vanatta.model.design.PairOverride;
import org.vanatta.model.design.Parameter;
import org.vanatta.model.design.Part;
import org.vanatta.model.design.PhaseShifter;
import org.vanatta.model.design.PlacedLoad;
import org.vanatta.model.design.PlanarArray;
import org.vanatta.model.design.PolarizationKind;
import org.vanatta.model.design.Radar;
import org.vanatta.model.design.RlcLoad;
import org.vanatta.model.design.Scan;
import org.vanatta.model.design.ScanDirection;
import org.vanatta.model.design.SearchMethod;
import org.vanatta.model.design.SeriesElement;
import org.vanatta.model.design.ShortCircuit;
import org.vanatta.model.design.ShuntElement;
import org.vanatta.model.design.SphericalArray;
import org.vanatta.model.design.StubEnd;
import org.vanatta.model.design.StubLoad;
import org.vanatta.model.design.Study;
import org.vanatta.model.design.SweepStudy;
import org.vanatta.model.design.SwitchOff;
import org.vanatta.model.design.SwitchedLoad;
import org.vanatta.model.design.ToleranceStudy;
import org.vanatta.model.design.Topology;
import org.vanatta.model.design.Tuning;
import org.vanatta.model.design.Variation;
import org.vanatta.model.design.VoltageSource;
import org.vanatta.model.design.Wire;
import org.vanatta.model.design.Wiring;

import org.vanatta.model.expression.Expression;
import org.vanatta.model.expression.Row;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model <b>Package</b>.
 * <!-- end-user-doc -->
 * @generated
 */
public class DesignPackageImpl extends EPackageImpl implements DesignPackage {
	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass designEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass parameterEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass conductorEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass dipoleShapeEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass dipoleTemplateEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass elementOverrideEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass freeElementEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass dipoleEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass wireEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass dipoleArrayEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass linearArrayEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass planarArrayEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass circularArrayEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass cylindricalArrayEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass sphericalArrayEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass freeArrayEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass lineEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass pairOverrideEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass connectionEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass centreStubEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass loadEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass tuningEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass fixedImpedanceEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass rlcLoadEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass shortCircuitEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass openCircuitEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass stubLoadEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass measuredLoadEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass switchedLoadEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass attachmentEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass placedLoadEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass voltageSourceEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass partEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass lineSectionEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass attenuatorEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass phaseShifterEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass lineSwitchEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass seriesElementEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass shuntElementEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass amplifierEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass measuredTwoPortEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass admittanceTwoPortEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass scanEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass scanDirectionEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass modulationEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass radarEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass networkDataEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass measurementEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass studyEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass variationEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass sweepStudyEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass optimizationStudyEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass frontStudyEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass toleranceStudyEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EEnum modelKindEEnum = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EEnum groundEEnum = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EEnum wiringEEnum = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EEnum crossingEEnum = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EEnum stubEndEEnum = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EEnum topologyEEnum = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EEnum switchOffEEnum = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EEnum amplifierDirectionEEnum = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EEnum polarizationKindEEnum = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EEnum measuredUnitEEnum = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EEnum goalEEnum = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EEnum searchMethodEEnum = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EEnum distributionEEnum = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EDataType expressionEDataType = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EDataType rowEDataType = null;

	/**
	 * Creates an instance of the model <b>Package</b>, registered with
	 * {@link org.eclipse.emf.ecore.EPackage.Registry EPackage.Registry} by the package
	 * package URI value.
	 * <p>Note: the correct way to create the package is via the static
	 * factory method {@link #init init()}, which also performs
	 * initialization of the package, or returns the registered package,
	 * if one already exists.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.eclipse.emf.ecore.EPackage.Registry
	 * @see org.vanatta.model.design.DesignPackage#eNS_URI
	 * @see #init()
	 * @generated
	 */
	private DesignPackageImpl() {
		super(eNS_URI, DesignFactory.eINSTANCE);
	}
	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private static boolean isInited = false;

	/**
	 * Creates, registers, and initializes the <b>Package</b> for this model, and for any others upon which it depends.
	 *
	 * <p>This method is used to initialize {@link DesignPackage#eINSTANCE} when that field is accessed.
	 * Clients should not invoke it directly. Instead, they should simply access that field to obtain the package.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #eNS_URI
	 * @see #createPackageContents()
	 * @see #initializePackageContents()
	 * @generated
	 */
	public static DesignPackage init() {
		if (isInited) return (DesignPackage)EPackage.Registry.INSTANCE.getEPackage(DesignPackage.eNS_URI);

		// Obtain or create and register package
		Object registeredDesignPackage = EPackage.Registry.INSTANCE.get(eNS_URI);
		DesignPackageImpl theDesignPackage = registeredDesignPackage instanceof DesignPackageImpl ? (DesignPackageImpl)registeredDesignPackage : new DesignPackageImpl();

		isInited = true;

		// Create package meta-data objects
		theDesignPackage.createPackageContents();

		// Initialize created meta-data
		theDesignPackage.initializePackageContents();

		// Mark meta-data to indicate it can't be changed
		theDesignPackage.freeze();

		// Update the registry and return the package
		EPackage.Registry.INSTANCE.put(DesignPackage.eNS_URI, theDesignPackage);
		return theDesignPackage;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getDesign() {
		return designEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getDesign_FormatVersion() {
		return (EAttribute)designEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getDesign_Name() {
		return (EAttribute)designEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getDesign_Notes() {
		return (EAttribute)designEClass.getEStructuralFeatures().get(2);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getDesign_Frequency() {
		return (EAttribute)designEClass.getEStructuralFeatures().get(3);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getDesign_Model() {
		return (EAttribute)designEClass.getEStructuralFeatures().get(4);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getDesign_Modes() {
		return (EAttribute)designEClass.getEStructuralFeatures().get(5);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getDesign_Exact() {
		return (EAttribute)designEClass.getEStructuralFeatures().get(6);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getDesign_Ground() {
		return (EAttribute)designEClass.getEStructuralFeatures().get(7);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getDesign_FrequencyOffset() {
		return (EAttribute)designEClass.getEStructuralFeatures().get(8);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getDesign_ApertureWidth() {
		return (EAttribute)designEClass.getEStructuralFeatures().get(9);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getDesign_ApertureHeight() {
		return (EAttribute)designEClass.getEStructuralFeatures().get(10);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getDesign_Parameters() {
		return (EReference)designEClass.getEStructuralFeatures().get(11);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getDesign_Arrays() {
		return (EReference)designEClass.getEStructuralFeatures().get(12);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getDesign_Connections() {
		return (EReference)designEClass.getEStructuralFeatures().get(13);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getDesign_PlacedLoads() {
		return (EReference)designEClass.getEStructuralFeatures().get(14);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getDesign_Sources() {
		return (EReference)designEClass.getEStructuralFeatures().get(15);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getDesign_Scan() {
		return (EReference)designEClass.getEStructuralFeatures().get(16);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getDesign_Modulation() {
		return (EReference)designEClass.getEStructuralFeatures().get(17);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getDesign_Radar() {
		return (EReference)designEClass.getEStructuralFeatures().get(18);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getDesign_Studies() {
		return (EReference)designEClass.getEStructuralFeatures().get(19);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getDesign_Measurements() {
		return (EReference)designEClass.getEStructuralFeatures().get(20);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getDesign_Networks() {
		return (EReference)designEClass.getEStructuralFeatures().get(21);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getParameter() {
		return parameterEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getParameter_Name() {
		return (EAttribute)parameterEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getParameter_Value() {
		return (EAttribute)parameterEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getParameter_Minimum() {
		return (EAttribute)parameterEClass.getEStructuralFeatures().get(2);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getParameter_Maximum() {
		return (EAttribute)parameterEClass.getEStructuralFeatures().get(3);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getParameter_Description() {
		return (EAttribute)parameterEClass.getEStructuralFeatures().get(4);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getConductor() {
		return conductorEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getConductor_Radius() {
		return (EAttribute)conductorEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getConductor_Conductivity() {
		return (EAttribute)conductorEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getConductor_Segments() {
		return (EAttribute)conductorEClass.getEStructuralFeatures().get(2);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getConductor_Terminal() {
		return (EAttribute)conductorEClass.getEStructuralFeatures().get(3);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getConductor_InputResistance() {
		return (EAttribute)conductorEClass.getEStructuralFeatures().get(4);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getConductor_InputReactance() {
		return (EAttribute)conductorEClass.getEStructuralFeatures().get(5);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getDipoleShape() {
		return dipoleShapeEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getDipoleShape_Length() {
		return (EAttribute)dipoleShapeEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getDipoleShape_AxisX() {
		return (EAttribute)dipoleShapeEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getDipoleShape_AxisY() {
		return (EAttribute)dipoleShapeEClass.getEStructuralFeatures().get(2);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getDipoleShape_AxisZ() {
		return (EAttribute)dipoleShapeEClass.getEStructuralFeatures().get(3);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getDipoleTemplate() {
		return dipoleTemplateEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getDipoleTemplate_Crossed() {
		return (EAttribute)dipoleTemplateEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getDipoleTemplate_CrossGap() {
		return (EAttribute)dipoleTemplateEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getDipoleTemplate_SwapPolarization() {
		return (EAttribute)dipoleTemplateEClass.getEStructuralFeatures().get(2);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getElementOverride() {
		return elementOverrideEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getElementOverride_Element() {
		return (EAttribute)elementOverrideEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getElementOverride_Dx() {
		return (EAttribute)elementOverrideEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getElementOverride_Dy() {
		return (EAttribute)elementOverrideEClass.getEStructuralFeatures().get(2);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getElementOverride_Dz() {
		return (EAttribute)elementOverrideEClass.getEStructuralFeatures().get(3);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getElementOverride_Removed() {
		return (EAttribute)elementOverrideEClass.getEStructuralFeatures().get(4);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getElementOverride_Loads() {
		return (EReference)elementOverrideEClass.getEStructuralFeatures().get(5);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getFreeElement() {
		return freeElementEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getFreeElement_Name() {
		return (EAttribute)freeElementEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getFreeElement_Parasitic() {
		return (EAttribute)freeElementEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getFreeElement_DistributedPer() {
		return (EAttribute)freeElementEClass.getEStructuralFeatures().get(2);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getFreeElement_Loads() {
		return (EReference)freeElementEClass.getEStructuralFeatures().get(3);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getFreeElement_DistributedLoad() {
		return (EReference)freeElementEClass.getEStructuralFeatures().get(4);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getDipole() {
		return dipoleEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getDipole_X() {
		return (EAttribute)dipoleEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getDipole_Y() {
		return (EAttribute)dipoleEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getDipole_Z() {
		return (EAttribute)dipoleEClass.getEStructuralFeatures().get(2);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getWire() {
		return wireEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getWire_X1() {
		return (EAttribute)wireEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getWire_Y1() {
		return (EAttribute)wireEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getWire_Z1() {
		return (EAttribute)wireEClass.getEStructuralFeatures().get(2);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getWire_X2() {
		return (EAttribute)wireEClass.getEStructuralFeatures().get(3);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getWire_Y2() {
		return (EAttribute)wireEClass.getEStructuralFeatures().get(4);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getWire_Z2() {
		return (EAttribute)wireEClass.getEStructuralFeatures().get(5);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getDipoleArray() {
		return dipoleArrayEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getDipoleArray_Name() {
		return (EAttribute)dipoleArrayEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getDipoleArray_Wiring() {
		return (EAttribute)dipoleArrayEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getDipoleArray_OriginX() {
		return (EAttribute)dipoleArrayEClass.getEStructuralFeatures().get(2);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getDipoleArray_OriginY() {
		return (EAttribute)dipoleArrayEClass.getEStructuralFeatures().get(3);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getDipoleArray_OriginZ() {
		return (EAttribute)dipoleArrayEClass.getEStructuralFeatures().get(4);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getDipoleArray_RotationX() {
		return (EAttribute)dipoleArrayEClass.getEStructuralFeatures().get(5);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getDipoleArray_RotationY() {
		return (EAttribute)dipoleArrayEClass.getEStructuralFeatures().get(6);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getDipoleArray_RotationZ() {
		return (EAttribute)dipoleArrayEClass.getEStructuralFeatures().get(7);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getDipoleArray_Dipole() {
		return (EReference)dipoleArrayEClass.getEStructuralFeatures().get(8);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getDipoleArray_Line() {
		return (EReference)dipoleArrayEClass.getEStructuralFeatures().get(9);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getDipoleArray_Stub() {
		return (EReference)dipoleArrayEClass.getEStructuralFeatures().get(10);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getDipoleArray_Loads() {
		return (EReference)dipoleArrayEClass.getEStructuralFeatures().get(11);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getDipoleArray_Overrides() {
		return (EReference)dipoleArrayEClass.getEStructuralFeatures().get(12);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getDipoleArray_Pairs() {
		return (EReference)dipoleArrayEClass.getEStructuralFeatures().get(13);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getLinearArray() {
		return linearArrayEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getLinearArray_Count() {
		return (EAttribute)linearArrayEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getLinearArray_Spacing() {
		return (EAttribute)linearArrayEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getPlanarArray() {
		return planarArrayEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getPlanarArray_CountX() {
		return (EAttribute)planarArrayEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getPlanarArray_CountY() {
		return (EAttribute)planarArrayEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getPlanarArray_SpacingX() {
		return (EAttribute)planarArrayEClass.getEStructuralFeatures().get(2);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getPlanarArray_SpacingY() {
		return (EAttribute)planarArrayEClass.getEStructuralFeatures().get(3);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getCircularArray() {
		return circularArrayEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getCircularArray_Count() {
		return (EAttribute)circularArrayEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getCircularArray_Radius() {
		return (EAttribute)circularArrayEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getCylindricalArray() {
		return cylindricalArrayEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getCylindricalArray_Rows() {
		return (EAttribute)cylindricalArrayEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getCylindricalArray_RowSpacing() {
		return (EAttribute)cylindricalArrayEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getSphericalArray() {
		return sphericalArrayEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getSphericalArray_Count() {
		return (EAttribute)sphericalArrayEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getSphericalArray_Rows() {
		return (EAttribute)sphericalArrayEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getSphericalArray_Radius() {
		return (EAttribute)sphericalArrayEClass.getEStructuralFeatures().get(2);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getFreeArray() {
		return freeArrayEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getFreeArray_Elements() {
		return (EReference)freeArrayEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getLine() {
		return lineEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getLine_Length() {
		return (EAttribute)lineEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getLine_Z0() {
		return (EAttribute)lineEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getLine_VelocityFactor() {
		return (EAttribute)lineEClass.getEStructuralFeatures().get(2);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getLine_Loss() {
		return (EAttribute)lineEClass.getEStructuralFeatures().get(3);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getLine_Crossing() {
		return (EAttribute)lineEClass.getEStructuralFeatures().get(4);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getLine_Parts() {
		return (EReference)lineEClass.getEStructuralFeatures().get(5);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getPairOverride() {
		return pairOverrideEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getPairOverride_Element() {
		return (EAttribute)pairOverrideEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getConnection() {
		return connectionEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getConnection_From() {
		return (EAttribute)connectionEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getConnection_FromPosition() {
		return (EAttribute)connectionEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getConnection_To() {
		return (EAttribute)connectionEClass.getEStructuralFeatures().get(2);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getConnection_ToPosition() {
		return (EAttribute)connectionEClass.getEStructuralFeatures().get(3);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getCentreStub() {
		return centreStubEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getCentreStub_End() {
		return (EAttribute)centreStubEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getCentreStub_Length() {
		return (EAttribute)centreStubEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getCentreStub_Z0() {
		return (EAttribute)centreStubEClass.getEStructuralFeatures().get(2);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getLoad() {
		return loadEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getTuning() {
		return tuningEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getTuning_Reactance() {
		return (EAttribute)tuningEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getFixedImpedance() {
		return fixedImpedanceEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getFixedImpedance_Resistance() {
		return (EAttribute)fixedImpedanceEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getFixedImpedance_Reactance() {
		return (EAttribute)fixedImpedanceEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getRlcLoad() {
		return rlcLoadEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getRlcLoad_Topology() {
		return (EAttribute)rlcLoadEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getRlcLoad_Resistance() {
		return (EAttribute)rlcLoadEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getRlcLoad_Inductance() {
		return (EAttribute)rlcLoadEClass.getEStructuralFeatures().get(2);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getRlcLoad_Capacitance() {
		return (EAttribute)rlcLoadEClass.getEStructuralFeatures().get(3);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getShortCircuit() {
		return shortCircuitEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getOpenCircuit() {
		return openCircuitEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getStubLoad() {
		return stubLoadEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getStubLoad_Length() {
		return (EAttribute)stubLoadEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getStubLoad_Z0() {
		return (EAttribute)stubLoadEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getStubLoad_VelocityFactor() {
		return (EAttribute)stubLoadEClass.getEStructuralFeatures().get(2);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getStubLoad_Loss() {
		return (EAttribute)stubLoadEClass.getEStructuralFeatures().get(3);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getStubLoad_Shorted() {
		return (EAttribute)stubLoadEClass.getEStructuralFeatures().get(4);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getMeasuredLoad() {
		return measuredLoadEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getMeasuredLoad_Network() {
		return (EAttribute)measuredLoadEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getSwitchedLoad() {
		return switchedLoadEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getSwitchedLoad_Position() {
		return (EAttribute)switchedLoadEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getSwitchedLoad_Choices() {
		return (EReference)switchedLoadEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getAttachment() {
		return attachmentEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getAttachment_Element() {
		return (EAttribute)attachmentEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getAttachment_Position() {
		return (EAttribute)attachmentEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getPlacedLoad() {
		return placedLoadEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getPlacedLoad_Load() {
		return (EReference)placedLoadEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getVoltageSource() {
		return voltageSourceEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getVoltageSource_Name() {
		return (EAttribute)voltageSourceEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getVoltageSource_Voltage() {
		return (EAttribute)voltageSourceEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getVoltageSource_Phase() {
		return (EAttribute)voltageSourceEClass.getEStructuralFeatures().get(2);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getPart() {
		return partEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getLineSection() {
		return lineSectionEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getLineSection_Length() {
		return (EAttribute)lineSectionEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getLineSection_Z0() {
		return (EAttribute)lineSectionEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getLineSection_VelocityFactor() {
		return (EAttribute)lineSectionEClass.getEStructuralFeatures().get(2);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getLineSection_Loss() {
		return (EAttribute)lineSectionEClass.getEStructuralFeatures().get(3);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getLineSection_Crossed() {
		return (EAttribute)lineSectionEClass.getEStructuralFeatures().get(4);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getAttenuator() {
		return attenuatorEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getAttenuator_Loss() {
		return (EAttribute)attenuatorEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getPhaseShifter() {
		return phaseShifterEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getPhaseShifter_Phase() {
		return (EAttribute)phaseShifterEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getLineSwitch() {
		return lineSwitchEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getLineSwitch_Closed() {
		return (EAttribute)lineSwitchEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getLineSwitch_Off() {
		return (EAttribute)lineSwitchEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getSeriesElement() {
		return seriesElementEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getSeriesElement_Load() {
		return (EReference)seriesElementEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getShuntElement() {
		return shuntElementEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getShuntElement_Load() {
		return (EReference)shuntElementEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getAmplifier() {
		return amplifierEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getAmplifier_Gain() {
		return (EAttribute)amplifierEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getAmplifier_Phase() {
		return (EAttribute)amplifierEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getAmplifier_Direction() {
		return (EAttribute)amplifierEClass.getEStructuralFeatures().get(2);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getAmplifier_BandLow() {
		return (EAttribute)amplifierEClass.getEStructuralFeatures().get(3);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getAmplifier_BandHigh() {
		return (EAttribute)amplifierEClass.getEStructuralFeatures().get(4);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getMeasuredTwoPort() {
		return measuredTwoPortEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getMeasuredTwoPort_Network() {
		return (EAttribute)measuredTwoPortEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getMeasuredTwoPort_Reversed() {
		return (EAttribute)measuredTwoPortEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getAdmittanceTwoPort() {
		return admittanceTwoPortEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getAdmittanceTwoPort_G11() {
		return (EAttribute)admittanceTwoPortEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getAdmittanceTwoPort_B11() {
		return (EAttribute)admittanceTwoPortEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getAdmittanceTwoPort_G12() {
		return (EAttribute)admittanceTwoPortEClass.getEStructuralFeatures().get(2);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getAdmittanceTwoPort_B12() {
		return (EAttribute)admittanceTwoPortEClass.getEStructuralFeatures().get(3);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getAdmittanceTwoPort_G22() {
		return (EAttribute)admittanceTwoPortEClass.getEStructuralFeatures().get(4);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getAdmittanceTwoPort_B22() {
		return (EAttribute)admittanceTwoPortEClass.getEStructuralFeatures().get(5);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getScan() {
		return scanEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getScan_ThetaFrom() {
		return (EAttribute)scanEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getScan_ThetaTo() {
		return (EAttribute)scanEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getScan_ThetaStep() {
		return (EAttribute)scanEClass.getEStructuralFeatures().get(2);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getScan_Phi() {
		return (EAttribute)scanEClass.getEStructuralFeatures().get(3);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getScan_Polarization() {
		return (EAttribute)scanEClass.getEStructuralFeatures().get(4);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getScan_Psi() {
		return (EAttribute)scanEClass.getEStructuralFeatures().get(5);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getScan_Directions() {
		return (EReference)scanEClass.getEStructuralFeatures().get(6);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getScanDirection() {
		return scanDirectionEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getScanDirection_Theta() {
		return (EAttribute)scanDirectionEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getScanDirection_Phi() {
		return (EAttribute)scanDirectionEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getScanDirection_Psi() {
		return (EAttribute)scanDirectionEClass.getEStructuralFeatures().get(2);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getModulation() {
		return modulationEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getModulation_Parameter() {
		return (EAttribute)modulationEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getModulation_States() {
		return (EAttribute)modulationEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getRadar() {
		return radarEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getRadar_Power() {
		return (EAttribute)radarEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getRadar_Gain() {
		return (EAttribute)radarEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getRadar_Sensitivity() {
		return (EAttribute)radarEClass.getEStructuralFeatures().get(2);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getNetworkData() {
		return networkDataEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getNetworkData_Name() {
		return (EAttribute)networkDataEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getNetworkData_Source() {
		return (EAttribute)networkDataEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getNetworkData_Reference() {
		return (EAttribute)networkDataEClass.getEStructuralFeatures().get(2);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getNetworkData_Points() {
		return (EAttribute)networkDataEClass.getEStructuralFeatures().get(3);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getMeasurement() {
		return measurementEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getMeasurement_Name() {
		return (EAttribute)measurementEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getMeasurement_Source() {
		return (EAttribute)measurementEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getMeasurement_Axis() {
		return (EAttribute)measurementEClass.getEStructuralFeatures().get(2);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getMeasurement_Unit() {
		return (EAttribute)measurementEClass.getEStructuralFeatures().get(3);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getMeasurement_Theta() {
		return (EAttribute)measurementEClass.getEStructuralFeatures().get(4);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getMeasurement_AxisUnit() {
		return (EAttribute)measurementEClass.getEStructuralFeatures().get(5);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getMeasurement_Points() {
		return (EAttribute)measurementEClass.getEStructuralFeatures().get(6);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getStudy() {
		return studyEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getStudy_Name() {
		return (EAttribute)studyEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getStudy_Notes() {
		return (EAttribute)studyEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getVariation() {
		return variationEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getVariation_Parameter() {
		return (EAttribute)variationEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getVariation_Range() {
		return (EAttribute)variationEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getSweepStudy() {
		return sweepStudyEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getSweepStudy_Metrics() {
		return (EAttribute)sweepStudyEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getSweepStudy_Models() {
		return (EAttribute)sweepStudyEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getSweepStudy_Variations() {
		return (EReference)sweepStudyEClass.getEStructuralFeatures().get(2);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getOptimizationStudy() {
		return optimizationStudyEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getOptimizationStudy_Objective() {
		return (EAttribute)optimizationStudyEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getOptimizationStudy_Goal() {
		return (EAttribute)optimizationStudyEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getOptimizationStudy_Method() {
		return (EAttribute)optimizationStudyEClass.getEStructuralFeatures().get(2);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getOptimizationStudy_Seed() {
		return (EAttribute)optimizationStudyEClass.getEStructuralFeatures().get(3);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getOptimizationStudy_Requirements() {
		return (EAttribute)optimizationStudyEClass.getEStructuralFeatures().get(4);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getOptimizationStudy_Variations() {
		return (EReference)optimizationStudyEClass.getEStructuralFeatures().get(5);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getFrontStudy() {
		return frontStudyEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getFrontStudy_SecondObjective() {
		return (EAttribute)frontStudyEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getFrontStudy_SecondGoal() {
		return (EAttribute)frontStudyEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getFrontStudy_Points() {
		return (EAttribute)frontStudyEClass.getEStructuralFeatures().get(2);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getToleranceStudy() {
		return toleranceStudyEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getToleranceStudy_PositionSpread() {
		return (EAttribute)toleranceStudyEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getToleranceStudy_LineSpread() {
		return (EAttribute)toleranceStudyEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getToleranceStudy_Distribution() {
		return (EAttribute)toleranceStudyEClass.getEStructuralFeatures().get(2);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getToleranceStudy_Samples() {
		return (EAttribute)toleranceStudyEClass.getEStructuralFeatures().get(3);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getToleranceStudy_Seed() {
		return (EAttribute)toleranceStudyEClass.getEStructuralFeatures().get(4);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getToleranceStudy_Metrics() {
		return (EAttribute)toleranceStudyEClass.getEStructuralFeatures().get(5);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getToleranceStudy_Requirements() {
		return (EAttribute)toleranceStudyEClass.getEStructuralFeatures().get(6);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getToleranceStudy_Variations() {
		return (EReference)toleranceStudyEClass.getEStructuralFeatures().get(7);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EEnum getModelKind() {
		return modelKindEEnum;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EEnum getGround() {
		return groundEEnum;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EEnum getWiring() {
		return wiringEEnum;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EEnum getCrossing() {
		return crossingEEnum;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EEnum getStubEnd() {
		return stubEndEEnum;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EEnum getTopology() {
		return topologyEEnum;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EEnum getSwitchOff() {
		return switchOffEEnum;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EEnum getAmplifierDirection() {
		return amplifierDirectionEEnum;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EEnum getPolarizationKind() {
		return polarizationKindEEnum;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EEnum getMeasuredUnit() {
		return measuredUnitEEnum;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EEnum getGoal() {
		return goalEEnum;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EEnum getSearchMethod() {
		return searchMethodEEnum;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EEnum getDistribution() {
		return distributionEEnum;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EDataType getExpression() {
		return expressionEDataType;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EDataType getRow() {
		return rowEDataType;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public DesignFactory getDesignFactory() {
		return (DesignFactory)getEFactoryInstance();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private boolean isCreated = false;

	/**
	 * Creates the meta-model objects for the package.  This method is
	 * guarded to have no affect on any invocation but its first.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public void createPackageContents() {
		if (isCreated) return;
		isCreated = true;

		// Create classes and their features
		designEClass = createEClass(DESIGN);
		createEAttribute(designEClass, DESIGN__FORMAT_VERSION);
		createEAttribute(designEClass, DESIGN__NAME);
		createEAttribute(designEClass, DESIGN__NOTES);
		createEAttribute(designEClass, DESIGN__FREQUENCY);
		createEAttribute(designEClass, DESIGN__MODEL);
		createEAttribute(designEClass, DESIGN__MODES);
		createEAttribute(designEClass, DESIGN__EXACT);
		createEAttribute(designEClass, DESIGN__GROUND);
		createEAttribute(designEClass, DESIGN__FREQUENCY_OFFSET);
		createEAttribute(designEClass, DESIGN__APERTURE_WIDTH);
		createEAttribute(designEClass, DESIGN__APERTURE_HEIGHT);
		createEReference(designEClass, DESIGN__PARAMETERS);
		createEReference(designEClass, DESIGN__ARRAYS);
		createEReference(designEClass, DESIGN__CONNECTIONS);
		createEReference(designEClass, DESIGN__PLACED_LOADS);
		createEReference(designEClass, DESIGN__SOURCES);
		createEReference(designEClass, DESIGN__SCAN);
		createEReference(designEClass, DESIGN__MODULATION);
		createEReference(designEClass, DESIGN__RADAR);
		createEReference(designEClass, DESIGN__STUDIES);
		createEReference(designEClass, DESIGN__MEASUREMENTS);
		createEReference(designEClass, DESIGN__NETWORKS);

		parameterEClass = createEClass(PARAMETER);
		createEAttribute(parameterEClass, PARAMETER__NAME);
		createEAttribute(parameterEClass, PARAMETER__VALUE);
		createEAttribute(parameterEClass, PARAMETER__MINIMUM);
		createEAttribute(parameterEClass, PARAMETER__MAXIMUM);
		createEAttribute(parameterEClass, PARAMETER__DESCRIPTION);

		conductorEClass = createEClass(CONDUCTOR);
		createEAttribute(conductorEClass, CONDUCTOR__RADIUS);
		createEAttribute(conductorEClass, CONDUCTOR__CONDUCTIVITY);
		createEAttribute(conductorEClass, CONDUCTOR__SEGMENTS);
		createEAttribute(conductorEClass, CONDUCTOR__TERMINAL);
		createEAttribute(conductorEClass, CONDUCTOR__INPUT_RESISTANCE);
		createEAttribute(conductorEClass, CONDUCTOR__INPUT_REACTANCE);

		dipoleShapeEClass = createEClass(DIPOLE_SHAPE);
		createEAttribute(dipoleShapeEClass, DIPOLE_SHAPE__LENGTH);
		createEAttribute(dipoleShapeEClass, DIPOLE_SHAPE__AXIS_X);
		createEAttribute(dipoleShapeEClass, DIPOLE_SHAPE__AXIS_Y);
		createEAttribute(dipoleShapeEClass, DIPOLE_SHAPE__AXIS_Z);

		dipoleTemplateEClass = createEClass(DIPOLE_TEMPLATE);
		createEAttribute(dipoleTemplateEClass, DIPOLE_TEMPLATE__CROSSED);
		createEAttribute(dipoleTemplateEClass, DIPOLE_TEMPLATE__CROSS_GAP);
		createEAttribute(dipoleTemplateEClass, DIPOLE_TEMPLATE__SWAP_POLARIZATION);

		elementOverrideEClass = createEClass(ELEMENT_OVERRIDE);
		createEAttribute(elementOverrideEClass, ELEMENT_OVERRIDE__ELEMENT);
		createEAttribute(elementOverrideEClass, ELEMENT_OVERRIDE__DX);
		createEAttribute(elementOverrideEClass, ELEMENT_OVERRIDE__DY);
		createEAttribute(elementOverrideEClass, ELEMENT_OVERRIDE__DZ);
		createEAttribute(elementOverrideEClass, ELEMENT_OVERRIDE__REMOVED);
		createEReference(elementOverrideEClass, ELEMENT_OVERRIDE__LOADS);

		freeElementEClass = createEClass(FREE_ELEMENT);
		createEAttribute(freeElementEClass, FREE_ELEMENT__NAME);
		createEAttribute(freeElementEClass, FREE_ELEMENT__PARASITIC);
		createEAttribute(freeElementEClass, FREE_ELEMENT__DISTRIBUTED_PER);
		createEReference(freeElementEClass, FREE_ELEMENT__LOADS);
		createEReference(freeElementEClass, FREE_ELEMENT__DISTRIBUTED_LOAD);

		dipoleEClass = createEClass(DIPOLE);
		createEAttribute(dipoleEClass, DIPOLE__X);
		createEAttribute(dipoleEClass, DIPOLE__Y);
		createEAttribute(dipoleEClass, DIPOLE__Z);

		wireEClass = createEClass(WIRE);
		createEAttribute(wireEClass, WIRE__X1);
		createEAttribute(wireEClass, WIRE__Y1);
		createEAttribute(wireEClass, WIRE__Z1);
		createEAttribute(wireEClass, WIRE__X2);
		createEAttribute(wireEClass, WIRE__Y2);
		createEAttribute(wireEClass, WIRE__Z2);

		dipoleArrayEClass = createEClass(DIPOLE_ARRAY);
		createEAttribute(dipoleArrayEClass, DIPOLE_ARRAY__NAME);
		createEAttribute(dipoleArrayEClass, DIPOLE_ARRAY__WIRING);
		createEAttribute(dipoleArrayEClass, DIPOLE_ARRAY__ORIGIN_X);
		createEAttribute(dipoleArrayEClass, DIPOLE_ARRAY__ORIGIN_Y);
		createEAttribute(dipoleArrayEClass, DIPOLE_ARRAY__ORIGIN_Z);
		createEAttribute(dipoleArrayEClass, DIPOLE_ARRAY__ROTATION_X);
		createEAttribute(dipoleArrayEClass, DIPOLE_ARRAY__ROTATION_Y);
		createEAttribute(dipoleArrayEClass, DIPOLE_ARRAY__ROTATION_Z);
		createEReference(dipoleArrayEClass, DIPOLE_ARRAY__DIPOLE);
		createEReference(dipoleArrayEClass, DIPOLE_ARRAY__LINE);
		createEReference(dipoleArrayEClass, DIPOLE_ARRAY__STUB);
		createEReference(dipoleArrayEClass, DIPOLE_ARRAY__LOADS);
		createEReference(dipoleArrayEClass, DIPOLE_ARRAY__OVERRIDES);
		createEReference(dipoleArrayEClass, DIPOLE_ARRAY__PAIRS);

		linearArrayEClass = createEClass(LINEAR_ARRAY);
		createEAttribute(linearArrayEClass, LINEAR_ARRAY__COUNT);
		createEAttribute(linearArrayEClass, LINEAR_ARRAY__SPACING);

		planarArrayEClass = createEClass(PLANAR_ARRAY);
		createEAttribute(planarArrayEClass, PLANAR_ARRAY__COUNT_X);
		createEAttribute(planarArrayEClass, PLANAR_ARRAY__COUNT_Y);
		createEAttribute(planarArrayEClass, PLANAR_ARRAY__SPACING_X);
		createEAttribute(planarArrayEClass, PLANAR_ARRAY__SPACING_Y);

		circularArrayEClass = createEClass(CIRCULAR_ARRAY);
		createEAttribute(circularArrayEClass, CIRCULAR_ARRAY__COUNT);
		createEAttribute(circularArrayEClass, CIRCULAR_ARRAY__RADIUS);

		cylindricalArrayEClass = createEClass(CYLINDRICAL_ARRAY);
		createEAttribute(cylindricalArrayEClass, CYLINDRICAL_ARRAY__ROWS);
		createEAttribute(cylindricalArrayEClass, CYLINDRICAL_ARRAY__ROW_SPACING);

		sphericalArrayEClass = createEClass(SPHERICAL_ARRAY);
		createEAttribute(sphericalArrayEClass, SPHERICAL_ARRAY__COUNT);
		createEAttribute(sphericalArrayEClass, SPHERICAL_ARRAY__ROWS);
		createEAttribute(sphericalArrayEClass, SPHERICAL_ARRAY__RADIUS);

		freeArrayEClass = createEClass(FREE_ARRAY);
		createEReference(freeArrayEClass, FREE_ARRAY__ELEMENTS);

		lineEClass = createEClass(LINE);
		createEAttribute(lineEClass, LINE__LENGTH);
		createEAttribute(lineEClass, LINE__Z0);
		createEAttribute(lineEClass, LINE__VELOCITY_FACTOR);
		createEAttribute(lineEClass, LINE__LOSS);
		createEAttribute(lineEClass, LINE__CROSSING);
		createEReference(lineEClass, LINE__PARTS);

		pairOverrideEClass = createEClass(PAIR_OVERRIDE);
		createEAttribute(pairOverrideEClass, PAIR_OVERRIDE__ELEMENT);

		connectionEClass = createEClass(CONNECTION);
		createEAttribute(connectionEClass, CONNECTION__FROM);
		createEAttribute(connectionEClass, CONNECTION__FROM_POSITION);
		createEAttribute(connectionEClass, CONNECTION__TO);
		createEAttribute(connectionEClass, CONNECTION__TO_POSITION);

		centreStubEClass = createEClass(CENTRE_STUB);
		createEAttribute(centreStubEClass, CENTRE_STUB__END);
		createEAttribute(centreStubEClass, CENTRE_STUB__LENGTH);
		createEAttribute(centreStubEClass, CENTRE_STUB__Z0);

		loadEClass = createEClass(LOAD);

		tuningEClass = createEClass(TUNING);
		createEAttribute(tuningEClass, TUNING__REACTANCE);

		fixedImpedanceEClass = createEClass(FIXED_IMPEDANCE);
		createEAttribute(fixedImpedanceEClass, FIXED_IMPEDANCE__RESISTANCE);
		createEAttribute(fixedImpedanceEClass, FIXED_IMPEDANCE__REACTANCE);

		rlcLoadEClass = createEClass(RLC_LOAD);
		createEAttribute(rlcLoadEClass, RLC_LOAD__TOPOLOGY);
		createEAttribute(rlcLoadEClass, RLC_LOAD__RESISTANCE);
		createEAttribute(rlcLoadEClass, RLC_LOAD__INDUCTANCE);
		createEAttribute(rlcLoadEClass, RLC_LOAD__CAPACITANCE);

		shortCircuitEClass = createEClass(SHORT_CIRCUIT);

		openCircuitEClass = createEClass(OPEN_CIRCUIT);

		stubLoadEClass = createEClass(STUB_LOAD);
		createEAttribute(stubLoadEClass, STUB_LOAD__LENGTH);
		createEAttribute(stubLoadEClass, STUB_LOAD__Z0);
		createEAttribute(stubLoadEClass, STUB_LOAD__VELOCITY_FACTOR);
		createEAttribute(stubLoadEClass, STUB_LOAD__LOSS);
		createEAttribute(stubLoadEClass, STUB_LOAD__SHORTED);

		measuredLoadEClass = createEClass(MEASURED_LOAD);
		createEAttribute(measuredLoadEClass, MEASURED_LOAD__NETWORK);

		switchedLoadEClass = createEClass(SWITCHED_LOAD);
		createEAttribute(switchedLoadEClass, SWITCHED_LOAD__POSITION);
		createEReference(switchedLoadEClass, SWITCHED_LOAD__CHOICES);

		attachmentEClass = createEClass(ATTACHMENT);
		createEAttribute(attachmentEClass, ATTACHMENT__ELEMENT);
		createEAttribute(attachmentEClass, ATTACHMENT__POSITION);

		placedLoadEClass = createEClass(PLACED_LOAD);
		createEReference(placedLoadEClass, PLACED_LOAD__LOAD);

		voltageSourceEClass = createEClass(VOLTAGE_SOURCE);
		createEAttribute(voltageSourceEClass, VOLTAGE_SOURCE__NAME);
		createEAttribute(voltageSourceEClass, VOLTAGE_SOURCE__VOLTAGE);
		createEAttribute(voltageSourceEClass, VOLTAGE_SOURCE__PHASE);

		partEClass = createEClass(PART);

		lineSectionEClass = createEClass(LINE_SECTION);
		createEAttribute(lineSectionEClass, LINE_SECTION__LENGTH);
		createEAttribute(lineSectionEClass, LINE_SECTION__Z0);
		createEAttribute(lineSectionEClass, LINE_SECTION__VELOCITY_FACTOR);
		createEAttribute(lineSectionEClass, LINE_SECTION__LOSS);
		createEAttribute(lineSectionEClass, LINE_SECTION__CROSSED);

		attenuatorEClass = createEClass(ATTENUATOR);
		createEAttribute(attenuatorEClass, ATTENUATOR__LOSS);

		phaseShifterEClass = createEClass(PHASE_SHIFTER);
		createEAttribute(phaseShifterEClass, PHASE_SHIFTER__PHASE);

		lineSwitchEClass = createEClass(LINE_SWITCH);
		createEAttribute(lineSwitchEClass, LINE_SWITCH__CLOSED);
		createEAttribute(lineSwitchEClass, LINE_SWITCH__OFF);

		seriesElementEClass = createEClass(SERIES_ELEMENT);
		createEReference(seriesElementEClass, SERIES_ELEMENT__LOAD);

		shuntElementEClass = createEClass(SHUNT_ELEMENT);
		createEReference(shuntElementEClass, SHUNT_ELEMENT__LOAD);

		amplifierEClass = createEClass(AMPLIFIER);
		createEAttribute(amplifierEClass, AMPLIFIER__GAIN);
		createEAttribute(amplifierEClass, AMPLIFIER__PHASE);
		createEAttribute(amplifierEClass, AMPLIFIER__DIRECTION);
		createEAttribute(amplifierEClass, AMPLIFIER__BAND_LOW);
		createEAttribute(amplifierEClass, AMPLIFIER__BAND_HIGH);

		measuredTwoPortEClass = createEClass(MEASURED_TWO_PORT);
		createEAttribute(measuredTwoPortEClass, MEASURED_TWO_PORT__NETWORK);
		createEAttribute(measuredTwoPortEClass, MEASURED_TWO_PORT__REVERSED);

		admittanceTwoPortEClass = createEClass(ADMITTANCE_TWO_PORT);
		createEAttribute(admittanceTwoPortEClass, ADMITTANCE_TWO_PORT__G11);
		createEAttribute(admittanceTwoPortEClass, ADMITTANCE_TWO_PORT__B11);
		createEAttribute(admittanceTwoPortEClass, ADMITTANCE_TWO_PORT__G12);
		createEAttribute(admittanceTwoPortEClass, ADMITTANCE_TWO_PORT__B12);
		createEAttribute(admittanceTwoPortEClass, ADMITTANCE_TWO_PORT__G22);
		createEAttribute(admittanceTwoPortEClass, ADMITTANCE_TWO_PORT__B22);

		scanEClass = createEClass(SCAN);
		createEAttribute(scanEClass, SCAN__THETA_FROM);
		createEAttribute(scanEClass, SCAN__THETA_TO);
		createEAttribute(scanEClass, SCAN__THETA_STEP);
		createEAttribute(scanEClass, SCAN__PHI);
		createEAttribute(scanEClass, SCAN__POLARIZATION);
		createEAttribute(scanEClass, SCAN__PSI);
		createEReference(scanEClass, SCAN__DIRECTIONS);

		scanDirectionEClass = createEClass(SCAN_DIRECTION);
		createEAttribute(scanDirectionEClass, SCAN_DIRECTION__THETA);
		createEAttribute(scanDirectionEClass, SCAN_DIRECTION__PHI);
		createEAttribute(scanDirectionEClass, SCAN_DIRECTION__PSI);

		modulationEClass = createEClass(MODULATION);
		createEAttribute(modulationEClass, MODULATION__PARAMETER);
		createEAttribute(modulationEClass, MODULATION__STATES);

		radarEClass = createEClass(RADAR);
		createEAttribute(radarEClass, RADAR__POWER);
		createEAttribute(radarEClass, RADAR__GAIN);
		createEAttribute(radarEClass, RADAR__SENSITIVITY);

		networkDataEClass = createEClass(NETWORK_DATA);
		createEAttribute(networkDataEClass, NETWORK_DATA__NAME);
		createEAttribute(networkDataEClass, NETWORK_DATA__SOURCE);
		createEAttribute(networkDataEClass, NETWORK_DATA__REFERENCE);
		createEAttribute(networkDataEClass, NETWORK_DATA__POINTS);

		measurementEClass = createEClass(MEASUREMENT);
		createEAttribute(measurementEClass, MEASUREMENT__NAME);
		createEAttribute(measurementEClass, MEASUREMENT__SOURCE);
		createEAttribute(measurementEClass, MEASUREMENT__AXIS);
		createEAttribute(measurementEClass, MEASUREMENT__UNIT);
		createEAttribute(measurementEClass, MEASUREMENT__THETA);
		createEAttribute(measurementEClass, MEASUREMENT__AXIS_UNIT);
		createEAttribute(measurementEClass, MEASUREMENT__POINTS);

		studyEClass = createEClass(STUDY);
		createEAttribute(studyEClass, STUDY__NAME);
		createEAttribute(studyEClass, STUDY__NOTES);

		variationEClass = createEClass(VARIATION);
		createEAttribute(variationEClass, VARIATION__PARAMETER);
		createEAttribute(variationEClass, VARIATION__RANGE);

		sweepStudyEClass = createEClass(SWEEP_STUDY);
		createEAttribute(sweepStudyEClass, SWEEP_STUDY__METRICS);
		createEAttribute(sweepStudyEClass, SWEEP_STUDY__MODELS);
		createEReference(sweepStudyEClass, SWEEP_STUDY__VARIATIONS);

		optimizationStudyEClass = createEClass(OPTIMIZATION_STUDY);
		createEAttribute(optimizationStudyEClass, OPTIMIZATION_STUDY__OBJECTIVE);
		createEAttribute(optimizationStudyEClass, OPTIMIZATION_STUDY__GOAL);
		createEAttribute(optimizationStudyEClass, OPTIMIZATION_STUDY__METHOD);
		createEAttribute(optimizationStudyEClass, OPTIMIZATION_STUDY__SEED);
		createEAttribute(optimizationStudyEClass, OPTIMIZATION_STUDY__REQUIREMENTS);
		createEReference(optimizationStudyEClass, OPTIMIZATION_STUDY__VARIATIONS);

		frontStudyEClass = createEClass(FRONT_STUDY);
		createEAttribute(frontStudyEClass, FRONT_STUDY__SECOND_OBJECTIVE);
		createEAttribute(frontStudyEClass, FRONT_STUDY__SECOND_GOAL);
		createEAttribute(frontStudyEClass, FRONT_STUDY__POINTS);

		toleranceStudyEClass = createEClass(TOLERANCE_STUDY);
		createEAttribute(toleranceStudyEClass, TOLERANCE_STUDY__POSITION_SPREAD);
		createEAttribute(toleranceStudyEClass, TOLERANCE_STUDY__LINE_SPREAD);
		createEAttribute(toleranceStudyEClass, TOLERANCE_STUDY__DISTRIBUTION);
		createEAttribute(toleranceStudyEClass, TOLERANCE_STUDY__SAMPLES);
		createEAttribute(toleranceStudyEClass, TOLERANCE_STUDY__SEED);
		createEAttribute(toleranceStudyEClass, TOLERANCE_STUDY__METRICS);
		createEAttribute(toleranceStudyEClass, TOLERANCE_STUDY__REQUIREMENTS);
		createEReference(toleranceStudyEClass, TOLERANCE_STUDY__VARIATIONS);

		// Create enums
		modelKindEEnum = createEEnum(MODEL_KIND);
		groundEEnum = createEEnum(GROUND);
		wiringEEnum = createEEnum(WIRING);
		crossingEEnum = createEEnum(CROSSING);
		stubEndEEnum = createEEnum(STUB_END);
		topologyEEnum = createEEnum(TOPOLOGY);
		switchOffEEnum = createEEnum(SWITCH_OFF);
		amplifierDirectionEEnum = createEEnum(AMPLIFIER_DIRECTION);
		polarizationKindEEnum = createEEnum(POLARIZATION_KIND);
		measuredUnitEEnum = createEEnum(MEASURED_UNIT);
		goalEEnum = createEEnum(GOAL);
		searchMethodEEnum = createEEnum(SEARCH_METHOD);
		distributionEEnum = createEEnum(DISTRIBUTION);

		// Create data types
		expressionEDataType = createEDataType(EXPRESSION);
		rowEDataType = createEDataType(ROW);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private boolean isInitialized = false;

	/**
	 * Complete the initialization of the package and its meta-model.  This
	 * method is guarded to have no affect on any invocation but its first.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public void initializePackageContents() {
		if (isInitialized) return;
		isInitialized = true;

		// Initialize package
		setName(eNAME);
		setNsPrefix(eNS_PREFIX);
		setNsURI(eNS_URI);

		// Create type parameters

		// Set bounds for type parameters

		// Add supertypes to classes
		dipoleShapeEClass.getESuperTypes().add(this.getConductor());
		dipoleTemplateEClass.getESuperTypes().add(this.getDipoleShape());
		elementOverrideEClass.getESuperTypes().add(this.getDipoleShape());
		freeElementEClass.getESuperTypes().add(this.getConductor());
		dipoleEClass.getESuperTypes().add(this.getFreeElement());
		dipoleEClass.getESuperTypes().add(this.getDipoleShape());
		wireEClass.getESuperTypes().add(this.getFreeElement());
		linearArrayEClass.getESuperTypes().add(this.getDipoleArray());
		planarArrayEClass.getESuperTypes().add(this.getDipoleArray());
		circularArrayEClass.getESuperTypes().add(this.getDipoleArray());
		cylindricalArrayEClass.getESuperTypes().add(this.getCircularArray());
		sphericalArrayEClass.getESuperTypes().add(this.getDipoleArray());
		freeArrayEClass.getESuperTypes().add(this.getDipoleArray());
		pairOverrideEClass.getESuperTypes().add(this.getLine());
		connectionEClass.getESuperTypes().add(this.getLine());
		tuningEClass.getESuperTypes().add(this.getLoad());
		fixedImpedanceEClass.getESuperTypes().add(this.getLoad());
		rlcLoadEClass.getESuperTypes().add(this.getLoad());
		shortCircuitEClass.getESuperTypes().add(this.getLoad());
		openCircuitEClass.getESuperTypes().add(this.getLoad());
		stubLoadEClass.getESuperTypes().add(this.getLoad());
		measuredLoadEClass.getESuperTypes().add(this.getLoad());
		switchedLoadEClass.getESuperTypes().add(this.getLoad());
		placedLoadEClass.getESuperTypes().add(this.getAttachment());
		voltageSourceEClass.getESuperTypes().add(this.getAttachment());
		lineSectionEClass.getESuperTypes().add(this.getPart());
		attenuatorEClass.getESuperTypes().add(this.getPart());
		phaseShifterEClass.getESuperTypes().add(this.getPart());
		lineSwitchEClass.getESuperTypes().add(this.getPart());
		seriesElementEClass.getESuperTypes().add(this.getPart());
		shuntElementEClass.getESuperTypes().add(this.getPart());
		amplifierEClass.getESuperTypes().add(this.getPart());
		measuredTwoPortEClass.getESuperTypes().add(this.getPart());
		admittanceTwoPortEClass.getESuperTypes().add(this.getPart());
		sweepStudyEClass.getESuperTypes().add(this.getStudy());
		optimizationStudyEClass.getESuperTypes().add(this.getStudy());
		frontStudyEClass.getESuperTypes().add(this.getOptimizationStudy());
		toleranceStudyEClass.getESuperTypes().add(this.getStudy());

		// Initialize classes and features; add operations and parameters
		initEClass(designEClass, Design.class, "Design", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getDesign_FormatVersion(), ecorePackage.getEInt(), "formatVersion", null, 0, 1, Design.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getDesign_Name(), ecorePackage.getEString(), "name", null, 0, 1, Design.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getDesign_Notes(), ecorePackage.getEString(), "notes", null, 0, 1, Design.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getDesign_Frequency(), this.getExpression(), "frequency", null, 0, 1, Design.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getDesign_Model(), this.getModelKind(), "model", null, 0, 1, Design.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getDesign_Modes(), this.getExpression(), "modes", null, 0, 1, Design.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getDesign_Exact(), ecorePackage.getEBoolean(), "exact", null, 0, 1, Design.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getDesign_Ground(), this.getGround(), "ground", null, 0, 1, Design.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getDesign_FrequencyOffset(), this.getExpression(), "frequencyOffset", null, 0, 1, Design.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getDesign_ApertureWidth(), this.getExpression(), "apertureWidth", null, 0, 1, Design.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getDesign_ApertureHeight(), this.getExpression(), "apertureHeight", null, 0, 1, Design.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getDesign_Parameters(), this.getParameter(), null, "parameters", null, 0, -1, Design.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getDesign_Arrays(), this.getDipoleArray(), null, "arrays", null, 0, -1, Design.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getDesign_Connections(), this.getConnection(), null, "connections", null, 0, -1, Design.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getDesign_PlacedLoads(), this.getPlacedLoad(), null, "placedLoads", null, 0, -1, Design.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getDesign_Sources(), this.getVoltageSource(), null, "sources", null, 0, -1, Design.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getDesign_Scan(), this.getScan(), null, "scan", null, 0, 1, Design.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getDesign_Modulation(), this.getModulation(), null, "modulation", null, 0, 1, Design.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getDesign_Radar(), this.getRadar(), null, "radar", null, 0, 1, Design.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getDesign_Studies(), this.getStudy(), null, "studies", null, 0, -1, Design.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getDesign_Measurements(), this.getMeasurement(), null, "measurements", null, 0, -1, Design.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getDesign_Networks(), this.getNetworkData(), null, "networks", null, 0, -1, Design.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(parameterEClass, Parameter.class, "Parameter", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getParameter_Name(), ecorePackage.getEString(), "name", null, 0, 1, Parameter.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getParameter_Value(), this.getExpression(), "value", null, 0, 1, Parameter.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getParameter_Minimum(), this.getExpression(), "minimum", null, 0, 1, Parameter.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getParameter_Maximum(), this.getExpression(), "maximum", null, 0, 1, Parameter.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getParameter_Description(), ecorePackage.getEString(), "description", null, 0, 1, Parameter.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(conductorEClass, Conductor.class, "Conductor", IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getConductor_Radius(), this.getExpression(), "radius", null, 0, 1, Conductor.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getConductor_Conductivity(), this.getExpression(), "conductivity", null, 0, 1, Conductor.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getConductor_Segments(), this.getExpression(), "segments", null, 0, 1, Conductor.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getConductor_Terminal(), this.getExpression(), "terminal", null, 0, 1, Conductor.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getConductor_InputResistance(), this.getExpression(), "inputResistance", null, 0, 1, Conductor.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getConductor_InputReactance(), this.getExpression(), "inputReactance", null, 0, 1, Conductor.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(dipoleShapeEClass, DipoleShape.class, "DipoleShape", IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getDipoleShape_Length(), this.getExpression(), "length", null, 0, 1, DipoleShape.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getDipoleShape_AxisX(), this.getExpression(), "axisX", null, 0, 1, DipoleShape.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getDipoleShape_AxisY(), this.getExpression(), "axisY", null, 0, 1, DipoleShape.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getDipoleShape_AxisZ(), this.getExpression(), "axisZ", null, 0, 1, DipoleShape.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(dipoleTemplateEClass, DipoleTemplate.class, "DipoleTemplate", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getDipoleTemplate_Crossed(), ecorePackage.getEBoolean(), "crossed", null, 0, 1, DipoleTemplate.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getDipoleTemplate_CrossGap(), this.getExpression(), "crossGap", null, 0, 1, DipoleTemplate.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getDipoleTemplate_SwapPolarization(), ecorePackage.getEBoolean(), "swapPolarization", null, 0, 1, DipoleTemplate.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(elementOverrideEClass, ElementOverride.class, "ElementOverride", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getElementOverride_Element(), ecorePackage.getEInt(), "element", "1", 0, 1, ElementOverride.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getElementOverride_Dx(), this.getExpression(), "dx", null, 0, 1, ElementOverride.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getElementOverride_Dy(), this.getExpression(), "dy", null, 0, 1, ElementOverride.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getElementOverride_Dz(), this.getExpression(), "dz", null, 0, 1, ElementOverride.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getElementOverride_Removed(), ecorePackage.getEBoolean(), "removed", null, 0, 1, ElementOverride.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getElementOverride_Loads(), this.getLoad(), null, "loads", null, 0, -1, ElementOverride.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(freeElementEClass, FreeElement.class, "FreeElement", IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getFreeElement_Name(), ecorePackage.getEString(), "name", null, 0, 1, FreeElement.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getFreeElement_Parasitic(), ecorePackage.getEBoolean(), "parasitic", null, 0, 1, FreeElement.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getFreeElement_DistributedPer(), this.getExpression(), "distributedPer", null, 0, 1, FreeElement.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getFreeElement_Loads(), this.getLoad(), null, "loads", null, 0, -1, FreeElement.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getFreeElement_DistributedLoad(), this.getLoad(), null, "distributedLoad", null, 0, 1, FreeElement.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(dipoleEClass, Dipole.class, "Dipole", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getDipole_X(), this.getExpression(), "x", null, 0, 1, Dipole.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getDipole_Y(), this.getExpression(), "y", null, 0, 1, Dipole.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getDipole_Z(), this.getExpression(), "z", null, 0, 1, Dipole.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(wireEClass, Wire.class, "Wire", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getWire_X1(), this.getExpression(), "x1", null, 0, 1, Wire.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getWire_Y1(), this.getExpression(), "y1", null, 0, 1, Wire.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getWire_Z1(), this.getExpression(), "z1", null, 0, 1, Wire.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getWire_X2(), this.getExpression(), "x2", null, 0, 1, Wire.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getWire_Y2(), this.getExpression(), "y2", null, 0, 1, Wire.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getWire_Z2(), this.getExpression(), "z2", null, 0, 1, Wire.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(dipoleArrayEClass, DipoleArray.class, "DipoleArray", IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getDipoleArray_Name(), ecorePackage.getEString(), "name", null, 0, 1, DipoleArray.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getDipoleArray_Wiring(), this.getWiring(), "wiring", null, 0, 1, DipoleArray.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getDipoleArray_OriginX(), this.getExpression(), "originX", null, 0, 1, DipoleArray.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getDipoleArray_OriginY(), this.getExpression(), "originY", null, 0, 1, DipoleArray.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getDipoleArray_OriginZ(), this.getExpression(), "originZ", null, 0, 1, DipoleArray.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getDipoleArray_RotationX(), this.getExpression(), "rotationX", null, 0, 1, DipoleArray.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getDipoleArray_RotationY(), this.getExpression(), "rotationY", null, 0, 1, DipoleArray.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getDipoleArray_RotationZ(), this.getExpression(), "rotationZ", null, 0, 1, DipoleArray.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getDipoleArray_Dipole(), this.getDipoleTemplate(), null, "dipole", null, 0, 1, DipoleArray.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getDipoleArray_Line(), this.getLine(), null, "line", null, 0, 1, DipoleArray.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getDipoleArray_Stub(), this.getCentreStub(), null, "stub", null, 0, 1, DipoleArray.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getDipoleArray_Loads(), this.getLoad(), null, "loads", null, 0, -1, DipoleArray.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getDipoleArray_Overrides(), this.getElementOverride(), null, "overrides", null, 0, -1, DipoleArray.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getDipoleArray_Pairs(), this.getPairOverride(), null, "pairs", null, 0, -1, DipoleArray.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(linearArrayEClass, LinearArray.class, "LinearArray", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getLinearArray_Count(), this.getExpression(), "count", null, 0, 1, LinearArray.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getLinearArray_Spacing(), this.getExpression(), "spacing", null, 0, 1, LinearArray.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(planarArrayEClass, PlanarArray.class, "PlanarArray", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getPlanarArray_CountX(), this.getExpression(), "countX", null, 0, 1, PlanarArray.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getPlanarArray_CountY(), this.getExpression(), "countY", null, 0, 1, PlanarArray.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getPlanarArray_SpacingX(), this.getExpression(), "spacingX", null, 0, 1, PlanarArray.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getPlanarArray_SpacingY(), this.getExpression(), "spacingY", null, 0, 1, PlanarArray.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(circularArrayEClass, CircularArray.class, "CircularArray", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getCircularArray_Count(), this.getExpression(), "count", null, 0, 1, CircularArray.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getCircularArray_Radius(), this.getExpression(), "radius", null, 0, 1, CircularArray.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(cylindricalArrayEClass, CylindricalArray.class, "CylindricalArray", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getCylindricalArray_Rows(), this.getExpression(), "rows", null, 0, 1, CylindricalArray.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getCylindricalArray_RowSpacing(), this.getExpression(), "rowSpacing", null, 0, 1, CylindricalArray.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(sphericalArrayEClass, SphericalArray.class, "SphericalArray", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getSphericalArray_Count(), this.getExpression(), "count", null, 0, 1, SphericalArray.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getSphericalArray_Rows(), this.getExpression(), "rows", null, 0, 1, SphericalArray.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getSphericalArray_Radius(), this.getExpression(), "radius", null, 0, 1, SphericalArray.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(freeArrayEClass, FreeArray.class, "FreeArray", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEReference(getFreeArray_Elements(), this.getFreeElement(), null, "elements", null, 0, -1, FreeArray.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(lineEClass, Line.class, "Line", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getLine_Length(), this.getExpression(), "length", null, 0, 1, Line.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getLine_Z0(), this.getExpression(), "z0", null, 0, 1, Line.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getLine_VelocityFactor(), this.getExpression(), "velocityFactor", null, 0, 1, Line.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getLine_Loss(), this.getExpression(), "loss", null, 0, 1, Line.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getLine_Crossing(), this.getCrossing(), "crossing", null, 0, 1, Line.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getLine_Parts(), this.getPart(), null, "parts", null, 0, -1, Line.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(pairOverrideEClass, PairOverride.class, "PairOverride", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getPairOverride_Element(), ecorePackage.getEInt(), "element", "1", 0, 1, PairOverride.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(connectionEClass, Connection.class, "Connection", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getConnection_From(), ecorePackage.getEString(), "from", null, 0, 1, Connection.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getConnection_FromPosition(), this.getExpression(), "fromPosition", null, 0, 1, Connection.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getConnection_To(), ecorePackage.getEString(), "to", null, 0, 1, Connection.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getConnection_ToPosition(), this.getExpression(), "toPosition", null, 0, 1, Connection.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(centreStubEClass, CentreStub.class, "CentreStub", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getCentreStub_End(), this.getStubEnd(), "end", null, 0, 1, CentreStub.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getCentreStub_Length(), this.getExpression(), "length", null, 0, 1, CentreStub.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getCentreStub_Z0(), this.getExpression(), "z0", null, 0, 1, CentreStub.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(loadEClass, Load.class, "Load", IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);

		initEClass(tuningEClass, Tuning.class, "Tuning", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getTuning_Reactance(), this.getExpression(), "reactance", null, 0, 1, Tuning.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(fixedImpedanceEClass, FixedImpedance.class, "FixedImpedance", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getFixedImpedance_Resistance(), this.getExpression(), "resistance", null, 0, 1, FixedImpedance.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getFixedImpedance_Reactance(), this.getExpression(), "reactance", null, 0, 1, FixedImpedance.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(rlcLoadEClass, RlcLoad.class, "RlcLoad", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getRlcLoad_Topology(), this.getTopology(), "topology", null, 0, 1, RlcLoad.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getRlcLoad_Resistance(), this.getExpression(), "resistance", null, 0, 1, RlcLoad.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getRlcLoad_Inductance(), this.getExpression(), "inductance", null, 0, 1, RlcLoad.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getRlcLoad_Capacitance(), this.getExpression(), "capacitance", null, 0, 1, RlcLoad.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(shortCircuitEClass, ShortCircuit.class, "ShortCircuit", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);

		initEClass(openCircuitEClass, OpenCircuit.class, "OpenCircuit", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);

		initEClass(stubLoadEClass, StubLoad.class, "StubLoad", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getStubLoad_Length(), this.getExpression(), "length", null, 0, 1, StubLoad.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getStubLoad_Z0(), this.getExpression(), "z0", null, 0, 1, StubLoad.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getStubLoad_VelocityFactor(), this.getExpression(), "velocityFactor", null, 0, 1, StubLoad.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getStubLoad_Loss(), this.getExpression(), "loss", null, 0, 1, StubLoad.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getStubLoad_Shorted(), ecorePackage.getEBoolean(), "shorted", null, 0, 1, StubLoad.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(measuredLoadEClass, MeasuredLoad.class, "MeasuredLoad", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getMeasuredLoad_Network(), ecorePackage.getEString(), "network", null, 0, 1, MeasuredLoad.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(switchedLoadEClass, SwitchedLoad.class, "SwitchedLoad", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getSwitchedLoad_Position(), this.getExpression(), "position", null, 0, 1, SwitchedLoad.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getSwitchedLoad_Choices(), this.getLoad(), null, "choices", null, 0, -1, SwitchedLoad.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(attachmentEClass, Attachment.class, "Attachment", IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getAttachment_Element(), ecorePackage.getEString(), "element", null, 0, 1, Attachment.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getAttachment_Position(), this.getExpression(), "position", null, 0, 1, Attachment.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(placedLoadEClass, PlacedLoad.class, "PlacedLoad", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEReference(getPlacedLoad_Load(), this.getLoad(), null, "load", null, 0, 1, PlacedLoad.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(voltageSourceEClass, VoltageSource.class, "VoltageSource", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getVoltageSource_Name(), ecorePackage.getEString(), "name", null, 0, 1, VoltageSource.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getVoltageSource_Voltage(), this.getExpression(), "voltage", null, 0, 1, VoltageSource.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getVoltageSource_Phase(), this.getExpression(), "phase", null, 0, 1, VoltageSource.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(partEClass, Part.class, "Part", IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);

		initEClass(lineSectionEClass, LineSection.class, "LineSection", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getLineSection_Length(), this.getExpression(), "length", null, 0, 1, LineSection.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getLineSection_Z0(), this.getExpression(), "z0", null, 0, 1, LineSection.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getLineSection_VelocityFactor(), this.getExpression(), "velocityFactor", null, 0, 1, LineSection.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getLineSection_Loss(), this.getExpression(), "loss", null, 0, 1, LineSection.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getLineSection_Crossed(), ecorePackage.getEBoolean(), "crossed", null, 0, 1, LineSection.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(attenuatorEClass, Attenuator.class, "Attenuator", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getAttenuator_Loss(), this.getExpression(), "loss", null, 0, 1, Attenuator.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(phaseShifterEClass, PhaseShifter.class, "PhaseShifter", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getPhaseShifter_Phase(), this.getExpression(), "phase", null, 0, 1, PhaseShifter.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(lineSwitchEClass, LineSwitch.class, "LineSwitch", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getLineSwitch_Closed(), this.getExpression(), "closed", null, 0, 1, LineSwitch.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getLineSwitch_Off(), this.getSwitchOff(), "off", null, 0, 1, LineSwitch.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(seriesElementEClass, SeriesElement.class, "SeriesElement", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEReference(getSeriesElement_Load(), this.getLoad(), null, "load", null, 0, 1, SeriesElement.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(shuntElementEClass, ShuntElement.class, "ShuntElement", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEReference(getShuntElement_Load(), this.getLoad(), null, "load", null, 0, 1, ShuntElement.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(amplifierEClass, Amplifier.class, "Amplifier", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getAmplifier_Gain(), this.getExpression(), "gain", null, 0, 1, Amplifier.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getAmplifier_Phase(), this.getExpression(), "phase", null, 0, 1, Amplifier.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getAmplifier_Direction(), this.getAmplifierDirection(), "direction", null, 0, 1, Amplifier.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getAmplifier_BandLow(), this.getExpression(), "bandLow", null, 0, 1, Amplifier.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getAmplifier_BandHigh(), this.getExpression(), "bandHigh", null, 0, 1, Amplifier.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(measuredTwoPortEClass, MeasuredTwoPort.class, "MeasuredTwoPort", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getMeasuredTwoPort_Network(), ecorePackage.getEString(), "network", null, 0, 1, MeasuredTwoPort.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getMeasuredTwoPort_Reversed(), ecorePackage.getEBoolean(), "reversed", null, 0, 1, MeasuredTwoPort.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(admittanceTwoPortEClass, AdmittanceTwoPort.class, "AdmittanceTwoPort", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getAdmittanceTwoPort_G11(), this.getExpression(), "g11", null, 0, 1, AdmittanceTwoPort.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getAdmittanceTwoPort_B11(), this.getExpression(), "b11", null, 0, 1, AdmittanceTwoPort.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getAdmittanceTwoPort_G12(), this.getExpression(), "g12", null, 0, 1, AdmittanceTwoPort.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getAdmittanceTwoPort_B12(), this.getExpression(), "b12", null, 0, 1, AdmittanceTwoPort.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getAdmittanceTwoPort_G22(), this.getExpression(), "g22", null, 0, 1, AdmittanceTwoPort.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getAdmittanceTwoPort_B22(), this.getExpression(), "b22", null, 0, 1, AdmittanceTwoPort.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(scanEClass, Scan.class, "Scan", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getScan_ThetaFrom(), this.getExpression(), "thetaFrom", null, 0, 1, Scan.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getScan_ThetaTo(), this.getExpression(), "thetaTo", null, 0, 1, Scan.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getScan_ThetaStep(), this.getExpression(), "thetaStep", null, 0, 1, Scan.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getScan_Phi(), this.getExpression(), "phi", null, 0, 1, Scan.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getScan_Polarization(), this.getPolarizationKind(), "polarization", null, 0, 1, Scan.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getScan_Psi(), this.getExpression(), "psi", null, 0, 1, Scan.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getScan_Directions(), this.getScanDirection(), null, "directions", null, 0, -1, Scan.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(scanDirectionEClass, ScanDirection.class, "ScanDirection", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getScanDirection_Theta(), this.getExpression(), "theta", null, 0, 1, ScanDirection.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getScanDirection_Phi(), this.getExpression(), "phi", null, 0, 1, ScanDirection.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getScanDirection_Psi(), this.getExpression(), "psi", null, 0, 1, ScanDirection.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(modulationEClass, Modulation.class, "Modulation", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getModulation_Parameter(), ecorePackage.getEString(), "parameter", null, 0, 1, Modulation.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getModulation_States(), ecorePackage.getEString(), "states", null, 0, 1, Modulation.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(radarEClass, Radar.class, "Radar", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getRadar_Power(), this.getExpression(), "power", null, 0, 1, Radar.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getRadar_Gain(), this.getExpression(), "gain", null, 0, 1, Radar.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getRadar_Sensitivity(), this.getExpression(), "sensitivity", null, 0, 1, Radar.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(networkDataEClass, NetworkData.class, "NetworkData", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getNetworkData_Name(), ecorePackage.getEString(), "name", null, 0, 1, NetworkData.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getNetworkData_Source(), ecorePackage.getEString(), "source", null, 0, 1, NetworkData.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getNetworkData_Reference(), this.getRow(), "reference", null, 0, 1, NetworkData.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getNetworkData_Points(), this.getRow(), "points", null, 0, -1, NetworkData.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, !IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(measurementEClass, Measurement.class, "Measurement", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getMeasurement_Name(), ecorePackage.getEString(), "name", null, 0, 1, Measurement.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getMeasurement_Source(), ecorePackage.getEString(), "source", null, 0, 1, Measurement.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getMeasurement_Axis(), ecorePackage.getEString(), "axis", null, 0, 1, Measurement.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getMeasurement_Unit(), this.getMeasuredUnit(), "unit", null, 0, 1, Measurement.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getMeasurement_Theta(), this.getExpression(), "theta", null, 0, 1, Measurement.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getMeasurement_AxisUnit(), ecorePackage.getEString(), "axisUnit", null, 0, 1, Measurement.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getMeasurement_Points(), this.getRow(), "points", null, 0, -1, Measurement.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, !IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(studyEClass, Study.class, "Study", IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getStudy_Name(), ecorePackage.getEString(), "name", null, 0, 1, Study.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getStudy_Notes(), ecorePackage.getEString(), "notes", null, 0, 1, Study.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(variationEClass, Variation.class, "Variation", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getVariation_Parameter(), ecorePackage.getEString(), "parameter", null, 0, 1, Variation.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getVariation_Range(), ecorePackage.getEString(), "range", null, 0, 1, Variation.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(sweepStudyEClass, SweepStudy.class, "SweepStudy", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getSweepStudy_Metrics(), ecorePackage.getEString(), "metrics", null, 0, -1, SweepStudy.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, !IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getSweepStudy_Models(), this.getModelKind(), "models", null, 0, -1, SweepStudy.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, !IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getSweepStudy_Variations(), this.getVariation(), null, "variations", null, 0, -1, SweepStudy.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(optimizationStudyEClass, OptimizationStudy.class, "OptimizationStudy", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getOptimizationStudy_Objective(), ecorePackage.getEString(), "objective", null, 0, 1, OptimizationStudy.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getOptimizationStudy_Goal(), this.getGoal(), "goal", null, 0, 1, OptimizationStudy.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getOptimizationStudy_Method(), this.getSearchMethod(), "method", null, 0, 1, OptimizationStudy.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getOptimizationStudy_Seed(), ecorePackage.getELong(), "seed", "1", 0, 1, OptimizationStudy.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getOptimizationStudy_Requirements(), ecorePackage.getEString(), "requirements", null, 0, -1, OptimizationStudy.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, !IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getOptimizationStudy_Variations(), this.getVariation(), null, "variations", null, 0, -1, OptimizationStudy.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(frontStudyEClass, FrontStudy.class, "FrontStudy", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getFrontStudy_SecondObjective(), ecorePackage.getEString(), "secondObjective", null, 0, 1, FrontStudy.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getFrontStudy_SecondGoal(), this.getGoal(), "secondGoal", null, 0, 1, FrontStudy.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getFrontStudy_Points(), ecorePackage.getEInt(), "points", "12", 0, 1, FrontStudy.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(toleranceStudyEClass, ToleranceStudy.class, "ToleranceStudy", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getToleranceStudy_PositionSpread(), this.getExpression(), "positionSpread", null, 0, 1, ToleranceStudy.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getToleranceStudy_LineSpread(), this.getExpression(), "lineSpread", null, 0, 1, ToleranceStudy.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getToleranceStudy_Distribution(), this.getDistribution(), "distribution", null, 0, 1, ToleranceStudy.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getToleranceStudy_Samples(), ecorePackage.getEInt(), "samples", "1000", 0, 1, ToleranceStudy.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getToleranceStudy_Seed(), ecorePackage.getELong(), "seed", "1", 0, 1, ToleranceStudy.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getToleranceStudy_Metrics(), ecorePackage.getEString(), "metrics", null, 0, -1, ToleranceStudy.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, !IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getToleranceStudy_Requirements(), ecorePackage.getEString(), "requirements", null, 0, -1, ToleranceStudy.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, !IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getToleranceStudy_Variations(), this.getVariation(), null, "variations", null, 0, -1, ToleranceStudy.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		// Initialize enums and add enum literals
		initEEnum(modelKindEEnum, ModelKind.class, "ModelKind");
		addEEnumLiteral(modelKindEEnum, ModelKind.COUPLED);
		addEEnumLiteral(modelKindEEnum, ModelKind.UNCOUPLED);
		addEEnumLiteral(modelKindEEnum, ModelKind.PATENT);
		addEEnumLiteral(modelKindEEnum, ModelKind.FULL_WAVE);

		initEEnum(groundEEnum, Ground.class, "Ground");
		addEEnumLiteral(groundEEnum, Ground.NONE);
		addEEnumLiteral(groundEEnum, Ground.PERFECT);

		initEEnum(wiringEEnum, Wiring.class, "Wiring");
		addEEnumLiteral(wiringEEnum, Wiring.THROUGH_CENTRE);
		addEEnumLiteral(wiringEEnum, Wiring.ACROSS_X);
		addEEnumLiteral(wiringEEnum, Wiring.ACROSS_Y);
		addEEnumLiteral(wiringEEnum, Wiring.PAIR_BY_PAIR);

		initEEnum(crossingEEnum, Crossing.class, "Crossing");
		addEEnumLiteral(crossingEEnum, Crossing.AS_COMMON);
		addEEnumLiteral(crossingEEnum, Crossing.STRAIGHT);
		addEEnumLiteral(crossingEEnum, Crossing.CROSSED);

		initEEnum(stubEndEEnum, StubEnd.class, "StubEnd");
		addEEnumLiteral(stubEndEEnum, StubEnd.IN_PHASE);
		addEEnumLiteral(stubEndEEnum, StubEnd.OPEN);
		addEEnumLiteral(stubEndEEnum, StubEnd.SHORTED);

		initEEnum(topologyEEnum, Topology.class, "Topology");
		addEEnumLiteral(topologyEEnum, Topology.SERIES);
		addEEnumLiteral(topologyEEnum, Topology.PARALLEL);

		initEEnum(switchOffEEnum, SwitchOff.class, "SwitchOff");
		addEEnumLiteral(switchOffEEnum, SwitchOff.OPEN);
		addEEnumLiteral(switchOffEEnum, SwitchOff.SHORTED);
		addEEnumLiteral(switchOffEEnum, SwitchOff.MATCHED);

		initEEnum(amplifierDirectionEEnum, AmplifierDirection.class, "AmplifierDirection");
		addEEnumLiteral(amplifierDirectionEEnum, AmplifierDirection.BOTH);
		addEEnumLiteral(amplifierDirectionEEnum, AmplifierDirection.FORWARD);
		addEEnumLiteral(amplifierDirectionEEnum, AmplifierDirection.BACKWARD);

		initEEnum(polarizationKindEEnum, PolarizationKind.class, "PolarizationKind");
		addEEnumLiteral(polarizationKindEEnum, PolarizationKind.LINEAR);
		addEEnumLiteral(polarizationKindEEnum, PolarizationKind.LHCP);
		addEEnumLiteral(polarizationKindEEnum, PolarizationKind.RHCP);

		initEEnum(measuredUnitEEnum, MeasuredUnit.class, "MeasuredUnit");
		addEEnumLiteral(measuredUnitEEnum, MeasuredUnit.DBSM);
		addEEnumLiteral(measuredUnitEEnum, MeasuredUnit.DB_LAMBDA2);
		addEEnumLiteral(measuredUnitEEnum, MeasuredUnit.SQUARE_METRES);
		addEEnumLiteral(measuredUnitEEnum, MeasuredUnit.BACKSCATTER);
		addEEnumLiteral(measuredUnitEEnum, MeasuredUnit.RELATIVE_DB);

		initEEnum(goalEEnum, Goal.class, "Goal");
		addEEnumLiteral(goalEEnum, Goal.MAXIMIZE);
		addEEnumLiteral(goalEEnum, Goal.MINIMIZE);

		initEEnum(searchMethodEEnum, SearchMethod.class, "SearchMethod");
		addEEnumLiteral(searchMethodEEnum, SearchMethod.GLOBAL);
		addEEnumLiteral(searchMethodEEnum, SearchMethod.COORDINATE);

		initEEnum(distributionEEnum, Distribution.class, "Distribution");
		addEEnumLiteral(distributionEEnum, Distribution.UNIFORM);
		addEEnumLiteral(distributionEEnum, Distribution.NORMAL);

		// Initialize data types
		initEDataType(expressionEDataType, Expression.class, "Expression", IS_SERIALIZABLE, !IS_GENERATED_INSTANCE_CLASS);
		initEDataType(rowEDataType, Row.class, "Row", IS_SERIALIZABLE, !IS_GENERATED_INSTANCE_CLASS);

		// Create resource
		createResource(eNS_URI);

		// Create annotations
		// http://www.eclipse.org/emf/2002/GenModel
		createGenModelAnnotations();
		// urn:vanatta:slot
		createUrnvanattaslotAnnotations();
	}

	/**
	 * Initializes the annotations for <b>http://www.eclipse.org/emf/2002/GenModel</b>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected void createGenModelAnnotations() {
		String source = "http://www.eclipse.org/emf/2002/GenModel";
		addAnnotation
		  (designEClass,
		   source,
		   new String[] {
			   "documentation", "A reflector, the waves that meet it and the studies made of it."
		   });
		addAnnotation
		  (getDesign_FormatVersion(),
		   source,
		   new String[] {
			   "documentation", "The version of the file format."
		   });
		addAnnotation
		  (getDesign_Name(),
		   source,
		   new String[] {
			   "documentation", "What the design is called."
		   });
		addAnnotation
		  (getDesign_Notes(),
		   source,
		   new String[] {
			   "documentation", "Free text: what the design is for and what to look at."
		   });
		addAnnotation
		  (getDesign_Frequency(),
		   source,
		   new String[] {
			   "documentation", "The design frequency. Changing it rescales what is given in wavelengths."
		   });
		addAnnotation
		  (getDesign_Model(),
		   source,
		   new String[] {
			   "documentation", "How the currents are computed."
		   });
		addAnnotation
		  (getDesign_Modes(),
		   source,
		   new String[] {
			   "documentation", "Modes on each wire in the full-wave model. Empty chooses them by length and radius."
		   });
		addAnnotation
		  (getDesign_Exact(),
		   source,
		   new String[] {
			   "documentation", "Turns off every fast path that approximates."
		   });
		addAnnotation
		  (getDesign_Ground(),
		   source,
		   new String[] {
			   "documentation", "Free space, or a perfect conductor at z = 0."
		   });
		addAnnotation
		  (getDesign_FrequencyOffset(),
		   source,
		   new String[] {
			   "documentation", "The shift that mixers in the lines add to the wave."
		   });
		addAnnotation
		  (getDesign_ApertureWidth(),
		   source,
		   new String[] {
			   "documentation", "Width of the reference plate along x. Empty takes the lattice cells."
		   });
		addAnnotation
		  (getDesign_ApertureHeight(),
		   source,
		   new String[] {
			   "documentation", "Height of the reference plate along y. Empty takes the lattice cells."
		   });
		addAnnotation
		  (getDesign_Parameters(),
		   source,
		   new String[] {
			   "documentation", "Named values that any expression can use."
		   });
		addAnnotation
		  (getDesign_Arrays(),
		   source,
		   new String[] {
			   "documentation", "The dipoles. Elements are numbered from 1 through all arrays in order."
		   });
		addAnnotation
		  (getDesign_Connections(),
		   source,
		   new String[] {
			   "documentation", "Lines between any two terminals."
		   });
		addAnnotation
		  (getDesign_PlacedLoads(),
		   source,
		   new String[] {
			   "documentation", "Series loads anywhere along a wire."
		   });
		addAnnotation
		  (getDesign_Sources(),
		   source,
		   new String[] {
			   "documentation", "Generators, whose input impedances are reported."
		   });
		addAnnotation
		  (getDesign_Scan(),
		   source,
		   new String[] {
			   "documentation", "The incident waves."
		   });
		addAnnotation
		  (getDesign_Modulation(),
		   source,
		   new String[] {
			   "documentation", "The states between which the reflector switches."
		   });
		addAnnotation
		  (getDesign_Radar(),
		   source,
		   new String[] {
			   "documentation", "The radar for the range budget."
		   });
		addAnnotation
		  (getDesign_Studies(),
		   source,
		   new String[] {
			   "documentation", "Saved sweeps, optimisations and tolerance studies."
		   });
		addAnnotation
		  (getDesign_Measurements(),
		   source,
		   new String[] {
			   "documentation", "Measured backscatter."
		   });
		addAnnotation
		  (getDesign_Networks(),
		   source,
		   new String[] {
			   "documentation", "Measured one- and two-ports."
		   });
		addAnnotation
		  (parameterEClass,
		   source,
		   new String[] {
			   "documentation", "A named value with a slider."
		   });
		addAnnotation
		  (getParameter_Name(),
		   source,
		   new String[] {
			   "documentation", "The name that expressions use."
		   });
		addAnnotation
		  (getParameter_Value(),
		   source,
		   new String[] {
			   "documentation", "A number with an optional unit, or an expression over other parameters."
		   });
		addAnnotation
		  (getParameter_Minimum(),
		   source,
		   new String[] {
			   "documentation", "The lower end for sliders and optimisers."
		   });
		addAnnotation
		  (getParameter_Maximum(),
		   source,
		   new String[] {
			   "documentation", "The upper end for sliders and optimisers."
		   });
		addAnnotation
		  (getParameter_Description(),
		   source,
		   new String[] {
			   "documentation", "What the parameter sets."
		   });
		addAnnotation
		  (conductorEClass,
		   source,
		   new String[] {
			   "documentation", "What every straight wire has. Empty values come from the dipole template of the array."
		   });
		addAnnotation
		  (getConductor_Radius(),
		   source,
		   new String[] {
			   "documentation", "The radius of the wire."
		   });
		addAnnotation
		  (getConductor_Conductivity(),
		   source,
		   new String[] {
			   "documentation", "The conductivity of the wire, 58 MS/m for copper. Empty is a perfect conductor."
		   });
		addAnnotation
		  (getConductor_Segments(),
		   source,
		   new String[] {
			   "documentation", "The segments of this wire in a NEC deck, which the full-wave model follows. Empty is 21 a half wave."
		   });
		addAnnotation
		  (getConductor_Terminal(),
		   source,
		   new String[] {
			   "documentation", "Where the terminals are, from 0 at the start of the wire to 1 at its end."
		   });
		addAnnotation
		  (getConductor_InputResistance(),
		   source,
		   new String[] {
			   "documentation", "A given input resistance, which replaces the computed one."
		   });
		addAnnotation
		  (getConductor_InputReactance(),
		   source,
		   new String[] {
			   "documentation", "A given input reactance, which replaces the computed one."
		   });
		addAnnotation
		  (dipoleShapeEClass,
		   source,
		   new String[] {
			   "documentation", "A wire given by its length and direction."
		   });
		addAnnotation
		  (getDipoleShape_Length(),
		   source,
		   new String[] {
			   "documentation", "The length of the dipole from tip to tip."
		   });
		addAnnotation
		  (getDipoleShape_AxisX(),
		   source,
		   new String[] {
			   "documentation", "The x part of the direction, in the frame of the element: z points outward."
		   });
		addAnnotation
		  (getDipoleShape_AxisY(),
		   source,
		   new String[] {
			   "documentation", "The y part of the direction, in the frame of the element: z points outward."
		   });
		addAnnotation
		  (getDipoleShape_AxisZ(),
		   source,
		   new String[] {
			   "documentation", "The z part of the direction, in the frame of the element: z points outward."
		   });
		addAnnotation
		  (dipoleTemplateEClass,
		   source,
		   new String[] {
			   "documentation", "The dipole that an array repeats."
		   });
		addAnnotation
		  (getDipoleTemplate_Crossed(),
		   source,
		   new String[] {
			   "documentation", "Adds a second dipole at a right angle, for the other polarisation."
		   });
		addAnnotation
		  (getDipoleTemplate_CrossGap(),
		   source,
		   new String[] {
			   "documentation", "How far the second dipole stands in front of the first. Empty is five wire radii."
		   });
		addAnnotation
		  (getDipoleTemplate_SwapPolarization(),
		   source,
		   new String[] {
			   "documentation", "Joins each crossed dipole to the other polarisation of its mate."
		   });
		addAnnotation
		  (elementOverrideEClass,
		   source,
		   new String[] {
			   "documentation", "What differs for one element of an array."
		   });
		addAnnotation
		  (getElementOverride_Element(),
		   source,
		   new String[] {
			   "documentation", "The number of the element within its array, from 1."
		   });
		addAnnotation
		  (getElementOverride_Dx(),
		   source,
		   new String[] {
			   "documentation", "How far the element is moved along x."
		   });
		addAnnotation
		  (getElementOverride_Dy(),
		   source,
		   new String[] {
			   "documentation", "How far the element is moved along y."
		   });
		addAnnotation
		  (getElementOverride_Dz(),
		   source,
		   new String[] {
			   "documentation", "How far the element is moved along z."
		   });
		addAnnotation
		  (getElementOverride_Removed(),
		   source,
		   new String[] {
			   "documentation", "Leaves the element and its line out."
		   });
		addAnnotation
		  (getElementOverride_Loads(),
		   source,
		   new String[] {
			   "documentation", "Loads that replace those of the array."
		   });
		addAnnotation
		  (freeElementEClass,
		   source,
		   new String[] {
			   "documentation", "One wire of a free list."
		   });
		addAnnotation
		  (getFreeElement_Name(),
		   source,
		   new String[] {
			   "documentation", "An optional name by which lines, loads and sources can refer to it."
		   });
		addAnnotation
		  (getFreeElement_Parasitic(),
		   source,
		   new String[] {
			   "documentation", "A plain wire: the wiring and the loads of the array pass it by."
		   });
		addAnnotation
		  (getFreeElement_DistributedPer(),
		   source,
		   new String[] {
			   "documentation", "The length of wire that has the impedance of the distributed load."
		   });
		addAnnotation
		  (getFreeElement_Loads(),
		   source,
		   new String[] {
			   "documentation", "Loads that replace those of the array."
		   });
		addAnnotation
		  (getFreeElement_DistributedLoad(),
		   source,
		   new String[] {
			   "documentation", "An impedance spread along the wire."
		   });
		addAnnotation
		  (dipoleEClass,
		   source,
		   new String[] {
			   "documentation", "A wire given by its centre."
		   });
		addAnnotation
		  (getDipole_X(),
		   source,
		   new String[] {
			   "documentation", "The x coordinate of the centre."
		   });
		addAnnotation
		  (getDipole_Y(),
		   source,
		   new String[] {
			   "documentation", "The y coordinate of the centre."
		   });
		addAnnotation
		  (getDipole_Z(),
		   source,
		   new String[] {
			   "documentation", "The z coordinate of the centre."
		   });
		addAnnotation
		  (wireEClass,
		   source,
		   new String[] {
			   "documentation", "A wire given by its ends."
		   });
		addAnnotation
		  (getWire_X1(),
		   source,
		   new String[] {
			   "documentation", "The x coordinate of the start."
		   });
		addAnnotation
		  (getWire_Y1(),
		   source,
		   new String[] {
			   "documentation", "The y coordinate of the start."
		   });
		addAnnotation
		  (getWire_Z1(),
		   source,
		   new String[] {
			   "documentation", "The z coordinate of the start."
		   });
		addAnnotation
		  (getWire_X2(),
		   source,
		   new String[] {
			   "documentation", "The x coordinate of the end."
		   });
		addAnnotation
		  (getWire_Y2(),
		   source,
		   new String[] {
			   "documentation", "The y coordinate of the end."
		   });
		addAnnotation
		  (getWire_Z2(),
		   source,
		   new String[] {
			   "documentation", "The z coordinate of the end."
		   });
		addAnnotation
		  (dipoleArrayEClass,
		   source,
		   new String[] {
			   "documentation", "Dipoles with a common shape, line and load."
		   });
		addAnnotation
		  (getDipoleArray_Name(),
		   source,
		   new String[] {
			   "documentation", "The name of the array. Its third element can be referred to as name.3."
		   });
		addAnnotation
		  (getDipoleArray_Wiring(),
		   source,
		   new String[] {
			   "documentation", "Which elements the common line joins."
		   });
		addAnnotation
		  (getDipoleArray_OriginX(),
		   source,
		   new String[] {
			   "documentation", "The x coordinate of the centre of the array."
		   });
		addAnnotation
		  (getDipoleArray_OriginY(),
		   source,
		   new String[] {
			   "documentation", "The y coordinate of the centre of the array."
		   });
		addAnnotation
		  (getDipoleArray_OriginZ(),
		   source,
		   new String[] {
			   "documentation", "The z coordinate of the centre of the array."
		   });
		addAnnotation
		  (getDipoleArray_RotationX(),
		   source,
		   new String[] {
			   "documentation", "The turn of the array about x. The turns apply in the order x, y, z."
		   });
		addAnnotation
		  (getDipoleArray_RotationY(),
		   source,
		   new String[] {
			   "documentation", "The turn of the array about y. The turns apply in the order x, y, z."
		   });
		addAnnotation
		  (getDipoleArray_RotationZ(),
		   source,
		   new String[] {
			   "documentation", "The turn of the array about z. The turns apply in the order x, y, z."
		   });
		addAnnotation
		  (getDipoleArray_Dipole(),
		   source,
		   new String[] {
			   "documentation", "The common dipole."
		   });
		addAnnotation
		  (getDipoleArray_Line(),
		   source,
		   new String[] {
			   "documentation", "The common line."
		   });
		addAnnotation
		  (getDipoleArray_Stub(),
		   source,
		   new String[] {
			   "documentation", "The stub on an element that is its own mate."
		   });
		addAnnotation
		  (getDipoleArray_Loads(),
		   source,
		   new String[] {
			   "documentation", "Loads in series at the terminals of every dipole."
		   });
		addAnnotation
		  (getDipoleArray_Overrides(),
		   source,
		   new String[] {
			   "documentation", "What differs for single elements."
		   });
		addAnnotation
		  (getDipoleArray_Pairs(),
		   source,
		   new String[] {
			   "documentation", "What differs for single lines."
		   });
		addAnnotation
		  (linearArrayEClass,
		   source,
		   new String[] {
			   "documentation", "A row along x, numbered from -x, with dipoles along y."
		   });
		addAnnotation
		  (getLinearArray_Count(),
		   source,
		   new String[] {
			   "documentation", "The number of dipoles."
		   });
		addAnnotation
		  (getLinearArray_Spacing(),
		   source,
		   new String[] {
			   "documentation", "The distance between neighbours."
		   });
		addAnnotation
		  (planarArrayEClass,
		   source,
		   new String[] {
			   "documentation", "A grid in the x-y plane, numbered along x first."
		   });
		addAnnotation
		  (getPlanarArray_CountX(),
		   source,
		   new String[] {
			   "documentation", "The number of dipoles along x."
		   });
		addAnnotation
		  (getPlanarArray_CountY(),
		   source,
		   new String[] {
			   "documentation", "The number of dipoles along y."
		   });
		addAnnotation
		  (getPlanarArray_SpacingX(),
		   source,
		   new String[] {
			   "documentation", "The distance between neighbours along x."
		   });
		addAnnotation
		  (getPlanarArray_SpacingY(),
		   source,
		   new String[] {
			   "documentation", "The distance between neighbours along y."
		   });
		addAnnotation
		  (circularArrayEClass,
		   source,
		   new String[] {
			   "documentation", "A ring about the y axis, numbered from +z toward +x, with dipoles along y."
		   });
		addAnnotation
		  (getCircularArray_Count(),
		   source,
		   new String[] {
			   "documentation", "The number of dipoles on a ring. An even count gives each a mate."
		   });
		addAnnotation
		  (getCircularArray_Radius(),
		   source,
		   new String[] {
			   "documentation", "The radius of the ring."
		   });
		addAnnotation
		  (cylindricalArrayEClass,
		   source,
		   new String[] {
			   "documentation", "Rings stacked along y."
		   });
		addAnnotation
		  (getCylindricalArray_Rows(),
		   source,
		   new String[] {
			   "documentation", "The number of rings."
		   });
		addAnnotation
		  (getCylindricalArray_RowSpacing(),
		   source,
		   new String[] {
			   "documentation", "The distance between rings."
		   });
		addAnnotation
		  (sphericalArrayEClass,
		   source,
		   new String[] {
			   "documentation", "Circles of latitude about the y axis, with dipoles along the meridians."
		   });
		addAnnotation
		  (getSphericalArray_Count(),
		   source,
		   new String[] {
			   "documentation", "The number of dipoles on the equator. Smaller circles have fewer, always an even number."
		   });
		addAnnotation
		  (getSphericalArray_Rows(),
		   source,
		   new String[] {
			   "documentation", "The number of circles of latitude."
		   });
		addAnnotation
		  (getSphericalArray_Radius(),
		   source,
		   new String[] {
			   "documentation", "The radius of the sphere."
		   });
		addAnnotation
		  (freeArrayEClass,
		   source,
		   new String[] {
			   "documentation", "A list of wires. Wiring through the centre joins the first to the last, and so on inward."
		   });
		addAnnotation
		  (getFreeArray_Elements(),
		   source,
		   new String[] {
			   "documentation", "The wires."
		   });
		addAnnotation
		  (lineEClass,
		   source,
		   new String[] {
			   "documentation", "A transmission line between two terminals."
		   });
		addAnnotation
		  (getLine_Length(),
		   source,
		   new String[] {
			   "documentation", "A bare number is the electrical length in wavelengths; with a unit it is the physical length."
		   });
		addAnnotation
		  (getLine_Z0(),
		   source,
		   new String[] {
			   "documentation", "The characteristic impedance."
		   });
		addAnnotation
		  (getLine_VelocityFactor(),
		   source,
		   new String[] {
			   "documentation", "The speed of the wave as a share of the speed of light."
		   });
		addAnnotation
		  (getLine_Loss(),
		   source,
		   new String[] {
			   "documentation", "The loss of the whole length in dB, or per length as in 0.5 dB/m."
		   });
		addAnnotation
		  (getLine_Crossing(),
		   source,
		   new String[] {
			   "documentation", "Whether the conductors swap on the way."
		   });
		addAnnotation
		  (getLine_Parts(),
		   source,
		   new String[] {
			   "documentation", "Parts in the middle of the line, from the lower-numbered element or the start of a connection."
		   });
		addAnnotation
		  (pairOverrideEClass,
		   source,
		   new String[] {
			   "documentation", "What differs for the line of one pair. Empty values come from the common line."
		   });
		addAnnotation
		  (getPairOverride_Element(),
		   source,
		   new String[] {
			   "documentation", "The number of either element of the pair within its array, from 1."
		   });
		addAnnotation
		  (connectionEClass,
		   source,
		   new String[] {
			   "documentation", "A line between any two terminals. Empty values come from the common line of the array at its start."
		   });
		addAnnotation
		  (getConnection_From(),
		   source,
		   new String[] {
			   "documentation", "The element at the start: a number through the whole design, array.number, or the name of a wire."
		   });
		addAnnotation
		  (getConnection_FromPosition(),
		   source,
		   new String[] {
			   "documentation", "The place along the wire, from 0 at its start to 1 at its end. Empty takes its terminals."
		   });
		addAnnotation
		  (getConnection_To(),
		   source,
		   new String[] {
			   "documentation", "The element at the end: a number through the whole design, array.number, or the name of a wire."
		   });
		addAnnotation
		  (getConnection_ToPosition(),
		   source,
		   new String[] {
			   "documentation", "The place along the wire, from 0 at its start to 1 at its end. Empty takes its terminals."
		   });
		addAnnotation
		  (centreStubEClass,
		   source,
		   new String[] {
			   "documentation", "The stub on an element that is its own mate."
		   });
		addAnnotation
		  (getCentreStub_End(),
		   source,
		   new String[] {
			   "documentation", "How the stub ends. In phase is open with straight lines and shorted with crossed ones."
		   });
		addAnnotation
		  (getCentreStub_Length(),
		   source,
		   new String[] {
			   "documentation", "The length of the stub. Empty is half the common line."
		   });
		addAnnotation
		  (getCentreStub_Z0(),
		   source,
		   new String[] {
			   "documentation", "The characteristic impedance. Empty is that of the common line."
		   });
		addAnnotation
		  (loadEClass,
		   source,
		   new String[] {
			   "documentation", "A one-port."
		   });
		addAnnotation
		  (tuningEClass,
		   source,
		   new String[] {
			   "documentation", "The series coil or capacitor that gives the dipole a chosen net reactance."
		   });
		addAnnotation
		  (getTuning_Reactance(),
		   source,
		   new String[] {
			   "documentation", "The net reactance of the dipole alone in free space: 0 is resonance."
		   });
		addAnnotation
		  (fixedImpedanceEClass,
		   source,
		   new String[] {
			   "documentation", "An impedance that is the same at every frequency."
		   });
		addAnnotation
		  (getFixedImpedance_Resistance(),
		   source,
		   new String[] {
			   "documentation", "The resistance. A negative one amplifies."
		   });
		addAnnotation
		  (getFixedImpedance_Reactance(),
		   source,
		   new String[] {
			   "documentation", "The reactance. An inductive one is positive."
		   });
		addAnnotation
		  (rlcLoadEClass,
		   source,
		   new String[] {
			   "documentation", "A resistor, a coil and a capacitor. An empty value leaves that one out."
		   });
		addAnnotation
		  (getRlcLoad_Topology(),
		   source,
		   new String[] {
			   "documentation", "Whether the three are in series or in parallel."
		   });
		addAnnotation
		  (getRlcLoad_Resistance(),
		   source,
		   new String[] {
			   "documentation", "The resistance."
		   });
		addAnnotation
		  (getRlcLoad_Inductance(),
		   source,
		   new String[] {
			   "documentation", "The inductance, as in 2.2 nH."
		   });
		addAnnotation
		  (getRlcLoad_Capacitance(),
		   source,
		   new String[] {
			   "documentation", "The capacitance, as in 1.5 pF."
		   });
		addAnnotation
		  (shortCircuitEClass,
		   source,
		   new String[] {
			   "documentation", "A short circuit."
		   });
		addAnnotation
		  (openCircuitEClass,
		   source,
		   new String[] {
			   "documentation", "An open circuit."
		   });
		addAnnotation
		  (stubLoadEClass,
		   source,
		   new String[] {
			   "documentation", "A length of line with an open or shorted end."
		   });
		addAnnotation
		  (getStubLoad_Length(),
		   source,
		   new String[] {
			   "documentation", "A bare number is the electrical length in wavelengths; with a unit it is the physical length."
		   });
		addAnnotation
		  (getStubLoad_Z0(),
		   source,
		   new String[] {
			   "documentation", "The characteristic impedance."
		   });
		addAnnotation
		  (getStubLoad_VelocityFactor(),
		   source,
		   new String[] {
			   "documentation", "The speed of the wave as a share of the speed of light."
		   });
		addAnnotation
		  (getStubLoad_Loss(),
		   source,
		   new String[] {
			   "documentation", "The loss of the whole length in dB, or per length as in 0.5 dB/m."
		   });
		addAnnotation
		  (getStubLoad_Shorted(),
		   source,
		   new String[] {
			   "documentation", "Shorts the far end, which is otherwise open."
		   });
		addAnnotation
		  (measuredLoadEClass,
		   source,
		   new String[] {
			   "documentation", "A measured one-port."
		   });
		addAnnotation
		  (getMeasuredLoad_Network(),
		   source,
		   new String[] {
			   "documentation", "The name of the network data."
		   });
		addAnnotation
		  (switchedLoadEClass,
		   source,
		   new String[] {
			   "documentation", "One of several loads."
		   });
		addAnnotation
		  (getSwitchedLoad_Position(),
		   source,
		   new String[] {
			   "documentation", "Which load is connected, from 0."
		   });
		addAnnotation
		  (getSwitchedLoad_Choices(),
		   source,
		   new String[] {
			   "documentation", "The loads."
		   });
		addAnnotation
		  (attachmentEClass,
		   source,
		   new String[] {
			   "documentation", "Something at a place on a wire."
		   });
		addAnnotation
		  (getAttachment_Element(),
		   source,
		   new String[] {
			   "documentation", "The element: a number through the whole design, array.number, or the name of a wire."
		   });
		addAnnotation
		  (getAttachment_Position(),
		   source,
		   new String[] {
			   "documentation", "The place along the wire, from 0 at its start to 1 at its end. Empty takes its terminals."
		   });
		addAnnotation
		  (placedLoadEClass,
		   source,
		   new String[] {
			   "documentation", "A series load anywhere along a wire."
		   });
		addAnnotation
		  (getPlacedLoad_Load(),
		   source,
		   new String[] {
			   "documentation", "The load."
		   });
		addAnnotation
		  (voltageSourceEClass,
		   source,
		   new String[] {
			   "documentation", "A generator across a gap in a wire."
		   });
		addAnnotation
		  (getVoltageSource_Name(),
		   source,
		   new String[] {
			   "documentation", "What the generator is called."
		   });
		addAnnotation
		  (getVoltageSource_Voltage(),
		   source,
		   new String[] {
			   "documentation", "The amplitude in volts."
		   });
		addAnnotation
		  (getVoltageSource_Phase(),
		   source,
		   new String[] {
			   "documentation", "The phase."
		   });
		addAnnotation
		  (partEClass,
		   source,
		   new String[] {
			   "documentation", "A two-port in a line."
		   });
		addAnnotation
		  (lineSectionEClass,
		   source,
		   new String[] {
			   "documentation", "A length of line. An empty impedance is that of the line around it."
		   });
		addAnnotation
		  (getLineSection_Length(),
		   source,
		   new String[] {
			   "documentation", "A bare number is the electrical length in wavelengths; with a unit it is the physical length."
		   });
		addAnnotation
		  (getLineSection_Z0(),
		   source,
		   new String[] {
			   "documentation", "The characteristic impedance."
		   });
		addAnnotation
		  (getLineSection_VelocityFactor(),
		   source,
		   new String[] {
			   "documentation", "The speed of the wave as a share of the speed of light."
		   });
		addAnnotation
		  (getLineSection_Loss(),
		   source,
		   new String[] {
			   "documentation", "The loss of the whole length in dB, or per length as in 0.5 dB/m."
		   });
		addAnnotation
		  (getLineSection_Crossed(),
		   source,
		   new String[] {
			   "documentation", "Swaps the conductors."
		   });
		addAnnotation
		  (attenuatorEClass,
		   source,
		   new String[] {
			   "documentation", "A matched attenuator."
		   });
		addAnnotation
		  (getAttenuator_Loss(),
		   source,
		   new String[] {
			   "documentation", "The loss each way."
		   });
		addAnnotation
		  (phaseShifterEClass,
		   source,
		   new String[] {
			   "documentation", "A matched phase shifter."
		   });
		addAnnotation
		  (getPhaseShifter_Phase(),
		   source,
		   new String[] {
			   "documentation", "The phase delay each way."
		   });
		addAnnotation
		  (lineSwitchEClass,
		   source,
		   new String[] {
			   "documentation", "A switch in the line."
		   });
		addAnnotation
		  (getLineSwitch_Closed(),
		   source,
		   new String[] {
			   "documentation", "0 turns the switch off; any other value lets the wave through."
		   });
		addAnnotation
		  (getLineSwitch_Off(),
		   source,
		   new String[] {
			   "documentation", "What both sides see while the switch is off."
		   });
		addAnnotation
		  (seriesElementEClass,
		   source,
		   new String[] {
			   "documentation", "A load in series with the line."
		   });
		addAnnotation
		  (getSeriesElement_Load(),
		   source,
		   new String[] {
			   "documentation", "The load."
		   });
		addAnnotation
		  (shuntElementEClass,
		   source,
		   new String[] {
			   "documentation", "A load across the line."
		   });
		addAnnotation
		  (getShuntElement_Load(),
		   source,
		   new String[] {
			   "documentation", "The load."
		   });
		addAnnotation
		  (amplifierEClass,
		   source,
		   new String[] {
			   "documentation", "A matched amplifier. It passes nothing outside its band."
		   });
		addAnnotation
		  (getAmplifier_Gain(),
		   source,
		   new String[] {
			   "documentation", "The gain."
		   });
		addAnnotation
		  (getAmplifier_Phase(),
		   source,
		   new String[] {
			   "documentation", "The phase delay."
		   });
		addAnnotation
		  (getAmplifier_Direction(),
		   source,
		   new String[] {
			   "documentation", "Which way it amplifies. A one-way amplifier passes nothing the other way."
		   });
		addAnnotation
		  (getAmplifier_BandLow(),
		   source,
		   new String[] {
			   "documentation", "The lower end of the band."
		   });
		addAnnotation
		  (getAmplifier_BandHigh(),
		   source,
		   new String[] {
			   "documentation", "The upper end of the band."
		   });
		addAnnotation
		  (measuredTwoPortEClass,
		   source,
		   new String[] {
			   "documentation", "A measured two-port."
		   });
		addAnnotation
		  (getMeasuredTwoPort_Network(),
		   source,
		   new String[] {
			   "documentation", "The name of the network data."
		   });
		addAnnotation
		  (getMeasuredTwoPort_Reversed(),
		   source,
		   new String[] {
			   "documentation", "Swaps ports 1 and 2."
		   });
		addAnnotation
		  (admittanceTwoPortEClass,
		   source,
		   new String[] {
			   "documentation", "A reciprocal two-port given by its admittance matrix."
		   });
		addAnnotation
		  (getAdmittanceTwoPort_G11(),
		   source,
		   new String[] {
			   "documentation", "The real part of Y11."
		   });
		addAnnotation
		  (getAdmittanceTwoPort_B11(),
		   source,
		   new String[] {
			   "documentation", "The imaginary part of Y11."
		   });
		addAnnotation
		  (getAdmittanceTwoPort_G12(),
		   source,
		   new String[] {
			   "documentation", "The real part of Y12."
		   });
		addAnnotation
		  (getAdmittanceTwoPort_B12(),
		   source,
		   new String[] {
			   "documentation", "The imaginary part of Y12."
		   });
		addAnnotation
		  (getAdmittanceTwoPort_G22(),
		   source,
		   new String[] {
			   "documentation", "The real part of Y22."
		   });
		addAnnotation
		  (getAdmittanceTwoPort_B22(),
		   source,
		   new String[] {
			   "documentation", "The imaginary part of Y22."
		   });
		addAnnotation
		  (scanEClass,
		   source,
		   new String[] {
			   "documentation", "The plane waves over which the metrics are taken."
		   });
		addAnnotation
		  (getScan_ThetaFrom(),
		   source,
		   new String[] {
			   "documentation", "The first angle from +z. A negative one lies at phi + 180 degrees."
		   });
		addAnnotation
		  (getScan_ThetaTo(),
		   source,
		   new String[] {
			   "documentation", "The last angle from +z."
		   });
		addAnnotation
		  (getScan_ThetaStep(),
		   source,
		   new String[] {
			   "documentation", "The step between angles."
		   });
		addAnnotation
		  (getScan_Phi(),
		   source,
		   new String[] {
			   "documentation", "The plane of the scan, from +x."
		   });
		addAnnotation
		  (getScan_Polarization(),
		   source,
		   new String[] {
			   "documentation", "Linear, or circular with its sense."
		   });
		addAnnotation
		  (getScan_Psi(),
		   source,
		   new String[] {
			   "documentation", "The angle of a linear field: 0 lies in the plane of the scan, 90 across it."
		   });
		addAnnotation
		  (getScan_Directions(),
		   source,
		   new String[] {
			   "documentation", "Directions that replace the range of angles."
		   });
		addAnnotation
		  (scanDirectionEClass,
		   source,
		   new String[] {
			   "documentation", "One direction of incidence."
		   });
		addAnnotation
		  (getScanDirection_Theta(),
		   source,
		   new String[] {
			   "documentation", "The angle from +z."
		   });
		addAnnotation
		  (getScanDirection_Phi(),
		   source,
		   new String[] {
			   "documentation", "The angle from +x. Empty is the plane of the scan."
		   });
		addAnnotation
		  (getScanDirection_Psi(),
		   source,
		   new String[] {
			   "documentation", "The angle of a linear field. Empty is that of the scan."
		   });
		addAnnotation
		  (modulationEClass,
		   source,
		   new String[] {
			   "documentation", "The states between which the reflector switches."
		   });
		addAnnotation
		  (getModulation_Parameter(),
		   source,
		   new String[] {
			   "documentation", "The parameter that drives the switch, load or phase shifter."
		   });
		addAnnotation
		  (getModulation_States(),
		   source,
		   new String[] {
			   "documentation", "Two or more values of the parameter, with commas between them."
		   });
		addAnnotation
		  (radarEClass,
		   source,
		   new String[] {
			   "documentation", "A monostatic radar."
		   });
		addAnnotation
		  (getRadar_Power(),
		   source,
		   new String[] {
			   "documentation", "The transmitted power, in dBm or with a unit."
		   });
		addAnnotation
		  (getRadar_Gain(),
		   source,
		   new String[] {
			   "documentation", "The gain of the antenna over isotropic."
		   });
		addAnnotation
		  (getRadar_Sensitivity(),
		   source,
		   new String[] {
			   "documentation", "The weakest echo that it detects, in dBm or with a unit."
		   });
		addAnnotation
		  (networkDataEClass,
		   source,
		   new String[] {
			   "documentation", "Scattering parameters of a one- or two-port."
		   });
		addAnnotation
		  (getNetworkData_Name(),
		   source,
		   new String[] {
			   "documentation", "The name by which loads and parts refer to the data."
		   });
		addAnnotation
		  (getNetworkData_Source(),
		   source,
		   new String[] {
			   "documentation", "The file that the data came from."
		   });
		addAnnotation
		  (getNetworkData_Reference(),
		   source,
		   new String[] {
			   "documentation", "The real reference impedance of each port in ohms."
		   });
		addAnnotation
		  (getNetworkData_Points(),
		   source,
		   new String[] {
			   "documentation", "For each rising frequency: hertz, then real and imaginary part of each power-wave S, row by row."
		   });
		addAnnotation
		  (measurementEClass,
		   source,
		   new String[] {
			   "documentation", "Measured backscatter."
		   });
		addAnnotation
		  (getMeasurement_Name(),
		   source,
		   new String[] {
			   "documentation", "What the measurement is called."
		   });
		addAnnotation
		  (getMeasurement_Source(),
		   source,
		   new String[] {
			   "documentation", "The file that the data came from."
		   });
		addAnnotation
		  (getMeasurement_Axis(),
		   source,
		   new String[] {
			   "documentation", "What was varied: theta, frequency or the name of a parameter."
		   });
		addAnnotation
		  (getMeasurement_Unit(),
		   source,
		   new String[] {
			   "documentation", "What the measured values are."
		   });
		addAnnotation
		  (getMeasurement_Theta(),
		   source,
		   new String[] {
			   "documentation", "The angle of incidence where it is not the axis."
		   });
		addAnnotation
		  (getMeasurement_AxisUnit(),
		   source,
		   new String[] {
			   "documentation", "The unit of the varied quantity, as in cm or GHz. Empty is a bare number."
		   });
		addAnnotation
		  (getMeasurement_Points(),
		   source,
		   new String[] {
			   "documentation", "For each point: the varied quantity, then the measured value."
		   });
		addAnnotation
		  (studyEClass,
		   source,
		   new String[] {
			   "documentation", "A saved question about the design."
		   });
		addAnnotation
		  (getStudy_Name(),
		   source,
		   new String[] {
			   "documentation", "What the study is called."
		   });
		addAnnotation
		  (getStudy_Notes(),
		   source,
		   new String[] {
			   "documentation", "What to look at."
		   });
		addAnnotation
		  (variationEClass,
		   source,
		   new String[] {
			   "documentation", "How one parameter varies in a study."
		   });
		addAnnotation
		  (getVariation_Parameter(),
		   source,
		   new String[] {
			   "documentation", "The name of a parameter, or frequency."
		   });
		addAnnotation
		  (getVariation_Range(),
		   source,
		   new String[] {
			   "documentation", "FROM:TO:STEP or A,B,C in a sweep; MIN:MAX or MIN:MAX:STEP in a search; the spread in a tolerance study."
		   });
		addAnnotation
		  (sweepStudyEClass,
		   source,
		   new String[] {
			   "documentation", "Metrics for every combination of values."
		   });
		addAnnotation
		  (getSweepStudy_Metrics(),
		   source,
		   new String[] {
			   "documentation", "The metrics to show."
		   });
		addAnnotation
		  (getSweepStudy_Models(),
		   source,
		   new String[] {
			   "documentation", "Other solver models to overlay."
		   });
		addAnnotation
		  (getSweepStudy_Variations(),
		   source,
		   new String[] {
			   "documentation", "What varies, the last fastest."
		   });
		addAnnotation
		  (optimizationStudyEClass,
		   source,
		   new String[] {
			   "documentation", "A search for the best value of a metric."
		   });
		addAnnotation
		  (getOptimizationStudy_Objective(),
		   source,
		   new String[] {
			   "documentation", "The metric to improve."
		   });
		addAnnotation
		  (getOptimizationStudy_Goal(),
		   source,
		   new String[] {
			   "documentation", "Whether larger or smaller is better."
		   });
		addAnnotation
		  (getOptimizationStudy_Method(),
		   source,
		   new String[] {
			   "documentation", "How to search."
		   });
		addAnnotation
		  (getOptimizationStudy_Seed(),
		   source,
		   new String[] {
			   "documentation", "The seed of the random numbers."
		   });
		addAnnotation
		  (getOptimizationStudy_Requirements(),
		   source,
		   new String[] {
			   "documentation", "Conditions such as backscatterMin>=2.5."
		   });
		addAnnotation
		  (getOptimizationStudy_Variations(),
		   source,
		   new String[] {
			   "documentation", "What may vary."
		   });
		addAnnotation
		  (frontStudyEClass,
		   source,
		   new String[] {
			   "documentation", "The trade-off between two metrics."
		   });
		addAnnotation
		  (getFrontStudy_SecondObjective(),
		   source,
		   new String[] {
			   "documentation", "The other metric."
		   });
		addAnnotation
		  (getFrontStudy_SecondGoal(),
		   source,
		   new String[] {
			   "documentation", "Whether larger or smaller is better for the other metric."
		   });
		addAnnotation
		  (getFrontStudy_Points(),
		   source,
		   new String[] {
			   "documentation", "How many points of the front to look for."
		   });
		addAnnotation
		  (toleranceStudyEClass,
		   source,
		   new String[] {
			   "documentation", "The spread of the metrics when the design is built with errors."
		   });
		addAnnotation
		  (getToleranceStudy_PositionSpread(),
		   source,
		   new String[] {
			   "documentation", "The tolerance of each coordinate of each element."
		   });
		addAnnotation
		  (getToleranceStudy_LineSpread(),
		   source,
		   new String[] {
			   "documentation", "The tolerance of the length of each line."
		   });
		addAnnotation
		  (getToleranceStudy_Distribution(),
		   source,
		   new String[] {
			   "documentation", "Uniform within the tolerance, or normal with the tolerance as standard deviation."
		   });
		addAnnotation
		  (getToleranceStudy_Samples(),
		   source,
		   new String[] {
			   "documentation", "How many built copies to simulate."
		   });
		addAnnotation
		  (getToleranceStudy_Seed(),
		   source,
		   new String[] {
			   "documentation", "The seed of the random numbers."
		   });
		addAnnotation
		  (getToleranceStudy_Metrics(),
		   source,
		   new String[] {
			   "documentation", "The metrics to show."
		   });
		addAnnotation
		  (getToleranceStudy_Requirements(),
		   source,
		   new String[] {
			   "documentation", "Conditions such as backscatterMin>=2.5."
		   });
		addAnnotation
		  (getToleranceStudy_Variations(),
		   source,
		   new String[] {
			   "documentation", "Tolerances on parameters."
		   });
		addAnnotation
		  (modelKindEEnum,
		   source,
		   new String[] {
			   "documentation", "The solver models."
		   });
		addAnnotation
		  (groundEEnum,
		   source,
		   new String[] {
			   "documentation", "What lies at z = 0."
		   });
		addAnnotation
		  (wiringEEnum,
		   source,
		   new String[] {
			   "documentation", "Which element is the mate of which."
		   });
		addAnnotation
		  (crossingEEnum,
		   source,
		   new String[] {
			   "documentation", "Whether a line swaps its conductors. The common line is straight unless it says otherwise."
		   });
		addAnnotation
		  (stubEndEEnum,
		   source,
		   new String[] {
			   "documentation", "How a centre stub ends."
		   });
		addAnnotation
		  (topologyEEnum,
		   source,
		   new String[] {
			   "documentation", "How the elements of a load are joined."
		   });
		addAnnotation
		  (switchOffEEnum,
		   source,
		   new String[] {
			   "documentation", "What a switch presents while it is off."
		   });
		addAnnotation
		  (amplifierDirectionEEnum,
		   source,
		   new String[] {
			   "documentation", "Which way an amplifier works."
		   });
		addAnnotation
		  (polarizationKindEEnum,
		   source,
		   new String[] {
			   "documentation", "The polarisation of a wave."
		   });
		addAnnotation
		  (measuredUnitEEnum,
		   source,
		   new String[] {
			   "documentation", "What measured values are."
		   });
		addAnnotation
		  (goalEEnum,
		   source,
		   new String[] {
			   "documentation", "The direction of an optimisation."
		   });
		addAnnotation
		  (searchMethodEEnum,
		   source,
		   new String[] {
			   "documentation", "The optimisers."
		   });
		addAnnotation
		  (distributionEEnum,
		   source,
		   new String[] {
			   "documentation", "How errors are spread."
		   });
		addAnnotation
		  (expressionEDataType,
		   source,
		   new String[] {
			   "documentation", "A number with a unit, or a formula over the parameters.",
			   "create", "return it == null || it.isBlank() ? null : Expression.of(it);",
			   "convert", "return it == null ? null : it.toString();"
		   });
		addAnnotation
		  (rowEDataType,
		   source,
		   new String[] {
			   "documentation", "Numbers with spaces between them.",
			   "create", "return it == null || it.isBlank() ? null : Row.of(it);",
			   "convert", "return it == null ? null : it.toString();"
		   });
	}

	/**
	 * Initializes the annotations for <b>urn:vanatta:slot</b>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected void createUrnvanattaslotAnnotations() {
		String source = "urn:vanatta:slot";
		addAnnotation
		  (getDesign_Frequency(),
		   source,
		   new String[] {
			   "kind", "FREQUENCY",
			   "bound", "POSITIVE",
			   "otherwise", "299.792458 MHz"
		   });
		addAnnotation
		  (getDesign_Modes(),
		   source,
		   new String[] {
			   "kind", "COUNT",
			   "bound", "POSITIVE"
		   });
		addAnnotation
		  (getDesign_FrequencyOffset(),
		   source,
		   new String[] {
			   "kind", "FREQUENCY",
			   "otherwise", "0"
		   });
		addAnnotation
		  (getDesign_ApertureWidth(),
		   source,
		   new String[] {
			   "kind", "LENGTH",
			   "bound", "POSITIVE"
		   });
		addAnnotation
		  (getDesign_ApertureHeight(),
		   source,
		   new String[] {
			   "kind", "LENGTH",
			   "bound", "POSITIVE"
		   });
		addAnnotation
		  (getParameter_Value(),
		   source,
		   new String[] {
			   "kind", "ANY"
		   });
		addAnnotation
		  (getParameter_Minimum(),
		   source,
		   new String[] {
			   "kind", "ANY"
		   });
		addAnnotation
		  (getParameter_Maximum(),
		   source,
		   new String[] {
			   "kind", "ANY"
		   });
		addAnnotation
		  (getConductor_Radius(),
		   source,
		   new String[] {
			   "kind", "LENGTH",
			   "bound", "POSITIVE",
			   "otherwise", "0.001"
		   });
		addAnnotation
		  (getConductor_Conductivity(),
		   source,
		   new String[] {
			   "kind", "CONDUCTIVITY",
			   "bound", "POSITIVE"
		   });
		addAnnotation
		  (getConductor_Segments(),
		   source,
		   new String[] {
			   "kind", "COUNT",
			   "bound", "POSITIVE"
		   });
		addAnnotation
		  (getConductor_Terminal(),
		   source,
		   new String[] {
			   "kind", "NUMBER",
			   "bound", "FRACTION",
			   "otherwise", "0.5"
		   });
		addAnnotation
		  (getConductor_InputResistance(),
		   source,
		   new String[] {
			   "kind", "IMPEDANCE",
			   "bound", "POSITIVE"
		   });
		addAnnotation
		  (getConductor_InputReactance(),
		   source,
		   new String[] {
			   "kind", "IMPEDANCE"
		   });
		addAnnotation
		  (getDipoleShape_Length(),
		   source,
		   new String[] {
			   "kind", "LENGTH",
			   "bound", "POSITIVE",
			   "otherwise", "0.5"
		   });
		addAnnotation
		  (getDipoleShape_AxisX(),
		   source,
		   new String[] {
			   "kind", "NUMBER",
			   "otherwise", "0"
		   });
		addAnnotation
		  (getDipoleShape_AxisY(),
		   source,
		   new String[] {
			   "kind", "NUMBER",
			   "otherwise", "1"
		   });
		addAnnotation
		  (getDipoleShape_AxisZ(),
		   source,
		   new String[] {
			   "kind", "NUMBER",
			   "otherwise", "0"
		   });
		addAnnotation
		  (getDipoleTemplate_CrossGap(),
		   source,
		   new String[] {
			   "kind", "LENGTH",
			   "bound", "POSITIVE"
		   });
		addAnnotation
		  (getElementOverride_Dx(),
		   source,
		   new String[] {
			   "kind", "LENGTH",
			   "otherwise", "0"
		   });
		addAnnotation
		  (getElementOverride_Dy(),
		   source,
		   new String[] {
			   "kind", "LENGTH",
			   "otherwise", "0"
		   });
		addAnnotation
		  (getElementOverride_Dz(),
		   source,
		   new String[] {
			   "kind", "LENGTH",
			   "otherwise", "0"
		   });
		addAnnotation
		  (getFreeElement_DistributedPer(),
		   source,
		   new String[] {
			   "kind", "LENGTH",
			   "bound", "POSITIVE",
			   "otherwise", "1 m"
		   });
		addAnnotation
		  (getDipole_X(),
		   source,
		   new String[] {
			   "kind", "LENGTH",
			   "otherwise", "0"
		   });
		addAnnotation
		  (getDipole_Y(),
		   source,
		   new String[] {
			   "kind", "LENGTH",
			   "otherwise", "0"
		   });
		addAnnotation
		  (getDipole_Z(),
		   source,
		   new String[] {
			   "kind", "LENGTH",
			   "otherwise", "0"
		   });
		addAnnotation
		  (getWire_X1(),
		   source,
		   new String[] {
			   "kind", "LENGTH",
			   "otherwise", "0"
		   });
		addAnnotation
		  (getWire_Y1(),
		   source,
		   new String[] {
			   "kind", "LENGTH",
			   "otherwise", "0"
		   });
		addAnnotation
		  (getWire_Z1(),
		   source,
		   new String[] {
			   "kind", "LENGTH",
			   "otherwise", "0"
		   });
		addAnnotation
		  (getWire_X2(),
		   source,
		   new String[] {
			   "kind", "LENGTH",
			   "otherwise", "0"
		   });
		addAnnotation
		  (getWire_Y2(),
		   source,
		   new String[] {
			   "kind", "LENGTH",
			   "otherwise", "0"
		   });
		addAnnotation
		  (getWire_Z2(),
		   source,
		   new String[] {
			   "kind", "LENGTH",
			   "otherwise", "0"
		   });
		addAnnotation
		  (getDipoleArray_OriginX(),
		   source,
		   new String[] {
			   "kind", "LENGTH",
			   "otherwise", "0"
		   });
		addAnnotation
		  (getDipoleArray_OriginY(),
		   source,
		   new String[] {
			   "kind", "LENGTH",
			   "otherwise", "0"
		   });
		addAnnotation
		  (getDipoleArray_OriginZ(),
		   source,
		   new String[] {
			   "kind", "LENGTH",
			   "otherwise", "0"
		   });
		addAnnotation
		  (getDipoleArray_RotationX(),
		   source,
		   new String[] {
			   "kind", "ANGLE",
			   "otherwise", "0"
		   });
		addAnnotation
		  (getDipoleArray_RotationY(),
		   source,
		   new String[] {
			   "kind", "ANGLE",
			   "otherwise", "0"
		   });
		addAnnotation
		  (getDipoleArray_RotationZ(),
		   source,
		   new String[] {
			   "kind", "ANGLE",
			   "otherwise", "0"
		   });
		addAnnotation
		  (getLinearArray_Count(),
		   source,
		   new String[] {
			   "kind", "COUNT",
			   "bound", "POSITIVE",
			   "otherwise", "4"
		   });
		addAnnotation
		  (getLinearArray_Spacing(),
		   source,
		   new String[] {
			   "kind", "LENGTH",
			   "bound", "POSITIVE",
			   "otherwise", "0.5"
		   });
		addAnnotation
		  (getPlanarArray_CountX(),
		   source,
		   new String[] {
			   "kind", "COUNT",
			   "bound", "POSITIVE",
			   "otherwise", "4"
		   });
		addAnnotation
		  (getPlanarArray_CountY(),
		   source,
		   new String[] {
			   "kind", "COUNT",
			   "bound", "POSITIVE",
			   "otherwise", "4"
		   });
		addAnnotation
		  (getPlanarArray_SpacingX(),
		   source,
		   new String[] {
			   "kind", "LENGTH",
			   "bound", "POSITIVE",
			   "otherwise", "0.6"
		   });
		addAnnotation
		  (getPlanarArray_SpacingY(),
		   source,
		   new String[] {
			   "kind", "LENGTH",
			   "bound", "POSITIVE",
			   "otherwise", "0.6"
		   });
		addAnnotation
		  (getCircularArray_Count(),
		   source,
		   new String[] {
			   "kind", "COUNT",
			   "bound", "POSITIVE",
			   "otherwise", "8"
		   });
		addAnnotation
		  (getCircularArray_Radius(),
		   source,
		   new String[] {
			   "kind", "LENGTH",
			   "bound", "POSITIVE",
			   "otherwise", "1"
		   });
		addAnnotation
		  (getCylindricalArray_Rows(),
		   source,
		   new String[] {
			   "kind", "COUNT",
			   "bound", "POSITIVE",
			   "otherwise", "2"
		   });
		addAnnotation
		  (getCylindricalArray_RowSpacing(),
		   source,
		   new String[] {
			   "kind", "LENGTH",
			   "bound", "POSITIVE",
			   "otherwise", "0.6"
		   });
		addAnnotation
		  (getSphericalArray_Count(),
		   source,
		   new String[] {
			   "kind", "COUNT",
			   "bound", "POSITIVE",
			   "otherwise", "12"
		   });
		addAnnotation
		  (getSphericalArray_Rows(),
		   source,
		   new String[] {
			   "kind", "COUNT",
			   "bound", "POSITIVE",
			   "otherwise", "3"
		   });
		addAnnotation
		  (getSphericalArray_Radius(),
		   source,
		   new String[] {
			   "kind", "LENGTH",
			   "bound", "POSITIVE",
			   "otherwise", "1.25"
		   });
		addAnnotation
		  (getLine_Length(),
		   source,
		   new String[] {
			   "kind", "LENGTH",
			   "bound", "NOT_NEGATIVE",
			   "otherwise", "0.25"
		   });
		addAnnotation
		  (getLine_Z0(),
		   source,
		   new String[] {
			   "kind", "IMPEDANCE",
			   "bound", "POSITIVE",
			   "otherwise", "73"
		   });
		addAnnotation
		  (getLine_VelocityFactor(),
		   source,
		   new String[] {
			   "kind", "NUMBER",
			   "bound", "SHARE",
			   "otherwise", "1"
		   });
		addAnnotation
		  (getLine_Loss(),
		   source,
		   new String[] {
			   "kind", "LOSS",
			   "bound", "NOT_NEGATIVE",
			   "otherwise", "0"
		   });
		addAnnotation
		  (getConnection_FromPosition(),
		   source,
		   new String[] {
			   "kind", "NUMBER",
			   "bound", "FRACTION"
		   });
		addAnnotation
		  (getConnection_ToPosition(),
		   source,
		   new String[] {
			   "kind", "NUMBER",
			   "bound", "FRACTION"
		   });
		addAnnotation
		  (getCentreStub_Length(),
		   source,
		   new String[] {
			   "kind", "LENGTH",
			   "bound", "NOT_NEGATIVE"
		   });
		addAnnotation
		  (getCentreStub_Z0(),
		   source,
		   new String[] {
			   "kind", "IMPEDANCE",
			   "bound", "POSITIVE"
		   });
		addAnnotation
		  (getTuning_Reactance(),
		   source,
		   new String[] {
			   "kind", "IMPEDANCE",
			   "otherwise", "0"
		   });
		addAnnotation
		  (getFixedImpedance_Resistance(),
		   source,
		   new String[] {
			   "kind", "IMPEDANCE",
			   "otherwise", "0"
		   });
		addAnnotation
		  (getFixedImpedance_Reactance(),
		   source,
		   new String[] {
			   "kind", "IMPEDANCE",
			   "otherwise", "0"
		   });
		addAnnotation
		  (getRlcLoad_Resistance(),
		   source,
		   new String[] {
			   "kind", "IMPEDANCE"
		   });
		addAnnotation
		  (getRlcLoad_Inductance(),
		   source,
		   new String[] {
			   "kind", "INDUCTANCE",
			   "bound", "NOT_NEGATIVE"
		   });
		addAnnotation
		  (getRlcLoad_Capacitance(),
		   source,
		   new String[] {
			   "kind", "CAPACITANCE",
			   "bound", "POSITIVE"
		   });
		addAnnotation
		  (getStubLoad_Length(),
		   source,
		   new String[] {
			   "kind", "LENGTH",
			   "bound", "NOT_NEGATIVE",
			   "otherwise", "0.25"
		   });
		addAnnotation
		  (getStubLoad_Z0(),
		   source,
		   new String[] {
			   "kind", "IMPEDANCE",
			   "bound", "POSITIVE",
			   "otherwise", "73"
		   });
		addAnnotation
		  (getStubLoad_VelocityFactor(),
		   source,
		   new String[] {
			   "kind", "NUMBER",
			   "bound", "SHARE",
			   "otherwise", "1"
		   });
		addAnnotation
		  (getStubLoad_Loss(),
		   source,
		   new String[] {
			   "kind", "LOSS",
			   "bound", "NOT_NEGATIVE",
			   "otherwise", "0"
		   });
		addAnnotation
		  (getSwitchedLoad_Position(),
		   source,
		   new String[] {
			   "kind", "COUNT",
			   "bound", "NOT_NEGATIVE",
			   "otherwise", "0"
		   });
		addAnnotation
		  (getAttachment_Position(),
		   source,
		   new String[] {
			   "kind", "NUMBER",
			   "bound", "FRACTION"
		   });
		addAnnotation
		  (getVoltageSource_Voltage(),
		   source,
		   new String[] {
			   "kind", "NUMBER",
			   "otherwise", "1"
		   });
		addAnnotation
		  (getVoltageSource_Phase(),
		   source,
		   new String[] {
			   "kind", "ANGLE",
			   "otherwise", "0"
		   });
		addAnnotation
		  (getLineSection_Length(),
		   source,
		   new String[] {
			   "kind", "LENGTH",
			   "bound", "NOT_NEGATIVE",
			   "otherwise", "0.25"
		   });
		addAnnotation
		  (getLineSection_Z0(),
		   source,
		   new String[] {
			   "kind", "IMPEDANCE",
			   "bound", "POSITIVE",
			   "otherwise", "73"
		   });
		addAnnotation
		  (getLineSection_VelocityFactor(),
		   source,
		   new String[] {
			   "kind", "NUMBER",
			   "bound", "SHARE",
			   "otherwise", "1"
		   });
		addAnnotation
		  (getLineSection_Loss(),
		   source,
		   new String[] {
			   "kind", "LOSS",
			   "bound", "NOT_NEGATIVE",
			   "otherwise", "0"
		   });
		addAnnotation
		  (getAttenuator_Loss(),
		   source,
		   new String[] {
			   "kind", "GAIN",
			   "bound", "NOT_NEGATIVE",
			   "otherwise", "3"
		   });
		addAnnotation
		  (getPhaseShifter_Phase(),
		   source,
		   new String[] {
			   "kind", "ANGLE",
			   "otherwise", "0"
		   });
		addAnnotation
		  (getLineSwitch_Closed(),
		   source,
		   new String[] {
			   "kind", "NUMBER",
			   "otherwise", "1"
		   });
		addAnnotation
		  (getAmplifier_Gain(),
		   source,
		   new String[] {
			   "kind", "GAIN",
			   "otherwise", "10"
		   });
		addAnnotation
		  (getAmplifier_Phase(),
		   source,
		   new String[] {
			   "kind", "ANGLE",
			   "otherwise", "0"
		   });
		addAnnotation
		  (getAmplifier_BandLow(),
		   source,
		   new String[] {
			   "kind", "FREQUENCY",
			   "bound", "POSITIVE",
			   "otherwise", "0.9 * frequency"
		   });
		addAnnotation
		  (getAmplifier_BandHigh(),
		   source,
		   new String[] {
			   "kind", "FREQUENCY",
			   "bound", "POSITIVE",
			   "otherwise", "1.1 * frequency"
		   });
		addAnnotation
		  (getAdmittanceTwoPort_G11(),
		   source,
		   new String[] {
			   "kind", "ADMITTANCE",
			   "otherwise", "0"
		   });
		addAnnotation
		  (getAdmittanceTwoPort_B11(),
		   source,
		   new String[] {
			   "kind", "ADMITTANCE",
			   "otherwise", "0"
		   });
		addAnnotation
		  (getAdmittanceTwoPort_G12(),
		   source,
		   new String[] {
			   "kind", "ADMITTANCE",
			   "otherwise", "0"
		   });
		addAnnotation
		  (getAdmittanceTwoPort_B12(),
		   source,
		   new String[] {
			   "kind", "ADMITTANCE",
			   "otherwise", "0"
		   });
		addAnnotation
		  (getAdmittanceTwoPort_G22(),
		   source,
		   new String[] {
			   "kind", "ADMITTANCE",
			   "otherwise", "0"
		   });
		addAnnotation
		  (getAdmittanceTwoPort_B22(),
		   source,
		   new String[] {
			   "kind", "ADMITTANCE",
			   "otherwise", "0"
		   });
		addAnnotation
		  (getScan_ThetaFrom(),
		   source,
		   new String[] {
			   "kind", "ANGLE",
			   "otherwise", "0"
		   });
		addAnnotation
		  (getScan_ThetaTo(),
		   source,
		   new String[] {
			   "kind", "ANGLE",
			   "otherwise", "90"
		   });
		addAnnotation
		  (getScan_ThetaStep(),
		   source,
		   new String[] {
			   "kind", "ANGLE",
			   "otherwise", "10"
		   });
		addAnnotation
		  (getScan_Phi(),
		   source,
		   new String[] {
			   "kind", "ANGLE",
			   "otherwise", "0"
		   });
		addAnnotation
		  (getScan_Psi(),
		   source,
		   new String[] {
			   "kind", "ANGLE",
			   "otherwise", "90"
		   });
		addAnnotation
		  (getScanDirection_Theta(),
		   source,
		   new String[] {
			   "kind", "ANGLE",
			   "otherwise", "0"
		   });
		addAnnotation
		  (getScanDirection_Phi(),
		   source,
		   new String[] {
			   "kind", "ANGLE"
		   });
		addAnnotation
		  (getScanDirection_Psi(),
		   source,
		   new String[] {
			   "kind", "ANGLE"
		   });
		addAnnotation
		  (getRadar_Power(),
		   source,
		   new String[] {
			   "kind", "POWER",
			   "otherwise", "30"
		   });
		addAnnotation
		  (getRadar_Gain(),
		   source,
		   new String[] {
			   "kind", "GAIN",
			   "otherwise", "20"
		   });
		addAnnotation
		  (getRadar_Sensitivity(),
		   source,
		   new String[] {
			   "kind", "POWER",
			   "otherwise", "-90"
		   });
		addAnnotation
		  (getMeasurement_Theta(),
		   source,
		   new String[] {
			   "kind", "ANGLE",
			   "otherwise", "0"
		   });
		addAnnotation
		  (getToleranceStudy_PositionSpread(),
		   source,
		   new String[] {
			   "kind", "LENGTH",
			   "bound", "NOT_NEGATIVE",
			   "otherwise", "0"
		   });
		addAnnotation
		  (getToleranceStudy_LineSpread(),
		   source,
		   new String[] {
			   "kind", "LENGTH",
			   "bound", "NOT_NEGATIVE",
			   "otherwise", "0"
		   });
	}

} //DesignPackageImpl
