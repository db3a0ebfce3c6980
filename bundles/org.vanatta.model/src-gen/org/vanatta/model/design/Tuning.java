/**
 */
package org.vanatta.model.design;

import org.vanatta.model.expression.Expression;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Tuning</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * The series coil or capacitor that gives the dipole a chosen net reactance.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.vanatta.model.design.Tuning#getReactance <em>Reactance</em>}</li>
 * </ul>
 *
 * @see org.vanatta.model.design.DesignPackage#getTuning()
 * @model
 * @generated
 */
public interface Tuning extends Load {
	/**
	 * Returns the value of the '<em><b>Reactance</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The net reactance of the dipole alone in free space: 0 is resonance.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Reactance</em>' attribute.
	 * @see #setReactance(Expression)
	 * @see org.vanatta.model.design.DesignPackage#getTuning_Reactance()
	 * @model dataType="org.vanatta.model.design.Expression"
	 *        annotation="urn:vanatta:slot kind='IMPEDANCE' otherwise='0'"
	 * @generated
	 */
	Expression getReactance();

	/**
	 * Sets the value of the '{@link org.vanatta.model.design.Tuning#getReactance <em>Reactance</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Reactance</em>' attribute.
	 * @see #getReactance()
	 * @generated
	 */
	void setReactance(Expression value);

} // Tuning
