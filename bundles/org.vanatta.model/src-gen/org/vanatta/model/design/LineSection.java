/**
 */
package org.vanatta.model.design;

import org.vanatta.model.expression.Expression;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Line Section</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * A length of line. An empty impedance is that of the line around it.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.vanatta.model.design.LineSection#getLength <em>Length</em>}</li>
 *   <li>{@link org.vanatta.model.design.LineSection#getZ0 <em>Z0</em>}</li>
 *   <li>{@link org.vanatta.model.design.LineSection#getVelocityFactor <em>Velocity Factor</em>}</li>
 *   <li>{@link org.vanatta.model.design.LineSection#getLoss <em>Loss</em>}</li>
 *   <li>{@link org.vanatta.model.design.LineSection#isCrossed <em>Crossed</em>}</li>
 * </ul>
 *
 * @see org.vanatta.model.design.DesignPackage#getLineSection()
 * @model
 * @generated
 */
public interface LineSection extends Part {
	/**
	 * Returns the value of the '<em><b>Length</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * A bare number is the electrical length in wavelengths; with a unit it is the physical length.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Length</em>' attribute.
	 * @see #setLength(Expression)
	 * @see org.vanatta.model.design.DesignPackage#getLineSection_Length()
	 * @model dataType="org.vanatta.model.design.Expression"
	 *        annotation="urn:vanatta:slot kind='LENGTH' bound='NOT_NEGATIVE' otherwise='0.25'"
	 * @generated
	 */
	Expression getLength();

	/**
	 * Sets the value of the '{@link org.vanatta.model.design.LineSection#getLength <em>Length</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Length</em>' attribute.
	 * @see #getLength()
	 * @generated
	 */
	void setLength(Expression value);

	/**
	 * Returns the value of the '<em><b>Z0</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The characteristic impedance.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Z0</em>' attribute.
	 * @see #setZ0(Expression)
	 * @see org.vanatta.model.design.DesignPackage#getLineSection_Z0()
	 * @model dataType="org.vanatta.model.design.Expression"
	 *        annotation="urn:vanatta:slot kind='IMPEDANCE' bound='POSITIVE' otherwise='73'"
	 * @generated
	 */
	Expression getZ0();

	/**
	 * Sets the value of the '{@link org.vanatta.model.design.LineSection#getZ0 <em>Z0</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Z0</em>' attribute.
	 * @see #getZ0()
	 * @generated
	 */
	void setZ0(Expression value);

	/**
	 * Returns the value of the '<em><b>Velocity Factor</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The speed of the wave as a share of the speed of light.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Velocity Factor</em>' attribute.
	 * @see #setVelocityFactor(Expression)
	 * @see org.vanatta.model.design.DesignPackage#getLineSection_VelocityFactor()
	 * @model dataType="org.vanatta.model.design.Expression"
	 *        annotation="urn:vanatta:slot kind='NUMBER' bound='SHARE' otherwise='1'"
	 * @generated
	 */
	Expression getVelocityFactor();

	/**
	 * Sets the value of the '{@link org.vanatta.model.design.LineSection#getVelocityFactor <em>Velocity Factor</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Velocity Factor</em>' attribute.
	 * @see #getVelocityFactor()
	 * @generated
	 */
	void setVelocityFactor(Expression value);

	/**
	 * Returns the value of the '<em><b>Loss</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The loss of the whole length in dB, or per length as in 0.5 dB/m.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Loss</em>' attribute.
	 * @see #setLoss(Expression)
	 * @see org.vanatta.model.design.DesignPackage#getLineSection_Loss()
	 * @model dataType="org.vanatta.model.design.Expression"
	 *        annotation="urn:vanatta:slot kind='LOSS' bound='NOT_NEGATIVE' otherwise='0'"
	 * @generated
	 */
	Expression getLoss();

	/**
	 * Sets the value of the '{@link org.vanatta.model.design.LineSection#getLoss <em>Loss</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Loss</em>' attribute.
	 * @see #getLoss()
	 * @generated
	 */
	void setLoss(Expression value);

	/**
	 * Returns the value of the '<em><b>Crossed</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Swaps the conductors.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Crossed</em>' attribute.
	 * @see #setCrossed(boolean)
	 * @see org.vanatta.model.design.DesignPackage#getLineSection_Crossed()
	 * @model
	 * @generated
	 */
	boolean isCrossed();

	/**
	 * Sets the value of the '{@link org.vanatta.model.design.LineSection#isCrossed <em>Crossed</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Crossed</em>' attribute.
	 * @see #isCrossed()
	 * @generated
	 */
	void setCrossed(boolean value);

} // LineSection
