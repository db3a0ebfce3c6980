/**
 */
package org.vanatta.model.design;

import org.vanatta.model.expression.Expression;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Fixed Impedance</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * An impedance that is the same at every frequency.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.vanatta.model.design.FixedImpedance#getResistance <em>Resistance</em>}</li>
 *   <li>{@link org.vanatta.model.design.FixedImpedance#getReactance <em>Reactance</em>}</li>
 * </ul>
 *
 * @see org.vanatta.model.design.DesignPackage#getFixedImpedance()
 * @model
 * @generated
 */
public interface FixedImpedance extends Load {
	/**
	 * Returns the value of the '<em><b>Resistance</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The resistance. A negative one amplifies.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Resistance</em>' attribute.
	 * @see #setResistance(Expression)
	 * @see org.vanatta.model.design.DesignPackage#getFixedImpedance_Resistance()
	 * @model dataType="org.vanatta.model.design.Expression"
	 *        annotation="urn:vanatta:slot kind='IMPEDANCE' otherwise='0'"
	 * @generated
	 */
	Expression getResistance();

	/**
	 * Sets the value of the '{@link org.vanatta.model.design.FixedImpedance#getResistance <em>Resistance</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Resistance</em>' attribute.
	 * @see #getResistance()
	 * @generated
	 */
	void setResistance(Expression value);

	/**
	 * Returns the value of the '<em><b>Reactance</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The reactance. An inductive one is positive.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Reactance</em>' attribute.
	 * @see #setReactance(Expression)
	 * @see org.vanatta.model.design.DesignPackage#getFixedImpedance_Reactance()
	 * @model dataType="org.vanatta.model.design.Expression"
	 *        annotation="urn:vanatta:slot kind='IMPEDANCE' otherwise='0'"
	 * @generated
	 */
	Expression getReactance();

	/**
	 * Sets the value of the '{@link org.vanatta.model.design.FixedImpedance#getReactance <em>Reactance</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Reactance</em>' attribute.
	 * @see #getReactance()
	 * @generated
	 */
	void setReactance(Expression value);

} // FixedImpedance
