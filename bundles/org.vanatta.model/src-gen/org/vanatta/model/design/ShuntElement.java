/**
 */
package org.vanatta.model.design;


/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Shunt Element</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * A load across the line.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.vanatta.model.design.ShuntElement#getLoad <em>Load</em>}</li>
 * </ul>
 *
 * @see org.vanatta.model.design.DesignPackage#getShuntElement()
 * @model
 * @generated
 */
public interface ShuntElement extends Part {
	/**
	 * Returns the value of the '<em><b>Load</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The load.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Load</em>' containment reference.
	 * @see #setLoad(Load)
	 * @see org.vanatta.model.design.DesignPackage#getShuntElement_Load()
	 * @model containment="true"
	 * @generated
	 */
	Load getLoad();

	/**
	 * Sets the value of the '{@link org.vanatta.model.design.ShuntElement#getLoad <em>Load</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Load</em>' containment reference.
	 * @see #getLoad()
	 * @generated
	 */
	void setLoad(Load value);

} // ShuntElement
