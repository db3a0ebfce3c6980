/**
 */
package org.vanatta.model.design;


/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Measured Two Port</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * A measured two-port.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.vanatta.model.design.MeasuredTwoPort#getNetwork <em>Network</em>}</li>
 *   <li>{@link org.vanatta.model.design.MeasuredTwoPort#isReversed <em>Reversed</em>}</li>
 * </ul>
 *
 * @see org.vanatta.model.design.DesignPackage#getMeasuredTwoPort()
 * @model
 * @generated
 */
public interface MeasuredTwoPort extends Part {
	/**
	 * Returns the value of the '<em><b>Network</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The name of the network data.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Network</em>' attribute.
	 * @see #setNetwork(String)
	 * @see org.vanatta.model.design.DesignPackage#getMeasuredTwoPort_Network()
	 * @model
	 * @generated
	 */
	String getNetwork();

	/**
	 * Sets the value of the '{@link org.vanatta.model.design.MeasuredTwoPort#getNetwork <em>Network</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Network</em>' attribute.
	 * @see #getNetwork()
	 * @generated
	 */
	void setNetwork(String value);

	/**
	 * Returns the value of the '<em><b>Reversed</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Swaps ports 1 and 2.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Reversed</em>' attribute.
	 * @see #setReversed(boolean)
	 * @see org.vanatta.model.design.DesignPackage#getMeasuredTwoPort_Reversed()
	 * @model
	 * @generated
	 */
	boolean isReversed();

	/**
	 * Sets the value of the '{@link org.vanatta.model.design.MeasuredTwoPort#isReversed <em>Reversed</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Reversed</em>' attribute.
	 * @see #isReversed()
	 * @generated
	 */
	void setReversed(boolean value);

} // MeasuredTwoPort
