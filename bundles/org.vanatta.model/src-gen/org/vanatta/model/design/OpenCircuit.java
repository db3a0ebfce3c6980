/**
 */
package org.vanatta.model.design;


/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Open Circuit</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * An open circuit.
 * <!-- end-model-doc -->
 *
 *
 * @see org.vanatta.model.design.DesignPackage#getOpenCircuit()
 * @model
 * @generated
 */
public interface OpenCircuit extends Load {
} // OpenCircuit
