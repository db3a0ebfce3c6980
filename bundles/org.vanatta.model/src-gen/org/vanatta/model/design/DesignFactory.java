/**
 */
package org.vanatta.model.design;

import org.eclipse.emf.ecore.EFactory;

/**
 * <!-- begin-user-doc -->
 * The <b>Factory</b> for the model.
 * It provides a create method for each non-abstract class of the model.
 * <!-- end-user-doc -->
 * @see org.vanatta.model.design.DesignPackage
 * @generated
 */
public interface DesignFactory extends EFactory {
	/**
	 * The singleton instance of the factory.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	DesignFactory eINSTANCE = org.vanatta.model.design.impl.DesignFactoryImpl.init();

	/**
	 * Returns a new object of class '<em>Design</em>'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return a new object of class '<em>Design</em>'.
	 * @generated
	 */
	Design createDesign();

	/**
	 * Returns a new object of class '<em>Parameter</em>'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return a new object of class '<em>Parameter</em>'.
	 * @generated
	 */
	Parameter createParameter();

	/**
	 * Returns a new object of class '<em>Dipole Template</em>'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return a new object of class '<em>Dipole Template</em>'.
	 * @generated
	 */
	DipoleTemplate createDipoleTemplate();

	/**
	 * Returns a new object of class '<em>Element Override</em>'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return a new object of class '<em>Element Override</em>'.
	 * @generated
	 */
	ElementOverride createElementOverride();

	/**
	 * Returns a new object of class '<em>Dipole</em>'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return a new object of class '<em>Dipole</em>'.
	 * @generated
	 */
	Dipole createDipole();

	/**
	 * Returns a new object of class '<em>Wire</em>'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return a new object of class '<em>Wire</em>'.
	 * @generated
	 */
	Wire createWire();

	/**
	 * Returns a new object of class '<em>Linear Array</em>'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return a new object of class '<em>Linear Array</em>'.
	 * @generated
	 */
	LinearArray createLinearArray();

	/**
	 * Returns a new object of class '<em>Planar Array</em>'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return a new object of class '<em>Planar Array</em>'.
	 * @generated
	 */
	PlanarArray createPlanarArray();

	/**
	 * Returns a new object of class '<em>Circular Array</em>'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return a new object of class '<em>Circular Array</em>'.
	 * @generated
	 */
	CircularArray createCircularArray();

	/**
	 * Returns a new object of class '<em>Cylindrical Array</em>'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return a new object of class '<em>Cylindrical Array</em>'.
	 * @generated
	 */
	CylindricalArray createCylindricalArray();

	/**
	 * Returns a new object of class '<em>Spherical Array</em>'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return a new object of class '<em>Spherical Array</em>'.
	 * @generated
	 */
	SphericalArray createSphericalArray();

	/**
	 * Returns a new object of class '<em>Free Array</em>'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return a new object of class '<em>Free Array</em>'.
	 * @generated
	 */
	FreeArray createFreeArray();

	/**
	 * Returns a new object of class '<em>Line</em>'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return a new object of class '<em>Line</em>'.
	 * @generated
	 */
	Line createLine();

	/**
	 * Returns a new object of class '<em>Pair Override</em>'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return a new object of class '<em>Pair Override</em>'.
	 * @generated
	 */
	PairOverride createPairOverride();

	/**
	 * Returns a new object of class '<em>Connection</em>'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return a new object of class '<em>Connection</em>'.
	 * @generated
	 */
	Connection createConnection();

	/**
	 * Returns a new object of class '<em>Centre Stub</em>'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return a new object of class '<em>Centre Stub</em>'.
	 * @generated
	 */
	CentreStub createCentreStub();

	/**
	 * Returns a new object of class '<em>Tuning</em>'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return a new object of class '<em>Tuning</em>'.
	 * @generated
	 */
	Tuning createTuning();

	/**
	 * Returns a new object of class '<em>Fixed Impedance</em>'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return a new object of class '<em>Fixed Impedance</em>'.
	 * @generated
	 */
	FixedImpedance createFixedImpedance();

	/**
	 * Returns a new object of class '<em>Rlc Load</em>'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return a new object of class '<em>Rlc Load</em>'.
	 * @generated
	 */
	RlcLoad createRlcLoad();

	/**
	 * Returns a new object of class '<em>Short Circuit</em>'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return a new object of class '<em>Short Circuit</em>'.
	 * @generated
	 */
	ShortCircuit createShortCircuit();

	/**
	 * Returns a new object of class '<em>Open Circuit</em>'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return a new object of class '<em>Open Circuit</em>'.
	 * @generated
	 */
	OpenCircuit createOpenCircuit();

	/**
	 * Returns a new object of class '<em>Stub Load</em>'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return a new object of class '<em>Stub Load</em>'.
	 * @generated
	 */
	StubLoad createStubLoad();

	/**
	 * Returns a new object of class '<em>Measured Load</em>'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return a new object of class '<em>Measured Load</em>'.
	 * @generated
	 */
	MeasuredLoad createMeasuredLoad();

	/**
	 * Returns a new object of class '<em>Switched Load</em>'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return a new object of class '<em>Switched Load</em>'.
	 * @generated
	 */
	SwitchedLoad createSwitchedLoad();

	/**
	 * Returns a new object of class '<em>Placed Load</em>'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return a new object of class '<em>Placed Load</em>'.
	 * @generated
	 */
	PlacedLoad createPlacedLoad();

	/**
	 * Returns a new object of class '<em>Voltage Source</em>'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return a new object of class '<em>Voltage Source</em>'.
	 * @generated
	 */
	VoltageSource createVoltageSource();

	/**
	 * Returns a new object of class '<em>Line Section</em>'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return a new object of class '<em>Line Section</em>'.
	 * @generated
	 */
	LineSection createLineSection();

	/**
	 * Returns a new object of class '<em>Attenuator</em>'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return a new object of class '<em>Attenuator</em>'.
	 * @generated
	 */
	Attenuator createAttenuator();

	/**
	 * Returns a new object of class '<em>Phase Shifter</em>'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return a new object of class '<em>Phase Shifter</em>'.
	 * @generated
	 */
	PhaseShifter createPhaseShifter();

	/**
	 * Returns a new object of class '<em>Line Switch</em>'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return a new object of class '<em>Line Switch</em>'.
	 * @generated
	 */
	LineSwitch createLineSwitch();

	/**
	 * Returns a new object of class '<em>Series Element</em>'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return a new object of class '<em>Series Element</em>'.
	 * @generated
	 */
	SeriesElement createSeriesElement();

	/**
	 * Returns a new object of class '<em>Shunt Element</em>'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return a new object of class '<em>Shunt Element</em>'.
	 * @generated
	 */
	ShuntElement createShuntElement();

	/**
	 * Returns a new object of class '<em>Amplifier</em>'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return a new object of class '<em>Amplifier</em>'.
	 * @generated
	 */
	Amplifier createAmplifier();

	/**
	 * Returns a new object of class '<em>Measured Two Port</em>'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return a new object of class '<em>Measured Two Port</em>'.
	 * @generated
	 */
	MeasuredTwoPort createMeasuredTwoPort();

	/**
	 * Returns a new object of class '<em>Admittance Two Port</em>'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return a new object of class '<em>Admittance Two Port</em>'.
	 * @generated
	 */
	AdmittanceTwoPort createAdmittanceTwoPort();

	/**
	 * Returns a new object of class '<em>Scan</em>'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return a new object of class '<em>Scan</em>'.
	 * @generated
	 */
	Scan createScan();

	/**
	 * Returns a new object of class '<em>Scan Direction</em>'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return a new object of class '<em>Scan Direction</em>'.
	 * @generated
	 */
	ScanDirection createScanDirection();

	/**
	 * Returns a new object of class '<em>Modulation</em>'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return a new object of class '<em>Modulation</em>'.
	 * @generated
	 */
	Modulation createModulation();

	/**
	 * Returns a new object of class '<em>Radar</em>'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return a new object of class '<em>Radar</em>'.
	 * @generated
	 */
	Radar createRadar();

	/**
	 * Returns a new object of class '<em>Network Data</em>'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return a new object of class '<em>Network Data</em>'.
	 * @generated
	 */
	NetworkData createNetworkData();

	/**
	 * Returns a new object of class '<em>Measurement</em>'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return a new object of class '<em>Measurement</em>'.
	 * @generated
	 */
	Measurement createMeasurement();

	/**
	 * Returns a new object of class '<em>Variation</em>'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return a new object of class '<em>Variation</em>'.
	 * @generated
	 */
	Variation createVariation();

	/**
	 * Returns a new object of class '<em>Sweep Study</em>'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return a new object of class '<em>Sweep Study</em>'.
	 * @generated
	 */
	SweepStudy createSweepStudy();

	/**
	 * Returns a new object of class '<em>Optimization Study</em>'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return a new object of class '<em>Optimization Study</em>'.
	 * @generated
	 */
	OptimizationStudy createOptimizationStudy();

	/**
	 * Returns a new object of class '<em>Front Study</em>'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return a new object of class '<em>Front Study</em>'.
	 * @generated
	 */
	FrontStudy createFrontStudy();

	/**
	 * Returns a new object of class '<em>Tolerance Study</em>'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return a new object of class '<em>Tolerance Study</em>'.
	 * @generated
	 */
	ToleranceStudy createToleranceStudy();

	/**
	 * Returns the package supported by this factory.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the package supported by this factory.
	 * @generated
	 */
	DesignPackage getDesignPackage();

} //DesignFactory
