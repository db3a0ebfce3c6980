/**
 */
package org.vanatta.model.design.util;

import org.eclipse.emf.common.notify.Adapter;
import org.eclipse.emf.common.notify.Notifier;

import org.eclipse.emf.common.notify.impl.AdapterFactoryImpl;

import org.eclipse.emf.ecore.EObject;

import org.vanatta.model.design.*;

/**
 * <!-- begin-user-doc -->
 * The <b>Adapter Factory</b> for the model.
 * It provides an adapter <code>createXXX</code> method for each class of the model.
 * <!-- end-user-doc -->
 * @see org.vanatta.model.design.DesignPackage
 * @generated
 */
public class DesignAdapterFactory extends AdapterFactoryImpl {
	/**
	 * The cached model package.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected static DesignPackage modelPackage;

	/**
	 * Creates an instance of the adapter factory.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public DesignAdapterFactory() {
		if (modelPackage == null) {
			modelPackage = DesignPackage.eINSTANCE;
		}
	}

	/**
	 * Returns whether this factory is applicable for the type of the object.
	 * <!-- begin-user-doc -->
	 * This implementation returns <code>true</code> if the object is either the model's package or is an instance object of the model.
	 * <!-- end-user-doc -->
	 * @return whether this factory is applicable for the type of the object.
	 * @generated
	 */
	@Override
	public boolean isFactoryForType(Object object) {
		if (object == modelPackage) {
			return true;
		}
		if (object instanceof EObject) {
			return ((EObject)object).eClass().getEPackage() == modelPackage;
		}
		return false;
	}

	/**
	 * The switch that delegates to the <code>createXXX</code> methods.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected DesignSwitch<Adapter> modelSwitch =
		new DesignSwitch<Adapter>() {
			@Override
			public Adapter caseDesign(Design object) {
				return createDesignAdapter();
			}
			@Override
			public Adapter caseParameter(Parameter object) {
				return createParameterAdapter();
			}
			@Override
			public Adapter caseConductor(Conductor object) {
				return createConductorAdapter();
			}
			@Override
			public Adapter caseDipoleShape(DipoleShape object) {
				return createDipoleShapeAdapter();
			}
			@Override
			public Adapter caseDipoleTemplate(DipoleTemplate object) {
				return createDipoleTemplateAdapter();
			}
			@Override
			public Adapter caseElementOverride(ElementOverride object) {
				return createElementOverrideAdapter();
			}
			@Override
			public Adapter caseFreeElement(FreeElement object) {
				return createFreeElementAdapter();
			}
			@Override
			public Adapter caseDipole(Dipole object) {
				return createDipoleAdapter();
			}
			@Override
			public Adapter caseWire(Wire object) {
				return createWireAdapter();
			}
			@Override
			public Adapter caseDipoleArray(DipoleArray object) {
				return createDipoleArrayAdapter();
			}
			@Override
			public Adapter caseLinearArray(LinearArray object) {
				return createLinearArrayAdapter();
			}
			@Override
			public Adapter casePlanarArray(PlanarArray object) {
				return createPlanarArrayAdapter();
			}
			@Override
			public Adapter caseCircularArray(CircularArray object) {
				return createCircularArrayAdapter();
			}
			@Override
			public Adapter caseCylindricalArray(CylindricalArray object) {
				return createCylindricalArrayAdapter();
			}
			@Override
			public Adapter caseSphericalArray(SphericalArray object) {
				return createSphericalArrayAdapter();
			}
			@Override
			public Adapter caseFreeArray(FreeArray object) {
				return createFreeArrayAdapter();
			}
			@Override
			public Adapter caseLine(Line object) {
				return createLineAdapter();
			}
			@Override
			public Adapter casePairOverride(PairOverride object) {
				return createPairOverrideAdapter();
			}
			@Override
			public Adapter caseConnection(Connection object) {
				return createConnectionAdapter();
			}
			@Override
			public Adapter caseCentreStub(CentreStub object) {
				return createCentreStubAdapter();
			}
			@Override
			public Adapter caseLoad(Load object) {
				return createLoadAdapter();
			}
			@Override
			public Adapter caseTuning(Tuning object) {
				return createTuningAdapter();
			}
			@Override
			public Adapter caseFixedImpedance(FixedImpedance object) {
				return createFixedImpedanceAdapter();
			}
			@Override
			public Adapter caseRlcLoad(RlcLoad object) {
				return createRlcLoadAdapter();
			}
			@Override
			public Adapter caseShortCircuit(ShortCircuit object) {
				return createShortCircuitAdapter();
			}
			@Override
			public Adapter caseOpenCircuit(OpenCircuit object) {
				return createOpenCircuitAdapter();
			}
			@Override
			public Adapter caseStubLoad(StubLoad object) {
				return createStubLoadAdapter();
			}
			@Override
			public Adapter caseMeasuredLoad(MeasuredLoad object) {
				return createMeasuredLoadAdapter();
			}
			@Override
			public Adapter caseSwitchedLoad(SwitchedLoad object) {
				return createSwitchedLoadAdapter();
			}
			@Override
			public Adapter caseAttachment(Attachment object) {
				return createAttachmentAdapter();
			}
			@Override
			public Adapter casePlacedLoad(PlacedLoad object) {
				return createPlacedLoadAdapter();
			}
			@Override
			public Adapter caseVoltageSource(VoltageSource object) {
				return createVoltageSourceAdapter();
			}
			@Override
			public Adapter casePart(Part object) {
				return createPartAdapter();
			}
			@Override
			public Adapter caseLineSection(LineSection object) {
				return createLineSectionAdapter();
			}
			@Override
			public Adapter caseAttenuator(Attenuator object) {
				return createAttenuatorAdapter();
			}
			@Override
			public Adapter casePhaseShifter(PhaseShifter object) {
				return createPhaseShifterAdapter();
			}
			@Override
			public Adapter caseLineSwitch(LineSwitch object) {
				return createLineSwitchAdapter();
			}
			@Override
			public Adapter caseSeriesElement(SeriesElement object) {
				return createSeriesElementAdapter();
			}
			@Override
			public Adapter caseShuntElement(ShuntElement object) {
				return createShuntElementAdapter();
			}
			@Override
			public Adapter caseAmplifier(Amplifier object) {
				return createAmplifierAdapter();
			}
			@Override
			public Adapter caseMeasuredTwoPort(MeasuredTwoPort object) {
				return createMeasuredTwoPortAdapter();
			}
			@Override
			public Adapter caseAdmittanceTwoPort(AdmittanceTwoPort object) {
				return createAdmittanceTwoPortAdapter();
			}
			@Override
			public Adapter caseScan(Scan object) {
				return createScanAdapter();
			}
			@Override
			public Adapter caseScanDirection(ScanDirection object) {
				return createScanDirectionAdapter();
			}
			@Override
			public Adapter caseModulation(Modulation object) {
				return createModulationAdapter();
			}
			@Override
			public Adapter caseRadar(Radar object) {
				return createRadarAdapter();
			}
			@Override
			public Adapter caseNetworkData(NetworkData object) {
				return createNetworkDataAdapter();
			}
			@Override
			public Adapter caseMeasurement(Measurement object) {
				return createMeasurementAdapter();
			}
			@Override
			public Adapter caseStudy(Study object) {
				return createStudyAdapter();
			}
			@Override
			public Adapter caseVariation(Variation object) {
				return createVariationAdapter();
			}
			@Override
			public Adapter caseSweepStudy(SweepStudy object) {
				return createSweepStudyAdapter();
			}
			@Override
			public Adapter caseOptimizationStudy(OptimizationStudy object) {
				return createOptimizationStudyAdapter();
			}
			@Override
			public Adapter caseFrontStudy(FrontStudy object) {
				return createFrontStudyAdapter();
			}
			@Override
			public Adapter caseToleranceStudy(ToleranceStudy object) {
				return createToleranceStudyAdapter();
			}
			@Override
			public Adapter defaultCase(EObject object) {
				return createEObjectAdapter();
			}
		};

	/**
	 * Creates an adapter for the <code>target</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param target the object to adapt.
	 * @return the adapter for the <code>target</code>.
	 * @generated
	 */
	@Override
	public Adapter createAdapter(Notifier target) {
		return modelSwitch.doSwitch((EObject)target);
	}


	/**
	 * Creates a new adapter for an object of class '{@link org.vanatta.model.design.Design <em>Design</em>}'.
	 * <!-- begin-user-doc -->
	 * This default implementation returns null so that we can easily ignore cases;
	 * it's useful to ignore a case when inheritance will catch all the cases anyway.
	 * <!-- end-user-doc -->
	 * @return the new adapter.
	 * @see org.vanatta.model.design.Design
	 * @generated
	 */
	public Adapter createDesignAdapter() {
		return null;
	}

	/**
	 * Creates a new adapter for an object of class '{@link org.vanatta.model.design.Parameter <em>Parameter</em>}'.
	 * <!-- begin-user-doc -->
	 * This default implementation returns null so that we can easily ignore cases;
	 * it's useful to ignore a case when inheritance will catch all the cases anyway.
	 * <!-- end-user-doc -->
	 * @return the new adapter.
	 * @see org.vanatta.model.design.Parameter
	 * @generated
	 */
	public Adapter createParameterAdapter() {
		return null;
	}

	/**
	 * Creates a new adapter for an object of class '{@link org.vanatta.model.design.Conductor <em>Conductor</em>}'.
	 * <!-- begin-user-doc -->
	 * This default implementation returns null so that we can easily ignore cases;
	 * it's useful to ignore a case when inheritance will catch all the cases anyway.
	 * <!-- end-user-doc -->
	 * @return the new adapter.
	 * @see org.vanatta.model.design.Conductor
	 * @generated
	 */
	public Adapter createConductorAdapter() {
		return null;
	}

	/**
	 * Creates a new adapter for an object of class '{@link org.vanatta.model.design.DipoleShape <em>Dipole Shape</em>}'.
	 * <!-- begin-user-doc -->
	 * This default implementation returns null so that we can easily ignore cases;
	 * it's useful to ignore a case when inheritance will catch all the cases anyway.
	 * <!-- end-user-doc -->
	 * @return the new adapter.
	 * @see org.vanatta.model.design.DipoleShape
	 * @generated
	 */
	public Adapter createDipoleShapeAdapter() {
		return null;
	}

	/**
	 * Creates a new adapter for an object of class '{@link org.vanatta.model.design.DipoleTemplate <em>Dipole Template</em>}'.
	 * <!-- begin-user-doc -->
	 * This default implementation returns null so that we can easily ignore cases;
	 * it's useful to ignore a case when inheritance will catch all the cases anyway.
	 * <!-- end-user-doc -->
	 * @return the new adapter.
	 * @see org.vanatta.model.design.DipoleTemplate
	 * @generated
	 */
	public Adapter createDipoleTemplateAdapter() {
		return null;
	}

	/**
	 * Creates a new adapter for an object of class '{@link org.vanatta.model.design.ElementOverride <em>Element Override</em>}'.
	 * <!-- begin-user-doc -->
	 * This default implementation returns null so that we can easily ignore cases;
	 * it's useful to ignore a case when inheritance will catch all the cases anyway.
	 * <!-- end-user-doc -->
	 * @return the new adapter.
	 * @see org.vanatta.model.design.ElementOverride
	 * @generated
	 */
	public Adapter createElementOverrideAdapter() {
		return null;
	}

	/**
	 * Creates a new adapter for an object of class '{@link org.vanatta.model.design.FreeElement <em>Free Element</em>}'.
	 * <!-- begin-user-doc -->
	 * This default implementation returns null so that we can easily ignore cases;
	 * it's useful to ignore a case when inheritance will catch all the cases anyway.
	 * <!-- end-user-doc -->
	 * @return the new adapter.
	 * @see org.vanatta.model.design.FreeElement
	 * @generated
	 */
	public Adapter createFreeElementAdapter() {
		return null;
	}

	/**
	 * Creates a new adapter for an object of class '{@link org.vanatta.model.design.Dipole <em>Dipole</em>}'.
	 * <!-- begin-user-doc -->
	 * This default implementation returns null so that we can easily ignore cases;
	 * it's useful to ignore a case when inheritance will catch all the cases anyway.
	 * <!-- end-user-doc -->
	 * @return the new adapter.
	 * @see org.vanatta.model.design.Dipole
	 * @generated
	 */
	public Adapter createDipoleAdapter() {
		return null;
	}

	/**
	 * Creates a new adapter for an object of class '{@link org.vanatta.model.design.Wire <em>Wire</em>}'.
	 * <!-- begin-user-doc -->
	 * This default implementation returns null so that we can easily ignore cases;
	 * it's useful to ignore a case when inheritance will catch all the cases anyway.
	 * <!-- end-user-doc -->
	 * @return the new adapter.
	 * @see org.vanatta.model.design.Wire
	 * @generated
	 */
	public Adapter createWireAdapter() {
		return null;
	}

	/**
	 * Creates a new adapter for an object of class '{@link org.vanatta.model.design.DipoleArray <em>Dipole Array</em>}'.
	 * <!-- begin-user-doc -->
	 * This default implementation returns null so that we can easily ignore cases;
	 * it's useful to ignore a case when inheritance will catch all the cases anyway.
	 * <!-- end-user-doc -->
	 * @return the new adapter.
	 * @see org.vanatta.model.design.DipoleArray
	 * @generated
	 */
	public Adapter createDipoleArrayAdapter() {
		return null;
	}

	/**
	 * Creates a new adapter for an object of class '{@link org.vanatta.model.design.LinearArray <em>Linear Array</em>}'.
	 * <!-- begin-user-doc -->
	 * This default implementation returns null so that we can easily ignore cases;
	 * it's useful to ignore a case when inheritance will catch all the cases anyway.
	 * <!-- end-user-doc -->
	 * @return the new adapter.
	 * @see org.vanatta.model.design.LinearArray
	 * @generated
	 */
	public Adapter createLinearArrayAdapter() {
		return null;
	}

	/**
	 * Creates a new adapter for an object of class '{@link org.vanatta.model.design.PlanarArray <em>Planar Array</em>}'.
	 * <!-- begin-user-doc -->
	 * This default implementation returns null so that we can easily ignore cases;
	 * it's useful to ignore a case when inheritance will catch all the cases anyway.
	 * <!-- end-user-doc -->
	 * @return the new adapter.
	 * @see org.vanatta.model.design.PlanarArray
	 * @generated
	 */
	public Adapter createPlanarArrayAdapter() {
		return null;
	}

	/**
	 * Creates a new adapter for an object of class '{@link org.vanatta.model.design.CircularArray <em>Circular Array</em>}'.
	 * <!-- begin-user-doc -->
	 * This default implementation returns null so that we can easily ignore cases;
	 * it's useful to ignore a case when inheritance will catch all the cases anyway.
	 * <!-- end-user-doc -->
	 * @return the new adapter.
	 * @see org.vanatta.model.design.CircularArray
	 * @generated
	 */
	public Adapter createCircularArrayAdapter() {
		return null;
	}

	/**
	 * Creates a new adapter for an object of class '{@link org.vanatta.model.design.CylindricalArray <em>Cylindrical Array</em>}'.
	 * <!-- begin-user-doc -->
	 * This default implementation returns null so that we can easily ignore cases;
	 * it's useful to ignore a case when inheritance will catch all the cases anyway.
	 * <!-- end-user-doc -->
	 * @return the new adapter.
	 * @see org.vanatta.model.design.CylindricalArray
	 * @generated
	 */
	public Adapter createCylindricalArrayAdapter() {
		return null;
	}

	/**
	 * Creates a new adapter for an object of class '{@link org.vanatta.model.design.SphericalArray <em>Spherical Array</em>}'.
	 * <!-- begin-user-doc -->
	 * This default implementation returns null so that we can easily ignore cases;
	 * it's useful to ignore a case when inheritance will catch all the cases anyway.
	 * <!-- end-user-doc -->
	 * @return the new adapter.
	 * @see org.vanatta.model.design.SphericalArray
	 * @generated
	 */
	public Adapter createSphericalArrayAdapter() {
		return null;
	}

	/**
	 * Creates a new adapter for an object of class '{@link org.vanatta.model.design.FreeArray <em>Free Array</em>}'.
	 * <!-- begin-user-doc -->
	 * This default implementation returns null so that we can easily ignore cases;
	 * it's useful to ignore a case when inheritance will catch all the cases anyway.
	 * <!-- end-user-doc -->
	 * @return the new adapter.
	 * @see org.vanatta.model.design.FreeArray
	 * @generated
	 */
	public Adapter createFreeArrayAdapter() {
		return null;
	}

	/**
	 * Creates a new adapter for an object of class '{@link org.vanatta.model.design.Line <em>Line</em>}'.
	 * <!-- begin-user-doc -->
	 * This default implementation returns null so that we can easily ignore cases;
	 * it's useful to ignore a case when inheritance will catch all the cases anyway.
	 * <!-- end-user-doc -->
	 * @return the new adapter.
	 * @see org.vanatta.model.design.Line
	 * @generated
	 */
	public Adapter createLineAdapter() {
		return null;
	}

	/**
	 * Creates a new adapter for an object of class '{@link org.vanatta.model.design.PairOverride <em>Pair Override</em>}'.
	 * <!-- begin-user-doc -->
	 * This default implementation returns null so that we can easily ignore cases;
	 * it's useful to ignore a case when inheritance will catch all the cases anyway.
	 * <!-- end-user-doc -->
	 * @return the new adapter.
	 * @see org.vanatta.model.design.PairOverride
	 * @generated
	 */
	public Adapter createPairOverrideAdapter() {
		return null;
	}

	/**
	 * Creates a new adapter for an object of class '{@link org.vanatta.model.design.Connection <em>Connection</em>}'.
	 * <!-- begin-user-doc -->
	 * This default implementation returns null so that we can easily ignore cases;
	 * it's useful to ignore a case when inheritance will catch all the cases anyway.
	 * <!-- end-user-doc -->
	 * @return the new adapter.
	 * @see org.vanatta.model.design.Connection
	 * @generated
	 */
	public Adapter createConnectionAdapter() {
		return null;
	}

	/**
	 * Creates a new adapter for an object of class '{@link org.vanatta.model.design.CentreStub <em>Centre Stub</em>}'.
	 * <!-- begin-user-doc -->
	 * This default implementation returns null so that we can easily ignore cases;
	 * it's useful to ignore a case when inheritance will catch all the cases anyway.
	 * <!-- end-user-doc -->
	 * @return the new adapter.
	 * @see org.vanatta.model.design.CentreStub
	 * @generated
	 */
	public Adapter createCentreStubAdapter() {
		return null;
	}

	/**
	 * Creates a new adapter for an object of class '{@link org.vanatta.model.design.Load <em>Load</em>}'.
	 * <!-- begin-user-doc -->
	 * This default implementation returns null so that we can easily ignore cases;
	 * it's useful to ignore a case when inheritance will catch all the cases anyway.
	 * <!-- end-user-doc -->
	 * @return the new adapter.
	 * @see org.vanatta.model.design.Load
	 * @generated
	 */
	public Adapter createLoadAdapter() {
		return null;
	}

	/**
	 * Creates a new adapter for an object of class '{@link org.vanatta.model.design.Tuning <em>Tuning</em>}'.
	 * <!-- begin-user-doc -->
	 * This default implementation returns null so that we can easily ignore cases;
	 * it's useful to ignore a case when inheritance will catch all the cases anyway.
	 * <!-- end-user-doc -->
	 * @return the new adapter.
	 * @see org.vanatta.model.design.Tuning
	 * @generated
	 */
	public Adapter createTuningAdapter() {
		return null;
	}

	/**
	 * Creates a new adapter for an object of class '{@link org.vanatta.model.design.FixedImpedance <em>Fixed Impedance</em>}'.
	 * <!-- begin-user-doc -->
	 * This default implementation returns null so that we can easily ignore cases;
	 * it's useful to ignore a case when inheritance will catch all the cases anyway.
	 * <!-- end-user-doc -->
	 * @return the new adapter.
	 * @see org.vanatta.model.design.FixedImpedance
	 * @generated
	 */
	public Adapter createFixedImpedanceAdapter() {
		return null;
	}

	/**
	 * Creates a new adapter for an object of class '{@link org.vanatta.model.design.RlcLoad <em>Rlc Load</em>}'.
	 * <!-- begin-user-doc -->
	 * This default implementation returns null so that we can easily ignore cases;
	 * it's useful to ignore a case when inheritance will catch all the cases anyway.
	 * <!-- end-user-doc -->
	 * @return the new adapter.
	 * @see org.vanatta.model.design.RlcLoad
	 * @generated
	 */
	public Adapter createRlcLoadAdapter() {
		return null;
	}

	/**
	 * Creates a new adapter for an object of class '{@link org.vanatta.model.design.ShortCircuit <em>Short Circuit</em>}'.
	 * <!-- begin-user-doc -->
	 * This default implementation returns null so that we can easily ignore cases;
	 * it's useful to ignore a case when inheritance will catch all the cases anyway.
	 * <!-- end-user-doc -->
	 * @return the new adapter.
	 * @see org.vanatta.model.design.ShortCircuit
	 * @generated
	 */
	public Adapter createShortCircuitAdapter() {
		return null;
	}

	/**
	 * Creates a new adapter for an object of class '{@link org.vanatta.model.design.OpenCircuit <em>Open Circuit</em>}'.
	 * <!-- begin-user-doc -->
	 * This default implementation returns null so that we can easily ignore cases;
	 * it's useful to ignore a case when inheritance will catch all the cases anyway.
	 * <!-- end-user-doc -->
	 * @return the new adapter.
	 * @see org.vanatta.model.design.OpenCircuit
	 * @generated
	 */
	public Adapter createOpenCircuitAdapter() {
		return null;
	}

	/**
	 * Creates a new adapter for an object of class '{@link org.vanatta.model.design.StubLoad <em>Stub Load</em>}'.
	 * <!-- begin-user-doc -->
	 * This default implementation returns null so that we can easily ignore cases;
	 * it's useful to ignore a case when inheritance will catch all the cases anyway.
	 * <!-- end-user-doc -->
	 * @return the new adapter.
	 * @see org.vanatta.model.design.StubLoad
	 * @generated
	 */
	public Adapter createStubLoadAdapter() {
		return null;
	}

	/**
	 * Creates a new adapter for an object of class '{@link org.vanatta.model.design.MeasuredLoad <em>Measured Load</em>}'.
	 * <!-- begin-user-doc -->
	 * This default implementation returns null so that we can easily ignore cases;
	 * it's useful to ignore a case when inheritance will catch all the cases anyway.
	 * <!-- end-user-doc -->
	 * @return the new adapter.
	 * @see org.vanatta.model.design.MeasuredLoad
	 * @generated
	 */
	public Adapter createMeasuredLoadAdapter() {
		return null;
	}

	/**
	 * Creates a new adapter for an object of class '{@link org.vanatta.model.design.SwitchedLoad <em>Switched Load</em>}'.
	 * <!-- begin-user-doc -->
	 * This default implementation returns null so that we can easily ignore cases;
	 * it's useful to ignore a case when inheritance will catch all the cases anyway.
	 * <!-- end-user-doc -->
	 * @return the new adapter.
	 * @see org.vanatta.model.design.SwitchedLoad
	 * @generated
	 */
	public Adapter createSwitchedLoadAdapter() {
		return null;
	}

	/**
	 * Creates a new adapter for an object of class '{@link org.vanatta.model.design.Attachment <em>Attachment</em>}'.
	 * <!-- begin-user-doc -->
	 * This default implementation returns null so that we can easily ignore cases;
	 * it's useful to ignore a case when inheritance will catch all the cases anyway.
	 * <!-- end-user-doc -->
	 * @return the new adapter.
	 * @see org.vanatta.model.design.Attachment
	 * @generated
	 */
	public Adapter createAttachmentAdapter() {
		return null;
	}

	/**
	 * Creates a new adapter for an object of class '{@link org.vanatta.model.design.PlacedLoad <em>Placed Load</em>}'.
	 * <!-- begin-user-doc -->
	 * This default implementation returns null so that we can easily ignore cases;
	 * it's useful to ignore a case when inheritance will catch all the cases anyway.
	 * <!-- end-user-doc -->
	 * @return the new adapter.
	 * @see org.vanatta.model.design.PlacedLoad
	 * @generated
	 */
	public Adapter createPlacedLoadAdapter() {
		return null;
	}

	/**
	 * Creates a new adapter for an object of class '{@link org.vanatta.model.design.VoltageSource <em>Voltage Source</em>}'.
	 * <!-- begin-user-doc -->
	 * This default implementation returns null so that we can easily ignore cases;
	 * it's useful to ignore a case when inheritance will catch all the cases anyway.
	 * <!-- end-user-doc -->
	 * @return the new adapter.
	 * @see org.vanatta.model.design.VoltageSource
	 * @generated
	 */
	public Adapter createVoltageSourceAdapter() {
		return null;
	}

	/**
	 * Creates a new adapter for an object of class '{@link org.vanatta.model.design.Part <em>Part</em>}'.
	 * <!-- begin-user-doc -->
	 * This default implementation returns null so that we can easily ignore cases;
	 * it's useful to ignore a case when inheritance will catch all the cases anyway.
	 * <!-- end-user-doc -->
	 * @return the new adapter.
	 * @see org.vanatta.model.design.Part
	 * @generated
	 */
	public Adapter createPartAdapter() {
		return null;
	}

	/**
	 * Creates a new adapter for an object of class '{@link org.vanatta.model.design.LineSection <em>Line Section</em>}'.
	 * <!-- begin-user-doc -->
	 * This default implementation returns null so that we can easily ignore cases;
	 * it's useful to ignore a case when inheritance will catch all the cases anyway.
	 * <!-- end-user-doc -->
	 * @return the new adapter.
	 * @see org.vanatta.model.design.LineSection
	 * @generated
	 */
	public Adapter createLineSectionAdapter() {
		return null;
	}

	/**
	 * Creates a new adapter for an object of class '{@link org.vanatta.model.design.Attenuator <em>Attenuator</em>}'.
	 * <!-- begin-user-doc -->
	 * This default implementation returns null so that we can easily ignore cases;
	 * it's useful to ignore a case when inheritance will catch all the cases anyway.
	 * <!-- end-user-doc -->
	 * @return the new adapter.
	 * @see org.vanatta.model.design.Attenuator
	 * @generated
	 */
	public Adapter createAttenuatorAdapter() {
		return null;
	}

	/**
	 * Creates a new adapter for an object of class '{@link org.vanatta.model.design.PhaseShifter <em>Phase Shifter</em>}'.
	 * <!-- begin-user-doc -->
	 * This default implementation returns null so that we can easily ignore cases;
	 * it's useful to ignore a case when inheritance will catch all the cases anyway.
	 * <!-- end-user-doc -->
	 * @return the new adapter.
	 * @see org.vanatta.model.design.PhaseShifter
	 * @generated
	 */
	public Adapter createPhaseShifterAdapter() {
		return null;
	}

	/**
	 * Creates a new adapter for an object of class '{@link org.vanatta.model.design.LineSwitch <em>Line Switch</em>}'.
	 * <!-- begin-user-doc -->
	 * This default implementation returns null so that we can easily ignore cases;
	 * it's useful to ignore a case when inheritance will catch all the cases anyway.
	 * <!-- end-user-doc -->
	 * @return the new adapter.
	 * @see org.vanatta.model.design.LineSwitch
	 * @generated
	 */
	public Adapter createLineSwitchAdapter() {
		return null;
	}

	/**
	 * Creates a new adapter for an object of class '{@link org.vanatta.model.design.SeriesElement <em>Series Element</em>}'.
	 * <!-- begin-user-doc -->
	 * This default implementation returns null so that we can easily ignore cases;
	 * it's useful to ignore a case when inheritance will catch all the cases anyway.
	 * <!-- end-user-doc -->
	 * @return the new adapter.
	 * @see org.vanatta.model.design.SeriesElement
	 * @generated
	 */
	public Adapter createSeriesElementAdapter() {
		return null;
	}

	/**
	 * Creates a new adapter for an object of class '{@link org.vanatta.model.design.ShuntElement <em>Shunt Element</em>}'.
	 * <!-- begin-user-doc -->
	 * This default implementation returns null so that we can easily ignore cases;
	 * it's useful to ignore a case when inheritance will catch all the cases anyway.
	 * <!-- end-user-doc -->
	 * @return the new adapter.
	 * @see org.vanatta.model.design.ShuntElement
	 * @generated
	 */
	public Adapter createShuntElementAdapter() {
		return null;
	}

	/**
	 * Creates a new adapter for an object of class '{@link org.vanatta.model.design.Amplifier <em>Amplifier</em>}'.
	 * <!-- begin-user-doc -->
	 * This default implementation returns null so that we can easily ignore cases;
	 * it's useful to ignore a case when inheritance will catch all the cases anyway.
	 * <!-- end-user-doc -->
	 * @return the new adapter.
	 * @see org.vanatta.model.design.Amplifier
	 * @generated
	 */
	public Adapter createAmplifierAdapter() {
		return null;
	}

	/**
	 * Creates a new adapter for an object of class '{@link org.vanatta.model.design.MeasuredTwoPort <em>Measured Two Port</em>}'.
	 * <!-- begin-user-doc -->
	 * This default implementation returns null so that we can easily ignore cases;
	 * it's useful to ignore a case when inheritance will catch all the cases anyway.
	 * <!-- end-user-doc -->
	 * @return the new adapter.
	 * @see org.vanatta.model.design.MeasuredTwoPort
	 * @generated
	 */
	public Adapter createMeasuredTwoPortAdapter() {
		return null;
	}

	/**
	 * Creates a new adapter for an object of class '{@link org.vanatta.model.design.AdmittanceTwoPort <em>Admittance Two Port</em>}'.
	 * <!-- begin-user-doc -->
	 * This default implementation returns null so that we can easily ignore cases;
	 * it's useful to ignore a case when inheritance will catch all the cases anyway.
	 * <!-- end-user-doc -->
	 * @return the new adapter.
	 * @see org.vanatta.model.design.AdmittanceTwoPort
	 * @generated
	 */
	public Adapter createAdmittanceTwoPortAdapter() {
		return null;
	}

	/**
	 * Creates a new adapter for an object of class '{@link org.vanatta.model.design.Scan <em>Scan</em>}'.
	 * <!-- begin-user-doc -->
	 * This default implementation returns null so that we can easily ignore cases;
	 * it's useful to ignore a case when inheritance will catch all the cases anyway.
	 * <!-- end-user-doc -->
	 * @return the new adapter.
	 * @see org.vanatta.model.design.Scan
	 * @generated
	 */
	public Adapter createScanAdapter() {
		return null;
	}

	/**
	 * Creates a new adapter for an object of class '{@link org.vanatta.model.design.ScanDirection <em>Scan Direction</em>}'.
	 * <!-- begin-user-doc -->
	 * This default implementation returns null so that we can easily ignore cases;
	 * it's useful to ignore a case when inheritance will catch all the cases anyway.
	 * <!-- end-user-doc -->
	 * @return the new adapter.
	 * @see org.vanatta.model.design.ScanDirection
	 * @generated
	 */
	public Adapter createScanDirectionAdapter() {
		return null;
	}

	/**
	 * Creates a new adapter for an object of class '{@link org.vanatta.model.design.Modulation <em>Modulation</em>}'.
	 * <!-- begin-user-doc -->
	 * This default implementation returns null so that we can easily ignore cases;
	 * it's useful to ignore a case when inheritance will catch all the cases anyway.
	 * <!-- end-user-doc -->
	 * @return the new adapter.
	 * @see org.vanatta.model.design.Modulation
	 * @generated
	 */
	public Adapter createModulationAdapter() {
		return null;
	}

	/**
	 * Creates a new adapter for an object of class '{@link org.vanatta.model.design.Radar <em>Radar</em>}'.
	 * <!-- begin-user-doc -->
	 * This default implementation returns null so that we can easily ignore cases;
	 * it's useful to ignore a case when inheritance will catch all the cases anyway.
	 * <!-- end-user-doc -->
	 * @return the new adapter.
	 * @see org.vanatta.model.design.Radar
	 * @generated
	 */
	public Adapter createRadarAdapter() {
		return null;
	}

	/**
	 * Creates a new adapter for an object of class '{@link org.vanatta.model.design.NetworkData <em>Network Data</em>}'.
	 * <!-- begin-user-doc -->
	 * This default implementation returns null so that we can easily ignore cases;
	 * it's useful to ignore a case when inheritance will catch all the cases anyway.
	 * <!-- end-user-doc -->
	 * @return the new adapter.
	 * @see org.vanatta.model.design.NetworkData
	 * @generated
	 */
	public Adapter createNetworkDataAdapter() {
		return null;
	}

	/**
	 * Creates a new adapter for an object of class '{@link org.vanatta.model.design.Measurement <em>Measurement</em>}'.
	 * <!-- begin-user-doc -->
	 * This default implementation returns null so that we can easily ignore cases;
	 * it's useful to ignore a case when inheritance will catch all the cases anyway.
	 * <!-- end-user-doc -->
	 * @return the new adapter.
	 * @see org.vanatta.model.design.Measurement
	 * @generated
	 */
	public Adapter createMeasurementAdapter() {
		return null;
	}

	/**
	 * Creates a new adapter for an object of class '{@link org.vanatta.model.design.Study <em>Study</em>}'.
	 * <!-- begin-user-doc -->
	 * This default implementation returns null so that we can easily ignore cases;
	 * it's useful to ignore a case when inheritance will catch all the cases anyway.
	 * <!-- end-user-doc -->
	 * @return the new adapter.
	 * @see org.vanatta.model.design.Study
	 * @generated
	 */
	public Adapter createStudyAdapter() {
		return null;
	}

	/**
	 * Creates a new adapter for an object of class '{@link org.vanatta.model.design.Variation <em>Variation</em>}'.
	 * <!-- begin-user-doc -->
	 * This default implementation returns null so that we can easily ignore cases;
	 * it's useful to ignore a case when inheritance will catch all the cases anyway.
	 * <!-- end-user-doc -->
	 * @return the new adapter.
	 * @see org.vanatta.model.design.Variation
	 * @generated
	 */
	public Adapter createVariationAdapter() {
		return null;
	}

	/**
	 * Creates a new adapter for an object of class '{@link org.vanatta.model.design.SweepStudy <em>Sweep Study</em>}'.
	 * <!-- begin-user-doc -->
	 * This default implementation returns null so that we can easily ignore cases;
	 * it's useful to ignore a case when inheritance will catch all the cases anyway.
	 * <!-- end-user-doc -->
	 * @return the new adapter.
	 * @see org.vanatta.model.design.SweepStudy
	 * @generated
	 */
	public Adapter createSweepStudyAdapter() {
		return null;
	}

	/**
	 * Creates a new adapter for an object of class '{@link org.vanatta.model.design.OptimizationStudy <em>Optimization Study</em>}'.
	 * <!-- begin-user-doc -->
	 * This default implementation returns null so that we can easily ignore cases;
	 * it's useful to ignore a case when inheritance will catch all the cases anyway.
	 * <!-- end-user-doc -->
	 * @return the new adapter.
	 * @see org.vanatta.model.design.OptimizationStudy
	 * @generated
	 */
	public Adapter createOptimizationStudyAdapter() {
		return null;
	}

	/**
	 * Creates a new adapter for an object of class '{@link org.vanatta.model.design.FrontStudy <em>Front Study</em>}'.
	 * <!-- begin-user-doc -->
	 * This default implementation returns null so that we can easily ignore cases;
	 * it's useful to ignore a case when inheritance will catch all the cases anyway.
	 * <!-- end-user-doc -->
	 * @return the new adapter.
	 * @see org.vanatta.model.design.FrontStudy
	 * @generated
	 */
	public Adapter createFrontStudyAdapter() {
		return null;
	}

	/**
	 * Creates a new adapter for an object of class '{@link org.vanatta.model.design.ToleranceStudy <em>Tolerance Study</em>}'.
	 * <!-- begin-user-doc -->
	 * This default implementation returns null so that we can easily ignore cases;
	 * it's useful to ignore a case when inheritance will catch all the cases anyway.
	 * <!-- end-user-doc -->
	 * @return the new adapter.
	 * @see org.vanatta.model.design.ToleranceStudy
	 * @generated
	 */
	public Adapter createToleranceStudyAdapter() {
		return null;
	}

	/**
	 * Creates a new adapter for the default case.
	 * <!-- begin-user-doc -->
	 * This default implementation returns null.
	 * <!-- end-user-doc -->
	 * @return the new adapter.
	 * @generated
	 */
	public Adapter createEObjectAdapter() {
		return null;
	}

} //DesignAdapterFactory
