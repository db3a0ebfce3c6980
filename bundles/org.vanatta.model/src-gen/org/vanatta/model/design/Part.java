/**
 */
package org.vanatta.model.design;

import org.eclipse.emf.ecore.EObject;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Part</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * A two-port in a line.
 * <!-- end-model-doc -->
 *
 *
 * @see org.vanatta.model.design.DesignPackage#getPart()
 * @model abstract="true"
 * @generated
 */
public interface Part extends EObject {
} // Part
