/**
 */
package org.vanatta.model.design.util;

import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;

import org.eclipse.emf.ecore.util.Switch;

import org.vanatta.model.design.*;

/**
 * <!-- begin-user-doc -->
 * The <b>Switch</b> for the model's inheritance hierarchy.
 * It supports the call {@link #doSwitch(EObject) doSwitch(object)}
 * to invoke the <code>caseXXX</code> method for each class of the model,
 * starting with the actual class of the object
 * and proceeding up the inheritance hierarchy
 * until a non-null result is returned,
 * which is the result of the switch.
 * <!-- end-user-doc -->
 * @see org.vanatta.model.design.DesignPackage
 * @generated
 */
public class DesignSwitch<T> extends Switch<T> {
	/**
	 * The cached model package
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected static DesignPackage modelPackage;

	/**
	 * Creates an instance of the switch.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public DesignSwitch() {
		if (modelPackage == null) {
			modelPackage = DesignPackage.eINSTANCE;
		}
	}

	/**
	 * Checks whether this is a switch for the given package.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param ePackage the package in question.
	 * @return whether this is a switch for the given package.
	 * @generated
	 */
	@Override
	protected boolean isSwitchFor(EPackage ePackage) {
		return ePackage == modelPackage;
	}

	/**
	 * Calls <code>caseXXX</code> for each class of the model until one returns a non null result; it yields that result.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the first non-null result returned by a <code>caseXXX</code> call.
	 * @generated
	 */
	@Override
	protected T doSwitch(int classifierID, EObject theEObject) {
		switch (classifierID) {
			case DesignPackage.DESIGN: {
				Design design = (Design)theEObject;
				T result = caseDesign(design);
				if (result == null) result = defaultCase(theEObject);
				return result;
			}
			case DesignPackage.PARAMETER: {
				Parameter parameter = (Parameter)theEObject;
				T result = caseParameter(parameter);
				if (result == null) result = defaultCase(theEObject);
				return result;
			}
			case DesignPackage.CONDUCTOR: {
				Conductor conductor = (Conductor)theEObject;
				T result = caseConductor(conductor);
				if (result == null) result = defaultCase(theEObject);
				return result;
			}
			case DesignPackage.DIPOLE_SHAPE: {
				DipoleShape dipoleShape = (DipoleShape)theEObject;
				T result = caseDipoleShape(dipoleShape);
				if (result == null) result = caseConductor(dipoleShape);
				if (result == null) result = defaultCase(theEObject);
				return result;
			}
			case DesignPackage.DIPOLE_TEMPLATE: {
				DipoleTemplate dipoleTemplate = (DipoleTemplate)theEObject;
				T result = caseDipoleTemplate(dipoleTemplate);
				if (result == null) result = caseDipoleShape(dipoleTemplate);
				if (result == null) result = caseConductor(dipoleTemplate);
				if (result == null) result = defaultCase(theEObject);
				return result;
			}
			case DesignPackage.ELEMENT_OVERRIDE: {
				ElementOverride elementOverride = (ElementOverride)theEObject;
				T result = caseElementOverride(elementOverride);
				if (result == null) result = caseDipoleShape(elementOverride);
				if (result == null) result = caseConductor(elementOverride);
				if (result == null) result = defaultCase(theEObject);
				return result;
			}
			case DesignPackage.FREE_ELEMENT: {
				FreeElement freeElement = (FreeElement)theEObject;
				T result = caseFreeElement(freeElement);
				if (result == null) result = caseConductor(freeElement);
				if (result == null) result = defaultCase(theEObject);
				return result;
			}
			case DesignPackage.DIPOLE: {
				Dipole dipole = (Dipole)theEObject;
				T result = caseDipole(dipole);
				if (result == null) result = caseFreeElement(dipole);
				if (result == null) result = caseDipoleShape(dipole);
				if (result == null) result = caseConductor(dipole);
				if (result == null) result = defaultCase(theEObject);
				return result;
			}
			case DesignPackage.WIRE: {
				Wire wire = (Wire)theEObject;
				T result = caseWire(wire);
				if (result == null) result = caseFreeElement(wire);
				if (result == null) result = caseConductor(wire);
				if (result == null) result = defaultCase(theEObject);
				return result;
			}
			case DesignPackage.DIPOLE_ARRAY: {
				DipoleArray dipoleArray = (DipoleArray)theEObject;
				T result = caseDipoleArray(dipoleArray);
				if (result == null) result = defaultCase(theEObject);
				return result;
			}
			case DesignPackage.LINEAR_ARRAY: {
				LinearArray linearArray = (LinearArray)theEObject;
				T result = caseLinearArray(linearArray);
				if (result == null) result = caseDipoleArray(linearArray);
				if (result == null) result = defaultCase(theEObject);
				return result;
			}
			case DesignPackage.PLANAR_ARRAY: {
				PlanarArray planarArray = (PlanarArray)theEObject;
				T result = casePlanarArray(planarArray);
				if (result == null) result = caseDipoleArray(planarArray);
				if (result == null) result = defaultCase(theEObject);
				return result;
			}
			case DesignPackage.CIRCULAR_ARRAY: {
				CircularArray circularArray = (CircularArray)theEObject;
				T result = caseCircularArray(circularArray);
				if (result == null) result = caseDipoleArray(circularArray);
				if (result == null) result = defaultCase(theEObject);
				return result;
			}
			case DesignPackage.CYLINDRICAL_ARRAY: {
				CylindricalArray cylindricalArray = (CylindricalArray)theEObject;
				T result = caseCylindricalArray(cylindricalArray);
				if (result == null) result = caseCircularArray(cylindricalArray);
				if (result == null) result = caseDipoleArray(cylindricalArray);
				if (result == null) result = defaultCase(theEObject);
				return result;
			}
			case DesignPackage.SPHERICAL_ARRAY: {
				SphericalArray sphericalArray = (SphericalArray)theEObject;
				T result = caseSphericalArray(sphericalArray);
				if (result == null) result = caseDipoleArray(sphericalArray);
				if (result == null) result = defaultCase(theEObject);
				return result;
			}
			case DesignPackage.FREE_ARRAY: {
				FreeArray freeArray = (FreeArray)theEObject;
				T result = caseFreeArray(freeArray);
				if (result == null) result = caseDipoleArray(freeArray);
				if (result == null) result = defaultCase(theEObject);
				return result;
			}
			case DesignPackage.LINE: {
				Line line = (Line)theEObject;
				T result = caseLine(line);
				if (result == null) result = defaultCase(theEObject);
				return result;
			}
			case DesignPackage.PAIR_OVERRIDE: {
				PairOverride pairOverride = (PairOverride)theEObject;
				T result = casePairOverride(pairOverride);
				if (result == null) result = caseLine(pairOverride);
				if (result == null) result = defaultCase(theEObject);
				return result;
			}
			case DesignPackage.CONNECTION: {
				Connection connection = (Connection)theEObject;
				T result = caseConnection(connection);
				if (result == null) result = caseLine(connection);
				if (result == null) result = defaultCase(theEObject);
				return result;
			}
			case DesignPackage.CENTRE_STUB: {
				CentreStub centreStub = (CentreStub)theEObject;
				T result = caseCentreStub(centreStub);
				if (result == null) result = defaultCase(theEObject);
				return result;
			}
			case DesignPackage.LOAD: {
				Load load = (Load)theEObject;
				T result = caseLoad(load);
				if (result == null) result = defaultCase(theEObject);
				return result;
			}
			case DesignPackage.TUNING: {
				Tuning tuning = (Tuning)theEObject;
				T result = caseTuning(tuning);
				if (result == null) result = caseLoad(tuning);
				if (result == null) result = defaultCase(theEObject);
				return result;
			}
			case DesignPackage.FIXED_IMPEDANCE: {
				FixedImpedance fixedImpedance = (FixedImpedance)theEObject;
				T result = caseFixedImpedance(fixedImpedance);
				if (result == null) result = caseLoad(fixedImpedance);
				if (result == null) result = defaultCase(theEObject);
				return result;
			}
			case DesignPackage.RLC_LOAD: {
				RlcLoad rlcLoad = (RlcLoad)theEObject;
				T result = caseRlcLoad(rlcLoad);
				if (result == null) result = caseLoad(rlcLoad);
				if (result == null) result = defaultCase(theEObject);
				return result;
			}
			case DesignPackage.SHORT_CIRCUIT: {
				ShortCircuit shortCircuit = (ShortCircuit)theEObject;
				T result = caseShortCircuit(shortCircuit);
				if (result == null) result = caseLoad(shortCircuit);
				if (result == null) result = defaultCase(theEObject);
				return result;
			}
			case DesignPackage.OPEN_CIRCUIT: {
				OpenCircuit openCircuit = (OpenCircuit)theEObject;
				T result = caseOpenCircuit(openCircuit);
				if (result == null) result = caseLoad(openCircuit);
				if (result == null) result = defaultCase(theEObject);
				return result;
			}
			case DesignPackage.STUB_LOAD: {
				StubLoad stubLoad = (StubLoad)theEObject;
				T result = caseStubLoad(stubLoad);
				if (result == null) result = caseLoad(stubLoad);
				if (result == null) result = defaultCase(theEObject);
				return result;
			}
			case DesignPackage.MEASURED_LOAD: {
				MeasuredLoad measuredLoad = (MeasuredLoad)theEObject;
				T result = caseMeasuredLoad(measuredLoad);
				if (result == null) result = caseLoad(measuredLoad);
				if (result == null) result = defaultCase(theEObject);
				return result;
			}
			case DesignPackage.SWITCHED_LOAD: {
				SwitchedLoad switchedLoad = (SwitchedLoad)theEObject;
				T result = caseSwitchedLoad(switchedLoad);
				if (result == null) result = caseLoad(switchedLoad);
				if (result == null) result = defaultCase(theEObject);
				return result;
			}
			case DesignPackage.ATTACHMENT: {
				Attachment attachment = (Attachment)theEObject;
				T result = caseAttachment(attachment);
				if (result == null) result = defaultCase(theEObject);
				return result;
			}
			case DesignPackage.PLACED_LOAD: {
				PlacedLoad placedLoad = (PlacedLoad)theEObject;
				T result = casePlacedLoad(placedLoad);
				if (result == null) result = caseAttachment(placedLoad);
				if (result == null) result = defaultCase(theEObject);
				return result;
			}
			case DesignPackage.VOLTAGE_SOURCE: {
				VoltageSource voltageSource = (VoltageSource)theEObject;
				T result = caseVoltageSource(voltageSource);
				if (result == null) result = caseAttachment(voltageSource);
				if (result == null) result = defaultCase(theEObject);
				return result;
			}
			case DesignPackage.PART: {
				Part part = (Part)theEObject;
				T result = casePart(part);
				if (result == null) result = defaultCase(theEObject);
				return result;
			}
			case DesignPackage.LINE_SECTION: {
				LineSection lineSection = (LineSection)theEObject;
				T result = caseLineSection(lineSection);
				if (result == null) result = casePart(lineSection);
				if (result == null) result = defaultCase(theEObject);
				return result;
			}
			case DesignPackage.ATTENUATOR: {
				Attenuator attenuator = (Attenuator)theEObject;
				T result = caseAttenuator(attenuator);
				if (result == null) result = casePart(attenuator);
				if (result == null) result = defaultCase(theEObject);
				return result;
			}
			case DesignPackage.PHASE_SHIFTER: {
				PhaseShifter phaseShifter = (PhaseShifter)theEObject;
				T result = casePhaseShifter(phaseShifter);
				if (result == null) result = casePart(phaseShifter);
				if (result == null) result = defaultCase(theEObject);
				return result;
			}
			case DesignPackage.LINE_SWITCH: {
				LineSwitch lineSwitch = (LineSwitch)theEObject;
				T result = caseLineSwitch(lineSwitch);
				if (result == null) result = casePart(lineSwitch);
				if (result == null) result = defaultCase(theEObject);
				return result;
			}
			case DesignPackage.SERIES_ELEMENT: {
				SeriesElement seriesElement = (SeriesElement)theEObject;
				T result = caseSeriesElement(seriesElement);
				if (result == null) result = casePart(seriesElement);
				if (result == null) result = defaultCase(theEObject);
				return result;
			}
			case DesignPackage.SHUNT_ELEMENT: {
				ShuntElement shuntElement = (ShuntElement)theEObject;
				T result = caseShuntElement(shuntElement);
				if (result == null) result = casePart(shuntElement);
				if (result == null) result = defaultCase(theEObject);
				return result;
			}
			case DesignPackage.AMPLIFIER: {
				Amplifier amplifier = (Amplifier)theEObject;
				T result = caseAmplifier(amplifier);
				if (result == null) result = casePart(amplifier);
				if (result == null) result = defaultCase(theEObject);
				return result;
			}
			case DesignPackage.MEASURED_TWO_PORT: {
				MeasuredTwoPort measuredTwoPort = (MeasuredTwoPort)theEObject;
				T result = caseMeasuredTwoPort(measuredTwoPort);
				if (result == null) result = casePart(measuredTwoPort);
				if (result == null) result = defaultCase(theEObject);
				return result;
			}
			case DesignPackage.ADMITTANCE_TWO_PORT: {
				AdmittanceTwoPort admittanceTwoPort = (AdmittanceTwoPort)theEObject;
				T result = caseAdmittanceTwoPort(admittanceTwoPort);
				if (result == null) result = casePart(admittanceTwoPort);
				if (result == null) result = defaultCase(theEObject);
				return result;
			}
			case DesignPackage.SCAN: {
				Scan scan = (Scan)theEObject;
				T result = caseScan(scan);
				if (result == null) result = defaultCase(theEObject);
				return result;
			}
			case DesignPackage.SCAN_DIRECTION: {
				ScanDirection scanDirection = (ScanDirection)theEObject;
				T result = caseScanDirection(scanDirection);
				if (result == null) result = defaultCase(theEObject);
				return result;
			}
			case DesignPackage.MODULATION: {
				Modulation modulation = (Modulation)theEObject;
				T result = caseModulation(modulation);
				if (result == null) result = defaultCase(theEObject);
				return result;
			}
			case DesignPackage.RADAR: {
				Radar radar = (Radar)theEObject;
				T result = caseRadar(radar);
				if (result == null) result = defaultCase(theEObject);
				return result;
			}
			case DesignPackage.NETWORK_DATA: {
				NetworkData networkData = (NetworkData)theEObject;
				T result = caseNetworkData(networkData);
				if (result == null) result = defaultCase(theEObject);
				return result;
			}
			case DesignPackage.MEASUREMENT: {
				Measurement measurement = (Measurement)theEObject;
				T result = caseMeasurement(measurement);
				if (result == null) result = defaultCase(theEObject);
				return result;
			}
			case DesignPackage.STUDY: {
				Study study = (Study)theEObject;
				T result = caseStudy(study);
				if (result == null) result = defaultCase(theEObject);
				return result;
			}
			case DesignPackage.VARIATION: {
				Variation variation = (Variation)theEObject;
				T result = caseVariation(variation);
				if (result == null) result = defaultCase(theEObject);
				return result;
			}
			case DesignPackage.SWEEP_STUDY: {
				SweepStudy sweepStudy = (SweepStudy)theEObject;
				T result = caseSweepStudy(sweepStudy);
				if (result == null) result = caseStudy(sweepStudy);
				if (result == null) result = defaultCase(theEObject);
				return result;
			}
			case DesignPackage.OPTIMIZATION_STUDY: {
				OptimizationStudy optimizationStudy = (OptimizationStudy)theEObject;
				T result = caseOptimizationStudy(optimizationStudy);
				if (result == null) result = caseStudy(optimizationStudy);
				if (result == null) result = defaultCase(theEObject);
				return result;
			}
			case DesignPackage.FRONT_STUDY: {
				FrontStudy frontStudy = (FrontStudy)theEObject;
				T result = caseFrontStudy(frontStudy);
				if (result == null) result = caseOptimizationStudy(frontStudy);
				if (result == null) result = caseStudy(frontStudy);
				if (result == null) result = defaultCase(theEObject);
				return result;
			}
			case DesignPackage.TOLERANCE_STUDY: {
				ToleranceStudy toleranceStudy = (ToleranceStudy)theEObject;
				T result = caseToleranceStudy(toleranceStudy);
				if (result == null) result = caseStudy(toleranceStudy);
				if (result == null) result = defaultCase(theEObject);
				return result;
			}
			default: return defaultCase(theEObject);
		}
	}

	/**
	 * Returns the result of interpreting the object as an instance of '<em>Design</em>'.
	 * <!-- begin-user-doc -->
	 * This implementation returns null;
	 * returning a non-null result will terminate the switch.
	 * <!-- end-user-doc -->
	 * @param object the target of the switch.
	 * @return the result of interpreting the object as an instance of '<em>Design</em>'.
	 * @see #doSwitch(org.eclipse.emf.ecore.EObject) doSwitch(EObject)
	 * @generated
	 */
	public T caseDesign(Design object) {
		return null;
	}

	/**
	 * Returns the result of interpreting the object as an instance of '<em>Parameter</em>'.
	 * <!-- begin-user-doc -->
	 * This implementation returns null;
	 * returning a non-null result will terminate the switch.
	 * <!-- end-user-doc -->
	 * @param object the target of the switch.
	 * @return the result of interpreting the object as an instance of '<em>Parameter</em>'.
	 * @see #doSwitch(org.eclipse.emf.ecore.EObject) doSwitch(EObject)
	 * @generated
	 */
	public T caseParameter(Parameter object) {
		return null;
	}

	/**
	 * Returns the result of interpreting the object as an instance of '<em>Conductor</em>'.
	 * <!-- begin-user-doc -->
	 * This implementation returns null;
	 * returning a non-null result will terminate the switch.
	 * <!-- end-user-doc -->
	 * @param object the target of the switch.
	 * @return the result of interpreting the object as an instance of '<em>Conductor</em>'.
	 * @see #doSwitch(org.eclipse.emf.ecore.EObject) doSwitch(EObject)
	 * @generated
	 */
	public T caseConductor(Conductor object) {
		return null;
	}

	/**
	 * Returns the result of interpreting the object as an instance of '<em>Dipole Shape</em>'.
	 * <!-- begin-user-doc -->
	 * This implementation returns null;
	 * returning a non-null result will terminate the switch.
	 * <!-- end-user-doc -->
	 * @param object the target of the switch.
	 * @return the result of interpreting the object as an instance of '<em>Dipole Shape</em>'.
	 * @see #doSwitch(org.eclipse.emf.ecore.EObject) doSwitch(EObject)
	 * @generated
	 */
	public T caseDipoleShape(DipoleShape object) {
		return null;
	}

	/**
	 * Returns the result of interpreting the object as an instance of '<em>Dipole Template</em>'.
	 * <!-- begin-user-doc -->
	 * This implementation returns null;
	 * returning a non-null result will terminate the switch.
	 * <!-- end-user-doc -->
	 * @param object the target of the switch.
	 * @return the result of interpreting the object as an instance of '<em>Dipole Template</em>'.
	 * @see #doSwitch(org.eclipse.emf.ecore.EObject) doSwitch(EObject)
	 * @generated
	 */
	public T caseDipoleTemplate(DipoleTemplate object) {
		return null;
	}

	/**
	 * Returns the result of interpreting the object as an instance of '<em>Element Override</em>'.
	 * <!-- begin-user-doc -->
	 * This implementation returns null;
	 * returning a non-null result will terminate the switch.
	 * <!-- end-user-doc -->
	 * @param object the target of the switch.
	 * @return the result of interpreting the object as an instance of '<em>Element Override</em>'.
	 * @see #doSwitch(org.eclipse.emf.ecore.EObject) doSwitch(EObject)
	 * @generated
	 */
	public T caseElementOverride(ElementOverride object) {
		return null;
	}

	/**
	 * Returns the result of interpreting the object as an instance of '<em>Free Element</em>'.
	 * <!-- begin-user-doc -->
	 * This implementation returns null;
	 * returning a non-null result will terminate the switch.
	 * <!-- end-user-doc -->
	 * @param object the target of the switch.
	 * @return the result of interpreting the object as an instance of '<em>Free Element</em>'.
	 * @see #doSwitch(org.eclipse.emf.ecore.EObject) doSwitch(EObject)
	 * @generated
	 */
	public T caseFreeElement(FreeElement object) {
		return null;
	}

	/**
	 * Returns the result of interpreting the object as an instance of '<em>Dipole</em>'.
	 * <!-- begin-user-doc -->
	 * This implementation returns null;
	 * returning a non-null result will terminate the switch.
	 * <!-- end-user-doc -->
	 * @param object the target of the switch.
	 * @return the result of interpreting the object as an instance of '<em>Dipole</em>'.
	 * @see #doSwitch(org.eclipse.emf.ecore.EObject) doSwitch(EObject)
	 * @generated
	 */
	public T caseDipole(Dipole object) {
		return null;
	}

	/**
	 * Returns the result of interpreting the object as an instance of '<em>Wire</em>'.
	 * <!-- begin-user-doc -->
	 * This implementation returns null;
	 * returning a non-null result will terminate the switch.
	 * <!-- end-user-doc -->
	 * @param object the target of the switch.
	 * @return the result of interpreting the object as an instance of '<em>Wire</em>'.
	 * @see #doSwitch(org.eclipse.emf.ecore.EObject) doSwitch(EObject)
	 * @generated
	 */
	public T caseWire(Wire object) {
		return null;
	}

	/**
	 * Returns the result of interpreting the object as an instance of '<em>Dipole Array</em>'.
	 * <!-- begin-user-doc -->
	 * This implementation returns null;
	 * returning a non-null result will terminate the switch.
	 * <!-- end-user-doc -->
	 * @param object the target of the switch.
	 * @return the result of interpreting the object as an instance of '<em>Dipole Array</em>'.
	 * @see #doSwitch(org.eclipse.emf.ecore.EObject) doSwitch(EObject)
	 * @generated
	 */
	public T caseDipoleArray(DipoleArray object) {
		return null;
	}

	/**
	 * Returns the result of interpreting the object as an instance of '<em>Linear Array</em>'.
	 * <!-- begin-user-doc -->
	 * This implementation returns null;
	 * returning a non-null result will terminate the switch.
	 * <!-- end-user-doc -->
	 * @param object the target of the switch.
	 * @return the result of interpreting the object as an instance of '<em>Linear Array</em>'.
	 * @see #doSwitch(org.eclipse.emf.ecore.EObject) doSwitch(EObject)
	 * @generated
	 */
	public T caseLinearArray(LinearArray object) {
		return null;
	}

	/**
	 * Returns the result of interpreting the object as an instance of '<em>Planar Array</em>'.
	 * <!-- begin-user-doc -->
	 * This implementation returns null;
	 * returning a non-null result will terminate the switch.
	 * <!-- end-user-doc -->
	 * @param object the target of the switch.
	 * @return the result of interpreting the object as an instance of '<em>Planar Array</em>'.
	 * @see #doSwitch(org.eclipse.emf.ecore.EObject) doSwitch(EObject)
	 * @generated
	 */
	public T casePlanarArray(PlanarArray object) {
		return null;
	}

	/**
	 * Returns the result of interpreting the object as an instance of '<em>Circular Array</em>'.
	 * <!-- begin-user-doc -->
	 * This implementation returns null;
	 * returning a non-null result will terminate the switch.
	 * <!-- end-user-doc -->
	 * @param object the target of the switch.
	 * @return the result of interpreting the object as an instance of '<em>Circular Array</em>'.
	 * @see #doSwitch(org.eclipse.emf.ecore.EObject) doSwitch(EObject)
	 * @generated
	 */
	public T caseCircularArray(CircularArray object) {
		return null;
	}

	/**
	 * Returns the result of interpreting the object as an instance of '<em>Cylindrical Array</em>'.
	 * <!-- begin-user-doc -->
	 * This implementation returns null;
	 * returning a non-null result will terminate the switch.
	 * <!-- end-user-doc -->
	 * @param object the target of the switch.
	 * @return the result of interpreting the object as an instance of '<em>Cylindrical Array</em>'.
	 * @see #doSwitch(org.eclipse.emf.ecore.EObject) doSwitch(EObject)
	 * @generated
	 */
	public T caseCylindricalArray(CylindricalArray object) {
		return null;
	}

	/**
	 * Returns the result of interpreting the object as an instance of '<em>Spherical Array</em>'.
	 * <!-- begin-user-doc -->
	 * This implementation returns null;
	 * returning a non-null result will terminate the switch.
	 * <!-- end-user-doc -->
	 * @param object the target of the switch.
	 * @return the result of interpreting the object as an instance of '<em>Spherical Array</em>'.
	 * @see #doSwitch(org.eclipse.emf.ecore.EObject) doSwitch(EObject)
	 * @generated
	 */
	public T caseSphericalArray(SphericalArray object) {
		return null;
	}

	/**
	 * Returns the result of interpreting the object as an instance of '<em>Free Array</em>'.
	 * <!-- begin-user-doc -->
	 * This implementation returns null;
	 * returning a non-null result will terminate the switch.
	 * <!-- end-user-doc -->
	 * @param object the target of the switch.
	 * @return the result of interpreting the object as an instance of '<em>Free Array</em>'.
	 * @see #doSwitch(org.eclipse.emf.ecore.EObject) doSwitch(EObject)
	 * @generated
	 */
	public T caseFreeArray(FreeArray object) {
		return null;
	}

	/**
	 * Returns the result of interpreting the object as an instance of '<em>Line</em>'.
	 * <!-- begin-user-doc -->
	 * This implementation returns null;
	 * returning a non-null result will terminate the switch.
	 * <!-- end-user-doc -->
	 * @param object the target of the switch.
	 * @return the result of interpreting the object as an instance of '<em>Line</em>'.
	 * @see #doSwitch(org.eclipse.emf.ecore.EObject) doSwitch(EObject)
	 * @generated
	 */
	public T caseLine(Line object) {
		return null;
	}

	/**
	 * Returns the result of interpreting the object as an instance of '<em>Pair Override</em>'.
	 * <!-- begin-user-doc -->
	 * This implementation returns null;
	 * returning a non-null result will terminate the switch.
	 * <!-- end-user-doc -->
	 * @param object the target of the switch.
	 * @return the result of interpreting the object as an instance of '<em>Pair Override</em>'.
	 * @see #doSwitch(org.eclipse.emf.ecore.EObject) doSwitch(EObject)
	 * @generated
	 */
	public T casePairOverride(PairOverride object) {
		return null;
	}

	/**
	 * Returns the result of interpreting the object as an instance of '<em>Connection</em>'.
	 * <!-- begin-user-doc -->
	 * This implementation returns null;
	 * returning a non-null result will terminate the switch.
	 * <!-- end-user-doc -->
	 * @param object the target of the switch.
	 * @return the result of interpreting the object as an instance of '<em>Connection</em>'.
	 * @see #doSwitch(org.eclipse.emf.ecore.EObject) doSwitch(EObject)
	 * @generated
	 */
	public T caseConnection(Connection object) {
		return null;
	}

	/**
	 * Returns the result of interpreting the object as an instance of '<em>Centre Stub</em>'.
	 * <!-- begin-user-doc -->
	 * This implementation returns null;
	 * returning a non-null result will terminate the switch.
	 * <!-- end-user-doc -->
	 * @param object the target of the switch.
	 * @return the result of interpreting the object as an instance of '<em>Centre Stub</em>'.
	 * @see #doSwitch(org.eclipse.emf.ecore.EObject) doSwitch(EObject)
	 * @generated
	 */
	public T caseCentreStub(CentreStub object) {
		return null;
	}

	/**
	 * Returns the result of interpreting the object as an instance of '<em>Load</em>'.
	 * <!-- begin-user-doc -->
	 * This implementation returns null;
	 * returning a non-null result will terminate the switch.
	 * <!-- end-user-doc -->
	 * @param object the target of the switch.
	 * @return the result of interpreting the object as an instance of '<em>Load</em>'.
	 * @see #doSwitch(org.eclipse.emf.ecore.EObject) doSwitch(EObject)
	 * @generated
	 */
	public T caseLoad(Load object) {
		return null;
	}

	/**
	 * Returns the result of interpreting the object as an instance of '<em>Tuning</em>'.
	 * <!-- begin-user-doc -->
	 * This implementation returns null;
	 * returning a non-null result will terminate the switch.
	 * <!-- end-user-doc -->
	 * @param object the target of the switch.
	 * @return the result of interpreting the object as an instance of '<em>Tuning</em>'.
	 * @see #doSwitch(org.eclipse.emf.ecore.EObject) doSwitch(EObject)
	 * @generated
	 */
	public T caseTuning(Tuning object) {
		return null;
	}

	/**
	 * Returns the result of interpreting the object as an instance of '<em>Fixed Impedance</em>'.
	 * <!-- begin-user-doc -->
	 * This implementation returns null;
	 * returning a non-null result will terminate the switch.
	 * <!-- end-user-doc -->
	 * @param object the target of the switch.
	 * @return the result of interpreting the object as an instance of '<em>Fixed Impedance</em>'.
	 * @see #doSwitch(org.eclipse.emf.ecore.EObject) doSwitch(EObject)
	 * @generated
	 */
	public T caseFixedImpedance(FixedImpedance object) {
		return null;
	}

	/**
	 * Returns the result of interpreting the object as an instance of '<em>Rlc Load</em>'.
	 * <!-- begin-user-doc -->
	 * This implementation returns null;
	 * returning a non-null result will terminate the switch.
	 * <!-- end-user-doc -->
	 * @param object the target of the switch.
	 * @return the result of interpreting the object as an instance of '<em>Rlc Load</em>'.
	 * @see #doSwitch(org.eclipse.emf.ecore.EObject) doSwitch(EObject)
	 * @generated
	 */
	public T caseRlcLoad(RlcLoad object) {
		return null;
	}

	/**
	 * Returns the result of interpreting the object as an instance of '<em>Short Circuit</em>'.
	 * <!-- begin-user-doc -->
	 * This implementation returns null;
	 * returning a non-null result will terminate the switch.
	 * <!-- end-user-doc -->
	 * @param object the target of the switch.
	 * @return the result of interpreting the object as an instance of '<em>Short Circuit</em>'.
	 * @see #doSwitch(org.eclipse.emf.ecore.EObject) doSwitch(EObject)
	 * @generated
	 */
	public T caseShortCircuit(ShortCircuit object) {
		return null;
	}

	/**
	 * Returns the result of interpreting the object as an instance of '<em>Open Circuit</em>'.
	 * <!-- begin-user-doc -->
	 * This implementation returns null;
	 * returning a non-null result will terminate the switch.
	 * <!-- end-user-doc -->
	 * @param object the target of the switch.
	 * @return the result of interpreting the object as an instance of '<em>Open Circuit</em>'.
	 * @see #doSwitch(org.eclipse.emf.ecore.EObject) doSwitch(EObject)
	 * @generated
	 */
	public T caseOpenCircuit(OpenCircuit object) {
		return null;
	}

	/**
	 * Returns the result of interpreting the object as an instance of '<em>Stub Load</em>'.
	 * <!-- begin-user-doc -->
	 * This implementation returns null;
	 * returning a non-null result will terminate the switch.
	 * <!-- end-user-doc -->
	 * @param object the target of the switch.
	 * @return the result of interpreting the object as an instance of '<em>Stub Load</em>'.
	 * @see #doSwitch(org.eclipse.emf.ecore.EObject) doSwitch(EObject)
	 * @generated
	 */
	public T caseStubLoad(StubLoad object) {
		return null;
	}

	/**
	 * Returns the result of interpreting the object as an instance of '<em>Measured Load</em>'.
	 * <!-- begin-user-doc -->
	 * This implementation returns null;
	 * returning a non-null result will terminate the switch.
	 * <!-- end-user-doc -->
	 * @param object the target of the switch.
	 * @return the result of interpreting the object as an instance of '<em>Measured Load</em>'.
	 * @see #doSwitch(org.eclipse.emf.ecore.EObject) doSwitch(EObject)
	 * @generated
	 */
	public T caseMeasuredLoad(MeasuredLoad object) {
		return null;
	}

	/**
	 * Returns the result of interpreting the object as an instance of '<em>Switched Load</em>'.
	 * <!-- begin-user-doc -->
	 * This implementation returns null;
	 * returning a non-null result will terminate the switch.
	 * <!-- end-user-doc -->
	 * @param object the target of the switch.
	 * @return the result of interpreting the object as an instance of '<em>Switched Load</em>'.
	 * @see #doSwitch(org.eclipse.emf.ecore.EObject) doSwitch(EObject)
	 * @generated
	 */
	public T caseSwitchedLoad(SwitchedLoad object) {
		return null;
	}

	/**
	 * Returns the result of interpreting the object as an instance of '<em>Attachment</em>'.
	 * <!-- begin-user-doc -->
	 * This implementation returns null;
	 * returning a non-null result will terminate the switch.
	 * <!-- end-user-doc -->
	 * @param object the target of the switch.
	 * @return the result of interpreting the object as an instance of '<em>Attachment</em>'.
	 * @see #doSwitch(org.eclipse.emf.ecore.EObject) doSwitch(EObject)
	 * @generated
	 */
	public T caseAttachment(Attachment object) {
		return null;
	}

	/**
	 * Returns the result of interpreting the object as an instance of '<em>Placed Load</em>'.
	 * <!-- begin-user-doc -->
	 * This implementation returns null;
	 * returning a non-null result will terminate the switch.
	 * <!-- end-user-doc -->
	 * @param object the target of the switch.
	 * @return the result of interpreting the object as an instance of '<em>Placed Load</em>'.
	 * @see #doSwitch(org.eclipse.emf.ecore.EObject) doSwitch(EObject)
	 * @generated
	 */
	public T casePlacedLoad(PlacedLoad object) {
		return null;
	}

	/**
	 * Returns the result of interpreting the object as an instance of '<em>Voltage Source</em>'.
	 * <!-- begin-user-doc -->
	 * This implementation returns null;
	 * returning a non-null result will terminate the switch.
	 * <!-- end-user-doc -->
	 * @param object the target of the switch.
	 * @return the result of interpreting the object as an instance of '<em>Voltage Source</em>'.
	 * @see #doSwitch(org.eclipse.emf.ecore.EObject) doSwitch(EObject)
	 * @generated
	 */
	public T caseVoltageSource(VoltageSource object) {
		return null;
	}

	/**
	 * Returns the result of interpreting the object as an instance of '<em>Part</em>'.
	 * <!-- begin-user-doc -->
	 * This implementation returns null;
	 * returning a non-null result will terminate the switch.
	 * <!-- end-user-doc -->
	 * @param object the target of the switch.
	 * @return the result of interpreting the object as an instance of '<em>Part</em>'.
	 * @see #doSwitch(org.eclipse.emf.ecore.EObject) doSwitch(EObject)
	 * @generated
	 */
	public T casePart(Part object) {
		return null;
	}

	/**
	 * Returns the result of interpreting the object as an instance of '<em>Line Section</em>'.
	 * <!-- begin-user-doc -->
	 * This implementation returns null;
	 * returning a non-null result will terminate the switch.
	 * <!-- end-user-doc -->
	 * @param object the target of the switch.
	 * @return the result of interpreting the object as an instance of '<em>Line Section</em>'.
	 * @see #doSwitch(org.eclipse.emf.ecore.EObject) doSwitch(EObject)
	 * @generated
	 */
	public T caseLineSection(LineSection object) {
		return null;
	}

	/**
	 * Returns the result of interpreting the object as an instance of '<em>Attenuator</em>'.
	 * <!-- begin-user-doc -->
	 * This implementation returns null;
	 * returning a non-null result will terminate the switch.
	 * <!-- end-user-doc -->
	 * @param object the target of the switch.
	 * @return the result of interpreting the object as an instance of '<em>Attenuator</em>'.
	 * @see #doSwitch(org.eclipse.emf.ecore.EObject) doSwitch(EObject)
	 * @generated
	 */
	public T caseAttenuator(Attenuator object) {
		return null;
	}

	/**
	 * Returns the result of interpreting the object as an instance of '<em>Phase Shifter</em>'.
	 * <!-- begin-user-doc -->
	 * This implementation returns null;
	 * returning a non-null result will terminate the switch.
	 * <!-- end-user-doc -->
	 * @param object the target of the switch.
	 * @return the result of interpreting the object as an instance of '<em>Phase Shifter</em>'.
	 * @see #doSwitch(org.eclipse.emf.ecore.EObject) doSwitch(EObject)
	 * @generated
	 */
	public T casePhaseShifter(PhaseShifter object) {
		return null;
	}

	/**
	 * Returns the result of interpreting the object as an instance of '<em>Line Switch</em>'.
	 * <!-- begin-user-doc -->
	 * This implementation returns null;
	 * returning a non-null result will terminate the switch.
	 * <!-- end-user-doc -->
	 * @param object the target of the switch.
	 * @return the result of interpreting the object as an instance of '<em>Line Switch</em>'.
	 * @see #doSwitch(org.eclipse.emf.ecore.EObject) doSwitch(EObject)
	 * @generated
	 */
	public T caseLineSwitch(LineSwitch object) {
		return null;
	}

	/**
	 * Returns the result of interpreting the object as an instance of '<em>Series Element</em>'.
	 * <!-- begin-user-doc -->
	 * This implementation returns null;
	 * returning a non-null result will terminate the switch.
	 * <!-- end-user-doc -->
	 * @param object the target of the switch.
	 * @return the result of interpreting the object as an instance of '<em>Series Element</em>'.
	 * @see #doSwitch(org.eclipse.emf.ecore.EObject) doSwitch(EObject)
	 * @generated
	 */
	public T caseSeriesElement(SeriesElement object) {
		return null;
	}

	/**
	 * Returns the result of interpreting the object as an instance of '<em>Shunt Element</em>'.
	 * <!-- begin-user-doc -->
	 * This implementation returns null;
	 * returning a non-null result will terminate the switch.
	 * <!-- end-user-doc -->
	 * @param object the target of the switch.
	 * @return the result of interpreting the object as an instance of '<em>Shunt Element</em>'.
	 * @see #doSwitch(org.eclipse.emf.ecore.EObject) doSwitch(EObject)
	 * @generated
	 */
	public T caseShuntElement(ShuntElement object) {
		return null;
	}

	/**
	 * Returns the result of interpreting the object as an instance of '<em>Amplifier</em>'.
	 * <!-- begin-user-doc -->
	 * This implementation returns null;
	 * returning a non-null result will terminate the switch.
	 * <!-- end-user-doc -->
	 * @param object the target of the switch.
	 * @return the result of interpreting the object as an instance of '<em>Amplifier</em>'.
	 * @see #doSwitch(org.eclipse.emf.ecore.EObject) doSwitch(EObject)
	 * @generated
	 */
	public T caseAmplifier(Amplifier object) {
		return null;
	}

	/**
	 * Returns the result of interpreting the object as an instance of '<em>Measured Two Port</em>'.
	 * <!-- begin-user-doc -->
	 * This implementation returns null;
	 * returning a non-null result will terminate the switch.
	 * <!-- end-user-doc -->
	 * @param object the target of the switch.
	 * @return the result of interpreting the object as an instance of '<em>Measured Two Port</em>'.
	 * @see #doSwitch(org.eclipse.emf.ecore.EObject) doSwitch(EObject)
	 * @generated
	 */
	public T caseMeasuredTwoPort(MeasuredTwoPort object) {
		return null;
	}

	/**
	 * Returns the result of interpreting the object as an instance of '<em>Admittance Two Port</em>'.
	 * <!-- begin-user-doc -->
	 * This implementation returns null;
	 * returning a non-null result will terminate the switch.
	 * <!-- end-user-doc -->
	 * @param object the target of the switch.
	 * @return the result of interpreting the object as an instance of '<em>Admittance Two Port</em>'.
	 * @see #doSwitch(org.eclipse.emf.ecore.EObject) doSwitch(EObject)
	 * @generated
	 */
	public T caseAdmittanceTwoPort(AdmittanceTwoPort object) {
		return null;
	}

	/**
	 * Returns the result of interpreting the object as an instance of '<em>Scan</em>'.
	 * <!-- begin-user-doc -->
	 * This implementation returns null;
	 * returning a non-null result will terminate the switch.
	 * <!-- end-user-doc -->
	 * @param object the target of the switch.
	 * @return the result of interpreting the object as an instance of '<em>Scan</em>'.
	 * @see #doSwitch(org.eclipse.emf.ecore.EObject) doSwitch(EObject)
	 * @generated
	 */
	public T caseScan(Scan object) {
		return null;
	}

	/**
	 * Returns the result of interpreting the object as an instance of '<em>Scan Direction</em>'.
	 * <!-- begin-user-doc -->
	 * This implementation returns null;
	 * returning a non-null result will terminate the switch.
	 * <!-- end-user-doc -->
	 * @param object the target of the switch.
	 * @return the result of interpreting the object as an instance of '<em>Scan Direction</em>'.
	 * @see #doSwitch(org.eclipse.emf.ecore.EObject) doSwitch(EObject)
	 * @generated
	 */
	public T caseScanDirection(ScanDirection object) {
		return null;
	}

	/**
	 * Returns the result of interpreting the object as an instance of '<em>Modulation</em>'.
	 * <!-- begin-user-doc -->
	 * This implementation returns null;
	 * returning a non-null result will terminate the switch.
	 * <!-- end-user-doc -->
	 * @param object the target of the switch.
	 * @return the result of interpreting the object as an instance of '<em>Modulation</em>'.
	 * @see #doSwitch(org.eclipse.emf.ecore.EObject) doSwitch(EObject)
	 * @generated
	 */
	public T caseModulation(Modulation object) {
		return null;
	}

	/**
	 * Returns the result of interpreting the object as an instance of '<em>Radar</em>'.
	 * <!-- begin-user-doc -->
	 * This implementation returns null;
	 * returning a non-null result will terminate the switch.
	 * <!-- end-user-doc -->
	 * @param object the target of the switch.
	 * @return the result of interpreting the object as an instance of '<em>Radar</em>'.
	 * @see #doSwitch(org.eclipse.emf.ecore.EObject) doSwitch(EObject)
	 * @generated
	 */
	public T caseRadar(Radar object) {
		return null;
	}

	/**
	 * Returns the result of interpreting the object as an instance of '<em>Network Data</em>'.
	 * <!-- begin-user-doc -->
	 * This implementation returns null;
	 * returning a non-null result will terminate the switch.
	 * <!-- end-user-doc -->
	 * @param object the target of the switch.
	 * @return the result of interpreting the object as an instance of '<em>Network Data</em>'.
	 * @see #doSwitch(org.eclipse.emf.ecore.EObject) doSwitch(EObject)
	 * @generated
	 */
	public T caseNetworkData(NetworkData object) {
		return null;
	}

	/**
	 * Returns the result of interpreting the object as an instance of '<em>Measurement</em>'.
	 * <!-- begin-user-doc -->
	 * This implementation returns null;
	 * returning a non-null result will terminate the switch.
	 * <!-- end-user-doc -->
	 * @param object the target of the switch.
	 * @return the result of interpreting the object as an instance of '<em>Measurement</em>'.
	 * @see #doSwitch(org.eclipse.emf.ecore.EObject) doSwitch(EObject)
	 * @generated
	 */
	public T caseMeasurement(Measurement object) {
		return null;
	}

	/**
	 * Returns the result of interpreting the object as an instance of '<em>Study</em>'.
	 * <!-- begin-user-doc -->
	 * This implementation returns null;
	 * returning a non-null result will terminate the switch.
	 * <!-- end-user-doc -->
	 * @param object the target of the switch.
	 * @return the result of interpreting the object as an instance of '<em>Study</em>'.
	 * @see #doSwitch(org.eclipse.emf.ecore.EObject) doSwitch(EObject)
	 * @generated
	 */
	public T caseStudy(Study object) {
		return null;
	}

	/**
	 * Returns the result of interpreting the object as an instance of '<em>Variation</em>'.
	 * <!-- begin-user-doc -->
	 * This implementation returns null;
	 * returning a non-null result will terminate the switch.
	 * <!-- end-user-doc -->
	 * @param object the target of the switch.
	 * @return the result of interpreting the object as an instance of '<em>Variation</em>'.
	 * @see #doSwitch(org.eclipse.emf.ecore.EObject) doSwitch(EObject)
	 * @generated
	 */
	public T caseVariation(Variation object) {
		return null;
	}

	/**
	 * Returns the result of interpreting the object as an instance of '<em>Sweep Study</em>'.
	 * <!-- begin-user-doc -->
	 * This implementation returns null;
	 * returning a non-null result will terminate the switch.
	 * <!-- end-user-doc -->
	 * @param object the target of the switch.
	 * @return the result of interpreting the object as an instance of '<em>Sweep Study</em>'.
	 * @see #doSwitch(org.eclipse.emf.ecore.EObject) doSwitch(EObject)
	 * @generated
	 */
	public T caseSweepStudy(SweepStudy object) {
		return null;
	}

	/**
	 * Returns the result of interpreting the object as an instance of '<em>Optimization Study</em>'.
	 * <!-- begin-user-doc -->
	 * This implementation returns null;
	 * returning a non-null result will terminate the switch.
	 * <!-- end-user-doc -->
	 * @param object the target of the switch.
	 * @return the result of interpreting the object as an instance of '<em>Optimization Study</em>'.
	 * @see #doSwitch(org.eclipse.emf.ecore.EObject) doSwitch(EObject)
	 * @generated
	 */
	public T caseOptimizationStudy(OptimizationStudy object) {
		return null;
	}

	/**
	 * Returns the result of interpreting the object as an instance of '<em>Front Study</em>'.
	 * <!-- begin-user-doc -->
	 * This implementation returns null;
	 * returning a non-null result will terminate the switch.
	 * <!-- end-user-doc -->
	 * @param object the target of the switch.
	 * @return the result of interpreting the object as an instance of '<em>Front Study</em>'.
	 * @see #doSwitch(org.eclipse.emf.ecore.EObject) doSwitch(EObject)
	 * @generated
	 */
	public T caseFrontStudy(FrontStudy object) {
		return null;
	}

	/**
	 * Returns the result of interpreting the object as an instance of '<em>Tolerance Study</em>'.
	 * <!-- begin-user-doc -->
	 * This implementation returns null;
	 * returning a non-null result will terminate the switch.
	 * <!-- end-user-doc -->
	 * @param object the target of the switch.
	 * @return the result of interpreting the object as an instance of '<em>Tolerance Study</em>'.
	 * @see #doSwitch(org.eclipse.emf.ecore.EObject) doSwitch(EObject)
	 * @generated
	 */
	public T caseToleranceStudy(ToleranceStudy object) {
		return null;
	}

	/**
	 * Returns the result of interpreting the object as an instance of '<em>EObject</em>'.
	 * <!-- begin-user-doc -->
	 * This implementation returns null;
	 * returning a non-null result will terminate the switch, but this is the last case anyway.
	 * <!-- end-user-doc -->
	 * @param object the target of the switch.
	 * @return the result of interpreting the object as an instance of '<em>EObject</em>'.
	 * @see #doSwitch(org.eclipse.emf.ecore.EObject)
	 * @generated
	 */
	@Override
	public T defaultCase(EObject object) {
		return null;
	}

} //DesignSwitch
