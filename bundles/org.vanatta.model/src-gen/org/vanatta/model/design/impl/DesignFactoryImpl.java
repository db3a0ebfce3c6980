/**
 */
package org.vanatta.model.design.impl;

import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EDataType;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;

import org.eclipse.emf.ecore.impl.EFactoryImpl;

import org.eclipse.emf.ecore.plugin.EcorePlugin;

import org.vanatta.model.design.*;

import org.vanatta.model.expression.Expression;
import org.vanatta.model.expression.Row;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model <b>Factory</b>.
 * <!-- end-user-doc -->
 * @generated
 */
public class DesignFactoryImpl extends EFactoryImpl implements DesignFactory {
	/**
	 * Creates the default factory implementation.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public static DesignFactory init() {
		try {
			DesignFactory theDesignFactory = (DesignFactory)EPackage.Registry.INSTANCE.getEFactory(DesignPackage.eNS_URI);
			if (theDesignFactory != null) {
				return theDesignFactory;
			}
		}
		catch (Exception exception) {
			EcorePlugin.INSTANCE.log(exception);
		}
		return new DesignFactoryImpl();
	}

	/**
	 * Creates an instance of the factory.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public DesignFactoryImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EObject create(EClass eClass) {
		switch (eClass.getClassifierID()) {
			case DesignPackage.DESIGN: return createDesign();
			case DesignPackage.PARAMETER: return createParameter();
			case DesignPackage.DIPOLE_TEMPLATE: return createDipoleTemplate();
			case DesignPackage.ELEMENT_OVERRIDE: return createElementOverride();
			case DesignPackage.DIPOLE: return createDipole();
			case DesignPackage.WIRE: return createWire();
			case DesignPackage.LINEAR_ARRAY: return createLinearArray();
			case DesignPackage.PLANAR_ARRAY: return createPlanarArray();
			case DesignPackage.CIRCULAR_ARRAY: return createCircularArray();
			case DesignPackage.CYLINDRICAL_ARRAY: return createCylindricalArray();
			case DesignPackage.SPHERICAL_ARRAY: return createSphericalArray();
			case DesignPackage.FREE_ARRAY: return createFreeArray();
			case DesignPackage.LINE: return createLine();
			case DesignPackage.PAIR_OVERRIDE: return createPairOverride();
			case DesignPackage.CONNECTION: return createConnection();
			case DesignPackage.CENTRE_STUB: return createCentreStub();
			case DesignPackage.TUNING: return createTuning();
			case DesignPackage.FIXED_IMPEDANCE: return createFixedImpedance();
			case DesignPackage.RLC_LOAD: return createRlcLoad();
			case DesignPackage.SHORT_CIRCUIT: return createShortCircuit();
			case DesignPackage.OPEN_CIRCUIT: return createOpenCircuit();
			case DesignPackage.STUB_LOAD: return createStubLoad();
			case DesignPackage.MEASURED_LOAD: return createMeasuredLoad();
			case DesignPackage.SWITCHED_LOAD: return createSwitchedLoad();
			case DesignPackage.PLACED_LOAD: return createPlacedLoad();
			case DesignPackage.VOLTAGE_SOURCE: return createVoltageSource();
			case DesignPackage.LINE_SECTION: return createLineSection();
			case DesignPackage.ATTENUATOR: return createAttenuator();
			case DesignPackage.PHASE_SHIFTER: return createPhaseShifter();
			case DesignPackage.LINE_SWITCH: return createLineSwitch();
			case DesignPackage.SERIES_ELEMENT: return createSeriesElement();
			case DesignPackage.SHUNT_ELEMENT: return createShuntElement();
			case DesignPackage.AMPLIFIER: return createAmplifier();
			case DesignPackage.MEASURED_TWO_PORT: return createMeasuredTwoPort();
			case DesignPackage.ADMITTANCE_TWO_PORT: return createAdmittanceTwoPort();
			case DesignPackage.SCAN: return createScan();
			case DesignPackage.SCAN_DIRECTION: return createScanDirection();
			case DesignPackage.MODULATION: return createModulation();
			case DesignPackage.RADAR: return createRadar();
			case DesignPackage.NETWORK_DATA: return createNetworkData();
			case DesignPackage.MEASUREMENT: return createMeasurement();
			case DesignPackage.VARIATION: return createVariation();
			case DesignPackage.SWEEP_STUDY: return createSweepStudy();
			case DesignPackage.OPTIMIZATION_STUDY: return createOptimizationStudy();
			case DesignPackage.FRONT_STUDY: return createFrontStudy();
			case DesignPackage.TOLERANCE_STUDY: return createToleranceStudy();
			default:
				throw new IllegalArgumentException("The class '" + eClass.getName() + "' is not a valid classifier");
		}
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Object createFromString(EDataType eDataType, String initialValue) {
		switch (eDataType.getClassifierID()) {
			case DesignPackage.MODEL_KIND:
				return createModelKindFromString(eDataType, initialValue);
			case DesignPackage.GROUND:
				return createGroundFromString(eDataType, initialValue);
			case DesignPackage.WIRING:
				return createWiringFromString(eDataType, initialValue);
			case DesignPackage.CROSSING:
				return createCrossingFromString(eDataType, initialValue);
			case DesignPackage.STUB_END:
				return createStubEndFromString(eDataType, initialValue);
			case DesignPackage.TOPOLOGY:
				return createTopologyFromString(eDataType, initialValue);
			case DesignPackage.SWITCH_OFF:
				return createSwitchOffFromString(eDataType, initialValue);
			case DesignPackage.AMPLIFIER_DIRECTION:
				return createAmplifierDirectionFromString(eDataType, initialValue);
			case DesignPackage.POLARIZATION_KIND:
				return createPolarizationKindFromString(eDataType, initialValue);
			case DesignPackage.MEASURED_UNIT:
				return createMeasuredUnitFromString(eDataType, initialValue);
			case DesignPackage.GOAL:
				return createGoalFromString(eDataType, initialValue);
			case DesignPackage.SEARCH_METHOD:
				return createSearchMethodFromString(eDataType, initialValue);
			case DesignPackage.DISTRIBUTION:
				return createDistributionFromString(eDataType, initialValue);
			case DesignPackage.EXPRESSION:
				return createExpressionFromString(eDataType, initialValue);
			case DesignPackage.ROW:
				return createRowFromString(eDataType, initialValue);
			default:
				throw new IllegalArgumentException("The datatype '" + eDataType.getName() + "' is not a valid classifier");
		}
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String convertToString(EDataType eDataType, Object instanceValue) {
		switch (eDataType.getClassifierID()) {
			case DesignPackage.MODEL_KIND:
				return convertModelKindToString(eDataType, instanceValue);
			case DesignPackage.GROUND:
				return convertGroundToString(eDataType, instanceValue);
			case DesignPackage.WIRING:
				return convertWiringToString(eDataType, instanceValue);
			case DesignPackage.CROSSING:
				return convertCrossingToString(eDataType, instanceValue);
			case DesignPackage.STUB_END:
				return convertStubEndToString(eDataType, instanceValue);
			case DesignPackage.TOPOLOGY:
				return convertTopologyToString(eDataType, instanceValue);
			case DesignPackage.SWITCH_OFF:
				return convertSwitchOffToString(eDataType, instanceValue);
			case DesignPackage.AMPLIFIER_DIRECTION:
				return convertAmplifierDirectionToString(eDataType, instanceValue);
			case DesignPackage.POLARIZATION_KIND:
				return convertPolarizationKindToString(eDataType, instanceValue);
			case DesignPackage.MEASURED_UNIT:
				return convertMeasuredUnitToString(eDataType, instanceValue);
			case DesignPackage.GOAL:
				return convertGoalToString(eDataType, instanceValue);
			case DesignPackage.SEARCH_METHOD:
				return convertSearchMethodToString(eDataType, instanceValue);
			case DesignPackage.DISTRIBUTION:
				return convertDistributionToString(eDataType, instanceValue);
			case DesignPackage.EXPRESSION:
				return convertExpressionToString(eDataType, instanceValue);
			case DesignPackage.ROW:
				return convertRowToString(eDataType, instanceValue);
			default:
				throw new IllegalArgumentException("The datatype '" + eDataType.getName() + "' is not a valid classifier");
		}
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Design createDesign() {
		DesignImpl design = new DesignImpl();
		return design;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Parameter createParameter() {
		ParameterImpl parameter = new ParameterImpl();
		return parameter;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public DipoleTemplate createDipoleTemplate() {
		DipoleTemplateImpl dipoleTemplate = new DipoleTemplateImpl();
		return dipoleTemplate;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public ElementOverride createElementOverride() {
		ElementOverrideImpl elementOverride = new ElementOverrideImpl();
		return elementOverride;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Dipole createDipole() {
		DipoleImpl dipole = new DipoleImpl();
		return dipole;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Wire createWire() {
		WireImpl wire = new WireImpl();
		return wire;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public LinearArray createLinearArray() {
		LinearArrayImpl linearArray = new LinearArrayImpl();
		return linearArray;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public PlanarArray createPlanarArray() {
		PlanarArrayImpl planarArray = new PlanarArrayImpl();
		return planarArray;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public CircularArray createCircularArray() {
		CircularArrayImpl circularArray = new CircularArrayImpl();
		return circularArray;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public CylindricalArray createCylindricalArray() {
		CylindricalArrayImpl cylindricalArray = new CylindricalArrayImpl();
		return cylindricalArray;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public SphericalArray createSphericalArray() {
		SphericalArrayImpl sphericalArray = new SphericalArrayImpl();
		return sphericalArray;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public FreeArray createFreeArray() {
		FreeArrayImpl freeArray = new FreeArrayImpl();
		return freeArray;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Line createLine() {
		LineImpl line = new LineImpl();
		return line;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public PairOverride createPairOverride() {
		PairOverrideImpl pairOverride = new PairOverrideImpl();
		return pairOverride;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Connection createConnection() {
		ConnectionImpl connection = new ConnectionImpl();
		return connection;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public CentreStub createCentreStub() {
		CentreStubImpl centreStub = new CentreStubImpl();
		return centreStub;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Tuning createTuning() {
		TuningImpl tuning = new TuningImpl();
		return tuning;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public FixedImpedance createFixedImpedance() {
		FixedImpedanceImpl fixedImpedance = new FixedImpedanceImpl();
		return fixedImpedance;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public RlcLoad createRlcLoad() {
		RlcLoadImpl rlcLoad = new RlcLoadImpl();
		return rlcLoad;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public ShortCircuit createShortCircuit() {
		ShortCircuitImpl shortCircuit = new ShortCircuitImpl();
		return shortCircuit;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public OpenCircuit createOpenCircuit() {
		OpenCircuitImpl openCircuit = new OpenCircuitImpl();
		return openCircuit;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public StubLoad createStubLoad() {
		StubLoadImpl stubLoad = new StubLoadImpl();
		return stubLoad;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public MeasuredLoad createMeasuredLoad() {
		MeasuredLoadImpl measuredLoad = new MeasuredLoadImpl();
		return measuredLoad;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public SwitchedLoad createSwitchedLoad() {
		SwitchedLoadImpl switchedLoad = new SwitchedLoadImpl();
		return switchedLoad;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public PlacedLoad createPlacedLoad() {
		PlacedLoadImpl placedLoad = new PlacedLoadImpl();
		return placedLoad;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public VoltageSource createVoltageSource() {
		VoltageSourceImpl voltageSource = new VoltageSourceImpl();
		return voltageSource;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public LineSection createLineSection() {
		LineSectionImpl lineSection = new LineSectionImpl();
		return lineSection;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Attenuator createAttenuator() {
		AttenuatorImpl attenuator = new AttenuatorImpl();
		return attenuator;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public PhaseShifter createPhaseShifter() {
		PhaseShifterImpl phaseShifter = new PhaseShifterImpl();
		return phaseShifter;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public LineSwitch createLineSwitch() {
		LineSwitchImpl lineSwitch = new LineSwitchImpl();
		return lineSwitch;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public SeriesElement createSeriesElement() {
		SeriesElementImpl seriesElement = new SeriesElementImpl();
		return seriesElement;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public ShuntElement createShuntElement() {
		ShuntElementImpl shuntElement = new ShuntElementImpl();
		return shuntElement;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Amplifier createAmplifier() {
		AmplifierImpl amplifier = new AmplifierImpl();
		return amplifier;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public MeasuredTwoPort createMeasuredTwoPort() {
		MeasuredTwoPortImpl measuredTwoPort = new MeasuredTwoPortImpl();
		return measuredTwoPort;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public AdmittanceTwoPort createAdmittanceTwoPort() {
		AdmittanceTwoPortImpl admittanceTwoPort = new AdmittanceTwoPortImpl();
		return admittanceTwoPort;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Scan createScan() {
		ScanImpl scan = new ScanImpl();
		return scan;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public ScanDirection createScanDirection() {
		ScanDirectionImpl scanDirection = new ScanDirectionImpl();
		return scanDirection;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Modulation createModulation() {
		ModulationImpl modulation = new ModulationImpl();
		return modulation;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Radar createRadar() {
		RadarImpl radar = new RadarImpl();
		return radar;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public NetworkData createNetworkData() {
		NetworkDataImpl networkData = new NetworkDataImpl();
		return networkData;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Measurement createMeasurement() {
		MeasurementImpl measurement = new MeasurementImpl();
		return measurement;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Variation createVariation() {
		VariationImpl variation = new VariationImpl();
		return variation;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public SweepStudy createSweepStudy() {
		SweepStudyImpl sweepStudy = new SweepStudyImpl();
		return sweepStudy;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public OptimizationStudy createOptimizationStudy() {
		OptimizationStudyImpl optimizationStudy = new OptimizationStudyImpl();
		return optimizationStudy;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public FrontStudy createFrontStudy() {
		FrontStudyImpl frontStudy = new FrontStudyImpl();
		return frontStudy;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public ToleranceStudy createToleranceStudy() {
		ToleranceStudyImpl toleranceStudy = new ToleranceStudyImpl();
		return toleranceStudy;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public ModelKind createModelKindFromString(EDataType eDataType, String initialValue) {
		ModelKind result = ModelKind.get(initialValue);
		if (result == null) throw new IllegalArgumentException("The value '" + initialValue + "' is not a valid enumerator of '" + eDataType.getName() + "'");
		return result;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public String convertModelKindToString(EDataType eDataType, Object instanceValue) {
		return instanceValue == null ? null : instanceValue.toString();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public Ground createGroundFromString(EDataType eDataType, String initialValue) {
		Ground result = Ground.get(initialValue);
		if (result == null) throw new IllegalArgumentException("The value '" + initialValue + "' is not a valid enumerator of '" + eDataType.getName() + "'");
		return result;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public String convertGroundToString(EDataType eDataType, Object instanceValue) {
		return instanceValue == null ? null : instanceValue.toString();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public Wiring createWiringFromString(EDataType eDataType, String initialValue) {
		Wiring result = Wiring.get(initialValue);
		if (result == null) throw new IllegalArgumentException("The value '" + initialValue + "' is not a valid enumerator of '" + eDataType.getName() + "'");
		return result;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public String convertWiringToString(EDataType eDataType, Object instanceValue) {
		return instanceValue == null ? null : instanceValue.toString();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public Crossing createCrossingFromString(EDataType eDataType, String initialValue) {
		Crossing result = Crossing.get(initialValue);
		if (result == null) throw new IllegalArgumentException("The value '" + initialValue + "' is not a valid enumerator of '" + eDataType.getName() + "'");
		return result;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public String convertCrossingToString(EDataType eDataType, Object instanceValue) {
		return instanceValue == null ? null : instanceValue.toString();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public StubEnd createStubEndFromString(EDataType eDataType, String initialValue) {
		StubEnd result = StubEnd.get(initialValue);
		if (result == null) throw new IllegalArgumentException("The value '" + initialValue + "' is not a valid enumerator of '" + eDataType.getName() + "'");
		return result;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public String convertStubEndToString(EDataType eDataType, Object instanceValue) {
		return instanceValue == null ? null : instanceValue.toString();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public Topology createTopologyFromString(EDataType eDataType, String initialValue) {
		Topology result = Topology.get(initialValue);
		if (result == null) throw new IllegalArgumentException("The value '" + initialValue + "' is not a valid enumerator of '" + eDataType.getName() + "'");
		return result;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public String convertTopologyToString(EDataType eDataType, Object instanceValue) {
		return instanceValue == null ? null : instanceValue.toString();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public SwitchOff createSwitchOffFromString(EDataType eDataType, String initialValue) {
		SwitchOff result = SwitchOff.get(initialValue);
		if (result == null) throw new IllegalArgumentException("The value '" + initialValue + "' is not a valid enumerator of '" + eDataType.getName() + "'");
		return result;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public String convertSwitchOffToString(EDataType eDataType, Object instanceValue) {
		return instanceValue == null ? null : instanceValue.toString();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public AmplifierDirection createAmplifierDirectionFromString(EDataType eDataType, String initialValue) {
		AmplifierDirection result = AmplifierDirection.get(initialValue);
		if (result == null) throw new IllegalArgumentException("The value '" + initialValue + "' is not a valid enumerator of '" + eDataType.getName() + "'");
		return result;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public String convertAmplifierDirectionToString(EDataType eDataType, Object instanceValue) {
		return instanceValue == null ? null : instanceValue.toString();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public PolarizationKind createPolarizationKindFromString(EDataType eDataType, String initialValue) {
		PolarizationKind result = PolarizationKind.get(initialValue);
		if (result == null) throw new IllegalArgumentException("The value '" + initialValue + "' is not a valid enumerator of '" + eDataType.getName() + "'");
		return result;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public String convertPolarizationKindToString(EDataType eDataType, Object instanceValue) {
		return instanceValue == null ? null : instanceValue.toString();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public MeasuredUnit createMeasuredUnitFromString(EDataType eDataType, String initialValue) {
		MeasuredUnit result = MeasuredUnit.get(initialValue);
		if (result == null) throw new IllegalArgumentException("The value '" + initialValue + "' is not a valid enumerator of '" + eDataType.getName() + "'");
		return result;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public String convertMeasuredUnitToString(EDataType eDataType, Object instanceValue) {
		return instanceValue == null ? null : instanceValue.toString();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public Goal createGoalFromString(EDataType eDataType, String initialValue) {
		Goal result = Goal.get(initialValue);
		if (result == null) throw new IllegalArgumentException("The value '" + initialValue + "' is not a valid enumerator of '" + eDataType.getName() + "'");
		return result;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public String convertGoalToString(EDataType eDataType, Object instanceValue) {
		return instanceValue == null ? null : instanceValue.toString();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public SearchMethod createSearchMethodFromString(EDataType eDataType, String initialValue) {
		SearchMethod result = SearchMethod.get(initialValue);
		if (result == null) throw new IllegalArgumentException("The value '" + initialValue + "' is not a valid enumerator of '" + eDataType.getName() + "'");
		return result;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public String convertSearchMethodToString(EDataType eDataType, Object instanceValue) {
		return instanceValue == null ? null : instanceValue.toString();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public Distribution createDistributionFromString(EDataType eDataType, String initialValue) {
		Distribution result = Distribution.get(initialValue);
		if (result == null) throw new IllegalArgumentException("The value '" + initialValue + "' is not a valid enumerator of '" + eDataType.getName() + "'");
		return result;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public String convertDistributionToString(EDataType eDataType, Object instanceValue) {
		return instanceValue == null ? null : instanceValue.toString();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public Expression createExpression(final String it) {
		return it == null || it.isBlank() ? null : Expression.of(it);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public Expression createExpressionFromString(EDataType eDataType, String initialValue) {
		return createExpression(initialValue);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public String convertExpression(final Expression it) {
		return it == null ? null : it.toString();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public String convertExpressionToString(EDataType eDataType, Object instanceValue) {
		return convertExpression((Expression)instanceValue);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public Row createRow(final String it) {
		return it == null || it.isBlank() ? null : Row.of(it);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public Row createRowFromString(EDataType eDataType, String initialValue) {
		return createRow(initialValue);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public String convertRow(final Row it) {
		return it == null ? null : it.toString();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public String convertRowToString(EDataType eDataType, Object instanceValue) {
		return convertRow((Row)instanceValue);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public DesignPackage getDesignPackage() {
		return (DesignPackage)getEPackage();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @deprecated
	 * @generated
	 */
	@Deprecated
	public static DesignPackage getPackage() {
		return DesignPackage.eINSTANCE;
	}

} //DesignFactoryImpl
