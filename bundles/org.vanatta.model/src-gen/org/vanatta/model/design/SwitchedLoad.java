/**
 */
package org.vanatta.model.design;

import org.eclipse.emf.common.util.EList;

import org.vanatta.model.expression.Expression;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Switched Load</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * One of several loads.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.vanatta.model.design.SwitchedLoad#getPosition <em>Position</em>}</li>
 *   <li>{@link org.vanatta.model.design.SwitchedLoad#getChoices <em>Choices</em>}</li>
 * </ul>
 *
 * @see org.vanatta.model.design.DesignPackage#getSwitchedLoad()
 * @model
 * @generated
 */
public interface SwitchedLoad extends Load {
	/**
	 * Returns the value of the '<em><b>Position</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Which load is connected, from 0.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Position</em>' attribute.
	 * @see #setPosition(Expression)
	 * @see org.vanatta.model.design.DesignPackage#getSwitchedLoad_Position()
	 * @model dataType="org.vanatta.model.design.Expression"
	 *        annotation="urn:vanatta:slot kind='COUNT' bound='NOT_NEGATIVE' otherwise='0'"
	 * @generated
	 */
	Expression getPosition();

	/**
	 * Sets the value of the '{@link org.vanatta.model.design.SwitchedLoad#getPosition <em>Position</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Position</em>' attribute.
	 * @see #getPosition()
	 * @generated
	 */
	void setPosition(Expression value);

	/**
	 * Returns the value of the '<em><b>Choices</b></em>' containment reference list.
	 * The list contents are of type {@link org.vanatta.model.design.Load}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The loads.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Choices</em>' containment reference list.
	 * @see org.vanatta.model.design.DesignPackage#getSwitchedLoad_Choices()
	 * @model containment="true"
	 * @generated
	 */
	EList<Load> getChoices();

} // SwitchedLoad
