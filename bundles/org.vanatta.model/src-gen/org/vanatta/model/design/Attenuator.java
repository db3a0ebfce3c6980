/**
 */
package org.vanatta.model.design;

import org.vanatta.model.expression.Expression;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Attenuator</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * A matched attenuator.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.vanatta.model.design.Attenuator#getLoss <em>Loss</em>}</li>
 * </ul>
 *
 * @see org.vanatta.model.design.DesignPackage#getAttenuator()
 * @model
 * @generated
 */
public interface Attenuator extends Part {
	/**
	 * Returns the value of the '<em><b>Loss</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The loss each way.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Loss</em>' attribute.
	 * @see #setLoss(Expression)
	 * @see org.vanatta.model.design.DesignPackage#getAttenuator_Loss()
	 * @model dataType="org.vanatta.model.design.Expression"
	 *        annotation="urn:vanatta:slot kind='GAIN' bound='NOT_NEGATIVE' otherwise='3'"
	 * @generated
	 */
	Expression getLoss();

	/**
	 * Sets the value of the '{@link org.vanatta.model.design.Attenuator#getLoss <em>Loss</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Loss</em>' attribute.
	 * @see #getLoss()
	 * @generated
	 */
	void setLoss(Expression value);

} // Attenuator
