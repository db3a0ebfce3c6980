/**
 */
package org.vanatta.model.design;

import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EDataType;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EReference;

/**
 * <!-- begin-user-doc -->
 * The <b>Package</b> for the model.
 * It contains accessors for the meta objects to represent
 * <ul>
 *   <li>each class,</li>
 *   <li>each feature of each class,</li>
 *   <li>each enum,</li>
 *   <li>and each data type</li>
 * </ul>
 * <!-- end-user-doc -->
 * @see org.vanatta.model.design.DesignFactory
 * @model kind="package"
 * @generated
 */
public interface DesignPackage extends EPackage {
	/**
	 * The package name.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	String eNAME = "design";

	/**
	 * The package namespace URI.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	String eNS_URI = "urn:vanatta:design";

	/**
	 * The package namespace name.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	String eNS_PREFIX = "vanatta";

	/**
	 * The singleton instance of the package.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	DesignPackage eINSTANCE = org.vanatta.model.design.impl.DesignPackageImpl.init();

	/**
	 * The meta object id for the '{@link org.vanatta.model.design.impl.DesignImpl <em>Design</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.vanatta.model.design.impl.DesignImpl
	 * @see org.vanatta.model.design.impl.DesignPackageImpl#getDesign()
	 * @generated
	 */
	int DESIGN = 0;

	/**
	 * The feature id for the '<em><b>Format Version</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DESIGN__FORMAT_VERSION = 0;

	/**
	 * The feature id for the '<em><b>Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DESIGN__NAME = 1;

	/**
	 * The feature id for the '<em><b>Notes</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DESIGN__NOTES = 2;

	/**
	 * The feature id for the '<em><b>Frequency</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DESIGN__FREQUENCY = 3;

	/**
	 * The feature id for the '<em><b>Model</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DESIGN__MODEL = 4;

	/**
	 * The feature id for the '<em><b>Modes</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DESIGN__MODES = 5;

	/**
	 * The feature id for the '<em><b>Exact</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DESIGN__EXACT = 6;

	/**
	 * The feature id for the '<em><b>Ground</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DESIGN__GROUND = 7;

	/**
	 * The feature id for the '<em><b>Frequency Offset</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DESIGN__FREQUENCY_OFFSET = 8;

	/**
	 * The feature id for the '<em><b>Aperture Width</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DESIGN__APERTURE_WIDTH = 9;

	/**
	 * The feature id for the '<em><b>Aperture Height</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DESIGN__APERTURE_HEIGHT = 10;

	/**
	 * The feature id for the '<em><b>Parameters</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DESIGN__PARAMETERS = 11;

	/**
	 * The feature id for the '<em><b>Arrays</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DESIGN__ARRAYS = 12;

	/**
	 * The feature id for the '<em><b>Connections</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DESIGN__CONNECTIONS = 13;

	/**
	 * The feature id for the '<em><b>Placed Loads</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DESIGN__PLACED_LOADS = 14;

	/**
	 * The feature id for the '<em><b>Sources</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DESIGN__SOURCES = 15;

	/**
	 * The feature id for the '<em><b>Scan</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DESIGN__SCAN = 16;

	/**
	 * The feature id for the '<em><b>Modulation</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DESIGN__MODULATION = 17;

	/**
	 * The feature id for the '<em><b>Radar</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DESIGN__RADAR = 18;

	/**
	 * The feature id for the '<em><b>Studies</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DESIGN__STUDIES = 19;

	/**
	 * The feature id for the '<em><b>Measurements</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DESIGN__MEASUREMENTS = 20;

	/**
	 * The feature id for the '<em><b>Networks</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DESIGN__NETWORKS = 21;

	/**
	 * The number of structural features of the '<em>Design</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DESIGN_FEATURE_COUNT = 22;

	/**
	 * The meta object id for the '{@link org.vanatta.model.design.impl.ParameterImpl <em>Parameter</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.vanatta.model.design.impl.ParameterImpl
	 * @see org.vanatta.model.design.impl.DesignPackageImpl#getParameter()
	 * @generated
	 */
	int PARAMETER = 1;

	/**
	 * The feature id for the '<em><b>Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PARAMETER__NAME = 0;

	/**
	 * The feature id for the '<em><b>Value</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PARAMETER__VALUE = 1;

	/**
	 * The feature id for the '<em><b>Minimum</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PARAMETER__MINIMUM = 2;

	/**
	 * The feature id for the '<em><b>Maximum</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PARAMETER__MAXIMUM = 3;

	/**
	 * The feature id for the '<em><b>Description</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PARAMETER__DESCRIPTION = 4;

	/**
	 * The number of structural features of the '<em>Parameter</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PARAMETER_FEATURE_COUNT = 5;

	/**
	 * The meta object id for the '{@link org.vanatta.model.design.impl.ConductorImpl <em>Conductor</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.vanatta.model.design.impl.ConductorImpl
	 * @see org.vanatta.model.design.impl.DesignPackageImpl#getConductor()
	 * @generated
	 */
	int CONDUCTOR = 2;

	/**
	 * The feature id for the '<em><b>Radius</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CONDUCTOR__RADIUS = 0;

	/**
	 * The feature id for the '<em><b>Conductivity</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CONDUCTOR__CONDUCTIVITY = 1;

	/**
	 * The feature id for the '<em><b>Segments</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CONDUCTOR__SEGMENTS = 2;

	/**
	 * The feature id for the '<em><b>Terminal</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CONDUCTOR__TERMINAL = 3;

	/**
	 * The feature id for the '<em><b>Input Resistance</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CONDUCTOR__INPUT_RESISTANCE = 4;

	/**
	 * The feature id for the '<em><b>Input Reactance</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CONDUCTOR__INPUT_REACTANCE = 5;

	/**
	 * The number of structural features of the '<em>Conductor</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CONDUCTOR_FEATURE_COUNT = 6;

	/**
	 * The meta object id for the '{@link org.vanatta.model.design.impl.DipoleShapeImpl <em>Dipole Shape</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.vanatta.model.design.impl.DipoleShapeImpl
	 * @see org.vanatta.model.design.impl.DesignPackageImpl#getDipoleShape()
	 * @generated
	 */
	int DIPOLE_SHAPE = 3;

	/**
	 * The feature id for the '<em><b>Radius</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DIPOLE_SHAPE__RADIUS = CONDUCTOR__RADIUS;

	/**
	 * The feature id for the '<em><b>Conductivity</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DIPOLE_SHAPE__CONDUCTIVITY = CONDUCTOR__CONDUCTIVITY;

	/**
	 * The feature id for the '<em><b>Segments</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DIPOLE_SHAPE__SEGMENTS = CONDUCTOR__SEGMENTS;

	/**
	 * The feature id for the '<em><b>Terminal</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DIPOLE_SHAPE__TERMINAL = CONDUCTOR__TERMINAL;

	/**
	 * The feature id for the '<em><b>Input Resistance</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DIPOLE_SHAPE__INPUT_RESISTANCE = CONDUCTOR__INPUT_RESISTANCE;

	/**
	 * The feature id for the '<em><b>Input Reactance</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DIPOLE_SHAPE__INPUT_REACTANCE = CONDUCTOR__INPUT_REACTANCE;

	/**
	 * The feature id for the '<em><b>Length</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DIPOLE_SHAPE__LENGTH = CONDUCTOR_FEATURE_COUNT + 0;

	/**
	 * The feature id for the '<em><b>Axis X</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DIPOLE_SHAPE__AXIS_X = CONDUCTOR_FEATURE_COUNT + 1;

	/**
	 * The feature id for the '<em><b>Axis Y</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DIPOLE_SHAPE__AXIS_Y = CONDUCTOR_FEATURE_COUNT + 2;

	/**
	 * The feature id for the '<em><b>Axis Z</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DIPOLE_SHAPE__AXIS_Z = CONDUCTOR_FEATURE_COUNT + 3;

	/**
	 * The number of structural features of the '<em>Dipole Shape</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DIPOLE_SHAPE_FEATURE_COUNT = CONDUCTOR_FEATURE_COUNT + 4;

	/**
	 * The meta object id for the '{@link org.vanatta.model.design.impl.DipoleTemplateImpl <em>Dipole Template</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.vanatta.model.design.impl.DipoleTemplateImpl
	 * @see org.vanatta.model.design.impl.DesignPackageImpl#getDipoleTemplate()
	 * @generated
	 */
	int DIPOLE_TEMPLATE = 4;

	/**
	 * The feature id for the '<em><b>Radius</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DIPOLE_TEMPLATE__RADIUS = DIPOLE_SHAPE__RADIUS;

	/**
	 * The feature id for the '<em><b>Conductivity</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DIPOLE_TEMPLATE__CONDUCTIVITY = DIPOLE_SHAPE__CONDUCTIVITY;

	/**
	 * The feature id for the '<em><b>Segments</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DIPOLE_TEMPLATE__SEGMENTS = DIPOLE_SHAPE__SEGMENTS;

	/**
	 * The feature id for the '<em><b>Terminal</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DIPOLE_TEMPLATE__TERMINAL = DIPOLE_SHAPE__TERMINAL;

	/**
	 * The feature id for the '<em><b>Input Resistance</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DIPOLE_TEMPLATE__INPUT_RESISTANCE = DIPOLE_SHAPE__INPUT_RESISTANCE;

	/**
	 * The feature id for the '<em><b>Input Reactance</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DIPOLE_TEMPLATE__INPUT_REACTANCE = DIPOLE_SHAPE__INPUT_REACTANCE;

	/**
	 * The feature id for the '<em><b>Length</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DIPOLE_TEMPLATE__LENGTH = DIPOLE_SHAPE__LENGTH;

	/**
	 * The feature id for the '<em><b>Axis X</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DIPOLE_TEMPLATE__AXIS_X = DIPOLE_SHAPE__AXIS_X;

	/**
	 * The feature id for the '<em><b>Axis Y</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DIPOLE_TEMPLATE__AXIS_Y = DIPOLE_SHAPE__AXIS_Y;

	/**
	 * The feature id for the '<em><b>Axis Z</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DIPOLE_TEMPLATE__AXIS_Z = DIPOLE_SHAPE__AXIS_Z;

	/**
	 * The feature id for the '<em><b>Crossed</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DIPOLE_TEMPLATE__CROSSED = DIPOLE_SHAPE_FEATURE_COUNT + 0;

	/**
	 * The feature id for the '<em><b>Cross Gap</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DIPOLE_TEMPLATE__CROSS_GAP = DIPOLE_SHAPE_FEATURE_COUNT + 1;

	/**
	 * The feature id for the '<em><b>Swap Polarization</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DIPOLE_TEMPLATE__SWAP_POLARIZATION = DIPOLE_SHAPE_FEATURE_COUNT + 2;

	/**
	 * The number of structural features of the '<em>Dipole Template</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DIPOLE_TEMPLATE_FEATURE_COUNT = DIPOLE_SHAPE_FEATURE_COUNT + 3;

	/**
	 * The meta object id for the '{@link org.vanatta.model.design.impl.ElementOverrideImpl <em>Element Override</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.vanatta.model.design.impl.ElementOverrideImpl
	 * @see org.vanatta.model.design.impl.DesignPackageImpl#getElementOverride()
	 * @generated
	 */
	int ELEMENT_OVERRIDE = 5;

	/**
	 * The feature id for the '<em><b>Radius</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int ELEMENT_OVERRIDE__RADIUS = DIPOLE_SHAPE__RADIUS;

	/**
	 * The feature id for the '<em><b>Conductivity</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int ELEMENT_OVERRIDE__CONDUCTIVITY = DIPOLE_SHAPE__CONDUCTIVITY;

	/**
	 * The feature id for the '<em><b>Segments</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int ELEMENT_OVERRIDE__SEGMENTS = DIPOLE_SHAPE__SEGMENTS;

	/**
	 * The feature id for the '<em><b>Terminal</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int ELEMENT_OVERRIDE__TERMINAL = DIPOLE_SHAPE__TERMINAL;

	/**
	 * The feature id for the '<em><b>Input Resistance</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int ELEMENT_OVERRIDE__INPUT_RESISTANCE = DIPOLE_SHAPE__INPUT_RESISTANCE;

	/**
	 * The feature id for the '<em><b>Input Reactance</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int ELEMENT_OVERRIDE__INPUT_REACTANCE = DIPOLE_SHAPE__INPUT_REACTANCE;

	/**
	 * The feature id for the '<em><b>Length</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int ELEMENT_OVERRIDE__LENGTH = DIPOLE_SHAPE__LENGTH;

	/**
	 * The feature id for the '<em><b>Axis X</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int ELEMENT_OVERRIDE__AXIS_X = DIPOLE_SHAPE__AXIS_X;

	/**
	 * The feature id for the '<em><b>Axis Y</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int ELEMENT_OVERRIDE__AXIS_Y = DIPOLE_SHAPE__AXIS_Y;

	/**
	 * The feature id for the '<em><b>Axis Z</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int ELEMENT_OVERRIDE__AXIS_Z = DIPOLE_SHAPE__AXIS_Z;

	/**
	 * The feature id for the '<em><b>Element</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int ELEMENT_OVERRIDE__ELEMENT = DIPOLE_SHAPE_FEATURE_COUNT + 0;

	/**
	 * The feature id for the '<em><b>Dx</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int ELEMENT_OVERRIDE__DX = DIPOLE_SHAPE_FEATURE_COUNT + 1;

	/**
	 * The feature id for the '<em><b>Dy</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int ELEMENT_OVERRIDE__DY = DIPOLE_SHAPE_FEATURE_COUNT + 2;

	/**
	 * The feature id for the '<em><b>Dz</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int ELEMENT_OVERRIDE__DZ = DIPOLE_SHAPE_FEATURE_COUNT + 3;

	/**
	 * The feature id for the '<em><b>Removed</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int ELEMENT_OVERRIDE__REMOVED = DIPOLE_SHAPE_FEATURE_COUNT + 4;

	/**
	 * The feature id for the '<em><b>Loads</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int ELEMENT_OVERRIDE__LOADS = DIPOLE_SHAPE_FEATURE_COUNT + 5;

	/**
	 * The number of structural features of the '<em>Element Override</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int ELEMENT_OVERRIDE_FEATURE_COUNT = DIPOLE_SHAPE_FEATURE_COUNT + 6;

	/**
	 * The meta object id for the '{@link org.vanatta.model.design.impl.FreeElementImpl <em>Free Element</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.vanatta.model.design.impl.FreeElementImpl
	 * @see org.vanatta.model.design.impl.DesignPackageImpl#getFreeElement()
	 * @generated
	 */
	int FREE_ELEMENT = 6;

	/**
	 * The feature id for the '<em><b>Radius</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int FREE_ELEMENT__RADIUS = CONDUCTOR__RADIUS;

	/**
	 * The feature id for the '<em><b>Conductivity</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int FREE_ELEMENT__CONDUCTIVITY = CONDUCTOR__CONDUCTIVITY;

	/**
	 * The feature id for the '<em><b>Segments</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int FREE_ELEMENT__SEGMENTS = CONDUCTOR__SEGMENTS;

	/**
	 * The feature id for the '<em><b>Terminal</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int FREE_ELEMENT__TERMINAL = CONDUCTOR__TERMINAL;

	/**
	 * The feature id for the '<em><b>Input Resistance</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int FREE_ELEMENT__INPUT_RESISTANCE = CONDUCTOR__INPUT_RESISTANCE;

	/**
	 * The feature id for the '<em><b>Input Reactance</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int FREE_ELEMENT__INPUT_REACTANCE = CONDUCTOR__INPUT_REACTANCE;

	/**
	 * The feature id for the '<em><b>Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int FREE_ELEMENT__NAME = CONDUCTOR_FEATURE_COUNT + 0;

	/**
	 * The feature id for the '<em><b>Parasitic</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int FREE_ELEMENT__PARASITIC = CONDUCTOR_FEATURE_COUNT + 1;

	/**
	 * The feature id for the '<em><b>Distributed Per</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int FREE_ELEMENT__DISTRIBUTED_PER = CONDUCTOR_FEATURE_COUNT + 2;

	/**
	 * The feature id for the '<em><b>Loads</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int FREE_ELEMENT__LOADS = CONDUCTOR_FEATURE_COUNT + 3;

	/**
	 * The feature id for the '<em><b>Distributed Load</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int FREE_ELEMENT__DISTRIBUTED_LOAD = CONDUCTOR_FEATURE_COUNT + 4;

	/**
	 * The number of structural features of the '<em>Free Element</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int FREE_ELEMENT_FEATURE_COUNT = CONDUCTOR_FEATURE_COUNT + 5;

	/**
	 * The meta object id for the '{@link org.vanatta.model.design.impl.DipoleImpl <em>Dipole</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.vanatta.model.design.impl.DipoleImpl
	 * @see org.vanatta.model.design.impl.DesignPackageImpl#getDipole()
	 * @generated
	 */
	int DIPOLE = 7;

	/**
	 * The feature id for the '<em><b>Radius</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DIPOLE__RADIUS = FREE_ELEMENT__RADIUS;

	/**
	 * The feature id for the '<em><b>Conductivity</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DIPOLE__CONDUCTIVITY = FREE_ELEMENT__CONDUCTIVITY;

	/**
	 * The feature id for the '<em><b>Segments</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DIPOLE__SEGMENTS = FREE_ELEMENT__SEGMENTS;

	/**
	 * The feature id for the '<em><b>Terminal</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DIPOLE__TERMINAL = FREE_ELEMENT__TERMINAL;

	/**
	 * The feature id for the '<em><b>Input Resistance</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DIPOLE__INPUT_RESISTANCE = FREE_ELEMENT__INPUT_RESISTANCE;

	/**
	 * The feature id for the '<em><b>Input Reactance</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DIPOLE__INPUT_REACTANCE = FREE_ELEMENT__INPUT_REACTANCE;

	/**
	 * The feature id for the '<em><b>Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DIPOLE__NAME = FREE_ELEMENT__NAME;

	/**
	 * The feature id for the '<em><b>Parasitic</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DIPOLE__PARASITIC = FREE_ELEMENT__PARASITIC;

	/**
	 * The feature id for the '<em><b>Distributed Per</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DIPOLE__DISTRIBUTED_PER = FREE_ELEMENT__DISTRIBUTED_PER;

	/**
	 * The feature id for the '<em><b>Loads</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DIPOLE__LOADS = FREE_ELEMENT__LOADS;

	/**
	 * The feature id for the '<em><b>Distributed Load</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DIPOLE__DISTRIBUTED_LOAD = FREE_ELEMENT__DISTRIBUTED_LOAD;

	/**
	 * The feature id for the '<em><b>Length</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DIPOLE__LENGTH = FREE_ELEMENT_FEATURE_COUNT + 0;

	/**
	 * The feature id for the '<em><b>Axis X</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DIPOLE__AXIS_X = FREE_ELEMENT_FEATURE_COUNT + 1;

	/**
	 * The feature id for the '<em><b>Axis Y</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DIPOLE__AXIS_Y = FREE_ELEMENT_FEATURE_COUNT + 2;

	/**
	 * The feature id for the '<em><b>Axis Z</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DIPOLE__AXIS_Z = FREE_ELEMENT_FEATURE_COUNT + 3;

	/**
	 * The feature id for the '<em><b>X</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DIPOLE__X = FREE_ELEMENT_FEATURE_COUNT + 4;

	/**
	 * The feature id for the '<em><b>Y</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DIPOLE__Y = FREE_ELEMENT_FEATURE_COUNT + 5;

	/**
	 * The feature id for the '<em><b>Z</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DIPOLE__Z = FREE_ELEMENT_FEATURE_COUNT + 6;

	/**
	 * The number of structural features of the '<em>Dipole</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DIPOLE_FEATURE_COUNT = FREE_ELEMENT_FEATURE_COUNT + 7;

	/**
	 * The meta object id for the '{@link org.vanatta.model.design.impl.WireImpl <em>Wire</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.vanatta.model.design.impl.WireImpl
	 * @see org.vanatta.model.design.impl.DesignPackageImpl#getWire()
	 * @generated
	 */
	int WIRE = 8;

	/**
	 * The feature id for the '<em><b>Radius</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int WIRE__RADIUS = FREE_ELEMENT__RADIUS;

	/**
	 * The feature id for the '<em><b>Conductivity</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int WIRE__CONDUCTIVITY = FREE_ELEMENT__CONDUCTIVITY;

	/**
	 * The feature id for the '<em><b>Segments</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int WIRE__SEGMENTS = FREE_ELEMENT__SEGMENTS;

	/**
	 * The feature id for the '<em><b>Terminal</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int WIRE__TERMINAL = FREE_ELEMENT__TERMINAL;

	/**
	 * The feature id for the '<em><b>Input Resistance</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int WIRE__INPUT_RESISTANCE = FREE_ELEMENT__INPUT_RESISTANCE;

	/**
	 * The feature id for the '<em><b>Input Reactance</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int WIRE__INPUT_REACTANCE = FREE_ELEMENT__INPUT_REACTANCE;

	/**
	 * The feature id for the '<em><b>Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int WIRE__NAME = FREE_ELEMENT__NAME;

	/**
	 * The feature id for the '<em><b>Parasitic</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int WIRE__PARASITIC = FREE_ELEMENT__PARASITIC;

	/**
	 * The feature id for the '<em><b>Distributed Per</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int WIRE__DISTRIBUTED_PER = FREE_ELEMENT__DISTRIBUTED_PER;

	/**
	 * The feature id for the '<em><b>Loads</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int WIRE__LOADS = FREE_ELEMENT__LOADS;

	/**
	 * The feature id for the '<em><b>Distributed Load</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int WIRE__DISTRIBUTED_LOAD = FREE_ELEMENT__DISTRIBUTED_LOAD;

	/**
	 * The feature id for the '<em><b>X1</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int WIRE__X1 = FREE_ELEMENT_FEATURE_COUNT + 0;

	/**
	 * The feature id for the '<em><b>Y1</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int WIRE__Y1 = FREE_ELEMENT_FEATURE_COUNT + 1;

	/**
	 * The feature id for the '<em><b>Z1</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int WIRE__Z1 = FREE_ELEMENT_FEATURE_COUNT + 2;

	/**
	 * The feature id for the '<em><b>X2</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int WIRE__X2 = FREE_ELEMENT_FEATURE_COUNT + 3;

	/**
	 * The feature id for the '<em><b>Y2</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int WIRE__Y2 = FREE_ELEMENT_FEATURE_COUNT + 4;

	/**
	 * The feature id for the '<em><b>Z2</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int WIRE__Z2 = FREE_ELEMENT_FEATURE_COUNT + 5;

	/**
	 * The number of structural features of the '<em>Wire</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int WIRE_FEATURE_COUNT = FREE_ELEMENT_FEATURE_COUNT + 6;

	/**
	 * The meta object id for the '{@link org.vanatta.model.design.impl.DipoleArrayImpl <em>Dipole Array</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.vanatta.model.design.impl.DipoleArrayImpl
	 * @see org.vanatta.model.design.impl.DesignPackageImpl#getDipoleArray()
	 * @generated
	 */
	int DIPOLE_ARRAY = 9;

	/**
	 * The feature id for the '<em><b>Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DIPOLE_ARRAY__NAME = 0;

	/**
	 * The feature id for the '<em><b>Wiring</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DIPOLE_ARRAY__WIRING = 1;

	/**
	 * The feature id for the '<em><b>Origin X</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DIPOLE_ARRAY__ORIGIN_X = 2;

	/**
	 * The feature id for the '<em><b>Origin Y</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DIPOLE_ARRAY__ORIGIN_Y = 3;

	/**
	 * The feature id for the '<em><b>Origin Z</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DIPOLE_ARRAY__ORIGIN_Z = 4;

	/**
	 * The feature id for the '<em><b>Rotation X</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DIPOLE_ARRAY__ROTATION_X = 5;

	/**
	 * The feature id for the '<em><b>Rotation Y</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DIPOLE_ARRAY__ROTATION_Y = 6;

	/**
	 * The feature id for the '<em><b>Rotation Z</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DIPOLE_ARRAY__ROTATION_Z = 7;

	/**
	 * The feature id for the '<em><b>Dipole</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DIPOLE_ARRAY__DIPOLE = 8;

	/**
	 * The feature id for the '<em><b>Line</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DIPOLE_ARRAY__LINE = 9;

	/**
	 * The feature id for the '<em><b>Stub</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DIPOLE_ARRAY__STUB = 10;

	/**
	 * The feature id for the '<em><b>Loads</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DIPOLE_ARRAY__LOADS = 11;

	/**
	 * The feature id for the '<em><b>Overrides</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DIPOLE_ARRAY__OVERRIDES = 12;

	/**
	 * The feature id for the '<em><b>Pairs</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DIPOLE_ARRAY__PAIRS = 13;

	/**
	 * The number of structural features of the '<em>Dipole Array</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DIPOLE_ARRAY_FEATURE_COUNT = 14;

	/**
	 * The meta object id for the '{@link org.vanatta.model.design.impl.LinearArrayImpl <em>Linear Array</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.vanatta.model.design.impl.LinearArrayImpl
	 * @see org.vanatta.model.design.impl.DesignPackageImpl#getLinearArray()
	 * @generated
	 */
	int LINEAR_ARRAY = 10;

	/**
	 * The feature id for the '<em><b>Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int LINEAR_ARRAY__NAME = DIPOLE_ARRAY__NAME;

	/**
	 * The feature id for the '<em><b>Wiring</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int LINEAR_ARRAY__WIRING = DIPOLE_ARRAY__WIRING;

	/**
	 * The feature id for the '<em><b>Origin X</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int LINEAR_ARRAY__ORIGIN_X = DIPOLE_ARRAY__ORIGIN_X;

	/**
	 * The feature id for the '<em><b>Origin Y</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int LINEAR_ARRAY__ORIGIN_Y = DIPOLE_ARRAY__ORIGIN_Y;

	/**
	 * The feature id for the '<em><b>Origin Z</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int LINEAR_ARRAY__ORIGIN_Z = DIPOLE_ARRAY__ORIGIN_Z;

	/**
	 * The feature id for the '<em><b>Rotation X</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int LINEAR_ARRAY__ROTATION_X = DIPOLE_ARRAY__ROTATION_X;

	/**
	 * The feature id for the '<em><b>Rotation Y</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int LINEAR_ARRAY__ROTATION_Y = DIPOLE_ARRAY__ROTATION_Y;

	/**
	 * The feature id for the '<em><b>Rotation Z</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int LINEAR_ARRAY__ROTATION_Z = DIPOLE_ARRAY__ROTATION_Z;

	/**
	 * The feature id for the '<em><b>Dipole</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int LINEAR_ARRAY__DIPOLE = DIPOLE_ARRAY__DIPOLE;

	/**
	 * The feature id for the '<em><b>Line</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int LINEAR_ARRAY__LINE = DIPOLE_ARRAY__LINE;

	/**
	 * The feature id for the '<em><b>Stub</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int LINEAR_ARRAY__STUB = DIPOLE_ARRAY__STUB;

	/**
	 * The feature id for the '<em><b>Loads</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int LINEAR_ARRAY__LOADS = DIPOLE_ARRAY__LOADS;

	/**
	 * The feature id for the '<em><b>Overrides</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int LINEAR_ARRAY__OVERRIDES = DIPOLE_ARRAY__OVERRIDES;

	/**
	 * The feature id for the '<em><b>Pairs</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int LINEAR_ARRAY__PAIRS = DIPOLE_ARRAY__PAIRS;

	/**
	 * The feature id for the '<em><b>Count</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int LINEAR_ARRAY__COUNT = DIPOLE_ARRAY_FEATURE_COUNT + 0;

	/**
	 * The feature id for the '<em><b>Spacing</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int LINEAR_ARRAY__SPACING = DIPOLE_ARRAY_FEATURE_COUNT + 1;

	/**
	 * The number of structural features of the '<em>Linear Array</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int LINEAR_ARRAY_FEATURE_COUNT = DIPOLE_ARRAY_FEATURE_COUNT + 2;

	/**
	 * The meta object id for the '{@link org.vanatta.model.design.impl.PlanarArrayImpl <em>Planar Array</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.vanatta.model.design.impl.PlanarArrayImpl
	 * @see org.vanatta.model.design.impl.DesignPackageImpl#getPlanarArray()
	 * @generated
	 */
	int PLANAR_ARRAY = 11;

	/**
	 * The feature id for the '<em><b>Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PLANAR_ARRAY__NAME = DIPOLE_ARRAY__NAME;

	/**
	 * The feature id for the '<em><b>Wiring</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PLANAR_ARRAY__WIRING = DIPOLE_ARRAY__WIRING;

	/**
	 * The feature id for the '<em><b>Origin X</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PLANAR_ARRAY__ORIGIN_X = DIPOLE_ARRAY__ORIGIN_X;

	/**
	 * The feature id for the '<em><b>Origin Y</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PLANAR_ARRAY__ORIGIN_Y = DIPOLE_ARRAY__ORIGIN_Y;

	/**
	 * The feature id for the '<em><b>Origin Z</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PLANAR_ARRAY__ORIGIN_Z = DIPOLE_ARRAY__ORIGIN_Z;

	/**
	 * The feature id for the '<em><b>Rotation X</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PLANAR_ARRAY__ROTATION_X = DIPOLE_ARRAY__ROTATION_X;

	/**
	 * The feature id for the '<em><b>Rotation Y</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PLANAR_ARRAY__ROTATION_Y = DIPOLE_ARRAY__ROTATION_Y;

	/**
	 * The feature id for the '<em><b>Rotation Z</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PLANAR_ARRAY__ROTATION_Z = DIPOLE_ARRAY__ROTATION_Z;

	/**
	 * The feature id for the '<em><b>Dipole</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PLANAR_ARRAY__DIPOLE = DIPOLE_ARRAY__DIPOLE;

	/**
	 * The feature id for the '<em><b>Line</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PLANAR_ARRAY__LINE = DIPOLE_ARRAY__LINE;

	/**
	 * The feature id for the '<em><b>Stub</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PLANAR_ARRAY__STUB = DIPOLE_ARRAY__STUB;

	/**
	 * The feature id for the '<em><b>Loads</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PLANAR_ARRAY__LOADS = DIPOLE_ARRAY__LOADS;

	/**
	 * The feature id for the '<em><b>Overrides</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PLANAR_ARRAY__OVERRIDES = DIPOLE_ARRAY__OVERRIDES;

	/**
	 * The feature id for the '<em><b>Pairs</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PLANAR_ARRAY__PAIRS = DIPOLE_ARRAY__PAIRS;

	/**
	 * The feature id for the '<em><b>Count X</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PLANAR_ARRAY__COUNT_X = DIPOLE_ARRAY_FEATURE_COUNT + 0;

	/**
	 * The feature id for the '<em><b>Count Y</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PLANAR_ARRAY__COUNT_Y = DIPOLE_ARRAY_FEATURE_COUNT + 1;

	/**
	 * The feature id for the '<em><b>Spacing X</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PLANAR_ARRAY__SPACING_X = DIPOLE_ARRAY_FEATURE_COUNT + 2;

	/**
	 * The feature id for the '<em><b>Spacing Y</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PLANAR_ARRAY__SPACING_Y = DIPOLE_ARRAY_FEATURE_COUNT + 3;

	/**
	 * The number of structural features of the '<em>Planar Array</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PLANAR_ARRAY_FEATURE_COUNT = DIPOLE_ARRAY_FEATURE_COUNT + 4;

	/**
	 * The meta object id for the '{@link org.vanatta.model.design.impl.CircularArrayImpl <em>Circular Array</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.vanatta.model.design.impl.CircularArrayImpl
	 * @see org.vanatta.model.design.impl.DesignPackageImpl#getCircularArray()
	 * @generated
	 */
	int CIRCULAR_ARRAY = 12;

	/**
	 * The feature id for the '<em><b>Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CIRCULAR_ARRAY__NAME = DIPOLE_ARRAY__NAME;

	/**
	 * The feature id for the '<em><b>Wiring</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CIRCULAR_ARRAY__WIRING = DIPOLE_ARRAY__WIRING;

	/**
	 * The feature id for the '<em><b>Origin X</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CIRCULAR_ARRAY__ORIGIN_X = DIPOLE_ARRAY__ORIGIN_X;

	/**
	 * The feature id for the '<em><b>Origin Y</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CIRCULAR_ARRAY__ORIGIN_Y = DIPOLE_ARRAY__ORIGIN_Y;

	/**
	 * The feature id for the '<em><b>Origin Z</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CIRCULAR_ARRAY__ORIGIN_Z = DIPOLE_ARRAY__ORIGIN_Z;

	/**
	 * The feature id for the '<em><b>Rotation X</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CIRCULAR_ARRAY__ROTATION_X = DIPOLE_ARRAY__ROTATION_X;

	/**
	 * The feature id for the '<em><b>Rotation Y</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CIRCULAR_ARRAY__ROTATION_Y = DIPOLE_ARRAY__ROTATION_Y;

	/**
	 * The feature id for the '<em><b>Rotation Z</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CIRCULAR_ARRAY__ROTATION_Z = DIPOLE_ARRAY__ROTATION_Z;

	/**
	 * The feature id for the '<em><b>Dipole</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CIRCULAR_ARRAY__DIPOLE = DIPOLE_ARRAY__DIPOLE;

	/**
	 * The feature id for the '<em><b>Line</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CIRCULAR_ARRAY__LINE = DIPOLE_ARRAY__LINE;

	/**
	 * The feature id for the '<em><b>Stub</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CIRCULAR_ARRAY__STUB = DIPOLE_ARRAY__STUB;

	/**
	 * The feature id for the '<em><b>Loads</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CIRCULAR_ARRAY__LOADS = DIPOLE_ARRAY__LOADS;

	/**
	 * The feature id for the '<em><b>Overrides</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CIRCULAR_ARRAY__OVERRIDES = DIPOLE_ARRAY__OVERRIDES;

	/**
	 * The feature id for the '<em><b>Pairs</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CIRCULAR_ARRAY__PAIRS = DIPOLE_ARRAY__PAIRS;

	/**
	 * The feature id for the '<em><b>Count</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CIRCULAR_ARRAY__COUNT = DIPOLE_ARRAY_FEATURE_COUNT + 0;

	/**
	 * The feature id for the '<em><b>Radius</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CIRCULAR_ARRAY__RADIUS = DIPOLE_ARRAY_FEATURE_COUNT + 1;

	/**
	 * The number of structural features of the '<em>Circular Array</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CIRCULAR_ARRAY_FEATURE_COUNT = DIPOLE_ARRAY_FEATURE_COUNT + 2;

	/**
	 * The meta object id for the '{@link org.vanatta.model.design.impl.CylindricalArrayImpl <em>Cylindrical Array</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.vanatta.model.design.impl.CylindricalArrayImpl
	 * @see org.vanatta.model.design.impl.DesignPackageImpl#getCylindricalArray()
	 * @generated
	 */
	int CYLINDRICAL_ARRAY = 13;

	/**
	 * The feature id for the '<em><b>Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CYLINDRICAL_ARRAY__NAME = CIRCULAR_ARRAY__NAME;

	/**
	 * The feature id for the '<em><b>Wiring</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CYLINDRICAL_ARRAY__WIRING = CIRCULAR_ARRAY__WIRING;

	/**
	 * The feature id for the '<em><b>Origin X</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CYLINDRICAL_ARRAY__ORIGIN_X = CIRCULAR_ARRAY__ORIGIN_X;

	/**
	 * The feature id for the '<em><b>Origin Y</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CYLINDRICAL_ARRAY__ORIGIN_Y = CIRCULAR_ARRAY__ORIGIN_Y;

	/**
	 * The feature id for the '<em><b>Origin Z</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CYLINDRICAL_ARRAY__ORIGIN_Z = CIRCULAR_ARRAY__ORIGIN_Z;

	/**
	 * The feature id for the '<em><b>Rotation X</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CYLINDRICAL_ARRAY__ROTATION_X = CIRCULAR_ARRAY__ROTATION_X;

	/**
	 * The feature id for the '<em><b>Rotation Y</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CYLINDRICAL_ARRAY__ROTATION_Y = CIRCULAR_ARRAY__ROTATION_Y;

	/**
	 * The feature id for the '<em><b>Rotation Z</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CYLINDRICAL_ARRAY__ROTATION_Z = CIRCULAR_ARRAY__ROTATION_Z;

	/**
	 * The feature id for the '<em><b>Dipole</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CYLINDRICAL_ARRAY__DIPOLE = CIRCULAR_ARRAY__DIPOLE;

	/**
	 * The feature id for the '<em><b>Line</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CYLINDRICAL_ARRAY__LINE = CIRCULAR_ARRAY__LINE;

	/**
	 * The feature id for the '<em><b>Stub</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CYLINDRICAL_ARRAY__STUB = CIRCULAR_ARRAY__STUB;

	/**
	 * The feature id for the '<em><b>Loads</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CYLINDRICAL_ARRAY__LOADS = CIRCULAR_ARRAY__LOADS;

	/**
	 * The feature id for the '<em><b>Overrides</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CYLINDRICAL_ARRAY__OVERRIDES = CIRCULAR_ARRAY__OVERRIDES;

	/**
	 * The feature id for the '<em><b>Pairs</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CYLINDRICAL_ARRAY__PAIRS = CIRCULAR_ARRAY__PAIRS;

	/**
	 * The feature id for the '<em><b>Count</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CYLINDRICAL_ARRAY__COUNT = CIRCULAR_ARRAY__COUNT;

	/**
	 * The feature id for the '<em><b>Radius</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CYLINDRICAL_ARRAY__RADIUS = CIRCULAR_ARRAY__RADIUS;

	/**
	 * The feature id for the '<em><b>Rows</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CYLINDRICAL_ARRAY__ROWS = CIRCULAR_ARRAY_FEATURE_COUNT + 0;

	/**
	 * The feature id for the '<em><b>Row Spacing</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CYLINDRICAL_ARRAY__ROW_SPACING = CIRCULAR_ARRAY_FEATURE_COUNT + 1;

	/**
	 * The number of structural features of the '<em>Cylindrical Array</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CYLINDRICAL_ARRAY_FEATURE_COUNT = CIRCULAR_ARRAY_FEATURE_COUNT + 2;

	/**
	 * The meta object id for the '{@link org.vanatta.model.design.impl.SphericalArrayImpl <em>Spherical Array</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.vanatta.model.design.impl.SphericalArrayImpl
	 * @see org.vanatta.model.design.impl.DesignPackageImpl#getSphericalArray()
	 * @generated
	 */
	int SPHERICAL_ARRAY = 14;

	/**
	 * The feature id for the '<em><b>Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SPHERICAL_ARRAY__NAME = DIPOLE_ARRAY__NAME;

	/**
	 * The feature id for the '<em><b>Wiring</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SPHERICAL_ARRAY__WIRING = DIPOLE_ARRAY__WIRING;

	/**
	 * The feature id for the '<em><b>Origin X</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SPHERICAL_ARRAY__ORIGIN_X = DIPOLE_ARRAY__ORIGIN_X;

	/**
	 * The feature id for the '<em><b>Origin Y</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SPHERICAL_ARRAY__ORIGIN_Y = DIPOLE_ARRAY__ORIGIN_Y;

	/**
	 * The feature id for the '<em><b>Origin Z</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SPHERICAL_ARRAY__ORIGIN_Z = DIPOLE_ARRAY__ORIGIN_Z;

	/**
	 * The feature id for the '<em><b>Rotation X</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SPHERICAL_ARRAY__ROTATION_X = DIPOLE_ARRAY__ROTATION_X;

	/**
	 * The feature id for the '<em><b>Rotation Y</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SPHERICAL_ARRAY__ROTATION_Y = DIPOLE_ARRAY__ROTATION_Y;

	/**
	 * The feature id for the '<em><b>Rotation Z</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SPHERICAL_ARRAY__ROTATION_Z = DIPOLE_ARRAY__ROTATION_Z;

	/**
	 * The feature id for the '<em><b>Dipole</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SPHERICAL_ARRAY__DIPOLE = DIPOLE_ARRAY__DIPOLE;

	/**
	 * The feature id for the '<em><b>Line</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SPHERICAL_ARRAY__LINE = DIPOLE_ARRAY__LINE;

	/**
	 * The feature id for the '<em><b>Stub</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SPHERICAL_ARRAY__STUB = DIPOLE_ARRAY__STUB;

	/**
	 * The feature id for the '<em><b>Loads</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SPHERICAL_ARRAY__LOADS = DIPOLE_ARRAY__LOADS;

	/**
	 * The feature id for the '<em><b>Overrides</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SPHERICAL_ARRAY__OVERRIDES = DIPOLE_ARRAY__OVERRIDES;

	/**
	 * The feature id for the '<em><b>Pairs</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SPHERICAL_ARRAY__PAIRS = DIPOLE_ARRAY__PAIRS;

	/**
	 * The feature id for the '<em><b>Count</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SPHERICAL_ARRAY__COUNT = DIPOLE_ARRAY_FEATURE_COUNT + 0;

	/**
	 * The feature id for the '<em><b>Rows</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SPHERICAL_ARRAY__ROWS = DIPOLE_ARRAY_FEATURE_COUNT + 1;

	/**
	 * The feature id for the '<em><b>Radius</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SPHERICAL_ARRAY__RADIUS = DIPOLE_ARRAY_FEATURE_COUNT + 2;

	/**
	 * The number of structural features of the '<em>Spherical Array</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SPHERICAL_ARRAY_FEATURE_COUNT = DIPOLE_ARRAY_FEATURE_COUNT + 3;

	/**
	 * The meta object id for the '{@link org.vanatta.model.design.impl.FreeArrayImpl <em>Free Array</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.vanatta.model.design.impl.FreeArrayImpl
	 * @see org.vanatta.model.design.impl.DesignPackageImpl#getFreeArray()
	 * @generated
	 */
	int FREE_ARRAY = 15;

	/**
	 * The feature id for the '<em><b>Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int FREE_ARRAY__NAME = DIPOLE_ARRAY__NAME;

	/**
	 * The feature id for the '<em><b>Wiring</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int FREE_ARRAY__WIRING = DIPOLE_ARRAY__WIRING;

	/**
	 * The feature id for the '<em><b>Origin X</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int FREE_ARRAY__ORIGIN_X = DIPOLE_ARRAY__ORIGIN_X;

	/**
	 * The feature id for the '<em><b>Origin Y</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int FREE_ARRAY__ORIGIN_Y = DIPOLE_ARRAY__ORIGIN_Y;

	/**
	 * The feature id for the '<em><b>Origin Z</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int FREE_ARRAY__ORIGIN_Z = DIPOLE_ARRAY__ORIGIN_Z;

	/**
	 * The feature id for the '<em><b>Rotation X</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int FREE_ARRAY__ROTATION_X = DIPOLE_ARRAY__ROTATION_X;

	/**
	 * The feature id for the '<em><b>Rotation Y</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int FREE_ARRAY__ROTATION_Y = DIPOLE_ARRAY__ROTATION_Y;

	/**
	 * The feature id for the '<em><b>Rotation Z</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int FREE_ARRAY__ROTATION_Z = DIPOLE_ARRAY__ROTATION_Z;

	/**
	 * The feature id for the '<em><b>Dipole</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int FREE_ARRAY__DIPOLE = DIPOLE_ARRAY__DIPOLE;

	/**
	 * The feature id for the '<em><b>Line</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int FREE_ARRAY__LINE = DIPOLE_ARRAY__LINE;

	/**
	 * The feature id for the '<em><b>Stub</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int FREE_ARRAY__STUB = DIPOLE_ARRAY__STUB;

	/**
	 * The feature id for the '<em><b>Loads</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int FREE_ARRAY__LOADS = DIPOLE_ARRAY__LOADS;

	/**
	 * The feature id for the '<em><b>Overrides</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int FREE_ARRAY__OVERRIDES = DIPOLE_ARRAY__OVERRIDES;

	/**
	 * The feature id for the '<em><b>Pairs</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int FREE_ARRAY__PAIRS = DIPOLE_ARRAY__PAIRS;

	/**
	 * The feature id for the '<em><b>Elements</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int FREE_ARRAY__ELEMENTS = DIPOLE_ARRAY_FEATURE_COUNT + 0;

	/**
	 * The number of structural features of the '<em>Free Array</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int FREE_ARRAY_FEATURE_COUNT = DIPOLE_ARRAY_FEATURE_COUNT + 1;

	/**
	 * The meta object id for the '{@link org.vanatta.model.design.impl.LineImpl <em>Line</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.vanatta.model.design.impl.LineImpl
	 * @see org.vanatta.model.design.impl.DesignPackageImpl#getLine()
	 * @generated
	 */
	int LINE = 16;

	/**
	 * The feature id for the '<em><b>Length</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int LINE__LENGTH = 0;

	/**
	 * The feature id for the '<em><b>Z0</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int LINE__Z0 = 1;

	/**
	 * The feature id for the '<em><b>Velocity Factor</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int LINE__VELOCITY_FACTOR = 2;

	/**
	 * The feature id for the '<em><b>Loss</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int LINE__LOSS = 3;

	/**
	 * The feature id for the '<em><b>Crossing</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int LINE__CROSSING = 4;

	/**
	 * The feature id for the '<em><b>Parts</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int LINE__PARTS = 5;

	/**
	 * The number of structural features of the '<em>Line</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int LINE_FEATURE_COUNT = 6;

	/**
	 * The meta object id for the '{@link org.vanatta.model.design.impl.PairOverrideImpl <em>Pair Override</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.vanatta.model.design.impl.PairOverrideImpl
	 * @see org.vanatta.model.design.impl.DesignPackageImpl#getPairOverride()
	 * @generated
	 */
	int PAIR_OVERRIDE = 17;

	/**
	 * The feature id for the '<em><b>Length</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PAIR_OVERRIDE__LENGTH = LINE__LENGTH;

	/**
	 * The feature id for the '<em><b>Z0</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PAIR_OVERRIDE__Z0 = LINE__Z0;

	/**
	 * The feature id for the '<em><b>Velocity Factor</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PAIR_OVERRIDE__VELOCITY_FACTOR = LINE__VELOCITY_FACTOR;

	/**
	 * The feature id for the '<em><b>Loss</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PAIR_OVERRIDE__LOSS = LINE__LOSS;

	/**
	 * The feature id for the '<em><b>Crossing</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PAIR_OVERRIDE__CROSSING = LINE__CROSSING;

	/**
	 * The feature id for the '<em><b>Parts</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PAIR_OVERRIDE__PARTS = LINE__PARTS;

	/**
	 * The feature id for the '<em><b>Element</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PAIR_OVERRIDE__ELEMENT = LINE_FEATURE_COUNT + 0;

	/**
	 * The number of structural features of the '<em>Pair Override</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PAIR_OVERRIDE_FEATURE_COUNT = LINE_FEATURE_COUNT + 1;

	/**
	 * The meta object id for the '{@link org.vanatta.model.design.impl.ConnectionImpl <em>Connection</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.vanatta.model.design.impl.ConnectionImpl
	 * @see org.vanatta.model.design.impl.DesignPackageImpl#getConnection()
	 * @generated
	 */
	int CONNECTION = 18;

	/**
	 * The feature id for the '<em><b>Length</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CONNECTION__LENGTH = LINE__LENGTH;

	/**
	 * The feature id for the '<em><b>Z0</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CONNECTION__Z0 = LINE__Z0;

	/**
	 * The feature id for the '<em><b>Velocity Factor</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CONNECTION__VELOCITY_FACTOR = LINE__VELOCITY_FACTOR;

	/**
	 * The feature id for the '<em><b>Loss</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CONNECTION__LOSS = LINE__LOSS;

	/**
	 * The feature id for the '<em><b>Crossing</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CONNECTION__CROSSING = LINE__CROSSING;

	/**
	 * The feature id for the '<em><b>Parts</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CONNECTION__PARTS = LINE__PARTS;

	/**
	 * The feature id for the '<em><b>From</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CONNECTION__FROM = LINE_FEATURE_COUNT + 0;

	/**
	 * The feature id for the '<em><b>From Position</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CONNECTION__FROM_POSITION = LINE_FEATURE_COUNT + 1;

	/**
	 * The feature id for the '<em><b>To</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CONNECTION__TO = LINE_FEATURE_COUNT + 2;

	/**
	 * The feature id for the '<em><b>To Position</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CONNECTION__TO_POSITION = LINE_FEATURE_COUNT + 3;

	/**
	 * The number of structural features of the '<em>Connection</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CONNECTION_FEATURE_COUNT = LINE_FEATURE_COUNT + 4;

	/**
	 * The meta object id for the '{@link org.vanatta.model.design.impl.CentreStubImpl <em>Centre Stub</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.vanatta.model.design.impl.CentreStubImpl
	 * @see org.vanatta.model.design.impl.DesignPackageImpl#getCentreStub()
	 * @generated
	 */
	int CENTRE_STUB = 19;

	/**
	 * The feature id for the '<em><b>End</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CENTRE_STUB__END = 0;

	/**
	 * The feature id for the '<em><b>Length</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CENTRE_STUB__LENGTH = 1;

	/**
	 * The feature id for the '<em><b>Z0</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CENTRE_STUB__Z0 = 2;

	/**
	 * The number of structural features of the '<em>Centre Stub</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CENTRE_STUB_FEATURE_COUNT = 3;

	/**
	 * The meta object id for the '{@link org.vanatta.model.design.impl.LoadImpl <em>Load</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.vanatta.model.design.impl.LoadImpl
	 * @see org.vanatta.model.design.impl.DesignPackageImpl#getLoad()
	 * @generated
	 */
	int LOAD = 20;

	/**
	 * The number of structural features of the '<em>Load</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int LOAD_FEATURE_COUNT = 0;

	/**
	 * The meta object id for the '{@link org.vanatta.model.design.impl.TuningImpl <em>Tuning</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.vanatta.model.design.impl.TuningImpl
	 * @see org.vanatta.model.design.impl.DesignPackageImpl#getTuning()
	 * @generated
	 */
	int TUNING = 21;

	/**
	 * The feature id for the '<em><b>Reactance</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TUNING__REACTANCE = LOAD_FEATURE_COUNT + 0;

	/**
	 * The number of structural features of the '<em>Tuning</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TUNING_FEATURE_COUNT = LOAD_FEATURE_COUNT + 1;

	/**
	 * The meta object id for the '{@link org.vanatta.model.design.impl.FixedImpedanceImpl <em>Fixed Impedance</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.vanatta.model.design.impl.FixedImpedanceImpl
	 * @see org.vanatta.model.design.impl.DesignPackageImpl#getFixedImpedance()
	 * @generated
	 */
	int FIXED_IMPEDANCE = 22;

	/**
	 * The feature id for the '<em><b>Resistance</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int FIXED_IMPEDANCE__RESISTANCE = LOAD_FEATURE_COUNT + 0;

	/**
	 * The feature id for the '<em><b>Reactance</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int FIXED_IMPEDANCE__REACTANCE = LOAD_FEATURE_COUNT + 1;

	/**
	 * The number of structural features of the '<em>Fixed Impedance</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int FIXED_IMPEDANCE_FEATURE_COUNT = LOAD_FEATURE_COUNT + 2;

	/**
	 * The meta object id for the '{@link org.vanatta.model.design.impl.RlcLoadImpl <em>Rlc Load</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.vanatta.model.design.impl.RlcLoadImpl
	 * @see org.vanatta.model.design.impl.DesignPackageImpl#getRlcLoad()
	 * @generated
	 */
	int RLC_LOAD = 23;

	/**
	 * The feature id for the '<em><b>Topology</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int RLC_LOAD__TOPOLOGY = LOAD_FEATURE_COUNT + 0;

	/**
	 * The feature id for the '<em><b>Resistance</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int RLC_LOAD__RESISTANCE = LOAD_FEATURE_COUNT + 1;

	/**
	 * The feature id for the '<em><b>Inductance</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int RLC_LOAD__INDUCTANCE = LOAD_FEATURE_COUNT + 2;

	/**
	 * The feature id for the '<em><b>Capacitance</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int RLC_LOAD__CAPACITANCE = LOAD_FEATURE_COUNT + 3;

	/**
	 * The number of structural features of the '<em>Rlc Load</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int RLC_LOAD_FEATURE_COUNT = LOAD_FEATURE_COUNT + 4;

	/**
	 * The meta object id for the '{@link org.vanatta.model.design.impl.ShortCircuitImpl <em>Short Circuit</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.vanatta.model.design.impl.ShortCircuitImpl
	 * @see org.vanatta.model.design.impl.DesignPackageImpl#getShortCircuit()
	 * @generated
	 */
	int SHORT_CIRCUIT = 24;

	/**
	 * The number of structural features of the '<em>Short Circuit</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SHORT_CIRCUIT_FEATURE_COUNT = LOAD_FEATURE_COUNT + 0;

	/**
	 * The meta object id for the '{@link org.vanatta.model.design.impl.OpenCircuitImpl <em>Open Circuit</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.vanatta.model.design.impl.OpenCircuitImpl
	 * @see org.vanatta.model.design.impl.DesignPackageImpl#getOpenCircuit()
	 * @generated
	 */
	int OPEN_CIRCUIT = 25;

	/**
	 * The number of structural features of the '<em>Open Circuit</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int OPEN_CIRCUIT_FEATURE_COUNT = LOAD_FEATURE_COUNT + 0;

	/**
	 * The meta object id for the '{@link org.vanatta.model.design.impl.StubLoadImpl <em>Stub Load</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.vanatta.model.design.impl.StubLoadImpl
	 * @see org.vanatta.model.design.impl.DesignPackageImpl#getStubLoad()
	 * @generated
	 */
	int STUB_LOAD = 26;

	/**
	 * The feature id for the '<em><b>Length</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int STUB_LOAD__LENGTH = LOAD_FEATURE_COUNT + 0;

	/**
	 * The feature id for the '<em><b>Z0</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int STUB_LOAD__Z0 = LOAD_FEATURE_COUNT + 1;

	/**
	 * The feature id for the '<em><b>Velocity Factor</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int STUB_LOAD__VELOCITY_FACTOR = LOAD_FEATURE_COUNT + 2;

	/**
	 * The feature id for the '<em><b>Loss</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int STUB_LOAD__LOSS = LOAD_FEATURE_COUNT + 3;

	/**
	 * The feature id for the '<em><b>Shorted</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int STUB_LOAD__SHORTED = LOAD_FEATURE_COUNT + 4;

	/**
	 * The number of structural features of the '<em>Stub Load</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int STUB_LOAD_FEATURE_COUNT = LOAD_FEATURE_COUNT + 5;

	/**
	 * The meta object id for the '{@link org.vanatta.model.design.impl.MeasuredLoadImpl <em>Measured Load</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.vanatta.model.design.impl.MeasuredLoadImpl
	 * @see org.vanatta.model.design.impl.DesignPackageImpl#getMeasuredLoad()
	 * @generated
	 */
	int MEASURED_LOAD = 27;

	/**
	 * The feature id for the '<em><b>Network</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int MEASURED_LOAD__NETWORK = LOAD_FEATURE_COUNT + 0;

	/**
	 * The number of structural features of the '<em>Measured Load</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int MEASURED_LOAD_FEATURE_COUNT = LOAD_FEATURE_COUNT + 1;

	/**
	 * The meta object id for the '{@link org.vanatta.model.design.impl.SwitchedLoadImpl <em>Switched Load</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.vanatta.model.design.impl.SwitchedLoadImpl
	 * @see org.vanatta.model.design.impl.DesignPackageImpl#getSwitchedLoad()
	 * @generated
	 */
	int SWITCHED_LOAD = 28;

	/**
	 * The feature id for the '<em><b>Position</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SWITCHED_LOAD__POSITION = LOAD_FEATURE_COUNT + 0;

	/**
	 * The feature id for the '<em><b>Choices</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SWITCHED_LOAD__CHOICES = LOAD_FEATURE_COUNT + 1;

	/**
	 * The number of structural features of the '<em>Switched Load</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SWITCHED_LOAD_FEATURE_COUNT = LOAD_FEATURE_COUNT + 2;

	/**
	 * The meta object id for the '{@link org.vanatta.model.design.impl.AttachmentImpl <em>Attachment</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.vanatta.model.design.impl.AttachmentImpl
	 * @see org.vanatta.model.design.impl.DesignPackageImpl#getAttachment()
	 * @generated
	 */
	int ATTACHMENT = 29;

	/**
	 * The feature id for the '<em><b>Element</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int ATTACHMENT__ELEMENT = 0;

	/**
	 * The feature id for the '<em><b>Position</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int ATTACHMENT__POSITION = 1;

	/**
	 * The number of structural features of the '<em>Attachment</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int ATTACHMENT_FEATURE_COUNT = 2;

	/**
	 * The meta object id for the '{@link org.vanatta.model.design.impl.PlacedLoadImpl <em>Placed Load</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.vanatta.model.design.impl.PlacedLoadImpl
	 * @see org.vanatta.model.design.impl.DesignPackageImpl#getPlacedLoad()
	 * @generated
	 */
	int PLACED_LOAD = 30;

	/**
	 * The feature id for the '<em><b>Element</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PLACED_LOAD__ELEMENT = ATTACHMENT__ELEMENT;

	/**
	 * The feature id for the '<em><b>Position</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PLACED_LOAD__POSITION = ATTACHMENT__POSITION;

	/**
	 * The feature id for the '<em><b>Load</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PLACED_LOAD__LOAD = ATTACHMENT_FEATURE_COUNT + 0;

	/**
	 * The number of structural features of the '<em>Placed Load</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PLACED_LOAD_FEATURE_COUNT = ATTACHMENT_FEATURE_COUNT + 1;

	/**
	 * The meta object id for the '{@link org.vanatta.model.design.impl.VoltageSourceImpl <em>Voltage Source</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.vanatta.model.design.impl.VoltageSourceImpl
	 * @see org.vanatta.model.design.impl.DesignPackageImpl#getVoltageSource()
	 * @generated
	 */
	int VOLTAGE_SOURCE = 31;

	/**
	 * The feature id for the '<em><b>Element</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int VOLTAGE_SOURCE__ELEMENT = ATTACHMENT__ELEMENT;

	/**
	 * The feature id for the '<em><b>Position</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int VOLTAGE_SOURCE__POSITION = ATTACHMENT__POSITION;

	/**
	 * The feature id for the '<em><b>Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int VOLTAGE_SOURCE__NAME = ATTACHMENT_FEATURE_COUNT + 0;

	/**
	 * The feature id for the '<em><b>Voltage</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int VOLTAGE_SOURCE__VOLTAGE = ATTACHMENT_FEATURE_COUNT + 1;

	/**
	 * The feature id for the '<em><b>Phase</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int VOLTAGE_SOURCE__PHASE = ATTACHMENT_FEATURE_COUNT + 2;

	/**
	 * The number of structural features of the '<em>Voltage Source</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int VOLTAGE_SOURCE_FEATURE_COUNT = ATTACHMENT_FEATURE_COUNT + 3;

	/**
	 * The meta object id for the '{@link org.vanatta.model.design.impl.PartImpl <em>Part</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.vanatta.model.design.impl.PartImpl
	 * @see org.vanatta.model.design.impl.DesignPackageImpl#getPart()
	 * @generated
	 */
	int PART = 32;

	/**
	 * The number of structural features of the '<em>Part</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PART_FEATURE_COUNT = 0;

	/**
	 * The meta object id for the '{@link org.vanatta.model.design.impl.LineSectionImpl <em>Line Section</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.vanatta.model.design.impl.LineSectionImpl
	 * @see org.vanatta.model.design.impl.DesignPackageImpl#getLineSection()
	 * @generated
	 */
	int LINE_SECTION = 33;

	/**
	 * The feature id for the '<em><b>Length</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int LINE_SECTION__LENGTH = PART_FEATURE_COUNT + 0;

	/**
	 * The feature id for the '<em><b>Z0</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int LINE_SECTION__Z0 = PART_FEATURE_COUNT + 1;

	/**
	 * The feature id for the '<em><b>Velocity Factor</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int LINE_SECTION__VELOCITY_FACTOR = PART_FEATURE_COUNT + 2;

	/**
	 * The feature id for the '<em><b>Loss</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int LINE_SECTION__LOSS = PART_FEATURE_COUNT + 3;

	/**
	 * The feature id for the '<em><b>Crossed</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int LINE_SECTION__CROSSED = PART_FEATURE_COUNT + 4;

	/**
	 * The number of structural features of the '<em>Line Section</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int LINE_SECTION_FEATURE_COUNT = PART_FEATURE_COUNT + 5;

	/**
	 * The meta object id for the '{@link org.vanatta.model.design.impl.AttenuatorImpl <em>Attenuator</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.vanatta.model.design.impl.AttenuatorImpl
	 * @see org.vanatta.model.design.impl.DesignPackageImpl#getAttenuator()
	 * @generated
	 */
	int ATTENUATOR = 34;

	/**
	 * The feature id for the '<em><b>Loss</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int ATTENUATOR__LOSS = PART_FEATURE_COUNT + 0;

	/**
	 * The number of structural features of the '<em>Attenuator</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int ATTENUATOR_FEATURE_COUNT = PART_FEATURE_COUNT + 1;

	/**
	 * The meta object id for the '{@link org.vanatta.model.design.impl.PhaseShifterImpl <em>Phase Shifter</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.vanatta.model.design.impl.PhaseShifterImpl
	 * @see org.vanatta.model.design.impl.DesignPackageImpl#getPhaseShifter()
	 * @generated
	 */
	int PHASE_SHIFTER = 35;

	/**
	 * The feature id for the '<em><b>Phase</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PHASE_SHIFTER__PHASE = PART_FEATURE_COUNT + 0;

	/**
	 * The number of structural features of the '<em>Phase Shifter</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PHASE_SHIFTER_FEATURE_COUNT = PART_FEATURE_COUNT + 1;

	/**
	 * The meta object id for the '{@link org.vanatta.model.design.impl.LineSwitchImpl <em>Line Switch</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.vanatta.model.design.impl.LineSwitchImpl
	 * @see org.vanatta.model.design.impl.DesignPackageImpl#getLineSwitch()
	 * @generated
	 */
	int LINE_SWITCH = 36;

	/**
	 * The feature id for the '<em><b>Closed</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int LINE_SWITCH__CLOSED = PART_FEATURE_COUNT + 0;

	/**
	 * The feature id for the '<em><b>Off</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int LINE_SWITCH__OFF = PART_FEATURE_COUNT + 1;

	/**
	 * The number of structural features of the '<em>Line Switch</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int LINE_SWITCH_FEATURE_COUNT = PART_FEATURE_COUNT + 2;

	/**
	 * The meta object id for the '{@link org.vanatta.model.design.impl.SeriesElementImpl <em>Series Element</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.vanatta.model.design.impl.SeriesElementImpl
	 * @see org.vanatta.model.design.impl.DesignPackageImpl#getSeriesElement()
	 * @generated
	 */
	int SERIES_ELEMENT = 37;

	/**
	 * The feature id for the '<em><b>Load</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SERIES_ELEMENT__LOAD = PART_FEATURE_COUNT + 0;

	/**
	 * The number of structural features of the '<em>Series Element</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SERIES_ELEMENT_FEATURE_COUNT = PART_FEATURE_COUNT + 1;

	/**
	 * The meta object id for the '{@link org.vanatta.model.design.impl.ShuntElementImpl <em>Shunt Element</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.vanatta.model.design.impl.ShuntElementImpl
	 * @see org.vanatta.model.design.impl.DesignPackageImpl#getShuntElement()
	 * @generated
	 */
	int SHUNT_ELEMENT = 38;

	/**
	 * The feature id for the '<em><b>Load</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SHUNT_ELEMENT__LOAD = PART_FEATURE_COUNT + 0;

	/**
	 * The number of structural features of the '<em>Shunt Element</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SHUNT_ELEMENT_FEATURE_COUNT = PART_FEATURE_COUNT + 1;

	/**
	 * The meta object id for the '{@link org.vanatta.model.design.impl.AmplifierImpl <em>Amplifier</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.vanatta.model.design.impl.AmplifierImpl
	 * @see org.vanatta.model.design.impl.DesignPackageImpl#getAmplifier()
	 * @generated
	 */
	int AMPLIFIER = 39;

	/**
	 * The feature id for the '<em><b>Gain</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int AMPLIFIER__GAIN = PART_FEATURE_COUNT + 0;

	/**
	 * The feature id for the '<em><b>Phase</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int AMPLIFIER__PHASE = PART_FEATURE_COUNT + 1;

	/**
	 * The feature id for the '<em><b>Direction</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int AMPLIFIER__DIRECTION = PART_FEATURE_COUNT + 2;

	/**
	 * The feature id for the '<em><b>Band Low</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int AMPLIFIER__BAND_LOW = PART_FEATURE_COUNT + 3;

	/**
	 * The feature id for the '<em><b>Band High</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int AMPLIFIER__BAND_HIGH = PART_FEATURE_COUNT + 4;

	/**
	 * The number of structural features of the '<em>Amplifier</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int AMPLIFIER_FEATURE_COUNT = PART_FEATURE_COUNT + 5;

	/**
	 * The meta object id for the '{@link org.vanatta.model.design.impl.MeasuredTwoPortImpl <em>Measured Two Port</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.vanatta.model.design.impl.MeasuredTwoPortImpl
	 * @see org.vanatta.model.design.impl.DesignPackageImpl#getMeasuredTwoPort()
	 * @generated
	 */
	int MEASURED_TWO_PORT = 40;

	/**
	 * The feature id for the '<em><b>Network</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int MEASURED_TWO_PORT__NETWORK = PART_FEATURE_COUNT + 0;

	/**
	 * The feature id for the '<em><b>Reversed</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int MEASURED_TWO_PORT__REVERSED = PART_FEATURE_COUNT + 1;

	/**
	 * The number of structural features of the '<em>Measured Two Port</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int MEASURED_TWO_PORT_FEATURE_COUNT = PART_FEATURE_COUNT + 2;

	/**
	 * The meta object id for the '{@link org.vanatta.model.design.impl.AdmittanceTwoPortImpl <em>Admittance Two Port</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.vanatta.model.design.impl.AdmittanceTwoPortImpl
	 * @see org.vanatta.model.design.impl.DesignPackageImpl#getAdmittanceTwoPort()
	 * @generated
	 */
	int ADMITTANCE_TWO_PORT = 41;

	/**
	 * The feature id for the '<em><b>G11</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int ADMITTANCE_TWO_PORT__G11 = PART_FEATURE_COUNT + 0;

	/**
	 * The feature id for the '<em><b>B11</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int ADMITTANCE_TWO_PORT__B11 = PART_FEATURE_COUNT + 1;

	/**
	 * The feature id for the '<em><b>G12</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int ADMITTANCE_TWO_PORT__G12 = PART_FEATURE_COUNT + 2;

	/**
	 * The feature id for the '<em><b>B12</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int ADMITTANCE_TWO_PORT__B12 = PART_FEATURE_COUNT + 3;

	/**
	 * The feature id for the '<em><b>G22</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int ADMITTANCE_TWO_PORT__G22 = PART_FEATURE_COUNT + 4;

	/**
	 * The feature id for the '<em><b>B22</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int ADMITTANCE_TWO_PORT__B22 = PART_FEATURE_COUNT + 5;

	/**
	 * The number of structural features of the '<em>Admittance Two Port</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int ADMITTANCE_TWO_PORT_FEATURE_COUNT = PART_FEATURE_COUNT + 6;

	/**
	 * The meta object id for the '{@link org.vanatta.model.design.impl.ScanImpl <em>Scan</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.vanatta.model.design.impl.ScanImpl
	 * @see org.vanatta.model.design.impl.DesignPackageImpl#getScan()
	 * @generated
	 */
	int SCAN = 42;

	/**
	 * The feature id for the '<em><b>Theta From</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SCAN__THETA_FROM = 0;

	/**
	 * The feature id for the '<em><b>Theta To</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SCAN__THETA_TO = 1;

	/**
	 * The feature id for the '<em><b>Theta Step</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SCAN__THETA_STEP = 2;

	/**
	 * The feature id for the '<em><b>Phi</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SCAN__PHI = 3;

	/**
	 * The feature id for the '<em><b>Polarization</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SCAN__POLARIZATION = 4;

	/**
	 * The feature id for the '<em><b>Psi</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SCAN__PSI = 5;

	/**
	 * The feature id for the '<em><b>Directions</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SCAN__DIRECTIONS = 6;

	/**
	 * The number of structural features of the '<em>Scan</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SCAN_FEATURE_COUNT = 7;

	/**
	 * The meta object id for the '{@link org.vanatta.model.design.impl.ScanDirectionImpl <em>Scan Direction</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.vanatta.model.design.impl.ScanDirectionImpl
	 * @see org.vanatta.model.design.impl.DesignPackageImpl#getScanDirection()
	 * @generated
	 */
	int SCAN_DIRECTION = 43;

	/**
	 * The feature id for the '<em><b>Theta</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SCAN_DIRECTION__THETA = 0;

	/**
	 * The feature id for the '<em><b>Phi</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SCAN_DIRECTION__PHI = 1;

	/**
	 * The feature id for the '<em><b>Psi</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SCAN_DIRECTION__PSI = 2;

	/**
	 * The number of structural features of the '<em>Scan Direction</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SCAN_DIRECTION_FEATURE_COUNT = 3;

	/**
	 * The meta object id for the '{@link org.vanatta.model.design.impl.ModulationImpl <em>Modulation</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.vanatta.model.design.impl.ModulationImpl
	 * @see org.vanatta.model.design.impl.DesignPackageImpl#getModulation()
	 * @generated
	 */
	int MODULATION = 44;

	/**
	 * The feature id for the '<em><b>Parameter</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int MODULATION__PARAMETER = 0;

	/**
	 * The feature id for the '<em><b>States</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int MODULATION__STATES = 1;

	/**
	 * The number of structural features of the '<em>Modulation</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int MODULATION_FEATURE_COUNT = 2;

	/**
	 * The meta object id for the '{@link org.vanatta.model.design.impl.RadarImpl <em>Radar</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.vanatta.model.design.impl.RadarImpl
	 * @see org.vanatta.model.design.impl.DesignPackageImpl#getRadar()
	 * @generated
	 */
	int RADAR = 45;

	/**
	 * The feature id for the '<em><b>Power</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int RADAR__POWER = 0;

	/**
	 * The feature id for the '<em><b>Gain</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int RADAR__GAIN = 1;

	/**
	 * The feature id for the '<em><b>Sensitivity</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int RADAR__SENSITIVITY = 2;

	/**
	 * The number of structural features of the '<em>Radar</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int RADAR_FEATURE_COUNT = 3;

	/**
	 * The meta object id for the '{@link org.vanatta.model.design.impl.NetworkDataImpl <em>Network Data</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.vanatta.model.design.impl.NetworkDataImpl
	 * @see org.vanatta.model.design.impl.DesignPackageImpl#getNetworkData()
	 * @generated
	 */
	int NETWORK_DATA = 46;

	/**
	 * The feature id for the '<em><b>Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int NETWORK_DATA__NAME = 0;

	/**
	 * The feature id for the '<em><b>Source</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int NETWORK_DATA__SOURCE = 1;

	/**
	 * The feature id for the '<em><b>Reference</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int NETWORK_DATA__REFERENCE = 2;

	/**
	 * The feature id for the '<em><b>Points</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int NETWORK_DATA__POINTS = 3;

	/**
	 * The number of structural features of the '<em>Network Data</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int NETWORK_DATA_FEATURE_COUNT = 4;

	/**
	 * The meta object id for the '{@link org.vanatta.model.design.impl.MeasurementImpl <em>Measurement</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.vanatta.model.design.impl.MeasurementImpl
	 * @see org.vanatta.model.design.impl.DesignPackageImpl#getMeasurement()
	 * @generated
	 */
	int MEASUREMENT = 47;

	/**
	 * The feature id for the '<em><b>Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int MEASUREMENT__NAME = 0;

	/**
	 * The feature id for the '<em><b>Source</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int MEASUREMENT__SOURCE = 1;

	/**
	 * The feature id for the '<em><b>Axis</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int MEASUREMENT__AXIS = 2;

	/**
	 * The feature id for the '<em><b>Unit</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int MEASUREMENT__UNIT = 3;

	/**
	 * The feature id for the '<em><b>Theta</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int MEASUREMENT__THETA = 4;

	/**
	 * The feature id for the '<em><b>Axis Unit</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int MEASUREMENT__AXIS_UNIT = 5;

	/**
	 * The feature id for the '<em><b>Points</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int MEASUREMENT__POINTS = 6;

	/**
	 * The number of structural features of the '<em>Measurement</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int MEASUREMENT_FEATURE_COUNT = 7;

	/**
	 * The meta object id for the '{@link org.vanatta.model.design.impl.StudyImpl <em>Study</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.vanatta.model.design.impl.StudyImpl
	 * @see org.vanatta.model.design.impl.DesignPackageImpl#getStudy()
	 * @generated
	 */
	int STUDY = 48;

	/**
	 * The feature id for the '<em><b>Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int STUDY__NAME = 0;

	/**
	 * The feature id for the '<em><b>Notes</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int STUDY__NOTES = 1;

	/**
	 * The number of structural features of the '<em>Study</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int STUDY_FEATURE_COUNT = 2;

	/**
	 * The meta object id for the '{@link org.vanatta.model.design.impl.VariationImpl <em>Variation</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.vanatta.model.design.impl.VariationImpl
	 * @see org.vanatta.model.design.impl.DesignPackageImpl#getVariation()
	 * @generated
	 */
	int VARIATION = 49;

	/**
	 * The feature id for the '<em><b>Parameter</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int VARIATION__PARAMETER = 0;

	/**
	 * The feature id for the '<em><b>Range</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int VARIATION__RANGE = 1;

	/**
	 * The number of structural features of the '<em>Variation</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int VARIATION_FEATURE_COUNT = 2;

	/**
	 * The meta object id for the '{@link org.vanatta.model.design.impl.SweepStudyImpl <em>Sweep Study</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.vanatta.model.design.impl.SweepStudyImpl
	 * @see org.vanatta.model.design.impl.DesignPackageImpl#getSweepStudy()
	 * @generated
	 */
	int SWEEP_STUDY = 50;

	/**
	 * The feature id for the '<em><b>Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SWEEP_STUDY__NAME = STUDY__NAME;

	/**
	 * The feature id for the '<em><b>Notes</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SWEEP_STUDY__NOTES = STUDY__NOTES;

	/**
	 * The feature id for the '<em><b>Metrics</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SWEEP_STUDY__METRICS = STUDY_FEATURE_COUNT + 0;

	/**
	 * The feature id for the '<em><b>Models</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SWEEP_STUDY__MODELS = STUDY_FEATURE_COUNT + 1;

	/**
	 * The feature id for the '<em><b>Variations</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SWEEP_STUDY__VARIATIONS = STUDY_FEATURE_COUNT + 2;

	/**
	 * The number of structural features of the '<em>Sweep Study</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SWEEP_STUDY_FEATURE_COUNT = STUDY_FEATURE_COUNT + 3;

	/**
	 * The meta object id for the '{@link org.vanatta.model.design.impl.OptimizationStudyImpl <em>Optimization Study</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.vanatta.model.design.impl.OptimizationStudyImpl
	 * @see org.vanatta.model.design.impl.DesignPackageImpl#getOptimizationStudy()
	 * @generated
	 */
	int OPTIMIZATION_STUDY = 51;

	/**
	 * The feature id for the '<em><b>Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int OPTIMIZATION_STUDY__NAME = STUDY__NAME;

	/**
	 * The feature id for the '<em><b>Notes</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int OPTIMIZATION_STUDY__NOTES = STUDY__NOTES;

	/**
	 * The feature id for the '<em><b>Objective</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int OPTIMIZATION_STUDY__OBJECTIVE = STUDY_FEATURE_COUNT + 0;

	/**
	 * The feature id for the '<em><b>Goal</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int OPTIMIZATION_STUDY__GOAL = STUDY_FEATURE_COUNT + 1;

	/**
	 * The feature id for the '<em><b>Method</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int OPTIMIZATION_STUDY__METHOD = STUDY_FEATURE_COUNT + 2;

	/**
	 * The feature id for the '<em><b>Seed</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int OPTIMIZATION_STUDY__SEED = STUDY_FEATURE_COUNT + 3;

	/**
	 * The feature id for the '<em><b>Requirements</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int OPTIMIZATION_STUDY__REQUIREMENTS = STUDY_FEATURE_COUNT + 4;

	/**
	 * The feature id for the '<em><b>Variations</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int OPTIMIZATION_STUDY__VARIATIONS = STUDY_FEATURE_COUNT + 5;

	/**
	 * The number of structural features of the '<em>Optimization Study</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int OPTIMIZATION_STUDY_FEATURE_COUNT = STUDY_FEATURE_COUNT + 6;

	/**
	 * The meta object id for the '{@link org.vanatta.model.design.impl.FrontStudyImpl <em>Front Study</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.vanatta.model.design.impl.FrontStudyImpl
	 * @see org.vanatta.model.design.impl.DesignPackageImpl#getFrontStudy()
	 * @generated
	 */
	int FRONT_STUDY = 52;

	/**
	 * The feature id for the '<em><b>Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int FRONT_STUDY__NAME = OPTIMIZATION_STUDY__NAME;

	/**
	 * The feature id for the '<em><b>Notes</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int FRONT_STUDY__NOTES = OPTIMIZATION_STUDY__NOTES;

	/**
	 * The feature id for the '<em><b>Objective</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int FRONT_STUDY__OBJECTIVE = OPTIMIZATION_STUDY__OBJECTIVE;

	/**
	 * The feature id for the '<em><b>Goal</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int FRONT_STUDY__GOAL = OPTIMIZATION_STUDY__GOAL;

	/**
	 * The feature id for the '<em><b>Method</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int FRONT_STUDY__METHOD = OPTIMIZATION_STUDY__METHOD;

	/**
	 * The feature id for the '<em><b>Seed</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int FRONT_STUDY__SEED = OPTIMIZATION_STUDY__SEED;

	/**
	 * The feature id for the '<em><b>Requirements</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int FRONT_STUDY__REQUIREMENTS = OPTIMIZATION_STUDY__REQUIREMENTS;

	/**
	 * The feature id for the '<em><b>Variations</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int FRONT_STUDY__VARIATIONS = OPTIMIZATION_STUDY__VARIATIONS;

	/**
	 * The feature id for the '<em><b>Second Objective</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int FRONT_STUDY__SECOND_OBJECTIVE = OPTIMIZATION_STUDY_FEATURE_COUNT + 0;

	/**
	 * The feature id for the '<em><b>Second Goal</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int FRONT_STUDY__SECOND_GOAL = OPTIMIZATION_STUDY_FEATURE_COUNT + 1;

	/**
	 * The feature id for the '<em><b>Points</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int FRONT_STUDY__POINTS = OPTIMIZATION_STUDY_FEATURE_COUNT + 2;

	/**
	 * The number of structural features of the '<em>Front Study</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int FRONT_STUDY_FEATURE_COUNT = OPTIMIZATION_STUDY_FEATURE_COUNT + 3;

	/**
	 * The meta object id for the '{@link org.vanatta.model.design.impl.ToleranceStudyImpl <em>Tolerance Study</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.vanatta.model.design.impl.ToleranceStudyImpl
	 * @see org.vanatta.model.design.impl.DesignPackageImpl#getToleranceStudy()
	 * @generated
	 */
	int TOLERANCE_STUDY = 53;

	/**
	 * The feature id for the '<em><b>Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TOLERANCE_STUDY__NAME = STUDY__NAME;

	/**
	 * The feature id for the '<em><b>Notes</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TOLERANCE_STUDY__NOTES = STUDY__NOTES;

	/**
	 * The feature id for the '<em><b>Position Spread</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TOLERANCE_STUDY__POSITION_SPREAD = STUDY_FEATURE_COUNT + 0;

	/**
	 * The feature id for the '<em><b>Line Spread</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TOLERANCE_STUDY__LINE_SPREAD = STUDY_FEATURE_COUNT + 1;

	/**
	 * The feature id for the '<em><b>Distribution</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TOLERANCE_STUDY__DISTRIBUTION = STUDY_FEATURE_COUNT + 2;

	/**
	 * The feature id for the '<em><b>Samples</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TOLERANCE_STUDY__SAMPLES = STUDY_FEATURE_COUNT + 3;

	/**
	 * The feature id for the '<em><b>Seed</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TOLERANCE_STUDY__SEED = STUDY_FEATURE_COUNT + 4;

	/**
	 * The feature id for the '<em><b>Metrics</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TOLERANCE_STUDY__METRICS = STUDY_FEATURE_COUNT + 5;

	/**
	 * The feature id for the '<em><b>Requirements</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TOLERANCE_STUDY__REQUIREMENTS = STUDY_FEATURE_COUNT + 6;

	/**
	 * The feature id for the '<em><b>Variations</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TOLERANCE_STUDY__VARIATIONS = STUDY_FEATURE_COUNT + 7;

	/**
	 * The number of structural features of the '<em>Tolerance Study</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TOLERANCE_STUDY_FEATURE_COUNT = STUDY_FEATURE_COUNT + 8;

	/**
	 * The meta object id for the '{@link org.vanatta.model.design.ModelKind <em>Model Kind</em>}' enum.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.vanatta.model.design.ModelKind
	 * @see org.vanatta.model.design.impl.DesignPackageImpl#getModelKind()
	 * @generated
	 */
	int MODEL_KIND = 54;

	/**
	 * The meta object id for the '{@link org.vanatta.model.design.Ground <em>Ground</em>}' enum.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.vanatta.model.design.Ground
	 * @see org.vanatta.model.design.impl.DesignPackageImpl#getGround()
	 * @generated
	 */
	int GROUND = 55;

	/**
	 * The meta object id for the '{@link org.vanatta.model.design.Wiring <em>Wiring</em>}' enum.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.vanatta.model.design.Wiring
	 * @see org.vanatta.model.design.impl.DesignPackageImpl#getWiring()
	 * @generated
	 */
	int WIRING = 56;

	/**
	 * The meta object id for the '{@link org.vanatta.model.design.Crossing <em>Crossing</em>}' enum.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.vanatta.model.design.Crossing
	 * @see org.vanatta.model.design.impl.DesignPackageImpl#getCrossing()
	 * @generated
	 */
	int CROSSING = 57;

	/**
	 * The meta object id for the '{@link org.vanatta.model.design.StubEnd <em>Stub End</em>}' enum.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.vanatta.model.design.StubEnd
	 * @see org.vanatta.model.design.impl.DesignPackageImpl#getStubEnd()
	 * @generated
	 */
	int STUB_END = 58;

	/**
	 * The meta object id for the '{@link org.vanatta.model.design.Topology <em>Topology</em>}' enum.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.vanatta.model.design.Topology
	 * @see org.vanatta.model.design.impl.DesignPackageImpl#getTopology()
	 * @generated
	 */
	int TOPOLOGY = 59;

	/**
	 * The meta object id for the '{@link org.vanatta.model.design.SwitchOff <em>Switch Off</em>}' enum.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.vanatta.model.design.SwitchOff
	 * @see org.vanatta.model.design.impl.DesignPackageImpl#getSwitchOff()
	 * @generated
	 */
	int SWITCH_OFF = 60;

	/**
	 * The meta object id for the '{@link org.vanatta.model.design.AmplifierDirection <em>Amplifier Direction</em>}' enum.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.vanatta.model.design.AmplifierDirection
	 * @see org.vanatta.model.design.impl.DesignPackageImpl#getAmplifierDirection()
	 * @generated
	 */
	int AMPLIFIER_DIRECTION = 61;

	/**
	 * The meta object id for the '{@link org.vanatta.model.design.PolarizationKind <em>Polarization Kind</em>}' enum.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.vanatta.model.design.PolarizationKind
	 * @see org.vanatta.model.design.impl.DesignPackageImpl#getPolarizationKind()
	 * @generated
	 */
	int POLARIZATION_KIND = 62;

	/**
	 * The meta object id for the '{@link org.vanatta.model.design.MeasuredUnit <em>Measured Unit</em>}' enum.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.vanatta.model.design.MeasuredUnit
	 * @see org.vanatta.model.design.impl.DesignPackageImpl#getMeasuredUnit()
	 * @generated
	 */
	int MEASURED_UNIT = 63;

	/**
	 * The meta object id for the '{@link org.vanatta.model.design.Goal <em>Goal</em>}' enum.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.vanatta.model.design.Goal
	 * @see org.vanatta.model.design.impl.DesignPackageImpl#getGoal()
	 * @generated
	 */
	int GOAL = 64;

	/**
	 * The meta object id for the '{@link org.vanatta.model.design.SearchMethod <em>Search Method</em>}' enum.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.vanatta.model.design.SearchMethod
	 * @see org.vanatta.model.design.impl.DesignPackageImpl#getSearchMethod()
	 * @generated
	 */
	int SEARCH_METHOD = 65;

	/**
	 * The meta object id for the '{@link org.vanatta.model.design.Distribution <em>Distribution</em>}' enum.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.vanatta.model.design.Distribution
	 * @see org.vanatta.model.design.impl.DesignPackageImpl#getDistribution()
	 * @generated
	 */
	int DISTRIBUTION = 66;

	/**
	 * The meta object id for the '<em>Expression</em>' data type.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.vanatta.model.expression.Expression
	 * @see org.vanatta.model.design.impl.DesignPackageImpl#getExpression()
	 * @generated
	 */
	int EXPRESSION = 67;

	/**
	 * The meta object id for the '<em>Row</em>' data type.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.vanatta.model.expression.Row
	 * @see org.vanatta.model.design.impl.DesignPackageImpl#getRow()
	 * @generated
	 */
	int ROW = 68;


	/**
	 * Returns the meta object for class '{@link org.vanatta.model.design.Design <em>Design</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Design</em>'.
	 * @see org.vanatta.model.design.Design
	 * @generated
	 */
	EClass getDesign();

	/**
	 * Returns the meta object for the attribute '{@link org.vanatta.model.design.Design#getFormatVersion <em>Format Version</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Format Version</em>'.
	 * @see org.vanatta.model.design.Design#getFormatVersion()
	 * @see #getDesign()
	 * @generated
	 */
	EAttribute getDesign_FormatVersion();

	/**
	 * Returns the meta object for the attribute '{@link org.vanatta.model.design.Design#getName <em>Name</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Name</em>'.
	 * @see org.vanatta.model.design.Design#getName()
	 * @see #getDesign()
	 * @generated
	 */
	EAttribute getDesign_Name();

	/**
	 * Returns the meta object for the attribute '{@link org.vanatta.model.design.Design#getNotes <em>Notes</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Notes</em>'.
	 * @see org.vanatta.model.design.Design#getNotes()
	 * @see #getDesign()
	 * @generated
	 */
	EAttribute getDesign_Notes();

	/**
	 * Returns the meta object for the attribute '{@link org.vanatta.model.design.Design#getFrequency <em>Frequency</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Frequency</em>'.
	 * @see org.vanatta.model.design.Design#getFrequency()
	 * @see #getDesign()
	 * @generated
	 */
	EAttribute getDesign_Frequency();

	/**
	 * Returns the meta object for the attribute '{@link org.vanatta.model.design.Design#getModel <em>Model</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Model</em>'.
	 * @see org.vanatta.model.design.Design#getModel()
	 * @see #getDesign()
	 * @generated
	 */
	EAttribute getDesign_Model();

	/**
	 * Returns the meta object for the attribute '{@link org.vanatta.model.design.Design#getModes <em>Modes</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Modes</em>'.
	 * @see org.vanatta.model.design.Design#getModes()
	 * @see #getDesign()
	 * @generated
	 */
	EAttribute getDesign_Modes();

	/**
	 * Returns the meta object for the attribute '{@link org.vanatta.model.design.Design#isExact <em>Exact</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Exact</em>'.
	 * @see org.vanatta.model.design.Design#isExact()
	 * @see #getDesign()
	 * @generated
	 */
	EAttribute getDesign_Exact();

	/**
	 * Returns the meta object for the attribute '{@link org.vanatta.model.design.Design#getGround <em>Ground</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Ground</em>'.
	 * @see org.vanatta.model.design.Design#getGround()
	 * @see #getDesign()
	 * @generated
	 */
	EAttribute getDesign_Ground();

	/**
	 * Returns the meta object for the attribute '{@link org.vanatta.model.design.Design#getFrequencyOffset <em>Frequency Offset</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Frequency Offset</em>'.
	 * @see org.vanatta.model.design.Design#getFrequencyOffset()
	 * @see #getDesign()
	 * @generated
	 */
	EAttribute getDesign_FrequencyOffset();

	/**
	 * Returns the meta object for the attribute '{@link org.vanatta.model.design.Design#getApertureWidth <em>Aperture Width</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Aperture Width</em>'.
	 * @see org.vanatta.model.design.Design#getApertureWidth()
	 * @see #getDesign()
	 * @generated
	 */
	EAttribute getDesign_ApertureWidth();

	/**
	 * Returns the meta object for the attribute '{@link org.vanatta.model.design.Design#getApertureHeight <em>Aperture Height</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Aperture Height</em>'.
	 * @see org.vanatta.model.design.Design#getApertureHeight()
	 * @see #getDesign()
	 * @generated
	 */
	EAttribute getDesign_ApertureHeight();

	/**
	 * Returns the meta object for the containment reference list '{@link org.vanatta.model.design.Design#getParameters <em>Parameters</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Parameters</em>'.
	 * @see org.vanatta.model.design.Design#getParameters()
	 * @see #getDesign()
	 * @generated
	 */
	EReference getDesign_Parameters();

	/**
	 * Returns the meta object for the containment reference list '{@link org.vanatta.model.design.Design#getArrays <em>Arrays</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Arrays</em>'.
	 * @see org.vanatta.model.design.Design#getArrays()
	 * @see #getDesign()
	 * @generated
	 */
	EReference getDesign_Arrays();

	/**
	 * Returns the meta object for the containment reference list '{@link org.vanatta.model.design.Design#getConnections <em>Connections</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Connections</em>'.
	 * @see org.vanatta.model.design.Design#getConnections()
	 * @see #getDesign()
	 * @generated
	 */
	EReference getDesign_Connections();

	/**
	 * Returns the meta object for the containment reference list '{@link org.vanatta.model.design.Design#getPlacedLoads <em>Placed Loads</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Placed Loads</em>'.
	 * @see org.vanatta.model.design.Design#getPlacedLoads()
	 * @see #getDesign()
	 * @generated
	 */
	EReference getDesign_PlacedLoads();

	/**
	 * Returns the meta object for the containment reference list '{@link org.vanatta.model.design.Design#getSources <em>Sources</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Sources</em>'.
	 * @see org.vanatta.model.design.Design#getSources()
	 * @see #getDesign()
	 * @generated
	 */
	EReference getDesign_Sources();

	/**
	 * Returns the meta object for the containment reference '{@link org.vanatta.model.design.Design#getScan <em>Scan</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference '<em>Scan</em>'.
	 * @see org.vanatta.model.design.Design#getScan()
	 * @see #getDesign()
	 * @generated
	 */
	EReference getDesign_Scan();

	/**
	 * Returns the meta object for the containment reference '{@link org.vanatta.model.design.Design#getModulation <em>Modulation</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference '<em>Modulation</em>'.
	 * @see org.vanatta.model.design.Design#getModulation()
	 * @see #getDesign()
	 * @generated
	 */
	EReference getDesign_Modulation();

	/**
	 * Returns the meta object for the containment reference '{@link org.vanatta.model.design.Design#getRadar <em>Radar</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference '<em>Radar</em>'.
	 * @see org.vanatta.model.design.Design#getRadar()
	 * @see #getDesign()
	 * @generated
	 */
	EReference getDesign_Radar();

	/**
	 * Returns the meta object for the containment reference list '{@link org.vanatta.model.design.Design#getStudies <em>Studies</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Studies</em>'.
	 * @see org.vanatta.model.design.Design#getStudies()
	 * @see #getDesign()
	 * @generated
	 */
	EReference getDesign_Studies();

	/**
	 * Returns the meta object for the containment reference list '{@link org.vanatta.model.design.Design#getMeasurements <em>Measurements</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Measurements</em>'.
	 * @see org.vanatta.model.design.Design#getMeasurements()
	 * @see #getDesign()
	 * @generated
	 */
	EReference getDesign_Measurements();

	/**
	 * Returns the meta object for the containment reference list '{@link org.vanatta.model.design.Design#getNetworks <em>Networks</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Networks</em>'.
	 * @see org.vanatta.model.design.Design#getNetworks()
	 * @see #getDesign()
	 * @generated
	 */
	EReference getDesign_Networks();

	/**
	 * Returns the meta object for class '{@link org.vanatta.model.design.Parameter <em>Parameter</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Parameter</em>'.
	 * @see org.vanatta.model.design.Parameter
	 * @generated
	 */
	EClass getParameter();

	/**
	 * Returns the meta object for the attribute '{@link org.vanatta.model.design.Parameter#getName <em>Name</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Name</em>'.
	 * @see org.vanatta.model.design.Parameter#getName()
	 * @see #getParameter()
	 * @generated
	 */
	EAttribute getParameter_Name();

	/**
	 * Returns the meta object for the attribute '{@link org.vanatta.model.design.Parameter#getValue <em>Value</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Value</em>'.
	 * @see org.vanatta.model.design.Parameter#getValue()
	 * @see #getParameter()
	 * @generated
	 */
	EAttribute getParameter_Value();

	/**
	 * Returns the meta object for the attribute '{@link org.vanatta.model.design.Parameter#getMinimum <em>Minimum</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Minimum</em>'.
	 * @see org.vanatta.model.design.Parameter#getMinimum()
	 * @see #getParameter()
	 * @generated
	 */
	EAttribute getParameter_Minimum();

	/**
	 * Returns the meta object for the attribute '{@link org.vanatta.model.design.Parameter#getMaximum <em>Maximum</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Maximum</em>'.
	 * @see org.vanatta.model.design.Parameter#getMaximum()
	 * @see #getParameter()
	 * @generated
	 */
	EAttribute getParameter_Maximum();

	/**
	 * Returns the meta object for the attribute '{@link org.vanatta.model.design.Parameter#getDescription <em>Description</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Description</em>'.
	 * @see org.vanatta.model.design.Parameter#getDescription()
	 * @see #getParameter()
	 * @generated
	 */
	EAttribute getParameter_Description();

	/**
	 * Returns the meta object for class '{@link org.vanatta.model.design.Conductor <em>Conductor</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Conductor</em>'.
	 * @see org.vanatta.model.design.Conductor
	 * @generated
	 */
	EClass getConductor();

	/**
	 * Returns the meta object for the attribute '{@link org.vanatta.model.design.Conductor#getRadius <em>Radius</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Radius</em>'.
	 * @see org.vanatta.model.design.Conductor#getRadius()
	 * @see #getConductor()
	 * @generated
	 */
	EAttribute getConductor_Radius();

	/**
	 * Returns the meta object for the attribute '{@link org.vanatta.model.design.Conductor#getConductivity <em>Conductivity</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Conductivity</em>'.
	 * @see org.vanatta.model.design.Conductor#getConductivity()
	 * @see #getConductor()
	 * @generated
	 */
	EAttribute getConductor_Conductivity();

	/**
	 * Returns the meta object for the attribute '{@link org.vanatta.model.design.Conductor#getSegments <em>Segments</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Segments</em>'.
	 * @see org.vanatta.model.design.Conductor#getSegments()
	 * @see #getConductor()
	 * @generated
	 */
	EAttribute getConductor_Segments();

	/**
	 * Returns the meta object for the attribute '{@link org.vanatta.model.design.Conductor#getTerminal <em>Terminal</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Terminal</em>'.
	 * @see org.vanatta.model.design.Conductor#getTerminal()
	 * @see #getConductor()
	 * @generated
	 */
	EAttribute getConductor_Terminal();

	/**
	 * Returns the meta object for the attribute '{@link org.vanatta.model.design.Conductor#getInputResistance <em>Input Resistance</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Input Resistance</em>'.
	 * @see org.vanatta.model.design.Conductor#getInputResistance()
	 * @see #getConductor()
	 * @generated
	 */
	EAttribute getConductor_InputResistance();

	/**
	 * Returns the meta object for the attribute '{@link org.vanatta.model.design.Conductor#getInputReactance <em>Input Reactance</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Input Reactance</em>'.
	 * @see org.vanatta.model.design.Conductor#getInputReactance()
	 * @see #getConductor()
	 * @generated
	 */
	EAttribute getConductor_InputReactance();

	/**
	 * Returns the meta object for class '{@link org.vanatta.model.design.DipoleShape <em>Dipole Shape</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Dipole Shape</em>'.
	 * @see org.vanatta.model.design.DipoleShape
	 * @generated
	 */
	EClass getDipoleShape();

	/**
	 * Returns the meta object for the attribute '{@link org.vanatta.model.design.DipoleShape#getLength <em>Length</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Length</em>'.
	 * @see org.vanatta.model.design.DipoleShape#getLength()
	 * @see #getDipoleShape()
	 * @generated
	 */
	EAttribute getDipoleShape_Length();

	/**
	 * Returns the meta object for the attribute '{@link org.vanatta.model.design.DipoleShape#getAxisX <em>Axis X</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Axis X</em>'.
	 * @see org.vanatta.model.design.DipoleShape#getAxisX()
	 * @see #getDipoleShape()
	 * @generated
	 */
	EAttribute getDipoleShape_AxisX();

	/**
	 * Returns the meta object for the attribute '{@link org.vanatta.model.design.DipoleShape#getAxisY <em>Axis Y</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Axis Y</em>'.
	 * @see org.vanatta.model.design.DipoleShape#getAxisY()
	 * @see #getDipoleShape()
	 * @generated
	 */
	EAttribute getDipoleShape_AxisY();

	/**
	 * Returns the meta object for the attribute '{@link org.vanatta.model.design.DipoleShape#getAxisZ <em>Axis Z</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Axis Z</em>'.
	 * @see org.vanatta.model.design.DipoleShape#getAxisZ()
	 * @see #getDipoleShape()
	 * @generated
	 */
	EAttribute getDipoleShape_AxisZ();

	/**
	 * Returns the meta object for class '{@link org.vanatta.model.design.DipoleTemplate <em>Dipole Template</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Dipole Template</em>'.
	 * @see org.vanatta.model.design.DipoleTemplate
	 * @generated
	 */
	EClass getDipoleTemplate();

	/**
	 * Returns the meta object for the attribute '{@link org.vanatta.model.design.DipoleTemplate#isCrossed <em>Crossed</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Crossed</em>'.
	 * @see org.vanatta.model.design.DipoleTemplate#isCrossed()
	 * @see #getDipoleTemplate()
	 * @generated
	 */
	EAttribute getDipoleTemplate_Crossed();

	/**
	 * Returns the meta object for the attribute '{@link org.vanatta.model.design.DipoleTemplate#getCrossGap <em>Cross Gap</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Cross Gap</em>'.
	 * @see org.vanatta.model.design.DipoleTemplate#getCrossGap()
	 * @see #getDipoleTemplate()
	 * @generated
	 */
	EAttribute getDipoleTemplate_CrossGap();

	/**
	 * Returns the meta object for the attribute '{@link org.vanatta.model.design.DipoleTemplate#isSwapPolarization <em>Swap Polarization</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Swap Polarization</em>'.
	 * @see org.vanatta.model.design.DipoleTemplate#isSwapPolarization()
	 * @see #getDipoleTemplate()
	 * @generated
	 */
	EAttribute getDipoleTemplate_SwapPolarization();

	/**
	 * Returns the meta object for class '{@link org.vanatta.model.design.ElementOverride <em>Element Override</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Element Override</em>'.
	 * @see org.vanatta.model.design.ElementOverride
	 * @generated
	 */
	EClass getElementOverride();

	/**
	 * Returns the meta object for the attribute '{@link org.vanatta.model.design.ElementOverride#getElement <em>Element</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Element</em>'.
	 * @see org.vanatta.model.design.ElementOverride#getElement()
	 * @see #getElementOverride()
	 * @generated
	 */
	EAttribute getElementOverride_Element();

	/**
	 * Returns the meta object for the attribute '{@link org.vanatta.model.design.ElementOverride#getDx <em>Dx</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Dx</em>'.
	 * @see org.vanatta.model.design.ElementOverride#getDx()
	 * @see #getElementOverride()
	 * @generated
	 */
	EAttribute getElementOverride_Dx();

	/**
	 * Returns the meta object for the attribute '{@link org.vanatta.model.design.ElementOverride#getDy <em>Dy</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Dy</em>'.
	 * @see org.vanatta.model.design.ElementOverride#getDy()
	 * @see #getElementOverride()
	 * @generated
	 */
	EAttribute getElementOverride_Dy();

	/**
	 * Returns the meta object for the attribute '{@link org.vanatta.model.design.ElementOverride#getDz <em>Dz</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Dz</em>'.
	 * @see org.vanatta.model.design.ElementOverride#getDz()
	 * @see #getElementOverride()
	 * @generated
	 */
	EAttribute getElementOverride_Dz();

	/**
	 * Returns the meta object for the attribute '{@link org.vanatta.model.design.ElementOverride#isRemoved <em>Removed</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Removed</em>'.
	 * @see org.vanatta.model.design.ElementOverride#isRemoved()
	 * @see #getElementOverride()
	 * @generated
	 */
	EAttribute getElementOverride_Removed();

	/**
	 * Returns the meta object for the containment reference list '{@link org.vanatta.model.design.ElementOverride#getLoads <em>Loads</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Loads</em>'.
	 * @see org.vanatta.model.design.ElementOverride#getLoads()
	 * @see #getElementOverride()
	 * @generated
	 */
	EReference getElementOverride_Loads();

	/**
	 * Returns the meta object for class '{@link org.vanatta.model.design.FreeElement <em>Free Element</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Free Element</em>'.
	 * @see org.vanatta.model.design.FreeElement
	 * @generated
	 */
	EClass getFreeElement();

	/**
	 * Returns the meta object for the attribute '{@link org.vanatta.model.design.FreeElement#getName <em>Name</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Name</em>'.
	 * @see org.vanatta.model.design.FreeElement#getName()
	 * @see #getFreeElement()
	 * @generated
	 */
	EAttribute getFreeElement_Name();

	/**
	 * Returns the meta object for the attribute '{@link org.vanatta.model.design.FreeElement#isParasitic <em>Parasitic</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Parasitic</em>'.
	 * @see org.vanatta.model.design.FreeElement#isParasitic()
	 * @see #getFreeElement()
	 * @generated
	 */
	EAttribute getFreeElement_Parasitic();

	/**
	 * Returns the meta object for the attribute '{@link org.vanatta.model.design.FreeElement#getDistributedPer <em>Distributed Per</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Distributed Per</em>'.
	 * @see org.vanatta.model.design.FreeElement#getDistributedPer()
	 * @see #getFreeElement()
	 * @generated
	 */
	EAttribute getFreeElement_DistributedPer();

	/**
	 * Returns the meta object for the containment reference list '{@link org.vanatta.model.design.FreeElement#getLoads <em>Loads</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Loads</em>'.
	 * @see org.vanatta.model.design.FreeElement#getLoads()
	 * @see #getFreeElement()
	 * @generated
	 */
	EReference getFreeElement_Loads();

	/**
	 * Returns the meta object for the containment reference '{@link org.vanatta.model.design.FreeElement#getDistributedLoad <em>Distributed Load</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference '<em>Distributed Load</em>'.
	 * @see org.vanatta.model.design.FreeElement#getDistributedLoad()
	 * @see #getFreeElement()
	 * @generated
	 */
	EReference getFreeElement_DistributedLoad();

	/**
	 * Returns the meta object for class '{@link org.vanatta.model.design.Dipole <em>Dipole</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Dipole</em>'.
	 * @see org.vanatta.model.design.Dipole
	 * @generated
	 */
	EClass getDipole();

	/**
	 * Returns the meta object for the attribute '{@link org.vanatta.model.design.Dipole#getX <em>X</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>X</em>'.
	 * @see org.vanatta.model.design.Dipole#getX()
	 * @see #getDipole()
	 * @generated
	 */
	EAttribute getDipole_X();

	/**
	 * Returns the meta object for the attribute '{@link org.vanatta.model.design.Dipole#getY <em>Y</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Y</em>'.
	 * @see org.vanatta.model.design.Dipole#getY()
	 * @see #getDipole()
	 * @generated
	 */
	EAttribute getDipole_Y();

	/**
	 * Returns the meta object for the attribute '{@link org.vanatta.model.design.Dipole#getZ <em>Z</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Z</em>'.
	 * @see org.vanatta.model.design.Dipole#getZ()
	 * @see #getDipole()
	 * @generated
	 */
	EAttribute getDipole_Z();

	/**
	 * Returns the meta object for class '{@link org.vanatta.model.design.Wire <em>Wire</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Wire</em>'.
	 * @see org.vanatta.model.design.Wire
	 * @generated
	 */
	EClass getWire();

	/**
	 * Returns the meta object for the attribute '{@link org.vanatta.model.design.Wire#getX1 <em>X1</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>X1</em>'.
	 * @see org.vanatta.model.design.Wire#getX1()
	 * @see #getWire()
	 * @generated
	 */
	EAttribute getWire_X1();

	/**
	 * Returns the meta object for the attribute '{@link org.vanatta.model.design.Wire#getY1 <em>Y1</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Y1</em>'.
	 * @see org.vanatta.model.design.Wire#getY1()
	 * @see #getWire()
	 * @generated
	 */
	EAttribute getWire_Y1();

	/**
	 * Returns the meta object for the attribute '{@link org.vanatta.model.design.Wire#getZ1 <em>Z1</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Z1</em>'.
	 * @see org.vanatta.model.design.Wire#getZ1()
	 * @see #getWire()
	 * @generated
	 */
	EAttribute getWire_Z1();

	/**
	 * Returns the meta object for the attribute '{@link org.vanatta.model.design.Wire#getX2 <em>X2</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>X2</em>'.
	 * @see org.vanatta.model.design.Wire#getX2()
	 * @see #getWire()
	 * @generated
	 */
	EAttribute getWire_X2();

	/**
	 * Returns the meta object for the attribute '{@link org.vanatta.model.design.Wire#getY2 <em>Y2</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Y2</em>'.
	 * @see org.vanatta.model.design.Wire#getY2()
	 * @see #getWire()
	 * @generated
	 */
	EAttribute getWire_Y2();

	/**
	 * Returns the meta object for the attribute '{@link org.vanatta.model.design.Wire#getZ2 <em>Z2</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Z2</em>'.
	 * @see org.vanatta.model.design.Wire#getZ2()
	 * @see #getWire()
	 * @generated
	 */
	EAttribute getWire_Z2();

	/**
	 * Returns the meta object for class '{@link org.vanatta.model.design.DipoleArray <em>Dipole Array</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Dipole Array</em>'.
	 * @see org.vanatta.model.design.DipoleArray
	 * @generated
	 */
	EClass getDipoleArray();

	/**
	 * Returns the meta object for the attribute '{@link org.vanatta.model.design.DipoleArray#getName <em>Name</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Name</em>'.
	 * @see org.vanatta.model.design.DipoleArray#getName()
	 * @see #getDipoleArray()
	 * @generated
	 */
	EAttribute getDipoleArray_Name();

	/**
	 * Returns the meta object for the attribute '{@link org.vanatta.model.design.DipoleArray#getWiring <em>Wiring</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Wiring</em>'.
	 * @see org.vanatta.model.design.DipoleArray#getWiring()
	 * @see #getDipoleArray()
	 * @generated
	 */
	EAttribute getDipoleArray_Wiring();

	/**
	 * Returns the meta object for the attribute '{@link org.vanatta.model.design.DipoleArray#getOriginX <em>Origin X</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Origin X</em>'.
	 * @see org.vanatta.model.design.DipoleArray#getOriginX()
	 * @see #getDipoleArray()
	 * @generated
	 */
	EAttribute getDipoleArray_OriginX();

	/**
	 * Returns the meta object for the attribute '{@link org.vanatta.model.design.DipoleArray#getOriginY <em>Origin Y</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Origin Y</em>'.
	 * @see org.vanatta.model.design.DipoleArray#getOriginY()
	 * @see #getDipoleArray()
	 * @generated
	 */
	EAttribute getDipoleArray_OriginY();

	/**
	 * Returns the meta object for the attribute '{@link org.vanatta.model.design.DipoleArray#getOriginZ <em>Origin Z</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Origin Z</em>'.
	 * @see org.vanatta.model.design.DipoleArray#getOriginZ()
	 * @see #getDipoleArray()
	 * @generated
	 */
	EAttribute getDipoleArray_OriginZ();

	/**
	 * Returns the meta object for the attribute '{@link org.vanatta.model.design.DipoleArray#getRotationX <em>Rotation X</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Rotation X</em>'.
	 * @see org.vanatta.model.design.DipoleArray#getRotationX()
	 * @see #getDipoleArray()
	 * @generated
	 */
	EAttribute getDipoleArray_RotationX();

	/**
	 * Returns the meta object for the attribute '{@link org.vanatta.model.design.DipoleArray#getRotationY <em>Rotation Y</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Rotation Y</em>'.
	 * @see org.vanatta.model.design.DipoleArray#getRotationY()
	 * @see #getDipoleArray()
	 * @generated
	 */
	EAttribute getDipoleArray_RotationY();

	/**
	 * Returns the meta object for the attribute '{@link org.vanatta.model.design.DipoleArray#getRotationZ <em>Rotation Z</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Rotation Z</em>'.
	 * @see org.vanatta.model.design.DipoleArray#getRotationZ()
	 * @see #getDipoleArray()
	 * @generated
	 */
	EAttribute getDipoleArray_RotationZ();

	/**
	 * Returns the meta object for the containment reference '{@link org.vanatta.model.design.DipoleArray#getDipole <em>Dipole</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference '<em>Dipole</em>'.
	 * @see org.vanatta.model.design.DipoleArray#getDipole()
	 * @see #getDipoleArray()
	 * @generated
	 */
	EReference getDipoleArray_Dipole();

	/**
	 * Returns the meta object for the containment reference '{@link org.vanatta.model.design.DipoleArray#getLine <em>Line</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference '<em>Line</em>'.
	 * @see org.vanatta.model.design.DipoleArray#getLine()
	 * @see #getDipoleArray()
	 * @generated
	 */
	EReference getDipoleArray_Line();

	/**
	 * Returns the meta object for the containment reference '{@link org.vanatta.model.design.DipoleArray#getStub <em>Stub</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference '<em>Stub</em>'.
	 * @see org.vanatta.model.design.DipoleArray#getStub()
	 * @see #getDipoleArray()
	 * @generated
	 */
	EReference getDipoleArray_Stub();

	/**
	 * Returns the meta object for the containment reference list '{@link org.vanatta.model.design.DipoleArray#getLoads <em>Loads</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Loads</em>'.
	 * @see org.vanatta.model.design.DipoleArray#getLoads()
	 * @see #getDipoleArray()
	 * @generated
	 */
	EReference getDipoleArray_Loads();

	/**
	 * Returns the meta object for the containment reference list '{@link org.vanatta.model.design.DipoleArray#getOverrides <em>Overrides</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Overrides</em>'.
	 * @see org.vanatta.model.design.DipoleArray#getOverrides()
	 * @see #getDipoleArray()
	 * @generated
	 */
	EReference getDipoleArray_Overrides();

	/**
	 * Returns the meta object for the containment reference list '{@link org.vanatta.model.design.DipoleArray#getPairs <em>Pairs</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Pairs</em>'.
	 * @see org.vanatta.model.design.DipoleArray#getPairs()
	 * @see #getDipoleArray()
	 * @generated
	 */
	EReference getDipoleArray_Pairs();

	/**
	 * Returns the meta object for class '{@link org.vanatta.model.design.LinearArray <em>Linear Array</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Linear Array</em>'.
	 * @see org.vanatta.model.design.LinearArray
	 * @generated
	 */
	EClass getLinearArray();

	/**
	 * Returns the meta object for the attribute '{@link org.vanatta.model.design.LinearArray#getCount <em>Count</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Count</em>'.
	 * @see org.vanatta.model.design.LinearArray#getCount()
	 * @see #getLinearArray()
	 * @generated
	 */
	EAttribute getLinearArray_Count();

	/**
	 * Returns the meta object for the attribute '{@link org.vanatta.model.design.LinearArray#getSpacing <em>Spacing</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Spacing</em>'.
	 * @see org.vanatta.model.design.LinearArray#getSpacing()
	 * @see #getLinearArray()
	 * @generated
	 */
	EAttribute getLinearArray_Spacing();

	/**
	 * Returns the meta object for class '{@link org.vanatta.model.design.PlanarArray <em>Planar Array</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Planar Array</em>'.
	 * @see org.vanatta.model.design.PlanarArray
	 * @generated
	 */
	EClass getPlanarArray();

	/**
	 * Returns the meta object for the attribute '{@link org.vanatta.model.design.PlanarArray#getCountX <em>Count X</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Count X</em>'.
	 * @see org.vanatta.model.design.PlanarArray#getCountX()
	 * @see #getPlanarArray()
	 * @generated
	 */
	EAttribute getPlanarArray_CountX();

	/**
	 * Returns the meta object for the attribute '{@link org.vanatta.model.design.PlanarArray#getCountY <em>Count Y</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Count Y</em>'.
	 * @see org.vanatta.model.design.PlanarArray#getCountY()
	 * @see #getPlanarArray()
	 * @generated
	 */
	EAttribute getPlanarArray_CountY();

	/**
	 * Returns the meta object for the attribute '{@link org.vanatta.model.design.PlanarArray#getSpacingX <em>Spacing X</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Spacing X</em>'.
	 * @see org.vanatta.model.design.PlanarArray#getSpacingX()
	 * @see #getPlanarArray()
	 * @generated
	 */
	EAttribute getPlanarArray_SpacingX();

	/**
	 * Returns the meta object for the attribute '{@link org.vanatta.model.design.PlanarArray#getSpacingY <em>Spacing Y</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Spacing Y</em>'.
	 * @see org.vanatta.model.design.PlanarArray#getSpacingY()
	 * @see #getPlanarArray()
	 * @generated
	 */
	EAttribute getPlanarArray_SpacingY();

	/**
	 * Returns the meta object for class '{@link org.vanatta.model.design.CircularArray <em>Circular Array</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Circular Array</em>'.
	 * @see org.vanatta.model.design.CircularArray
	 * @generated
	 */
	EClass getCircularArray();

	/**
	 * Returns the meta object for the attribute '{@link org.vanatta.model.design.CircularArray#getCount <em>Count</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Count</em>'.
	 * @see org.vanatta.model.design.CircularArray#getCount()
	 * @see #getCircularArray()
	 * @generated
	 */
	EAttribute getCircularArray_Count();

	/**
	 * Returns the meta object for the attribute '{@link org.vanatta.model.design.CircularArray#getRadius <em>Radius</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Radius</em>'.
	 * @see org.vanatta.model.design.CircularArray#getRadius()
	 * @see #getCircularArray()
	 * @generated
	 */
	EAttribute getCircularArray_Radius();

	/**
	 * Returns the meta object for class '{@link org.vanatta.model.design.CylindricalArray <em>Cylindrical Array</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Cylindrical Array</em>'.
	 * @see org.vanatta.model.design.CylindricalArray
	 * @generated
	 */
	EClass getCylindricalArray();

	/**
	 * Returns the meta object for the attribute '{@link org.vanatta.model.design.CylindricalArray#getRows <em>Rows</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Rows</em>'.
	 * @see org.vanatta.model.design.CylindricalArray#getRows()
	 * @see #getCylindricalArray()
	 * @generated
	 */
	EAttribute getCylindricalArray_Rows();

	/**
	 * Returns the meta object for the attribute '{@link org.vanatta.model.design.CylindricalArray#getRowSpacing <em>Row Spacing</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Row Spacing</em>'.
	 * @see org.vanatta.model.design.CylindricalArray#getRowSpacing()
	 * @see #getCylindricalArray()
	 * @generated
	 */
	EAttribute getCylindricalArray_RowSpacing();

	/**
	 * Returns the meta object for class '{@link org.vanatta.model.design.SphericalArray <em>Spherical Array</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Spherical Array</em>'.
	 * @see org.vanatta.model.design.SphericalArray
	 * @generated
	 */
	EClass getSphericalArray();

	/**
	 * Returns the meta object for the attribute '{@link org.vanatta.model.design.SphericalArray#getCount <em>Count</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Count</em>'.
	 * @see org.vanatta.model.design.SphericalArray#getCount()
	 * @see #getSphericalArray()
	 * @generated
	 */
	EAttribute getSphericalArray_Count();

	/**
	 * Returns the meta object for the attribute '{@link org.vanatta.model.design.SphericalArray#getRows <em>Rows</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Rows</em>'.
	 * @see org.vanatta.model.design.SphericalArray#getRows()
	 * @see #getSphericalArray()
	 * @generated
	 */
	EAttribute getSphericalArray_Rows();

	/**
	 * Returns the meta object for the attribute '{@link org.vanatta.model.design.SphericalArray#getRadius <em>Radius</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Radius</em>'.
	 * @see org.vanatta.model.design.SphericalArray#getRadius()
	 * @see #getSphericalArray()
	 * @generated
	 */
	EAttribute getSphericalArray_Radius();

	/**
	 * Returns the meta object for class '{@link org.vanatta.model.design.FreeArray <em>Free Array</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Free Array</em>'.
	 * @see org.vanatta.model.design.FreeArray
	 * @generated
	 */
	EClass getFreeArray();

	/**
	 * Returns the meta object for the containment reference list '{@link org.vanatta.model.design.FreeArray#getElements <em>Elements</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Elements</em>'.
	 * @see org.vanatta.model.design.FreeArray#getElements()
	 * @see #getFreeArray()
	 * @generated
	 */
	EReference getFreeArray_Elements();

	/**
	 * Returns the meta object for class '{@link org.vanatta.model.design.Line <em>Line</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Line</em>'.
	 * @see org.vanatta.model.design.Line
	 * @generated
	 */
	EClass getLine();

	/**
	 * Returns the meta object for the attribute '{@link org.vanatta.model.design.Line#getLength <em>Length</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Length</em>'.
	 * @see org.vanatta.model.design.Line#getLength()
	 * @see #getLine()
	 * @generated
	 */
	EAttribute getLine_Length();

	/**
	 * Returns the meta object for the attribute '{@link org.vanatta.model.design.Line#getZ0 <em>Z0</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Z0</em>'.
	 * @see org.vanatta.model.design.Line#getZ0()
	 * @see #getLine()
	 * @generated
	 */
	EAttribute getLine_Z0();

	/**
	 * Returns the meta object for the attribute '{@link org.vanatta.model.design.Line#getVelocityFactor <em>Velocity Factor</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Velocity Factor</em>'.
	 * @see org.vanatta.model.design.Line#getVelocityFactor()
	 * @see #getLine()
	 * @generated
	 */
	EAttribute getLine_VelocityFactor();

	/**
	 * Returns the meta object for the attribute '{@link org.vanatta.model.design.Line#getLoss <em>Loss</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Loss</em>'.
	 * @see org.vanatta.model.design.Line#getLoss()
	 * @see #getLine()
	 * @generated
	 */
	EAttribute getLine_Loss();

	/**
	 * Returns the meta object for the attribute '{@link org.vanatta.model.design.Line#getCrossing <em>Crossing</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Crossing</em>'.
	 * @see org.vanatta.model.design.Line#getCrossing()
	 * @see #getLine()
	 * @generated
	 */
	EAttribute getLine_Crossing();

	/**
	 * Returns the meta object for the containment reference list '{@link org.vanatta.model.design.Line#getParts <em>Parts</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Parts</em>'.
	 * @see org.vanatta.model.design.Line#getParts()
	 * @see #getLine()
	 * @generated
	 */
	EReference getLine_Parts();

	/**
	 * Returns the meta object for class '{@link org.vanatta.model.design.PairOverride <em>Pair Override</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Pair Override</em>'.
	 * @see org.vanatta.model.design.PairOverride
	 * @generated
	 */
	EClass getPairOverride();

	/**
	 * Returns the meta object for the attribute '{@link org.vanatta.model.design.PairOverride#getElement <em>Element</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Element</em>'.
	 * @see org.vanatta.model.design.PairOverride#getElement()
	 * @see #getPairOverride()
	 * @generated
	 */
	EAttribute getPairOverride_Element();

	/**
	 * Returns the meta object for class '{@link org.vanatta.model.design.Connection <em>Connection</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Connection</em>'.
	 * @see org.vanatta.model.design.Connection
	 * @generated
	 */
	EClass getConnection();

	/**
	 * Returns the meta object for the attribute '{@link org.vanatta.model.design.Connection#getFrom <em>From</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>From</em>'.
	 * @see org.vanatta.model.design.Connection#getFrom()
	 * @see #getConnection()
	 * @generated
	 */
	EAttribute getConnection_From();

	/**
	 * Returns the meta object for the attribute '{@link org.vanatta.model.design.Connection#getFromPosition <em>From Position</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>From Position</em>'.
	 * @see org.vanatta.model.design.Connection#getFromPosition()
	 * @see #getConnection()
	 * @generated
	 */
	EAttribute getConnection_FromPosition();

	/**
	 * Returns the meta object for the attribute '{@link org.vanatta.model.design.Connection#getTo <em>To</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>To</em>'.
	 * @see org.vanatta.model.design.Connection#getTo()
	 * @see #getConnection()
	 * @generated
	 */
	EAttribute getConnection_To();

	/**
	 * Returns the meta object for the attribute '{@link org.vanatta.model.design.Connection#getToPosition <em>To Position</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>To Position</em>'.
	 * @see org.vanatta.model.design.Connection#getToPosition()
	 * @see #getConnection()
	 * @generated
	 */
	EAttribute getConnection_ToPosition();

	/**
	 * Returns the meta object for class '{@link org.vanatta.model.design.CentreStub <em>Centre Stub</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Centre Stub</em>'.
	 * @see org.vanatta.model.design.CentreStub
	 * @generated
	 */
	EClass getCentreStub();

	/**
	 * Returns the meta object for the attribute '{@link org.vanatta.model.design.CentreStub#getEnd <em>End</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>End</em>'.
	 * @see org.vanatta.model.design.CentreStub#getEnd()
	 * @see #getCentreStub()
	 * @generated
	 */
	EAttribute getCentreStub_End();

	/**
	 * Returns the meta object for the attribute '{@link org.vanatta.model.design.CentreStub#getLength <em>Length</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Length</em>'.
	 * @see org.vanatta.model.design.CentreStub#getLength()
	 * @see #getCentreStub()
	 * @generated
	 */
	EAttribute getCentreStub_Length();

	/**
	 * Returns the meta object for the attribute '{@link org.vanatta.model.design.CentreStub#getZ0 <em>Z0</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Z0</em>'.
	 * @see org.vanatta.model.design.CentreStub#getZ0()
	 * @see #getCentreStub()
	 * @generated
	 */
	EAttribute getCentreStub_Z0();

	/**
	 * Returns the meta object for class '{@link org.vanatta.model.design.Load <em>Load</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Load</em>'.
	 * @see org.vanatta.model.design.Load
	 * @generated
	 */
	EClass getLoad();

	/**
	 * Returns the meta object for class '{@link org.vanatta.model.design.Tuning <em>Tuning</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Tuning</em>'.
	 * @see org.vanatta.model.design.Tuning
	 * @generated
	 */
	EClass getTuning();

	/**
	 * Returns the meta object for the attribute '{@link org.vanatta.model.design.Tuning#getReactance <em>Reactance</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Reactance</em>'.
	 * @see org.vanatta.model.design.Tuning#getReactance()
	 * @see #getTuning()
	 * @generated
	 */
	EAttribute getTuning_Reactance();

	/**
	 * Returns the meta object for class '{@link org.vanatta.model.design.FixedImpedance <em>Fixed Impedance</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Fixed Impedance</em>'.
	 * @see org.vanatta.model.design.FixedImpedance
	 * @generated
	 */
	EClass getFixedImpedance();

	/**
	 * Returns the meta object for the attribute '{@link org.vanatta.model.design.FixedImpedance#getResistance <em>Resistance</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Resistance</em>'.
	 * @see org.vanatta.model.design.FixedImpedance#getResistance()
	 * @see #getFixedImpedance()
	 * @generated
	 */
	EAttribute getFixedImpedance_Resistance();

	/**
	 * Returns the meta object for the attribute '{@link org.vanatta.model.design.FixedImpedance#getReactance <em>Reactance</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Reactance</em>'.
	 * @see org.vanatta.model.design.FixedImpedance#getReactance()
	 * @see #getFixedImpedance()
	 * @generated
	 */
	EAttribute getFixedImpedance_Reactance();

	/**
	 * Returns the meta object for class '{@link org.vanatta.model.design.RlcLoad <em>Rlc Load</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Rlc Load</em>'.
	 * @see org.vanatta.model.design.RlcLoad
	 * @generated
	 */
	EClass getRlcLoad();

	/**
	 * Returns the meta object for the attribute '{@link org.vanatta.model.design.RlcLoad#getTopology <em>Topology</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Topology</em>'.
	 * @see org.vanatta.model.design.RlcLoad#getTopology()
	 * @see #getRlcLoad()
	 * @generated
	 */
	EAttribute getRlcLoad_Topology();

	/**
	 * Returns the meta object for the attribute '{@link org.vanatta.model.design.RlcLoad#getResistance <em>Resistance</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Resistance</em>'.
	 * @see org.vanatta.model.design.RlcLoad#getResistance()
	 * @see #getRlcLoad()
	 * @generated
	 */
	EAttribute getRlcLoad_Resistance();

	/**
	 * Returns the meta object for the attribute '{@link org.vanatta.model.design.RlcLoad#getInductance <em>Inductance</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Inductance</em>'.
	 * @see org.vanatta.model.design.RlcLoad#getInductance()
	 * @see #getRlcLoad()
	 * @generated
	 */
	EAttribute getRlcLoad_Inductance();

	/**
	 * Returns the meta object for the attribute '{@link org.vanatta.model.design.RlcLoad#getCapacitance <em>Capacitance</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Capacitance</em>'.
	 * @see org.vanatta.model.design.RlcLoad#getCapacitance()
	 * @see #getRlcLoad()
	 * @generated
	 */
	EAttribute getRlcLoad_Capacitance();

	/**
	 * Returns the meta object for class '{@link org.vanatta.model.design.ShortCircuit <em>Short Circuit</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Short Circuit</em>'.
	 * @see org.vanatta.model.design.ShortCircuit
	 * @generated
	 */
	EClass getShortCircuit();

	/**
	 * Returns the meta object for class '{@link org.vanatta.model.design.OpenCircuit <em>Open Circuit</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Open Circuit</em>'.
	 * @see org.vanatta.model.design.OpenCircuit
	 * @generated
	 */
	EClass getOpenCircuit();

	/**
	 * Returns the meta object for class '{@link org.vanatta.model.design.StubLoad <em>Stub Load</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Stub Load</em>'.
	 * @see org.vanatta.model.design.StubLoad
	 * @generated
	 */
	EClass getStubLoad();

	/**
	 * Returns the meta object for the attribute '{@link org.vanatta.model.design.StubLoad#getLength <em>Length</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Length</em>'.
	 * @see org.vanatta.model.design.StubLoad#getLength()
	 * @see #getStubLoad()
	 * @generated
	 */
	EAttribute getStubLoad_Length();

	/**
	 * Returns the meta object for the attribute '{@link org.vanatta.model.design.StubLoad#getZ0 <em>Z0</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Z0</em>'.
	 * @see org.vanatta.model.design.StubLoad#getZ0()
	 * @see #getStubLoad()
	 * @generated
	 */
	EAttribute getStubLoad_Z0();

	/**
	 * Returns the meta object for the attribute '{@link org.vanatta.model.design.StubLoad#getVelocityFactor <em>Velocity Factor</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Velocity Factor</em>'.
	 * @see org.vanatta.model.design.StubLoad#getVelocityFactor()
	 * @see #getStubLoad()
	 * @generated
	 */
	EAttribute getStubLoad_VelocityFactor();

	/**
	 * Returns the meta object for the attribute '{@link org.vanatta.model.design.StubLoad#getLoss <em>Loss</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Loss</em>'.
	 * @see org.vanatta.model.design.StubLoad#getLoss()
	 * @see #getStubLoad()
	 * @generated
	 */
	EAttribute getStubLoad_Loss();

	/**
	 * Returns the meta object for the attribute '{@link org.vanatta.model.design.StubLoad#isShorted <em>Shorted</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Shorted</em>'.
	 * @see org.vanatta.model.design.StubLoad#isShorted()
	 * @see #getStubLoad()
	 * @generated
	 */
	EAttribute getStubLoad_Shorted();

	/**
	 * Returns the meta object for class '{@link org.vanatta.model.design.MeasuredLoad <em>Measured Load</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Measured Load</em>'.
	 * @see org.vanatta.model.design.MeasuredLoad
	 * @generated
	 */
	EClass getMeasuredLoad();

	/**
	 * Returns the meta object for the attribute '{@link org.vanatta.model.design.MeasuredLoad#getNetwork <em>Network</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Network</em>'.
	 * @see org.vanatta.model.design.MeasuredLoad#getNetwork()
	 * @see #getMeasuredLoad()
	 * @generated
	 */
	EAttribute getMeasuredLoad_Network();

	/**
	 * Returns the meta object for class '{@link org.vanatta.model.design.SwitchedLoad <em>Switched Load</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Switched Load</em>'.
	 * @see org.vanatta.model.design.SwitchedLoad
	 * @generated
	 */
	EClass getSwitchedLoad();

	/**
	 * Returns the meta object for the attribute '{@link org.vanatta.model.design.SwitchedLoad#getPosition <em>Position</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Position</em>'.
	 * @see org.vanatta.model.design.SwitchedLoad#getPosition()
	 * @see #getSwitchedLoad()
	 * @generated
	 */
	EAttribute getSwitchedLoad_Position();

	/**
	 * Returns the meta object for the containment reference list '{@link org.vanatta.model.design.SwitchedLoad#getChoices <em>Choices</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Choices</em>'.
	 * @see org.vanatta.model.design.SwitchedLoad#getChoices()
	 * @see #getSwitchedLoad()
	 * @generated
	 */
	EReference getSwitchedLoad_Choices();

	/**
	 * Returns the meta object for class '{@link org.vanatta.model.design.Attachment <em>Attachment</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Attachment</em>'.
	 * @see org.vanatta.model.design.Attachment
	 * @generated
	 */
	EClass getAttachment();

	/**
	 * Returns the meta object for the attribute '{@link org.vanatta.model.design.Attachment#getElement <em>Element</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Element</em>'.
	 * @see org.vanatta.model.design.Attachment#getElement()
	 * @see #getAttachment()
	 * @generated
	 */
	EAttribute getAttachment_Element();

	/**
	 * Returns the meta object for the attribute '{@link org.vanatta.model.design.Attachment#getPosition <em>Position</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Position</em>'.
	 * @see org.vanatta.model.design.Attachment#getPosition()
	 * @see #getAttachment()
	 * @generated
	 */
	EAttribute getAttachment_Position();

	/**
	 * Returns the meta object for class '{@link org.vanatta.model.design.PlacedLoad <em>Placed Load</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Placed Load</em>'.
	 * @see org.vanatta.model.design.PlacedLoad
	 * @generated
	 */
	EClass getPlacedLoad();

	/**
	 * Returns the meta object for the containment reference '{@link org.vanatta.model.design.PlacedLoad#getLoad <em>Load</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference '<em>Load</em>'.
	 * @see org.vanatta.model.design.PlacedLoad#getLoad()
	 * @see #getPlacedLoad()
	 * @generated
	 */
	EReference getPlacedLoad_Load();

	/**
	 * Returns the meta object for class '{@link org.vanatta.model.design.VoltageSource <em>Voltage Source</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Voltage Source</em>'.
	 * @see org.vanatta.model.design.VoltageSource
	 * @generated
	 */
	EClass getVoltageSource();

	/**
	 * Returns the meta object for the attribute '{@link org.vanatta.model.design.VoltageSource#getName <em>Name</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Name</em>'.
	 * @see org.vanatta.model.design.VoltageSource#getName()
	 * @see #getVoltageSource()
	 * @generated
	 */
	EAttribute getVoltageSource_Name();

	/**
	 * Returns the meta object for the attribute '{@link org.vanatta.model.design.VoltageSource#getVoltage <em>Voltage</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Voltage</em>'.
	 * @see org.vanatta.model.design.VoltageSource#getVoltage()
	 * @see #getVoltageSource()
	 * @generated
	 */
	EAttribute getVoltageSource_Voltage();

	/**
	 * Returns the meta object for the attribute '{@link org.vanatta.model.design.VoltageSource#getPhase <em>Phase</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Phase</em>'.
	 * @see org.vanatta.model.design.VoltageSource#getPhase()
	 * @see #getVoltageSource()
	 * @generated
	 */
	EAttribute getVoltageSource_Phase();

	/**
	 * Returns the meta object for class '{@link org.vanatta.model.design.Part <em>Part</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Part</em>'.
	 * @see org.vanatta.model.design.Part
	 * @generated
	 */
	EClass getPart();

	/**
	 * Returns the meta object for class '{@link org.vanatta.model.design.LineSection <em>Line Section</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Line Section</em>'.
	 * @see org.vanatta.model.design.LineSection
	 * @generated
	 */
	EClass getLineSection();

	/**
	 * Returns the meta object for the attribute '{@link org.vanatta.model.design.LineSection#getLength <em>Length</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Length</em>'.
	 * @see org.vanatta.model.design.LineSection#getLength()
	 * @see #getLineSection()
	 * @generated
	 */
	EAttribute getLineSection_Length();

	/**
	 * Returns the meta object for the attribute '{@link org.vanatta.model.design.LineSection#getZ0 <em>Z0</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Z0</em>'.
	 * @see org.vanatta.model.design.LineSection#getZ0()
	 * @see #getLineSection()
	 * @generated
	 */
	EAttribute getLineSection_Z0();

	/**
	 * Returns the meta object for the attribute '{@link org.vanatta.model.design.LineSection#getVelocityFactor <em>Velocity Factor</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Velocity Factor</em>'.
	 * @see org.vanatta.model.design.LineSection#getVelocityFactor()
	 * @see #getLineSection()
	 * @generated
	 */
	EAttribute getLineSection_VelocityFactor();

	/**
	 * Returns the meta object for the attribute '{@link org.vanatta.model.design.LineSection#getLoss <em>Loss</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Loss</em>'.
	 * @see org.vanatta.model.design.LineSection#getLoss()
	 * @see #getLineSection()
	 * @generated
	 */
	EAttribute getLineSection_Loss();

	/**
	 * Returns the meta object for the attribute '{@link org.vanatta.model.design.LineSection#isCrossed <em>Crossed</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Crossed</em>'.
	 * @see org.vanatta.model.design.LineSection#isCrossed()
	 * @see #getLineSection()
	 * @generated
	 */
	EAttribute getLineSection_Crossed();

	/**
	 * Returns the meta object for class '{@link org.vanatta.model.design.Attenuator <em>Attenuator</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Attenuator</em>'.
	 * @see org.vanatta.model.design.Attenuator
	 * @generated
	 */
	EClass getAttenuator();

	/**
	 * Returns the meta object for the attribute '{@link org.vanatta.model.design.Attenuator#getLoss <em>Loss</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Loss</em>'.
	 * @see org.vanatta.model.design.Attenuator#getLoss()
	 * @see #getAttenuator()
	 * @generated
	 */
	EAttribute getAttenuator_Loss();

	/**
	 * Returns the meta object for class '{@link org.vanatta.model.design.PhaseShifter <em>Phase Shifter</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Phase Shifter</em>'.
	 * @see org.vanatta.model.design.PhaseShifter
	 * @generated
	 */
	EClass getPhaseShifter();

	/**
	 * Returns the meta object for the attribute '{@link org.vanatta.model.design.PhaseShifter#getPhase <em>Phase</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Phase</em>'.
	 * @see org.vanatta.model.design.PhaseShifter#getPhase()
	 * @see #getPhaseShifter()
	 * @generated
	 */
	EAttribute getPhaseShifter_Phase();

	/**
	 * Returns the meta object for class '{@link org.vanatta.model.design.LineSwitch <em>Line Switch</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Line Switch</em>'.
	 * @see org.vanatta.model.design.LineSwitch
	 * @generated
	 */
	EClass getLineSwitch();

	/**
	 * Returns the meta object for the attribute '{@link org.vanatta.model.design.LineSwitch#getClosed <em>Closed</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Closed</em>'.
	 * @see org.vanatta.model.design.LineSwitch#getClosed()
	 * @see #getLineSwitch()
	 * @generated
	 */
	EAttribute getLineSwitch_Closed();

	/**
	 * Returns the meta object for the attribute '{@link org.vanatta.model.design.LineSwitch#getOff <em>Off</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Off</em>'.
	 * @see org.vanatta.model.design.LineSwitch#getOff()
	 * @see #getLineSwitch()
	 * @generated
	 */
	EAttribute getLineSwitch_Off();

	/**
	 * Returns the meta object for class '{@link org.vanatta.model.design.SeriesElement <em>Series Element</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Series Element</em>'.
	 * @see org.vanatta.model.design.SeriesElement
	 * @generated
	 */
	EClass getSeriesElement();

	/**
	 * Returns the meta object for the containment reference '{@link org.vanatta.model.design.SeriesElement#getLoad <em>Load</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference '<em>Load</em>'.
	 * @see org.vanatta.model.design.SeriesElement#getLoad()
	 * @see #getSeriesElement()
	 * @generated
	 */
	EReference getSeriesElement_Load();

	/**
	 * Returns the meta object for class '{@link org.vanatta.model.design.ShuntElement <em>Shunt Element</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Shunt Element</em>'.
	 * @see org.vanatta.model.design.ShuntElement
	 * @generated
	 */
	EClass getShuntElement();

	/**
	 * Returns the meta object for the containment reference '{@link org.vanatta.model.design.ShuntElement#getLoad <em>Load</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference '<em>Load</em>'.
	 * @see org.vanatta.model.design.ShuntElement#getLoad()
	 * @see #getShuntElement()
	 * @generated
	 */
	EReference getShuntElement_Load();

	/**
	 * Returns the meta object for class '{@link org.vanatta.model.design.Amplifier <em>Amplifier</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Amplifier</em>'.
	 * @see org.vanatta.model.design.Amplifier
	 * @generated
	 */
	EClass getAmplifier();

	/**
	 * Returns the meta object for the attribute '{@link org.vanatta.model.design.Amplifier#getGain <em>Gain</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Gain</em>'.
	 * @see org.vanatta.model.design.Amplifier#getGain()
	 * @see #getAmplifier()
	 * @generated
	 */
	EAttribute getAmplifier_Gain();

	/**
	 * Returns the meta object for the attribute '{@link org.vanatta.model.design.Amplifier#getPhase <em>Phase</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Phase</em>'.
	 * @see org.vanatta.model.design.Amplifier#getPhase()
	 * @see #getAmplifier()
	 * @generated
	 */
	EAttribute getAmplifier_Phase();

	/**
	 * Returns the meta object for the attribute '{@link org.vanatta.model.design.Amplifier#getDirection <em>Direction</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Direction</em>'.
	 * @see org.vanatta.model.design.Amplifier#getDirection()
	 * @see #getAmplifier()
	 * @generated
	 */
	EAttribute getAmplifier_Direction();

	/**
	 * Returns the meta object for the attribute '{@link org.vanatta.model.design.Amplifier#getBandLow <em>Band Low</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Band Low</em>'.
	 * @see org.vanatta.model.design.Amplifier#getBandLow()
	 * @see #getAmplifier()
	 * @generated
	 */
	EAttribute getAmplifier_BandLow();

	/**
	 * Returns the meta object for the attribute '{@link org.vanatta.model.design.Amplifier#getBandHigh <em>Band High</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Band High</em>'.
	 * @see org.vanatta.model.design.Amplifier#getBandHigh()
	 * @see #getAmplifier()
	 * @generated
	 */
	EAttribute getAmplifier_BandHigh();

	/**
	 * Returns the meta object for class '{@link org.vanatta.model.design.MeasuredTwoPort <em>Measured Two Port</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Measured Two Port</em>'.
	 * @see org.vanatta.model.design.MeasuredTwoPort
	 * @generated
	 */
	EClass getMeasuredTwoPort();

	/**
	 * Returns the meta object for the attribute '{@link org.vanatta.model.design.MeasuredTwoPort#getNetwork <em>Network</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Network</em>'.
	 * @see org.vanatta.model.design.MeasuredTwoPort#getNetwork()
	 * @see #getMeasuredTwoPort()
	 * @generated
	 */
	EAttribute getMeasuredTwoPort_Network();

	/**
	 * Returns the meta object for the attribute '{@link org.vanatta.model.design.MeasuredTwoPort#isReversed <em>Reversed</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Reversed</em>'.
	 * @see org.vanatta.model.design.MeasuredTwoPort#isReversed()
	 * @see #getMeasuredTwoPort()
	 * @generated
	 */
	EAttribute getMeasuredTwoPort_Reversed();

	/**
	 * Returns the meta object for class '{@link org.vanatta.model.design.AdmittanceTwoPort <em>Admittance Two Port</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Admittance Two Port</em>'.
	 * @see org.vanatta.model.design.AdmittanceTwoPort
	 * @generated
	 */
	EClass getAdmittanceTwoPort();

	/**
	 * Returns the meta object for the attribute '{@link org.vanatta.model.design.AdmittanceTwoPort#getG11 <em>G11</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>G11</em>'.
	 * @see org.vanatta.model.design.AdmittanceTwoPort#getG11()
	 * @see #getAdmittanceTwoPort()
	 * @generated
	 */
	EAttribute getAdmittanceTwoPort_G11();

	/**
	 * Returns the meta object for the attribute '{@link org.vanatta.model.design.AdmittanceTwoPort#getB11 <em>B11</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>B11</em>'.
	 * @see org.vanatta.model.design.AdmittanceTwoPort#getB11()
	 * @see #getAdmittanceTwoPort()
	 * @generated
	 */
	EAttribute getAdmittanceTwoPort_B11();

	/**
	 * Returns the meta object for the attribute '{@link org.vanatta.model.design.AdmittanceTwoPort#getG12 <em>G12</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>G12</em>'.
	 * @see org.vanatta.model.design.AdmittanceTwoPort#getG12()
	 * @see #getAdmittanceTwoPort()
	 * @generated
	 */
	EAttribute getAdmittanceTwoPort_G12();

	/**
	 * Returns the meta object for the attribute '{@link org.vanatta.model.design.AdmittanceTwoPort#getB12 <em>B12</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>B12</em>'.
	 * @see org.vanatta.model.design.AdmittanceTwoPort#getB12()
	 * @see #getAdmittanceTwoPort()
	 * @generated
	 */
	EAttribute getAdmittanceTwoPort_B12();

	/**
	 * Returns the meta object for the attribute '{@link org.vanatta.model.design.AdmittanceTwoPort#getG22 <em>G22</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>G22</em>'.
	 * @see org.vanatta.model.design.AdmittanceTwoPort#getG22()
	 * @see #getAdmittanceTwoPort()
	 * @generated
	 */
	EAttribute getAdmittanceTwoPort_G22();

	/**
	 * Returns the meta object for the attribute '{@link org.vanatta.model.design.AdmittanceTwoPort#getB22 <em>B22</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>B22</em>'.
	 * @see org.vanatta.model.design.AdmittanceTwoPort#getB22()
	 * @see #getAdmittanceTwoPort()
	 * @generated
	 */
	EAttribute getAdmittanceTwoPort_B22();

	/**
	 * Returns the meta object for class '{@link org.vanatta.model.design.Scan <em>Scan</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Scan</em>'.
	 * @see org.vanatta.model.design.Scan
	 * @generated
	 */
	EClass getScan();

	/**
	 * Returns the meta object for the attribute '{@link org.vanatta.model.design.Scan#getThetaFrom <em>Theta From</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Theta From</em>'.
	 * @see org.vanatta.model.design.Scan#getThetaFrom()
	 * @see #getScan()
	 * @generated
	 */
	EAttribute getScan_ThetaFrom();

	/**
	 * Returns the meta object for the attribute '{@link org.vanatta.model.design.Scan#getThetaTo <em>Theta To</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Theta To</em>'.
	 * @see org.vanatta.model.design.Scan#getThetaTo()
	 * @see #getScan()
	 * @generated
	 */
	EAttribute getScan_ThetaTo();

	/**
	 * Returns the meta object for the attribute '{@link org.vanatta.model.design.Scan#getThetaStep <em>Theta Step</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Theta Step</em>'.
	 * @see org.vanatta.model.design.Scan#getThetaStep()
	 * @see #getScan()
	 * @generated
	 */
	EAttribute getScan_ThetaStep();

	/**
	 * Returns the meta object for the attribute '{@link org.vanatta.model.design.Scan#getPhi <em>Phi</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Phi</em>'.
	 * @see org.vanatta.model.design.Scan#getPhi()
	 * @see #getScan()
	 * @generated
	 */
	EAttribute getScan_Phi();

	/**
	 * Returns the meta object for the attribute '{@link org.vanatta.model.design.Scan#getPolarization <em>Polarization</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Polarization</em>'.
	 * @see org.vanatta.model.design.Scan#getPolarization()
	 * @see #getScan()
	 * @generated
	 */
	EAttribute getScan_Polarization();

	/**
	 * Returns the meta object for the attribute '{@link org.vanatta.model.design.Scan#getPsi <em>Psi</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Psi</em>'.
	 * @see org.vanatta.model.design.Scan#getPsi()
	 * @see #getScan()
	 * @generated
	 */
	EAttribute getScan_Psi();

	/**
	 * Returns the meta object for the containment reference list '{@link org.vanatta.model.design.Scan#getDirections <em>Directions</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Directions</em>'.
	 * @see org.vanatta.model.design.Scan#getDirections()
	 * @see #getScan()
	 * @generated
	 */
	EReference getScan_Directions();

	/**
	 * Returns the meta object for class '{@link org.vanatta.model.design.ScanDirection <em>Scan Direction</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Scan Direction</em>'.
	 * @see org.vanatta.model.design.ScanDirection
	 * @generated
	 */
	EClass getScanDirection();

	/**
	 * Returns the meta object for the attribute '{@link org.vanatta.model.design.ScanDirection#getTheta <em>Theta</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Theta</em>'.
	 * @see org.vanatta.model.design.ScanDirection#getTheta()
	 * @see #getScanDirection()
	 * @generated
	 */
	EAttribute getScanDirection_Theta();

	/**
	 * Returns the meta object for the attribute '{@link org.vanatta.model.design.ScanDirection#getPhi <em>Phi</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Phi</em>'.
	 * @see org.vanatta.model.design.ScanDirection#getPhi()
	 * @see #getScanDirection()
	 * @generated
	 */
	EAttribute getScanDirection_Phi();

	/**
	 * Returns the meta object for the attribute '{@link org.vanatta.model.design.ScanDirection#getPsi <em>Psi</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Psi</em>'.
	 * @see org.vanatta.model.design.ScanDirection#getPsi()
	 * @see #getScanDirection()
	 * @generated
	 */
	EAttribute getScanDirection_Psi();

	/**
	 * Returns the meta object for class '{@link org.vanatta.model.design.Modulation <em>Modulation</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Modulation</em>'.
	 * @see org.vanatta.model.design.Modulation
	 * @generated
	 */
	EClass getModulation();

	/**
	 * Returns the meta object for the attribute '{@link org.vanatta.model.design.Modulation#getParameter <em>Parameter</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Parameter</em>'.
	 * @see org.vanatta.model.design.Modulation#getParameter()
	 * @see #getModulation()
	 * @generated
	 */
	EAttribute getModulation_Parameter();

	/**
	 * Returns the meta object for the attribute '{@link org.vanatta.model.design.Modulation#getStates <em>States</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>States</em>'.
	 * @see org.vanatta.model.design.Modulation#getStates()
	 * @see #getModulation()
	 * @generated
	 */
	EAttribute getModulation_States();

	/**
	 * Returns the meta object for class '{@link org.vanatta.model.design.Radar <em>Radar</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Radar</em>'.
	 * @see org.vanatta.model.design.Radar
	 * @generated
	 */
	EClass getRadar();

	/**
	 * Returns the meta object for the attribute '{@link org.vanatta.model.design.Radar#getPower <em>Power</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Power</em>'.
	 * @see org.vanatta.model.design.Radar#getPower()
	 * @see #getRadar()
	 * @generated
	 */
	EAttribute getRadar_Power();

	/**
	 * Returns the meta object for the attribute '{@link org.vanatta.model.design.Radar#getGain <em>Gain</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Gain</em>'.
	 * @see org.vanatta.model.design.Radar#getGain()
	 * @see #getRadar()
	 * @generated
	 */
	EAttribute getRadar_Gain();

	/**
	 * Returns the meta object for the attribute '{@link org.vanatta.model.design.Radar#getSensitivity <em>Sensitivity</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Sensitivity</em>'.
	 * @see org.vanatta.model.design.Radar#getSensitivity()
	 * @see #getRadar()
	 * @generated
	 */
	EAttribute getRadar_Sensitivity();

	/**
	 * Returns the meta object for class '{@link org.vanatta.model.design.NetworkData <em>Network Data</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Network Data</em>'.
	 * @see org.vanatta.model.design.NetworkData
	 * @generated
	 */
	EClass getNetworkData();

	/**
	 * Returns the meta object for the attribute '{@link org.vanatta.model.design.NetworkData#getName <em>Name</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Name</em>'.
	 * @see org.vanatta.model.design.NetworkData#getName()
	 * @see #getNetworkData()
	 * @generated
	 */
	EAttribute getNetworkData_Name();

	/**
	 * Returns the meta object for the attribute '{@link org.vanatta.model.design.NetworkData#getSource <em>Source</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Source</em>'.
	 * @see org.vanatta.model.design.NetworkData#getSource()
	 * @see #getNetworkData()
	 * @generated
	 */
	EAttribute getNetworkData_Source();

	/**
	 * Returns the meta object for the attribute '{@link org.vanatta.model.design.NetworkData#getReference <em>Reference</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Reference</em>'.
	 * @see org.vanatta.model.design.NetworkData#getReference()
	 * @see #getNetworkData()
	 * @generated
	 */
	EAttribute getNetworkData_Reference();

	/**
	 * Returns the meta object for the attribute list '{@link org.vanatta.model.design.NetworkData#getPoints <em>Points</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute list '<em>Points</em>'.
	 * @see org.vanatta.model.design.NetworkData#getPoints()
	 * @see #getNetworkData()
	 * @generated
	 */
	EAttribute getNetworkData_Points();

	/**
	 * Returns the meta object for class '{@link org.vanatta.model.design.Measurement <em>Measurement</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Measurement</em>'.
	 * @see org.vanatta.model.design.Measurement
	 * @generated
	 */
	EClass getMeasurement();

	/**
	 * Returns the meta object for the attribute '{@link org.vanatta.model.design.Measurement#getName <em>Name</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Name</em>'.
	 * @see org.vanatta.model.design.Measurement#getName()
	 * @see #getMeasurement()
	 * @generated
	 */
	EAttribute getMeasurement_Name();

	/**
	 * Returns the meta object for the attribute '{@link org.vanatta.model.design.Measurement#getSource <em>Source</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Source</em>'.
	 * @see org.vanatta.model.design.Measurement#getSource()
	 * @see #getMeasurement()
	 * @generated
	 */
	EAttribute getMeasurement_Source();

	/**
	 * Returns the meta object for the attribute '{@link org.vanatta.model.design.Measurement#getAxis <em>Axis</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Axis</em>'.
	 * @see org.vanatta.model.design.Measurement#getAxis()
	 * @see #getMeasurement()
	 * @generated
	 */
	EAttribute getMeasurement_Axis();

	/**
	 * Returns the meta object for the attribute '{@link org.vanatta.model.design.Measurement#getUnit <em>Unit</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Unit</em>'.
	 * @see org.vanatta.model.design.Measurement#getUnit()
	 * @see #getMeasurement()
	 * @generated
	 */
	EAttribute getMeasurement_Unit();

	/**
	 * Returns the meta object for the attribute '{@link org.vanatta.model.design.Measurement#getTheta <em>Theta</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Theta</em>'.
	 * @see org.vanatta.model.design.Measurement#getTheta()
	 * @see #getMeasurement()
	 * @generated
	 */
	EAttribute getMeasurement_Theta();

	/**
	 * Returns the meta object for the attribute '{@link org.vanatta.model.design.Measurement#getAxisUnit <em>Axis Unit</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Axis Unit</em>'.
	 * @see org.vanatta.model.design.Measurement#getAxisUnit()
	 * @see #getMeasurement()
	 * @generated
	 */
	EAttribute getMeasurement_AxisUnit();

	/**
	 * Returns the meta object for the attribute list '{@link org.vanatta.model.design.Measurement#getPoints <em>Points</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute list '<em>Points</em>'.
	 * @see org.vanatta.model.design.Measurement#getPoints()
	 * @see #getMeasurement()
	 * @generated
	 */
	EAttribute getMeasurement_Points();

	/**
	 * Returns the meta object for class '{@link org.vanatta.model.design.Study <em>Study</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Study</em>'.
	 * @see org.vanatta.model.design.Study
	 * @generated
	 */
	EClass getStudy();

	/**
	 * Returns the meta object for the attribute '{@link org.vanatta.model.design.Study#getName <em>Name</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Name</em>'.
	 * @see org.vanatta.model.design.Study#getName()
	 * @see #getStudy()
	 * @generated
	 */
	EAttribute getStudy_Name();

	/**
	 * Returns the meta object for the attribute '{@link org.vanatta.model.design.Study#getNotes <em>Notes</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Notes</em>'.
	 * @see org.vanatta.model.design.Study#getNotes()
	 * @see #getStudy()
	 * @generated
	 */
	EAttribute getStudy_Notes();

	/**
	 * Returns the meta object for class '{@link org.vanatta.model.design.Variation <em>Variation</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Variation</em>'.
	 * @see org.vanatta.model.design.Variation
	 * @generated
	 */
	EClass getVariation();

	/**
	 * Returns the meta object for the attribute '{@link org.vanatta.model.design.Variation#getParameter <em>Parameter</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Parameter</em>'.
	 * @see org.vanatta.model.design.Variation#getParameter()
	 * @see #getVariation()
	 * @generated
	 */
	EAttribute getVariation_Parameter();

	/**
	 * Returns the meta object for the attribute '{@link org.vanatta.model.design.Variation#getRange <em>Range</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Range</em>'.
	 * @see org.vanatta.model.design.Variation#getRange()
	 * @see #getVariation()
	 * @generated
	 */
	EAttribute getVariation_Range();

	/**
	 * Returns the meta object for class '{@link org.vanatta.model.design.SweepStudy <em>Sweep Study</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Sweep Study</em>'.
	 * @see org.vanatta.model.design.SweepStudy
	 * @generated
	 */
	EClass getSweepStudy();

	/**
	 * Returns the meta object for the attribute list '{@link org.vanatta.model.design.SweepStudy#getMetrics <em>Metrics</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute list '<em>Metrics</em>'.
	 * @see org.vanatta.model.design.SweepStudy#getMetrics()
	 * @see #getSweepStudy()
	 * @generated
	 */
	EAttribute getSweepStudy_Metrics();

	/**
	 * Returns the meta object for the attribute list '{@link org.vanatta.model.design.SweepStudy#getModels <em>Models</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute list '<em>Models</em>'.
	 * @see org.vanatta.model.design.SweepStudy#getModels()
	 * @see #getSweepStudy()
	 * @generated
	 */
	EAttribute getSweepStudy_Models();

	/**
	 * Returns the meta object for the containment reference list '{@link org.vanatta.model.design.SweepStudy#getVariations <em>Variations</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Variations</em>'.
	 * @see org.vanatta.model.design.SweepStudy#getVariations()
	 * @see #getSweepStudy()
	 * @generated
	 */
	EReference getSweepStudy_Variations();

	/**
	 * Returns the meta object for class '{@link org.vanatta.model.design.OptimizationStudy <em>Optimization Study</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Optimization Study</em>'.
	 * @see org.vanatta.model.design.OptimizationStudy
	 * @generated
	 */
	EClass getOptimizationStudy();

	/**
	 * Returns the meta object for the attribute '{@link org.vanatta.model.design.OptimizationStudy#getObjective <em>Objective</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Objective</em>'.
	 * @see org.vanatta.model.design.OptimizationStudy#getObjective()
	 * @see #getOptimizationStudy()
	 * @generated
	 */
	EAttribute getOptimizationStudy_Objective();

	/**
	 * Returns the meta object for the attribute '{@link org.vanatta.model.design.OptimizationStudy#getGoal <em>Goal</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Goal</em>'.
	 * @see org.vanatta.model.design.OptimizationStudy#getGoal()
	 * @see #getOptimizationStudy()
	 * @generated
	 */
	EAttribute getOptimizationStudy_Goal();

	/**
	 * Returns the meta object for the attribute '{@link org.vanatta.model.design.OptimizationStudy#getMethod <em>Method</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Method</em>'.
	 * @see org.vanatta.model.design.OptimizationStudy#getMethod()
	 * @see #getOptimizationStudy()
	 * @generated
	 */
	EAttribute getOptimizationStudy_Method();

	/**
	 * Returns the meta object for the attribute '{@link org.vanatta.model.design.OptimizationStudy#getSeed <em>Seed</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Seed</em>'.
	 * @see org.vanatta.model.design.OptimizationStudy#getSeed()
	 * @see #getOptimizationStudy()
	 * @generated
	 */
	EAttribute getOptimizationStudy_Seed();

	/**
	 * Returns the meta object for the attribute list '{@link org.vanatta.model.design.OptimizationStudy#getRequirements <em>Requirements</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute list '<em>Requirements</em>'.
	 * @see org.vanatta.model.design.OptimizationStudy#getRequirements()
	 * @see #getOptimizationStudy()
	 * @generated
	 */
	EAttribute getOptimizationStudy_Requirements();

	/**
	 * Returns the meta object for the containment reference list '{@link org.vanatta.model.design.OptimizationStudy#getVariations <em>Variations</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Variations</em>'.
	 * @see org.vanatta.model.design.OptimizationStudy#getVariations()
	 * @see #getOptimizationStudy()
	 * @generated
	 */
	EReference getOptimizationStudy_Variations();

	/**
	 * Returns the meta object for class '{@link org.vanatta.model.design.FrontStudy <em>Front Study</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Front Study</em>'.
	 * @see org.vanatta.model.design.FrontStudy
	 * @generated
	 */
	EClass getFrontStudy();

	/**
	 * Returns the meta object for the attribute '{@link org.vanatta.model.design.FrontStudy#getSecondObjective <em>Second Objective</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Second Objective</em>'.
	 * @see org.vanatta.model.design.FrontStudy#getSecondObjective()
	 * @see #getFrontStudy()
	 * @generated
	 */
	EAttribute getFrontStudy_SecondObjective();

	/**
	 * Returns the meta object for the attribute '{@link org.vanatta.model.design.FrontStudy#getSecondGoal <em>Second Goal</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Second Goal</em>'.
	 * @see org.vanatta.model.design.FrontStudy#getSecondGoal()
	 * @see #getFrontStudy()
	 * @generated
	 */
	EAttribute getFrontStudy_SecondGoal();

	/**
	 * Returns the meta object for the attribute '{@link org.vanatta.model.design.FrontStudy#getPoints <em>Points</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Points</em>'.
	 * @see org.vanatta.model.design.FrontStudy#getPoints()
	 * @see #getFrontStudy()
	 * @generated
	 */
	EAttribute getFrontStudy_Points();

	/**
	 * Returns the meta object for class '{@link org.vanatta.model.design.ToleranceStudy <em>Tolerance Study</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Tolerance Study</em>'.
	 * @see org.vanatta.model.design.ToleranceStudy
	 * @generated
	 */
	EClass getToleranceStudy();

	/**
	 * Returns the meta object for the attribute '{@link org.vanatta.model.design.ToleranceStudy#getPositionSpread <em>Position Spread</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Position Spread</em>'.
	 * @see org.vanatta.model.design.ToleranceStudy#getPositionSpread()
	 * @see #getToleranceStudy()
	 * @generated
	 */
	EAttribute getToleranceStudy_PositionSpread();

	/**
	 * Returns the meta object for the attribute '{@link org.vanatta.model.design.ToleranceStudy#getLineSpread <em>Line Spread</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Line Spread</em>'.
	 * @see org.vanatta.model.design.ToleranceStudy#getLineSpread()
	 * @see #getToleranceStudy()
	 * @generated
	 */
	EAttribute getToleranceStudy_LineSpread();

	/**
	 * Returns the meta object for the attribute '{@link org.vanatta.model.design.ToleranceStudy#getDistribution <em>Distribution</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Distribution</em>'.
	 * @see org.vanatta.model.design.ToleranceStudy#getDistribution()
	 * @see #getToleranceStudy()
	 * @generated
	 */
	EAttribute getToleranceStudy_Distribution();

	/**
	 * Returns the meta object for the attribute '{@link org.vanatta.model.design.ToleranceStudy#getSamples <em>Samples</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Samples</em>'.
	 * @see org.vanatta.model.design.ToleranceStudy#getSamples()
	 * @see #getToleranceStudy()
	 * @generated
	 */
	EAttribute getToleranceStudy_Samples();

	/**
	 * Returns the meta object for the attribute '{@link org.vanatta.model.design.ToleranceStudy#getSeed <em>Seed</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Seed</em>'.
	 * @see org.vanatta.model.design.ToleranceStudy#getSeed()
	 * @see #getToleranceStudy()
	 * @generated
	 */
	EAttribute getToleranceStudy_Seed();

	/**
	 * Returns the meta object for the attribute list '{@link org.vanatta.model.design.ToleranceStudy#getMetrics <em>Metrics</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute list '<em>Metrics</em>'.
	 * @see org.vanatta.model.design.ToleranceStudy#getMetrics()
	 * @see #getToleranceStudy()
	 * @generated
	 */
	EAttribute getToleranceStudy_Metrics();

	/**
	 * Returns the meta object for the attribute list '{@link org.vanatta.model.design.ToleranceStudy#getRequirements <em>Requirements</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute list '<em>Requirements</em>'.
	 * @see org.vanatta.model.design.ToleranceStudy#getRequirements()
	 * @see #getToleranceStudy()
	 * @generated
	 */
	EAttribute getToleranceStudy_Requirements();

	/**
	 * Returns the meta object for the containment reference list '{@link org.vanatta.model.design.ToleranceStudy#getVariations <em>Variations</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Variations</em>'.
	 * @see org.vanatta.model.design.ToleranceStudy#getVariations()
	 * @see #getToleranceStudy()
	 * @generated
	 */
	EReference getToleranceStudy_Variations();

	/**
	 * Returns the meta object for enum '{@link org.vanatta.model.design.ModelKind <em>Model Kind</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for enum '<em>Model Kind</em>'.
	 * @see org.vanatta.model.design.ModelKind
	 * @generated
	 */
	EEnum getModelKind();

	/**
	 * Returns the meta object for enum '{@link org.vanatta.model.design.Ground <em>Ground</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for enum '<em>Ground</em>'.
	 * @see org.vanatta.model.design.Ground
	 * @generated
	 */
	EEnum getGround();

	/**
	 * Returns the meta object for enum '{@link org.vanatta.model.design.Wiring <em>Wiring</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for enum '<em>Wiring</em>'.
	 * @see org.vanatta.model.design.Wiring
	 * @generated
	 */
	EEnum getWiring();

	/**
	 * Returns the meta object for enum '{@link org.vanatta.model.design.Crossing <em>Crossing</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for enum '<em>Crossing</em>'.
	 * @see org.vanatta.model.design.Crossing
	 * @generated
	 */
	EEnum getCrossing();

	/**
	 * Returns the meta object for enum '{@link org.vanatta.model.design.StubEnd <em>Stub End</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for enum '<em>Stub End</em>'.
	 * @see org.vanatta.model.design.StubEnd
	 * @generated
	 */
	EEnum getStubEnd();

	/**
	 * Returns the meta object for enum '{@link org.vanatta.model.design.Topology <em>Topology</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for enum '<em>Topology</em>'.
	 * @see org.vanatta.model.design.Topology
	 * @generated
	 */
	EEnum getTopology();

	/**
	 * Returns the meta object for enum '{@link org.vanatta.model.design.SwitchOff <em>Switch Off</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for enum '<em>Switch Off</em>'.
	 * @see org.vanatta.model.design.SwitchOff
	 * @generated
	 */
	EEnum getSwitchOff();

	/**
	 * Returns the meta object for enum '{@link org.vanatta.model.design.AmplifierDirection <em>Amplifier Direction</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for enum '<em>Amplifier Direction</em>'.
	 * @see org.vanatta.model.design.AmplifierDirection
	 * @generated
	 */
	EEnum getAmplifierDirection();

	/**
	 * Returns the meta object for enum '{@link org.vanatta.model.design.PolarizationKind <em>Polarization Kind</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for enum '<em>Polarization Kind</em>'.
	 * @see org.vanatta.model.design.PolarizationKind
	 * @generated
	 */
	EEnum getPolarizationKind();

	/**
	 * Returns the meta object for enum '{@link org.vanatta.model.design.MeasuredUnit <em>Measured Unit</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for enum '<em>Measured Unit</em>'.
	 * @see org.vanatta.model.design.MeasuredUnit
	 * @generated
	 */
	EEnum getMeasuredUnit();

	/**
	 * Returns the meta object for enum '{@link org.vanatta.model.design.Goal <em>Goal</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for enum '<em>Goal</em>'.
	 * @see org.vanatta.model.design.Goal
	 * @generated
	 */
	EEnum getGoal();

	/**
	 * Returns the meta object for enum '{@link org.vanatta.model.design.SearchMethod <em>Search Method</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for enum '<em>Search Method</em>'.
	 * @see org.vanatta.model.design.SearchMethod
	 * @generated
	 */
	EEnum getSearchMethod();

	/**
	 * Returns the meta object for enum '{@link org.vanatta.model.design.Distribution <em>Distribution</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for enum '<em>Distribution</em>'.
	 * @see org.vanatta.model.design.Distribution
	 * @generated
	 */
	EEnum getDistribution();

	/**
	 * Returns the meta object for data type '{@link org.vanatta.model.expression.Expression <em>Expression</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
     * <!-- begin-model-doc -->
     * A number with a unit, or a formula over the parameters.
     * <!-- end-model-doc -->
	 * @return the meta object for data type '<em>Expression</em>'.
	 * @see org.vanatta.model.expression.Expression
	 * @model instanceClass="org.vanatta.model.expression.Expression"
	 *        annotation="http://www.eclipse.org/emf/2002/GenModel create='return it == null || it.isBlank() ? null : Expression.of(it);' convert='return it == null ? null : it.toString();'"
	 * @generated
	 */
	EDataType getExpression();

	/**
	 * Returns the meta object for data type '{@link org.vanatta.model.expression.Row <em>Row</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
     * <!-- begin-model-doc -->
     * Numbers with spaces between them.
     * <!-- end-model-doc -->
	 * @return the meta object for data type '<em>Row</em>'.
	 * @see org.vanatta.model.expression.Row
	 * @model instanceClass="org.vanatta.model.expression.Row"
	 *        annotation="http://www.eclipse.org/emf/2002/GenModel create='return it == null || it.isBlank() ? null : Row.of(it);' convert='return it == null ? null : it.toString();'"
	 * @generated
	 */
	EDataType getRow();

	/**
	 * Returns the factory that creates the instances of the model.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the factory that creates the instances of the model.
	 * @generated
	 */
	DesignFactory getDesignFactory();

	/**
	 * <!-- begin-user-doc -->
	 * Defines literals for the meta objects that represent
	 * <ul>
	 *   <li>each class,</li>
	 *   <li>each feature of each class,</li>
	 *   <li>each enum,</li>
	 *   <li>and each data type</li>
	 * </ul>
	 * <!-- end-user-doc -->
	 * @generated
	 */
	interface Literals {
		/**
		 * The meta object literal for the '{@link org.vanatta.model.design.impl.DesignImpl <em>Design</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.vanatta.model.design.impl.DesignImpl
		 * @see org.vanatta.model.design.impl.DesignPackageImpl#getDesign()
		 * @generated
		 */
		EClass DESIGN = eINSTANCE.getDesign();

		/**
		 * The meta object literal for the '<em><b>Format Version</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute DESIGN__FORMAT_VERSION = eINSTANCE.getDesign_FormatVersion();

		/**
		 * The meta object literal for the '<em><b>Name</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute DESIGN__NAME = eINSTANCE.getDesign_Name();

		/**
		 * The meta object literal for the '<em><b>Notes</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute DESIGN__NOTES = eINSTANCE.getDesign_Notes();

		/**
		 * The meta object literal for the '<em><b>Frequency</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute DESIGN__FREQUENCY = eINSTANCE.getDesign_Frequency();

		/**
		 * The meta object literal for the '<em><b>Model</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute DESIGN__MODEL = eINSTANCE.getDesign_Model();

		/**
		 * The meta object literal for the '<em><b>Modes</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute DESIGN__MODES = eINSTANCE.getDesign_Modes();

		/**
		 * The meta object literal for the '<em><b>Exact</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute DESIGN__EXACT = eINSTANCE.getDesign_Exact();

		/**
		 * The meta object literal for the '<em><b>Ground</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute DESIGN__GROUND = eINSTANCE.getDesign_Ground();

		/**
		 * The meta object literal for the '<em><b>Frequency Offset</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute DESIGN__FREQUENCY_OFFSET = eINSTANCE.getDesign_FrequencyOffset();

		/**
		 * The meta object literal for the '<em><b>Aperture Width</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute DESIGN__APERTURE_WIDTH = eINSTANCE.getDesign_ApertureWidth();

		/**
		 * The meta object literal for the '<em><b>Aperture Height</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute DESIGN__APERTURE_HEIGHT = eINSTANCE.getDesign_ApertureHeight();

		/**
		 * The meta object literal for the '<em><b>Parameters</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference DESIGN__PARAMETERS = eINSTANCE.getDesign_Parameters();

		/**
		 * The meta object literal for the '<em><b>Arrays</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference DESIGN__ARRAYS = eINSTANCE.getDesign_Arrays();

		/**
		 * The meta object literal for the '<em><b>Connections</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference DESIGN__CONNECTIONS = eINSTANCE.getDesign_Connections();

		/**
		 * The meta object literal for the '<em><b>Placed Loads</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference DESIGN__PLACED_LOADS = eINSTANCE.getDesign_PlacedLoads();

		/**
		 * The meta object literal for the '<em><b>Sources</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference DESIGN__SOURCES = eINSTANCE.getDesign_Sources();

		/**
		 * The meta object literal for the '<em><b>Scan</b></em>' containment reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference DESIGN__SCAN = eINSTANCE.getDesign_Scan();

		/**
		 * The meta object literal for the '<em><b>Modulation</b></em>' containment reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference DESIGN__MODULATION = eINSTANCE.getDesign_Modulation();

		/**
		 * The meta object literal for the '<em><b>Radar</b></em>' containment reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference DESIGN__RADAR = eINSTANCE.getDesign_Radar();

		/**
		 * The meta object literal for the '<em><b>Studies</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference DESIGN__STUDIES = eINSTANCE.getDesign_Studies();

		/**
		 * The meta object literal for the '<em><b>Measurements</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference DESIGN__MEASUREMENTS = eINSTANCE.getDesign_Measurements();

		/**
		 * The meta object literal for the '<em><b>Networks</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference DESIGN__NETWORKS = eINSTANCE.getDesign_Networks();

		/**
		 * The meta object literal for the '{@link org.vanatta.model.design.impl.ParameterImpl <em>Parameter</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.vanatta.model.design.impl.ParameterImpl
		 * @see org.vanatta.model.design.impl.DesignPackageImpl#getParameter()
		 * @generated
		 */
		EClass PARAMETER = eINSTANCE.getParameter();

		/**
		 * The meta object literal for the '<em><b>Name</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PARAMETER__NAME = eINSTANCE.getParameter_Name();

		/**
		 * The meta object literal for the '<em><b>Value</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PARAMETER__VALUE = eINSTANCE.getParameter_Value();

		/**
		 * The meta object literal for the '<em><b>Minimum</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PARAMETER__MINIMUM = eINSTANCE.getParameter_Minimum();

		/**
		 * The meta object literal for the '<em><b>Maximum</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PARAMETER__MAXIMUM = eINSTANCE.getParameter_Maximum();

		/**
		 * The meta object literal for the '<em><b>Description</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PARAMETER__DESCRIPTION = eINSTANCE.getParameter_Description();

		/**
		 * The meta object literal for the '{@link org.vanatta.model.design.impl.ConductorImpl <em>Conductor</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.vanatta.model.design.impl.ConductorImpl
		 * @see org.vanatta.model.design.impl.DesignPackageImpl#getConductor()
		 * @generated
		 */
		EClass CONDUCTOR = eINSTANCE.getConductor();

		/**
		 * The meta object literal for the '<em><b>Radius</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute CONDUCTOR__RADIUS = eINSTANCE.getConductor_Radius();

		/**
		 * The meta object literal for the '<em><b>Conductivity</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute CONDUCTOR__CONDUCTIVITY = eINSTANCE.getConductor_Conductivity();

		/**
		 * The meta object literal for the '<em><b>Segments</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute CONDUCTOR__SEGMENTS = eINSTANCE.getConductor_Segments();

		/**
		 * The meta object literal for the '<em><b>Terminal</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute CONDUCTOR__TERMINAL = eINSTANCE.getConductor_Terminal();

		/**
		 * The meta object literal for the '<em><b>Input Resistance</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute CONDUCTOR__INPUT_RESISTANCE = eINSTANCE.getConductor_InputResistance();

		/**
		 * The meta object literal for the '<em><b>Input Reactance</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute CONDUCTOR__INPUT_REACTANCE = eINSTANCE.getConductor_InputReactance();

		/**
		 * The meta object literal for the '{@link org.vanatta.model.design.impl.DipoleShapeImpl <em>Dipole Shape</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.vanatta.model.design.impl.DipoleShapeImpl
		 * @see org.vanatta.model.design.impl.DesignPackageImpl#getDipoleShape()
		 * @generated
		 */
		EClass DIPOLE_SHAPE = eINSTANCE.getDipoleShape();

		/**
		 * The meta object literal for the '<em><b>Length</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute DIPOLE_SHAPE__LENGTH = eINSTANCE.getDipoleShape_Length();

		/**
		 * The meta object literal for the '<em><b>Axis X</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute DIPOLE_SHAPE__AXIS_X = eINSTANCE.getDipoleShape_AxisX();

		/**
		 * The meta object literal for the '<em><b>Axis Y</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute DIPOLE_SHAPE__AXIS_Y = eINSTANCE.getDipoleShape_AxisY();

		/**
		 * The meta object literal for the '<em><b>Axis Z</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute DIPOLE_SHAPE__AXIS_Z = eINSTANCE.getDipoleShape_AxisZ();

		/**
		 * The meta object literal for the '{@link org.vanatta.model.design.impl.DipoleTemplateImpl <em>Dipole Template</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.vanatta.model.design.impl.DipoleTemplateImpl
		 * @see org.vanatta.model.design.impl.DesignPackageImpl#getDipoleTemplate()
		 * @generated
		 */
		EClass DIPOLE_TEMPLATE = eINSTANCE.getDipoleTemplate();

		/**
		 * The meta object literal for the '<em><b>Crossed</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute DIPOLE_TEMPLATE__CROSSED = eINSTANCE.getDipoleTemplate_Crossed();

		/**
		 * The meta object literal for the '<em><b>Cross Gap</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute DIPOLE_TEMPLATE__CROSS_GAP = eINSTANCE.getDipoleTemplate_CrossGap();

		/**
		 * The meta object literal for the '<em><b>Swap Polarization</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute DIPOLE_TEMPLATE__SWAP_POLARIZATION = eINSTANCE.getDipoleTemplate_SwapPolarization();

		/**
		 * The meta object literal for the '{@link org.vanatta.model.design.impl.ElementOverrideImpl <em>Element Override</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.vanatta.model.design.impl.ElementOverrideImpl
		 * @see org.vanatta.model.design.impl.DesignPackageImpl#getElementOverride()
		 * @generated
		 */
		EClass ELEMENT_OVERRIDE = eINSTANCE.getElementOverride();

		/**
		 * The meta object literal for the '<em><b>Element</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute ELEMENT_OVERRIDE__ELEMENT = eINSTANCE.getElementOverride_Element();

		/**
		 * The meta object literal for the '<em><b>Dx</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute ELEMENT_OVERRIDE__DX = eINSTANCE.getElementOverride_Dx();

		/**
		 * The meta object literal for the '<em><b>Dy</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute ELEMENT_OVERRIDE__DY = eINSTANCE.getElementOverride_Dy();

		/**
		 * The meta object literal for the '<em><b>Dz</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute ELEMENT_OVERRIDE__DZ = eINSTANCE.getElementOverride_Dz();

		/**
		 * The meta object literal for the '<em><b>Removed</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute ELEMENT_OVERRIDE__REMOVED = eINSTANCE.getElementOverride_Removed();

		/**
		 * The meta object literal for the '<em><b>Loads</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference ELEMENT_OVERRIDE__LOADS = eINSTANCE.getElementOverride_Loads();

		/**
		 * The meta object literal for the '{@link org.vanatta.model.design.impl.FreeElementImpl <em>Free Element</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.vanatta.model.design.impl.FreeElementImpl
		 * @see org.vanatta.model.design.impl.DesignPackageImpl#getFreeElement()
		 * @generated
		 */
		EClass FREE_ELEMENT = eINSTANCE.getFreeElement();

		/**
		 * The meta object literal for the '<em><b>Name</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute FREE_ELEMENT__NAME = eINSTANCE.getFreeElement_Name();

		/**
		 * The meta object literal for the '<em><b>Parasitic</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute FREE_ELEMENT__PARASITIC = eINSTANCE.getFreeElement_Parasitic();

		/**
		 * The meta object literal for the '<em><b>Distributed Per</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute FREE_ELEMENT__DISTRIBUTED_PER = eINSTANCE.getFreeElement_DistributedPer();

		/**
		 * The meta object literal for the '<em><b>Loads</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference FREE_ELEMENT__LOADS = eINSTANCE.getFreeElement_Loads();

		/**
		 * The meta object literal for the '<em><b>Distributed Load</b></em>' containment reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference FREE_ELEMENT__DISTRIBUTED_LOAD = eINSTANCE.getFreeElement_DistributedLoad();

		/**
		 * The meta object literal for the '{@link org.vanatta.model.design.impl.DipoleImpl <em>Dipole</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.vanatta.model.design.impl.DipoleImpl
		 * @see org.vanatta.model.design.impl.DesignPackageImpl#getDipole()
		 * @generated
		 */
		EClass DIPOLE = eINSTANCE.getDipole();

		/**
		 * The meta object literal for the '<em><b>X</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute DIPOLE__X = eINSTANCE.getDipole_X();

		/**
		 * The meta object literal for the '<em><b>Y</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute DIPOLE__Y = eINSTANCE.getDipole_Y();

		/**
		 * The meta object literal for the '<em><b>Z</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute DIPOLE__Z = eINSTANCE.getDipole_Z();

		/**
		 * The meta object literal for the '{@link org.vanatta.model.design.impl.WireImpl <em>Wire</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.vanatta.model.design.impl.WireImpl
		 * @see org.vanatta.model.design.impl.DesignPackageImpl#getWire()
		 * @generated
		 */
		EClass WIRE = eINSTANCE.getWire();

		/**
		 * The meta object literal for the '<em><b>X1</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute WIRE__X1 = eINSTANCE.getWire_X1();

		/**
		 * The meta object literal for the '<em><b>Y1</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute WIRE__Y1 = eINSTANCE.getWire_Y1();

		/**
		 * The meta object literal for the '<em><b>Z1</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute WIRE__Z1 = eINSTANCE.getWire_Z1();

		/**
		 * The meta object literal for the '<em><b>X2</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute WIRE__X2 = eINSTANCE.getWire_X2();

		/**
		 * The meta object literal for the '<em><b>Y2</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute WIRE__Y2 = eINSTANCE.getWire_Y2();

		/**
		 * The meta object literal for the '<em><b>Z2</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute WIRE__Z2 = eINSTANCE.getWire_Z2();

		/**
		 * The meta object literal for the '{@link org.vanatta.model.design.impl.DipoleArrayImpl <em>Dipole Array</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.vanatta.model.design.impl.DipoleArrayImpl
		 * @see org.vanatta.model.design.impl.DesignPackageImpl#getDipoleArray()
		 * @generated
		 */
		EClass DIPOLE_ARRAY = eINSTANCE.getDipoleArray();

		/**
		 * The meta object literal for the '<em><b>Name</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute DIPOLE_ARRAY__NAME = eINSTANCE.getDipoleArray_Name();

		/**
		 * The meta object literal for the '<em><b>Wiring</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute DIPOLE_ARRAY__WIRING = eINSTANCE.getDipoleArray_Wiring();

		/**
		 * The meta object literal for the '<em><b>Origin X</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute DIPOLE_ARRAY__ORIGIN_X = eINSTANCE.getDipoleArray_OriginX();

		/**
		 * The meta object literal for the '<em><b>Origin Y</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute DIPOLE_ARRAY__ORIGIN_Y = eINSTANCE.getDipoleArray_OriginY();

		/**
		 * The meta object literal for the '<em><b>Origin Z</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute DIPOLE_ARRAY__ORIGIN_Z = eINSTANCE.getDipoleArray_OriginZ();

		/**
		 * The meta object literal for the '<em><b>Rotation X</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute DIPOLE_ARRAY__ROTATION_X = eINSTANCE.getDipoleArray_RotationX();

		/**
		 * The meta object literal for the '<em><b>Rotation Y</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute DIPOLE_ARRAY__ROTATION_Y = eINSTANCE.getDipoleArray_RotationY();

		/**
		 * The meta object literal for the '<em><b>Rotation Z</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute DIPOLE_ARRAY__ROTATION_Z = eINSTANCE.getDipoleArray_RotationZ();

		/**
		 * The meta object literal for the '<em><b>Dipole</b></em>' containment reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference DIPOLE_ARRAY__DIPOLE = eINSTANCE.getDipoleArray_Dipole();

		/**
		 * The meta object literal for the '<em><b>Line</b></em>' containment reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference DIPOLE_ARRAY__LINE = eINSTANCE.getDipoleArray_Line();

		/**
		 * The meta object literal for the '<em><b>Stub</b></em>' containment reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference DIPOLE_ARRAY__STUB = eINSTANCE.getDipoleArray_Stub();

		/**
		 * The meta object literal for the '<em><b>Loads</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference DIPOLE_ARRAY__LOADS = eINSTANCE.getDipoleArray_Loads();

		/**
		 * The meta object literal for the '<em><b>Overrides</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference DIPOLE_ARRAY__OVERRIDES = eINSTANCE.getDipoleArray_Overrides();

		/**
		 * The meta object literal for the '<em><b>Pairs</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference DIPOLE_ARRAY__PAIRS = eINSTANCE.getDipoleArray_Pairs();

		/**
		 * The meta object literal for the '{@link org.vanatta.model.design.impl.LinearArrayImpl <em>Linear Array</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.vanatta.model.design.impl.LinearArrayImpl
		 * @see org.vanatta.model.design.impl.DesignPackageImpl#getLinearArray()
		 * @generated
		 */
		EClass LINEAR_ARRAY = eINSTANCE.getLinearArray();

		/**
		 * The meta object literal for the '<em><b>Count</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute LINEAR_ARRAY__COUNT = eINSTANCE.getLinearArray_Count();

		/**
		 * The meta object literal for the '<em><b>Spacing</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute LINEAR_ARRAY__SPACING = eINSTANCE.getLinearArray_Spacing();

		/**
		 * The meta object literal for the '{@link org.vanatta.model.design.impl.PlanarArrayImpl <em>Planar Array</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.vanatta.model.design.impl.PlanarArrayImpl
		 * @see org.vanatta.model.design.impl.DesignPackageImpl#getPlanarArray()
		 * @generated
		 */
		EClass PLANAR_ARRAY = eINSTANCE.getPlanarArray();

		/**
		 * The meta object literal for the '<em><b>Count X</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PLANAR_ARRAY__COUNT_X = eINSTANCE.getPlanarArray_CountX();

		/**
		 * The meta object literal for the '<em><b>Count Y</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PLANAR_ARRAY__COUNT_Y = eINSTANCE.getPlanarArray_CountY();

		/**
		 * The meta object literal for the '<em><b>Spacing X</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PLANAR_ARRAY__SPACING_X = eINSTANCE.getPlanarArray_SpacingX();

		/**
		 * The meta object literal for the '<em><b>Spacing Y</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PLANAR_ARRAY__SPACING_Y = eINSTANCE.getPlanarArray_SpacingY();

		/**
		 * The meta object literal for the '{@link org.vanatta.model.design.impl.CircularArrayImpl <em>Circular Array</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.vanatta.model.design.impl.CircularArrayImpl
		 * @see org.vanatta.model.design.impl.DesignPackageImpl#getCircularArray()
		 * @generated
		 */
		EClass CIRCULAR_ARRAY = eINSTANCE.getCircularArray();

		/**
		 * The meta object literal for the '<em><b>Count</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute CIRCULAR_ARRAY__COUNT = eINSTANCE.getCircularArray_Count();

		/**
		 * The meta object literal for the '<em><b>Radius</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute CIRCULAR_ARRAY__RADIUS = eINSTANCE.getCircularArray_Radius();

		/**
		 * The meta object literal for the '{@link org.vanatta.model.design.impl.CylindricalArrayImpl <em>Cylindrical Array</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.vanatta.model.design.impl.CylindricalArrayImpl
		 * @see org.vanatta.model.design.impl.DesignPackageImpl#getCylindricalArray()
		 * @generated
		 */
		EClass CYLINDRICAL_ARRAY = eINSTANCE.getCylindricalArray();

		/**
		 * The meta object literal for the '<em><b>Rows</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute CYLINDRICAL_ARRAY__ROWS = eINSTANCE.getCylindricalArray_Rows();

		/**
		 * The meta object literal for the '<em><b>Row Spacing</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute CYLINDRICAL_ARRAY__ROW_SPACING = eINSTANCE.getCylindricalArray_RowSpacing();

		/**
		 * The meta object literal for the '{@link org.vanatta.model.design.impl.SphericalArrayImpl <em>Spherical Array</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.vanatta.model.design.impl.SphericalArrayImpl
		 * @see org.vanatta.model.design.impl.DesignPackageImpl#getSphericalArray()
		 * @generated
		 */
		EClass SPHERICAL_ARRAY = eINSTANCE.getSphericalArray();

		/**
		 * The meta object literal for the '<em><b>Count</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute SPHERICAL_ARRAY__COUNT = eINSTANCE.getSphericalArray_Count();

		/**
		 * The meta object literal for the '<em><b>Rows</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute SPHERICAL_ARRAY__ROWS = eINSTANCE.getSphericalArray_Rows();

		/**
		 * The meta object literal for the '<em><b>Radius</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute SPHERICAL_ARRAY__RADIUS = eINSTANCE.getSphericalArray_Radius();

		/**
		 * The meta object literal for the '{@link org.vanatta.model.design.impl.FreeArrayImpl <em>Free Array</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.vanatta.model.design.impl.FreeArrayImpl
		 * @see org.vanatta.model.design.impl.DesignPackageImpl#getFreeArray()
		 * @generated
		 */
		EClass FREE_ARRAY = eINSTANCE.getFreeArray();

		/**
		 * The meta object literal for the '<em><b>Elements</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference FREE_ARRAY__ELEMENTS = eINSTANCE.getFreeArray_Elements();

		/**
		 * The meta object literal for the '{@link org.vanatta.model.design.impl.LineImpl <em>Line</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.vanatta.model.design.impl.LineImpl
		 * @see org.vanatta.model.design.impl.DesignPackageImpl#getLine()
		 * @generated
		 */
		EClass LINE = eINSTANCE.getLine();

		/**
		 * The meta object literal for the '<em><b>Length</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute LINE__LENGTH = eINSTANCE.getLine_Length();

		/**
		 * The meta object literal for the '<em><b>Z0</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute LINE__Z0 = eINSTANCE.getLine_Z0();

		/**
		 * The meta object literal for the '<em><b>Velocity Factor</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute LINE__VELOCITY_FACTOR = eINSTANCE.getLine_VelocityFactor();

		/**
		 * The meta object literal for the '<em><b>Loss</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute LINE__LOSS = eINSTANCE.getLine_Loss();

		/**
		 * The meta object literal for the '<em><b>Crossing</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute LINE__CROSSING = eINSTANCE.getLine_Crossing();

		/**
		 * The meta object literal for the '<em><b>Parts</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference LINE__PARTS = eINSTANCE.getLine_Parts();

		/**
		 * The meta object literal for the '{@link org.vanatta.model.design.impl.PairOverrideImpl <em>Pair Override</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.vanatta.model.design.impl.PairOverrideImpl
		 * @see org.vanatta.model.design.impl.DesignPackageImpl#getPairOverride()
		 * @generated
		 */
		EClass PAIR_OVERRIDE = eINSTANCE.getPairOverride();

		/**
		 * The meta object literal for the '<em><b>Element</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PAIR_OVERRIDE__ELEMENT = eINSTANCE.getPairOverride_Element();

		/**
		 * The meta object literal for the '{@link org.vanatta.model.design.impl.ConnectionImpl <em>Connection</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.vanatta.model.design.impl.ConnectionImpl
		 * @see org.vanatta.model.design.impl.DesignPackageImpl#getConnection()
		 * @generated
		 */
		EClass CONNECTION = eINSTANCE.getConnection();

		/**
		 * The meta object literal for the '<em><b>From</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute CONNECTION__FROM = eINSTANCE.getConnection_From();

		/**
		 * The meta object literal for the '<em><b>From Position</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute CONNECTION__FROM_POSITION = eINSTANCE.getConnection_FromPosition();

		/**
		 * The meta object literal for the '<em><b>To</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute CONNECTION__TO = eINSTANCE.getConnection_To();

		/**
		 * The meta object literal for the '<em><b>To Position</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute CONNECTION__TO_POSITION = eINSTANCE.getConnection_ToPosition();

		/**
		 * The meta object literal for the '{@link org.vanatta.model.design.impl.CentreStubImpl <em>Centre Stub</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.vanatta.model.design.impl.CentreStubImpl
		 * @see org.vanatta.model.design.impl.DesignPackageImpl#getCentreStub()
		 * @generated
		 */
		EClass CENTRE_STUB = eINSTANCE.getCentreStub();

		/**
		 * The meta object literal for the '<em><b>End</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute CENTRE_STUB__END = eINSTANCE.getCentreStub_End();

		/**
		 * The meta object literal for the '<em><b>Length</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute CENTRE_STUB__LENGTH = eINSTANCE.getCentreStub_Length();

		/**
		 * The meta object literal for the '<em><b>Z0</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute CENTRE_STUB__Z0 = eINSTANCE.getCentreStub_Z0();

		/**
		 * The meta object literal for the '{@link org.vanatta.model.design.impl.LoadImpl <em>Load</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.vanatta.model.design.impl.LoadImpl
		 * @see org.vanatta.model.design.impl.DesignPackageImpl#getLoad()
		 * @generated
		 */
		EClass LOAD = eINSTANCE.getLoad();

		/**
		 * The meta object literal for the '{@link org.vanatta.model.design.impl.TuningImpl <em>Tuning</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.vanatta.model.design.impl.TuningImpl
		 * @see org.vanatta.model.design.impl.DesignPackageImpl#getTuning()
		 * @generated
		 */
		EClass TUNING = eINSTANCE.getTuning();

		/**
		 * The meta object literal for the '<em><b>Reactance</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute TUNING__REACTANCE = eINSTANCE.getTuning_Reactance();

		/**
		 * The meta object literal for the '{@link org.vanatta.model.design.impl.FixedImpedanceImpl <em>Fixed Impedance</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.vanatta.model.design.impl.FixedImpedanceImpl
		 * @see org.vanatta.model.design.impl.DesignPackageImpl#getFixedImpedance()
		 * @generated
		 */
		EClass FIXED_IMPEDANCE = eINSTANCE.getFixedImpedance();

		/**
		 * The meta object literal for the '<em><b>Resistance</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute FIXED_IMPEDANCE__RESISTANCE = eINSTANCE.getFixedImpedance_Resistance();

		/**
		 * The meta object literal for the '<em><b>Reactance</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute FIXED_IMPEDANCE__REACTANCE = eINSTANCE.getFixedImpedance_Reactance();

		/**
		 * The meta object literal for the '{@link org.vanatta.model.design.impl.RlcLoadImpl <em>Rlc Load</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.vanatta.model.design.impl.RlcLoadImpl
		 * @see org.vanatta.model.design.impl.DesignPackageImpl#getRlcLoad()
		 * @generated
		 */
		EClass RLC_LOAD = eINSTANCE.getRlcLoad();

		/**
		 * The meta object literal for the '<em><b>Topology</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute RLC_LOAD__TOPOLOGY = eINSTANCE.getRlcLoad_Topology();

		/**
		 * The meta object literal for the '<em><b>Resistance</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute RLC_LOAD__RESISTANCE = eINSTANCE.getRlcLoad_Resistance();

		/**
		 * The meta object literal for the '<em><b>Inductance</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute RLC_LOAD__INDUCTANCE = eINSTANCE.getRlcLoad_Inductance();

		/**
		 * The meta object literal for the '<em><b>Capacitance</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute RLC_LOAD__CAPACITANCE = eINSTANCE.getRlcLoad_Capacitance();

		/**
		 * The meta object literal for the '{@link org.vanatta.model.design.impl.ShortCircuitImpl <em>Short Circuit</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.vanatta.model.design.impl.ShortCircuitImpl
		 * @see org.vanatta.model.design.impl.DesignPackageImpl#getShortCircuit()
		 * @generated
		 */
		EClass SHORT_CIRCUIT = eINSTANCE.getShortCircuit();

		/**
		 * The meta object literal for the '{@link org.vanatta.model.design.impl.OpenCircuitImpl <em>Open Circuit</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.vanatta.model.design.impl.OpenCircuitImpl
		 * @see org.vanatta.model.design.impl.DesignPackageImpl#getOpenCircuit()
		 * @generated
		 */
		EClass OPEN_CIRCUIT = eINSTANCE.getOpenCircuit();

		/**
		 * The meta object literal for the '{@link org.vanatta.model.design.impl.StubLoadImpl <em>Stub Load</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.vanatta.model.design.impl.StubLoadImpl
		 * @see org.vanatta.model.design.impl.DesignPackageImpl#getStubLoad()
		 * @generated
		 */
		EClass STUB_LOAD = eINSTANCE.getStubLoad();

		/**
		 * The meta object literal for the '<em><b>Length</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute STUB_LOAD__LENGTH = eINSTANCE.getStubLoad_Length();

		/**
		 * The meta object literal for the '<em><b>Z0</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute STUB_LOAD__Z0 = eINSTANCE.getStubLoad_Z0();

		/**
		 * The meta object literal for the '<em><b>Velocity Factor</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute STUB_LOAD__VELOCITY_FACTOR = eINSTANCE.getStubLoad_VelocityFactor();

		/**
		 * The meta object literal for the '<em><b>Loss</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute STUB_LOAD__LOSS = eINSTANCE.getStubLoad_Loss();

		/**
		 * The meta object literal for the '<em><b>Shorted</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute STUB_LOAD__SHORTED = eINSTANCE.getStubLoad_Shorted();

		/**
		 * The meta object literal for the '{@link org.vanatta.model.design.impl.MeasuredLoadImpl <em>Measured Load</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.vanatta.model.design.impl.MeasuredLoadImpl
		 * @see org.vanatta.model.design.impl.DesignPackageImpl#getMeasuredLoad()
		 * @generated
		 */
		EClass MEASURED_LOAD = eINSTANCE.getMeasuredLoad();

		/**
		 * The meta object literal for the '<em><b>Network</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute MEASURED_LOAD__NETWORK = eINSTANCE.getMeasuredLoad_Network();

		/**
		 * The meta object literal for the '{@link org.vanatta.model.design.impl.SwitchedLoadImpl <em>Switched Load</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.vanatta.model.design.impl.SwitchedLoadImpl
		 * @see org.vanatta.model.design.impl.DesignPackageImpl#getSwitchedLoad()
		 * @generated
		 */
		EClass SWITCHED_LOAD = eINSTANCE.getSwitchedLoad();

		/**
		 * The meta object literal for the '<em><b>Position</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute SWITCHED_LOAD__POSITION = eINSTANCE.getSwitchedLoad_Position();

		/**
		 * The meta object literal for the '<em><b>Choices</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference SWITCHED_LOAD__CHOICES = eINSTANCE.getSwitchedLoad_Choices();

		/**
		 * The meta object literal for the '{@link org.vanatta.model.design.impl.AttachmentImpl <em>Attachment</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.vanatta.model.design.impl.AttachmentImpl
		 * @see org.vanatta.model.design.impl.DesignPackageImpl#getAttachment()
		 * @generated
		 */
		EClass ATTACHMENT = eINSTANCE.getAttachment();

		/**
		 * The meta object literal for the '<em><b>Element</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute ATTACHMENT__ELEMENT = eINSTANCE.getAttachment_Element();

		/**
		 * The meta object literal for the '<em><b>Position</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute ATTACHMENT__POSITION = eINSTANCE.getAttachment_Position();

		/**
		 * The meta object literal for the '{@link org.vanatta.model.design.impl.PlacedLoadImpl <em>Placed Load</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.vanatta.model.design.impl.PlacedLoadImpl
		 * @see org.vanatta.model.design.impl.DesignPackageImpl#getPlacedLoad()
		 * @generated
		 */
		EClass PLACED_LOAD = eINSTANCE.getPlacedLoad();

		/**
		 * The meta object literal for the '<em><b>Load</b></em>' containment reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference PLACED_LOAD__LOAD = eINSTANCE.getPlacedLoad_Load();

		/**
		 * The meta object literal for the '{@link org.vanatta.model.design.impl.VoltageSourceImpl <em>Voltage Source</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.vanatta.model.design.impl.VoltageSourceImpl
		 * @see org.vanatta.model.design.impl.DesignPackageImpl#getVoltageSource()
		 * @generated
		 */
		EClass VOLTAGE_SOURCE = eINSTANCE.getVoltageSource();

		/**
		 * The meta object literal for the '<em><b>Name</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute VOLTAGE_SOURCE__NAME = eINSTANCE.getVoltageSource_Name();

		/**
		 * The meta object literal for the '<em><b>Voltage</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute VOLTAGE_SOURCE__VOLTAGE = eINSTANCE.getVoltageSource_Voltage();

		/**
		 * The meta object literal for the '<em><b>Phase</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute VOLTAGE_SOURCE__PHASE = eINSTANCE.getVoltageSource_Phase();

		/**
		 * The meta object literal for the '{@link org.vanatta.model.design.impl.PartImpl <em>Part</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.vanatta.model.design.impl.PartImpl
		 * @see org.vanatta.model.design.impl.DesignPackageImpl#getPart()
		 * @generated
		 */
		EClass PART = eINSTANCE.getPart();

		/**
		 * The meta object literal for the '{@link org.vanatta.model.design.impl.LineSectionImpl <em>Line Section</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.vanatta.model.design.impl.LineSectionImpl
		 * @see org.vanatta.model.design.impl.DesignPackageImpl#getLineSection()
		 * @generated
		 */
		EClass LINE_SECTION = eINSTANCE.getLineSection();

		/**
		 * The meta object literal for the '<em><b>Length</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute LINE_SECTION__LENGTH = eINSTANCE.getLineSection_Length();

		/**
		 * The meta object literal for the '<em><b>Z0</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute LINE_SECTION__Z0 = eINSTANCE.getLineSection_Z0();

		/**
		 * The meta object literal for the '<em><b>Velocity Factor</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute LINE_SECTION__VELOCITY_FACTOR = eINSTANCE.getLineSection_VelocityFactor();

		/**
		 * The meta object literal for the '<em><b>Loss</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute LINE_SECTION__LOSS = eINSTANCE.getLineSection_Loss();

		/**
		 * The meta object literal for the '<em><b>Crossed</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute LINE_SECTION__CROSSED = eINSTANCE.getLineSection_Crossed();

		/**
		 * The meta object literal for the '{@link org.vanatta.model.design.impl.AttenuatorImpl <em>Attenuator</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.vanatta.model.design.impl.AttenuatorImpl
		 * @see org.vanatta.model.design.impl.DesignPackageImpl#getAttenuator()
		 * @generated
		 */
		EClass ATTENUATOR = eINSTANCE.getAttenuator();

		/**
		 * The meta object literal for the '<em><b>Loss</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute ATTENUATOR__LOSS = eINSTANCE.getAttenuator_Loss();

		/**
		 * The meta object literal for the '{@link org.vanatta.model.design.impl.PhaseShifterImpl <em>Phase Shifter</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.vanatta.model.design.impl.PhaseShifterImpl
		 * @see org.vanatta.model.design.impl.DesignPackageImpl#getPhaseShifter()
		 * @generated
		 */
		EClass PHASE_SHIFTER = eINSTANCE.getPhaseShifter();

		/**
		 * The meta object literal for the '<em><b>Phase</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PHASE_SHIFTER__PHASE = eINSTANCE.getPhaseShifter_Phase();

		/**
		 * The meta object literal for the '{@link org.vanatta.model.design.impl.LineSwitchImpl <em>Line Switch</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.vanatta.model.design.impl.LineSwitchImpl
		 * @see org.vanatta.model.design.impl.DesignPackageImpl#getLineSwitch()
		 * @generated
		 */
		EClass LINE_SWITCH = eINSTANCE.getLineSwitch();

		/**
		 * The meta object literal for the '<em><b>Closed</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute LINE_SWITCH__CLOSED = eINSTANCE.getLineSwitch_Closed();

		/**
		 * The meta object literal for the '<em><b>Off</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute LINE_SWITCH__OFF = eINSTANCE.getLineSwitch_Off();

		/**
		 * The meta object literal for the '{@link org.vanatta.model.design.impl.SeriesElementImpl <em>Series Element</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.vanatta.model.design.impl.SeriesElementImpl
		 * @see org.vanatta.model.design.impl.DesignPackageImpl#getSeriesElement()
		 * @generated
		 */
		EClass SERIES_ELEMENT = eINSTANCE.getSeriesElement();

		/**
		 * The meta object literal for the '<em><b>Load</b></em>' containment reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference SERIES_ELEMENT__LOAD = eINSTANCE.getSeriesElement_Load();

		/**
		 * The meta object literal for the '{@link org.vanatta.model.design.impl.ShuntElementImpl <em>Shunt Element</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.vanatta.model.design.impl.ShuntElementImpl
		 * @see org.vanatta.model.design.impl.DesignPackageImpl#getShuntElement()
		 * @generated
		 */
		EClass SHUNT_ELEMENT = eINSTANCE.getShuntElement();

		/**
		 * The meta object literal for the '<em><b>Load</b></em>' containment reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference SHUNT_ELEMENT__LOAD = eINSTANCE.getShuntElement_Load();

		/**
		 * The meta object literal for the '{@link org.vanatta.model.design.impl.AmplifierImpl <em>Amplifier</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.vanatta.model.design.impl.AmplifierImpl
		 * @see org.vanatta.model.design.impl.DesignPackageImpl#getAmplifier()
		 * @generated
		 */
		EClass AMPLIFIER = eINSTANCE.getAmplifier();

		/**
		 * The meta object literal for the '<em><b>Gain</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute AMPLIFIER__GAIN = eINSTANCE.getAmplifier_Gain();

		/**
		 * The meta object literal for the '<em><b>Phase</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute AMPLIFIER__PHASE = eINSTANCE.getAmplifier_Phase();

		/**
		 * The meta object literal for the '<em><b>Direction</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute AMPLIFIER__DIRECTION = eINSTANCE.getAmplifier_Direction();

		/**
		 * The meta object literal for the '<em><b>Band Low</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute AMPLIFIER__BAND_LOW = eINSTANCE.getAmplifier_BandLow();

		/**
		 * The meta object literal for the '<em><b>Band High</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute AMPLIFIER__BAND_HIGH = eINSTANCE.getAmplifier_BandHigh();

		/**
		 * The meta object literal for the '{@link org.vanatta.model.design.impl.MeasuredTwoPortImpl <em>Measured Two Port</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.vanatta.model.design.impl.MeasuredTwoPortImpl
		 * @see org.vanatta.model.design.impl.DesignPackageImpl#getMeasuredTwoPort()
		 * @generated
		 */
		EClass MEASURED_TWO_PORT = eINSTANCE.getMeasuredTwoPort();

		/**
		 * The meta object literal for the '<em><b>Network</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute MEASURED_TWO_PORT__NETWORK = eINSTANCE.getMeasuredTwoPort_Network();

		/**
		 * The meta object literal for the '<em><b>Reversed</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute MEASURED_TWO_PORT__REVERSED = eINSTANCE.getMeasuredTwoPort_Reversed();

		/**
		 * The meta object literal for the '{@link org.vanatta.model.design.impl.AdmittanceTwoPortImpl <em>Admittance Two Port</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.vanatta.model.design.impl.AdmittanceTwoPortImpl
		 * @see org.vanatta.model.design.impl.DesignPackageImpl#getAdmittanceTwoPort()
		 * @generated
		 */
		EClass ADMITTANCE_TWO_PORT = eINSTANCE.getAdmittanceTwoPort();

		/**
		 * The meta object literal for the '<em><b>G11</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute ADMITTANCE_TWO_PORT__G11 = eINSTANCE.getAdmittanceTwoPort_G11();

		/**
		 * The meta object literal for the '<em><b>B11</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute ADMITTANCE_TWO_PORT__B11 = eINSTANCE.getAdmittanceTwoPort_B11();

		/**
		 * The meta object literal for the '<em><b>G12</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute ADMITTANCE_TWO_PORT__G12 = eINSTANCE.getAdmittanceTwoPort_G12();

		/**
		 * The meta object literal for the '<em><b>B12</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute ADMITTANCE_TWO_PORT__B12 = eINSTANCE.getAdmittanceTwoPort_B12();

		/**
		 * The meta object literal for the '<em><b>G22</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute ADMITTANCE_TWO_PORT__G22 = eINSTANCE.getAdmittanceTwoPort_G22();

		/**
		 * The meta object literal for the '<em><b>B22</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute ADMITTANCE_TWO_PORT__B22 = eINSTANCE.getAdmittanceTwoPort_B22();

		/**
		 * The meta object literal for the '{@link org.vanatta.model.design.impl.ScanImpl <em>Scan</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.vanatta.model.design.impl.ScanImpl
		 * @see org.vanatta.model.design.impl.DesignPackageImpl#getScan()
		 * @generated
		 */
		EClass SCAN = eINSTANCE.getScan();

		/**
		 * The meta object literal for the '<em><b>Theta From</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute SCAN__THETA_FROM = eINSTANCE.getScan_ThetaFrom();

		/**
		 * The meta object literal for the '<em><b>Theta To</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute SCAN__THETA_TO = eINSTANCE.getScan_ThetaTo();

		/**
		 * The meta object literal for the '<em><b>Theta Step</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute SCAN__THETA_STEP = eINSTANCE.getScan_ThetaStep();

		/**
		 * The meta object literal for the '<em><b>Phi</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute SCAN__PHI = eINSTANCE.getScan_Phi();

		/**
		 * The meta object literal for the '<em><b>Polarization</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute SCAN__POLARIZATION = eINSTANCE.getScan_Polarization();

		/**
		 * The meta object literal for the '<em><b>Psi</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute SCAN__PSI = eINSTANCE.getScan_Psi();

		/**
		 * The meta object literal for the '<em><b>Directions</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference SCAN__DIRECTIONS = eINSTANCE.getScan_Directions();

		/**
		 * The meta object literal for the '{@link org.vanatta.model.design.impl.ScanDirectionImpl <em>Scan Direction</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.vanatta.model.design.impl.ScanDirectionImpl
		 * @see org.vanatta.model.design.impl.DesignPackageImpl#getScanDirection()
		 * @generated
		 */
		EClass SCAN_DIRECTION = eINSTANCE.getScanDirection();

		/**
		 * The meta object literal for the '<em><b>Theta</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute SCAN_DIRECTION__THETA = eINSTANCE.getScanDirection_Theta();

		/**
		 * The meta object literal for the '<em><b>Phi</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute SCAN_DIRECTION__PHI = eINSTANCE.getScanDirection_Phi();

		/**
		 * The meta object literal for the '<em><b>Psi</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute SCAN_DIRECTION__PSI = eINSTANCE.getScanDirection_Psi();

		/**
		 * The meta object literal for the '{@link org.vanatta.model.design.impl.ModulationImpl <em>Modulation</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.vanatta.model.design.impl.ModulationImpl
		 * @see org.vanatta.model.design.impl.DesignPackageImpl#getModulation()
		 * @generated
		 */
		EClass MODULATION = eINSTANCE.getModulation();

		/**
		 * The meta object literal for the '<em><b>Parameter</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute MODULATION__PARAMETER = eINSTANCE.getModulation_Parameter();

		/**
		 * The meta object literal for the '<em><b>States</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute MODULATION__STATES = eINSTANCE.getModulation_States();

		/**
		 * The meta object literal for the '{@link org.vanatta.model.design.impl.RadarImpl <em>Radar</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.vanatta.model.design.impl.RadarImpl
		 * @see org.vanatta.model.design.impl.DesignPackageImpl#getRadar()
		 * @generated
		 */
		EClass RADAR = eINSTANCE.getRadar();

		/**
		 * The meta object literal for the '<em><b>Power</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute RADAR__POWER = eINSTANCE.getRadar_Power();

		/**
		 * The meta object literal for the '<em><b>Gain</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute RADAR__GAIN = eINSTANCE.getRadar_Gain();

		/**
		 * The meta object literal for the '<em><b>Sensitivity</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute RADAR__SENSITIVITY = eINSTANCE.getRadar_Sensitivity();

		/**
		 * The meta object literal for the '{@link org.vanatta.model.design.impl.NetworkDataImpl <em>Network Data</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.vanatta.model.design.impl.NetworkDataImpl
		 * @see org.vanatta.model.design.impl.DesignPackageImpl#getNetworkData()
		 * @generated
		 */
		EClass NETWORK_DATA = eINSTANCE.getNetworkData();

		/**
		 * The meta object literal for the '<em><b>Name</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute NETWORK_DATA__NAME = eINSTANCE.getNetworkData_Name();

		/**
		 * The meta object literal for the '<em><b>Source</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute NETWORK_DATA__SOURCE = eINSTANCE.getNetworkData_Source();

		/**
		 * The meta object literal for the '<em><b>Reference</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute NETWORK_DATA__REFERENCE = eINSTANCE.getNetworkData_Reference();

		/**
		 * The meta object literal for the '<em><b>Points</b></em>' attribute list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute NETWORK_DATA__POINTS = eINSTANCE.getNetworkData_Points();

		/**
		 * The meta object literal for the '{@link org.vanatta.model.design.impl.MeasurementImpl <em>Measurement</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.vanatta.model.design.impl.MeasurementImpl
		 * @see org.vanatta.model.design.impl.DesignPackageImpl#getMeasurement()
		 * @generated
		 */
		EClass MEASUREMENT = eINSTANCE.getMeasurement();

		/**
		 * The meta object literal for the '<em><b>Name</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute MEASUREMENT__NAME = eINSTANCE.getMeasurement_Name();

		/**
		 * The meta object literal for the '<em><b>Source</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute MEASUREMENT__SOURCE = eINSTANCE.getMeasurement_Source();

		/**
		 * The meta object literal for the '<em><b>Axis</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute MEASUREMENT__AXIS = eINSTANCE.getMeasurement_Axis();

		/**
		 * The meta object literal for the '<em><b>Unit</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute MEASUREMENT__UNIT = eINSTANCE.getMeasurement_Unit();

		/**
		 * The meta object literal for the '<em><b>Theta</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute MEASUREMENT__THETA = eINSTANCE.getMeasurement_Theta();

		/**
		 * The meta object literal for the '<em><b>Axis Unit</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute MEASUREMENT__AXIS_UNIT = eINSTANCE.getMeasurement_AxisUnit();

		/**
		 * The meta object literal for the '<em><b>Points</b></em>' attribute list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute MEASUREMENT__POINTS = eINSTANCE.getMeasurement_Points();

		/**
		 * The meta object literal for the '{@link org.vanatta.model.design.impl.StudyImpl <em>Study</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.vanatta.model.design.impl.StudyImpl
		 * @see org.vanatta.model.design.impl.DesignPackageImpl#getStudy()
		 * @generated
		 */
		EClass STUDY = eINSTANCE.getStudy();

		/**
		 * The meta object literal for the '<em><b>Name</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute STUDY__NAME = eINSTANCE.getStudy_Name();

		/**
		 * The meta object literal for the '<em><b>Notes</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute STUDY__NOTES = eINSTANCE.getStudy_Notes();

		/**
		 * The meta object literal for the '{@link org.vanatta.model.design.impl.VariationImpl <em>Variation</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.vanatta.model.design.impl.VariationImpl
		 * @see org.vanatta.model.design.impl.DesignPackageImpl#getVariation()
		 * @generated
		 */
		EClass VARIATION = eINSTANCE.getVariation();

		/**
		 * The meta object literal for the '<em><b>Parameter</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute VARIATION__PARAMETER = eINSTANCE.getVariation_Parameter();

		/**
		 * The meta object literal for the '<em><b>Range</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute VARIATION__RANGE = eINSTANCE.getVariation_Range();

		/**
		 * The meta object literal for the '{@link org.vanatta.model.design.impl.SweepStudyImpl <em>Sweep Study</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.vanatta.model.design.impl.SweepStudyImpl
		 * @see org.vanatta.model.design.impl.DesignPackageImpl#getSweepStudy()
		 * @generated
		 */
		EClass SWEEP_STUDY = eINSTANCE.getSweepStudy();

		/**
		 * The meta object literal for the '<em><b>Metrics</b></em>' attribute list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute SWEEP_STUDY__METRICS = eINSTANCE.getSweepStudy_Metrics();

		/**
		 * The meta object literal for the '<em><b>Models</b></em>' attribute list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute SWEEP_STUDY__MODELS = eINSTANCE.getSweepStudy_Models();

		/**
		 * The meta object literal for the '<em><b>Variations</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference SWEEP_STUDY__VARIATIONS = eINSTANCE.getSweepStudy_Variations();

		/**
		 * The meta object literal for the '{@link org.vanatta.model.design.impl.OptimizationStudyImpl <em>Optimization Study</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.vanatta.model.design.impl.OptimizationStudyImpl
		 * @see org.vanatta.model.design.impl.DesignPackageImpl#getOptimizationStudy()
		 * @generated
		 */
		EClass OPTIMIZATION_STUDY = eINSTANCE.getOptimizationStudy();

		/**
		 * The meta object literal for the '<em><b>Objective</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute OPTIMIZATION_STUDY__OBJECTIVE = eINSTANCE.getOptimizationStudy_Objective();

		/**
		 * The meta object literal for the '<em><b>Goal</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute OPTIMIZATION_STUDY__GOAL = eINSTANCE.getOptimizationStudy_Goal();

		/**
		 * The meta object literal for the '<em><b>Method</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute OPTIMIZATION_STUDY__METHOD = eINSTANCE.getOptimizationStudy_Method();

		/**
		 * The meta object literal for the '<em><b>Seed</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute OPTIMIZATION_STUDY__SEED = eINSTANCE.getOptimizationStudy_Seed();

		/**
		 * The meta object literal for the '<em><b>Requirements</b></em>' attribute list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute OPTIMIZATION_STUDY__REQUIREMENTS = eINSTANCE.getOptimizationStudy_Requirements();

		/**
		 * The meta object literal for the '<em><b>Variations</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference OPTIMIZATION_STUDY__VARIATIONS = eINSTANCE.getOptimizationStudy_Variations();

		/**
		 * The meta object literal for the '{@link org.vanatta.model.design.impl.FrontStudyImpl <em>Front Study</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.vanatta.model.design.impl.FrontStudyImpl
		 * @see org.vanatta.model.design.impl.DesignPackageImpl#getFrontStudy()
		 * @generated
		 */
		EClass FRONT_STUDY = eINSTANCE.getFrontStudy();

		/**
		 * The meta object literal for the '<em><b>Second Objective</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute FRONT_STUDY__SECOND_OBJECTIVE = eINSTANCE.getFrontStudy_SecondObjective();

		/**
		 * The meta object literal for the '<em><b>Second Goal</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute FRONT_STUDY__SECOND_GOAL = eINSTANCE.getFrontStudy_SecondGoal();

		/**
		 * The meta object literal for the '<em><b>Points</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute FRONT_STUDY__POINTS = eINSTANCE.getFrontStudy_Points();

		/**
		 * The meta object literal for the '{@link org.vanatta.model.design.impl.ToleranceStudyImpl <em>Tolerance Study</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.vanatta.model.design.impl.ToleranceStudyImpl
		 * @see org.vanatta.model.design.impl.DesignPackageImpl#getToleranceStudy()
		 * @generated
		 */
		EClass TOLERANCE_STUDY = eINSTANCE.getToleranceStudy();

		/**
		 * The meta object literal for the '<em><b>Position Spread</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute TOLERANCE_STUDY__POSITION_SPREAD = eINSTANCE.getToleranceStudy_PositionSpread();

		/**
		 * The meta object literal for the '<em><b>Line Spread</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute TOLERANCE_STUDY__LINE_SPREAD = eINSTANCE.getToleranceStudy_LineSpread();

		/**
		 * The meta object literal for the '<em><b>Distribution</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute TOLERANCE_STUDY__DISTRIBUTION = eINSTANCE.getToleranceStudy_Distribution();

		/**
		 * The meta object literal for the '<em><b>Samples</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute TOLERANCE_STUDY__SAMPLES = eINSTANCE.getToleranceStudy_Samples();

		/**
		 * The meta object literal for the '<em><b>Seed</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute TOLERANCE_STUDY__SEED = eINSTANCE.getToleranceStudy_Seed();

		/**
		 * The meta object literal for the '<em><b>Metrics</b></em>' attribute list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute TOLERANCE_STUDY__METRICS = eINSTANCE.getToleranceStudy_Metrics();

		/**
		 * The meta object literal for the '<em><b>Requirements</b></em>' attribute list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute TOLERANCE_STUDY__REQUIREMENTS = eINSTANCE.getToleranceStudy_Requirements();

		/**
		 * The meta object literal for the '<em><b>Variations</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference TOLERANCE_STUDY__VARIATIONS = eINSTANCE.getToleranceStudy_Variations();

		/**
		 * The meta object literal for the '{@link org.vanatta.model.design.ModelKind <em>Model Kind</em>}' enum.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.vanatta.model.design.ModelKind
		 * @see org.vanatta.model.design.impl.DesignPackageImpl#getModelKind()
		 * @generated
		 */
		EEnum MODEL_KIND = eINSTANCE.getModelKind();

		/**
		 * The meta object literal for the '{@link org.vanatta.model.design.Ground <em>Ground</em>}' enum.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.vanatta.model.design.Ground
		 * @see org.vanatta.model.design.impl.DesignPackageImpl#getGround()
		 * @generated
		 */
		EEnum GROUND = eINSTANCE.getGround();

		/**
		 * The meta object literal for the '{@link org.vanatta.model.design.Wiring <em>Wiring</em>}' enum.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.vanatta.model.design.Wiring
		 * @see org.vanatta.model.design.impl.DesignPackageImpl#getWiring()
		 * @generated
		 */
		EEnum WIRING = eINSTANCE.getWiring();

		/**
		 * The meta object literal for the '{@link org.vanatta.model.design.Crossing <em>Crossing</em>}' enum.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.vanatta.model.design.Crossing
		 * @see org.vanatta.model.design.impl.DesignPackageImpl#getCrossing()
		 * @generated
		 */
		EEnum CROSSING = eINSTANCE.getCrossing();

		/**
		 * The meta object literal for the '{@link org.vanatta.model.design.StubEnd <em>Stub End</em>}' enum.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.vanatta.model.design.StubEnd
		 * @see org.vanatta.model.design.impl.DesignPackageImpl#getStubEnd()
		 * @generated
		 */
		EEnum STUB_END = eINSTANCE.getStubEnd();

		/**
		 * The meta object literal for the '{@link org.vanatta.model.design.Topology <em>Topology</em>}' enum.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.vanatta.model.design.Topology
		 * @see org.vanatta.model.design.impl.DesignPackageImpl#getTopology()
		 * @generated
		 */
		EEnum TOPOLOGY = eINSTANCE.getTopology();

		/**
		 * The meta object literal for the '{@link org.vanatta.model.design.SwitchOff <em>Switch Off</em>}' enum.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.vanatta.model.design.SwitchOff
		 * @see org.vanatta.model.design.impl.DesignPackageImpl#getSwitchOff()
		 * @generated
		 */
		EEnum SWITCH_OFF = eINSTANCE.getSwitchOff();

		/**
		 * The meta object literal for the '{@link org.vanatta.model.design.AmplifierDirection <em>Amplifier Direction</em>}' enum.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.vanatta.model.design.AmplifierDirection
		 * @see org.vanatta.model.design.impl.DesignPackageImpl#getAmplifierDirection()
		 * @generated
		 */
		EEnum AMPLIFIER_DIRECTION = eINSTANCE.getAmplifierDirection();

		/**
		 * The meta object literal for the '{@link org.vanatta.model.design.PolarizationKind <em>Polarization Kind</em>}' enum.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.vanatta.model.design.PolarizationKind
		 * @see org.vanatta.model.design.impl.DesignPackageImpl#getPolarizationKind()
		 * @generated
		 */
		EEnum POLARIZATION_KIND = eINSTANCE.getPolarizationKind();

		/**
		 * The meta object literal for the '{@link org.vanatta.model.design.MeasuredUnit <em>Measured Unit</em>}' enum.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.vanatta.model.design.MeasuredUnit
		 * @see org.vanatta.model.design.impl.DesignPackageImpl#getMeasuredUnit()
		 * @generated
		 */
		EEnum MEASURED_UNIT = eINSTANCE.getMeasuredUnit();

		/**
		 * The meta object literal for the '{@link org.vanatta.model.design.Goal <em>Goal</em>}' enum.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.vanatta.model.design.Goal
		 * @see org.vanatta.model.design.impl.DesignPackageImpl#getGoal()
		 * @generated
		 */
		EEnum GOAL = eINSTANCE.getGoal();

		/**
		 * The meta object literal for the '{@link org.vanatta.model.design.SearchMethod <em>Search Method</em>}' enum.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.vanatta.model.design.SearchMethod
		 * @see org.vanatta.model.design.impl.DesignPackageImpl#getSearchMethod()
		 * @generated
		 */
		EEnum SEARCH_METHOD = eINSTANCE.getSearchMethod();

		/**
		 * The meta object literal for the '{@link org.vanatta.model.design.Distribution <em>Distribution</em>}' enum.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.vanatta.model.design.Distribution
		 * @see org.vanatta.model.design.impl.DesignPackageImpl#getDistribution()
		 * @generated
		 */
		EEnum DISTRIBUTION = eINSTANCE.getDistribution();

		/**
		 * The meta object literal for the '<em>Expression</em>' data type.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.vanatta.model.expression.Expression
		 * @see org.vanatta.model.design.impl.DesignPackageImpl#getExpression()
		 * @generated
		 */
		EDataType EXPRESSION = eINSTANCE.getExpression();

		/**
		 * The meta object literal for the '<em>Row</em>' data type.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.vanatta.model.expression.Row
		 * @see org.vanatta.model.design.impl.DesignPackageImpl#getRow()
		 * @generated
		 */
		EDataType ROW = eINSTANCE.getRow();

	}

} //DesignPackage
