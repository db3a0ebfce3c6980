/**
 */
package org.vanatta.model.design;


/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Short Circuit</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * A short circuit.
 * <!-- end-model-doc -->
 *
 *
 * @see org.vanatta.model.design.DesignPackage#getShortCircuit()
 * @model
 * @generated
 */
public interface ShortCircuit extends Load {
} // ShortCircuit
