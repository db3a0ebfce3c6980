/**
 */
package org.vanatta.model.design;

import org.eclipse.emf.ecore.EObject;

import org.vanatta.model.expression.Expression;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Conductor</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * What every straight wire has. Empty values come from the dipole template of the array.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.vanatta.model.design.Conductor#getRadius <em>Radius</em>}</li>
 *   <li>{@link org.vanatta.model.design.Conductor#getConductivity <em>Conductivity</em>}</li>
 *   <li>{@link org.vanatta.model.design.Conductor#getSegments <em>Segments</em>}</li>
 *   <li>{@link org.vanatta.model.design.Conductor#getTerminal <em>Terminal</em>}</li>
 *   <li>{@link org.vanatta.model.design.Conductor#getInputResistance <em>Input Resistance</em>}</li>
 *   <li>{@link org.vanatta.model.design.Conductor#getInputReactance <em>Input Reactance</em>}</li>
 * </ul>
 *
 * @see org.vanatta.model.design.DesignPackage#getConductor()
 * @model abstract="true"
 * @generated
 */
public interface Conductor extends EObject {
	/**
	 * Returns the value of the '<em><b>Radius</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The radius of the wire.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Radius</em>' attribute.
	 * @see #setRadius(Expression)
	 * @see org.vanatta.model.design.DesignPackage#getConductor_Radius()
	 * @model dataType="org.vanatta.model.design.Expression"
	 *        annotation="urn:vanatta:slot kind='LENGTH' bound='POSITIVE' otherwise='0.001'"
	 * @generated
	 */
	Expression getRadius();

	/**
	 * Sets the value of the '{@link org.vanatta.model.design.Conductor#getRadius <em>Radius</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Radius</em>' attribute.
	 * @see #getRadius()
	 * @generated
	 */
	void setRadius(Expression value);

	/**
	 * Returns the value of the '<em><b>Conductivity</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The conductivity of the wire, 58 MS/m for copper. Empty is a perfect conductor.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Conductivity</em>' attribute.
	 * @see #setConductivity(Expression)
	 * @see org.vanatta.model.design.DesignPackage#getConductor_Conductivity()
	 * @model dataType="org.vanatta.model.design.Expression"
	 *        annotation="urn:vanatta:slot kind='CONDUCTIVITY' bound='POSITIVE'"
	 * @generated
	 */
	Expression getConductivity();

	/**
	 * Sets the value of the '{@link org.vanatta.model.design.Conductor#getConductivity <em>Conductivity</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Conductivity</em>' attribute.
	 * @see #getConductivity()
	 * @generated
	 */
	void setConductivity(Expression value);

	/**
	 * Returns the value of the '<em><b>Segments</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The segments of this wire in a NEC deck, which the full-wave model follows. Empty is 21 a half wave.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Segments</em>' attribute.
	 * @see #setSegments(Expression)
	 * @see org.vanatta.model.design.DesignPackage#getConductor_Segments()
	 * @model dataType="org.vanatta.model.design.Expression"
	 *        annotation="urn:vanatta:slot kind='COUNT' bound='POSITIVE'"
	 * @generated
	 */
	Expression getSegments();

	/**
	 * Sets the value of the '{@link org.vanatta.model.design.Conductor#getSegments <em>Segments</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Segments</em>' attribute.
	 * @see #getSegments()
	 * @generated
	 */
	void setSegments(Expression value);

	/**
	 * Returns the value of the '<em><b>Terminal</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Where the terminals are, from 0 at the start of the wire to 1 at its end.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Terminal</em>' attribute.
	 * @see #setTerminal(Expression)
	 * @see org.vanatta.model.design.DesignPackage#getConductor_Terminal()
	 * @model dataType="org.vanatta.model.design.Expression"
	 *        annotation="urn:vanatta:slot kind='NUMBER' bound='FRACTION' otherwise='0.5'"
	 * @generated
	 */
	Expression getTerminal();

	/**
	 * Sets the value of the '{@link org.vanatta.model.design.Conductor#getTerminal <em>Terminal</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Terminal</em>' attribute.
	 * @see #getTerminal()
	 * @generated
	 */
	void setTerminal(Expression value);

	/**
	 * Returns the value of the '<em><b>Input Resistance</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * A given input resistance, which replaces the computed one.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Input Resistance</em>' attribute.
	 * @see #setInputResistance(Expression)
	 * @see org.vanatta.model.design.DesignPackage#getConductor_InputResistance()
	 * @model dataType="org.vanatta.model.design.Expression"
	 *        annotation="urn:vanatta:slot kind='IMPEDANCE' bound='POSITIVE'"
	 * @generated
	 */
	Expression getInputResistance();

	/**
	 * Sets the value of the '{@link org.vanatta.model.design.Conductor#getInputResistance <em>Input Resistance</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Input Resistance</em>' attribute.
	 * @see #getInputResistance()
	 * @generated
	 */
	void setInputResistance(Expression value);

	/**
	 * Returns the value of the '<em><b>Input Reactance</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * A given input reactance, which replaces the computed one.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Input Reactance</em>' attribute.
	 * @see #setInputReactance(Expression)
	 * @see org.vanatta.model.design.DesignPackage#getConductor_InputReactance()
	 * @model dataType="org.vanatta.model.design.Expression"
	 *        annotation="urn:vanatta:slot kind='IMPEDANCE'"
	 * @generated
	 */
	Expression getInputReactance();

	/**
	 * Sets the value of the '{@link org.vanatta.model.design.Conductor#getInputReactance <em>Input Reactance</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Input Reactance</em>' attribute.
	 * @see #getInputReactance()
	 * @generated
	 */
	void setInputReactance(Expression value);

} // Conductor
