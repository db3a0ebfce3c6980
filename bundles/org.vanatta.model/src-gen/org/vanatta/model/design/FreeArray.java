/**
 */
package org.vanatta.model.design;

import org.eclipse.emf.common.util.EList;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Free Array</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * A list of wires. Wiring through the centre joins the first to the last, and so on inward.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.vanatta.model.design.FreeArray#getElements <em>Elements</em>}</li>
 * </ul>
 *
 * @see org.vanatta.model.design.DesignPackage#getFreeArray()
 * @model
 * @generated
 */
public interface FreeArray extends DipoleArray {
	/**
	 * Returns the value of the '<em><b>Elements</b></em>' containment reference list.
	 * The list contents are of type {@link org.vanatta.model.design.FreeElement}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The wires.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Elements</em>' containment reference list.
	 * @see org.vanatta.model.design.DesignPackage#getFreeArray_Elements()
	 * @model containment="true"
	 * @generated
	 */
	EList<FreeElement> getElements();

} // FreeArray
