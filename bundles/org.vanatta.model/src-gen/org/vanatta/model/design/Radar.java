/**
 */
package org.vanatta.model.design;

import org.eclipse.emf.ecore.EObject;

import org.vanatta.model.expression.Expression;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Radar</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * A monostatic radar.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.vanatta.model.design.Radar#getPower <em>Power</em>}</li>
 *   <li>{@link org.vanatta.model.design.Radar#getGain <em>Gain</em>}</li>
 *   <li>{@link org.vanatta.model.design.Radar#getSensitivity <em>Sensitivity</em>}</li>
 * </ul>
 *
 * @see org.vanatta.model.design.DesignPackage#getRadar()
 * @model
 * @generated
 */
public interface Radar extends EObject {
	/**
	 * Returns the value of the '<em><b>Power</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The transmitted power, in dBm or with a unit.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Power</em>' attribute.
	 * @see #setPower(Expression)
	 * @see org.vanatta.model.design.DesignPackage#getRadar_Power()
	 * @model dataType="org.vanatta.model.design.Expression"
	 *        annotation="urn:vanatta:slot kind='POWER' otherwise='30'"
	 * @generated
	 */
	Expression getPower();

	/**
	 * Sets the value of the '{@link org.vanatta.model.design.Radar#getPower <em>Power</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Power</em>' attribute.
	 * @see #getPower()
	 * @generated
	 */
	void setPower(Expression value);

	/**
	 * Returns the value of the '<em><b>Gain</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The gain of the antenna over isotropic.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Gain</em>' attribute.
	 * @see #setGain(Expression)
	 * @see org.vanatta.model.design.DesignPackage#getRadar_Gain()
	 * @model dataType="org.vanatta.model.design.Expression"
	 *        annotation="urn:vanatta:slot kind='GAIN' otherwise='20'"
	 * @generated
	 */
	Expression getGain();

	/**
	 * Sets the value of the '{@link org.vanatta.model.design.Radar#getGain <em>Gain</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Gain</em>' attribute.
	 * @see #getGain()
	 * @generated
	 */
	void setGain(Expression value);

	/**
	 * Returns the value of the '<em><b>Sensitivity</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The weakest echo that it detects, in dBm or with a unit.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Sensitivity</em>' attribute.
	 * @see #setSensitivity(Expression)
	 * @see org.vanatta.model.design.DesignPackage#getRadar_Sensitivity()
	 * @model dataType="org.vanatta.model.design.Expression"
	 *        annotation="urn:vanatta:slot kind='POWER' otherwise='-90'"
	 * @generated
	 */
	Expression getSensitivity();

	/**
	 * Sets the value of the '{@link org.vanatta.model.design.Radar#getSensitivity <em>Sensitivity</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Sensitivity</em>' attribute.
	 * @see #getSensitivity()
	 * @generated
	 */
	void setSensitivity(Expression value);

} // Radar
