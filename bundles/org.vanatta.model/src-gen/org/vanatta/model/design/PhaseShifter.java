/**
 */
package org.vanatta.model.design;

import org.vanatta.model.expression.Expression;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Phase Shifter</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * A matched phase shifter.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.vanatta.model.design.PhaseShifter#getPhase <em>Phase</em>}</li>
 * </ul>
 *
 * @see org.vanatta.model.design.DesignPackage#getPhaseShifter()
 * @model
 * @generated
 */
public interface PhaseShifter extends Part {
	/**
	 * Returns the value of the '<em><b>Phase</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The phase delay each way.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Phase</em>' attribute.
	 * @see #setPhase(Expression)
	 * @see org.vanatta.model.design.DesignPackage#getPhaseShifter_Phase()
	 * @model dataType="org.vanatta.model.design.Expression"
	 *        annotation="urn:vanatta:slot kind='ANGLE' otherwise='0'"
	 * @generated
	 */
	Expression getPhase();

	/**
	 * Sets the value of the '{@link org.vanatta.model.design.PhaseShifter#getPhase <em>Phase</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Phase</em>' attribute.
	 * @see #getPhase()
	 * @generated
	 */
	void setPhase(Expression value);

} // PhaseShifter
