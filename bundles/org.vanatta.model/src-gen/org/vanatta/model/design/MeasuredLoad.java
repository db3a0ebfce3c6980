/**
 */
package org.vanatta.model.design;


/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Measured Load</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * A measured one-port.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.vanatta.model.design.MeasuredLoad#getNetwork <em>Network</em>}</li>
 * </ul>
 *
 * @see org.vanatta.model.design.DesignPackage#getMeasuredLoad()
 * @model
 * @generated
 */
public interface MeasuredLoad extends Load {
	/**
	 * Returns the value of the '<em><b>Network</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The name of the network data.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Network</em>' attribute.
	 * @see #setNetwork(String)
	 * @see org.vanatta.model.design.DesignPackage#getMeasuredLoad_Network()
	 * @model
	 * @generated
	 */
	String getNetwork();

	/**
	 * Sets the value of the '{@link org.vanatta.model.design.MeasuredLoad#getNetwork <em>Network</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Network</em>' attribute.
	 * @see #getNetwork()
	 * @generated
	 */
	void setNetwork(String value);

} // MeasuredLoad
