/**
 */
package org.vanatta.model.design;

import org.eclipse.emf.ecore.EObject;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Load</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * A one-port.
 * <!-- end-model-doc -->
 *
 *
 * @see org.vanatta.model.design.DesignPackage#getLoad()
 * @model abstract="true"
 * @generated
 */
public interface Load extends EObject {
} // Load
