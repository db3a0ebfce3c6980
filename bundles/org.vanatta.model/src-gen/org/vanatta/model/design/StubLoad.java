/**
 */
package org.vanatta.model.design;

import org.vanatta.model.expression.Expression;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Stub Load</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * A length of line with an open or shorted end.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.vanatta.model.design.StubLoad#getLength <em>Length</em>}</li>
 *   <li>{@link org.vanatta.model.design.StubLoad#getZ0 <em>Z0</em>}</li>
 *   <li>{@link org.vanatta.model.design.StubLoad#getVelocityFactor <em>Velocity Factor</em>}</li>
 *   <li>{@link org.vanatta.model.design.StubLoad#getLoss <em>Loss</em>}</li>
 *   <li>{@link org.vanatta.model.design.StubLoad#isShorted <em>Shorted</em>}</li>
 * </ul>
 *
 * @see org.vanatta.model.design.DesignPackage#getStubLoad()
 * @model
 * @generated
 */
public interface StubLoad extends Load {
	/**
	 * Returns the value of the '<em><b>Length</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * A bare number is the electrical length in wavelengths; with a unit it is the physical length.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Length</em>' attribute.
	 * @see #setLength(Expression)
	 * @see org.vanatta.model.design.DesignPackage#getStubLoad_Length()
	 * @model dataType="org.vanatta.model.design.Expression"
	 *        annotation="urn:vanatta:slot kind='LENGTH' bound='NOT_NEGATIVE' otherwise='0.25'"
	 * @generated
	 */
	Expression getLength();

	/**
	 * Sets the value of the '{@link org.vanatta.model.design.StubLoad#getLength <em>Length</em>}' attribute.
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
	 * @see org.vanatta.model.design.DesignPackage#getStubLoad_Z0()
	 * @model dataType="org.vanatta.model.design.Expression"
	 *        annotation="urn:vanatta:slot kind='IMPEDANCE' bound='POSITIVE' otherwise='73'"
	 * @generated
	 */
	Expression getZ0();

	/**
	 * Sets the value of the '{@link org.vanatta.model.design.StubLoad#getZ0 <em>Z0</em>}' attribute.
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
	 * @see org.vanatta.model.design.DesignPackage#getStubLoad_VelocityFactor()
	 * @model dataType="org.vanatta.model.design.Expression"
	 *        annotation="urn:vanatta:slot kind='NUMBER' bound='SHARE' otherwise='1'"
	 * @generated
	 */
	Expression getVelocityFactor();

	/**
	 * Sets the value of the '{@link org.vanatta.model.design.StubLoad#getVelocityFactor <em>Velocity Factor</em>}' attribute.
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
	 * @see org.vanatta.model.design.DesignPackage#getStubLoad_Loss()
	 * @model dataType="org.vanatta.model.design.Expression"
	 *        annotation="urn:vanatta:slot kind='LOSS' bound='NOT_NEGATIVE' otherwise='0'"
	 * @generated
	 */
	Expression getLoss();

	/**
	 * Sets the value of the '{@link org.vanatta.model.design.StubLoad#getLoss <em>Loss</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Loss</em>' attribute.
	 * @see #getLoss()
	 * @generated
	 */
	void setLoss(Expression value);

	/**
	 * Returns the value of the '<em><b>Shorted</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Shorts the far end, which is otherwise open.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Shorted</em>' attribute.
	 * @see #setShorted(boolean)
	 * @see org.vanatta.model.design.DesignPackage#getStubLoad_Shorted()
	 * @model
	 * @generated
	 */
	boolean isShorted();

	/**
	 * Sets the value of the '{@link org.vanatta.model.design.StubLoad#isShorted <em>Shorted</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Shorted</em>' attribute.
	 * @see #isShorted()
	 * @generated
	 */
	void setShorted(boolean value);

} // StubLoad
