/**
 */
package org.vanatta.model.design;

import org.eclipse.emf.ecore.EObject;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Modulation</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * The states between which the reflector switches.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.vanatta.model.design.Modulation#getParameter <em>Parameter</em>}</li>
 *   <li>{@link org.vanatta.model.design.Modulation#getStates <em>States</em>}</li>
 * </ul>
 *
 * @see org.vanatta.model.design.DesignPackage#getModulation()
 * @model
 * @generated
 */
public interface Modulation extends EObject {
	/**
	 * Returns the value of the '<em><b>Parameter</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The parameter that drives the switch, load or phase shifter.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Parameter</em>' attribute.
	 * @see #setParameter(String)
	 * @see org.vanatta.model.design.DesignPackage#getModulation_Parameter()
	 * @model
	 * @generated
	 */
	String getParameter();

	/**
	 * Sets the value of the '{@link org.vanatta.model.design.Modulation#getParameter <em>Parameter</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Parameter</em>' attribute.
	 * @see #getParameter()
	 * @generated
	 */
	void setParameter(String value);

	/**
	 * Returns the value of the '<em><b>States</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Two or more values of the parameter, with commas between them.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>States</em>' attribute.
	 * @see #setStates(String)
	 * @see org.vanatta.model.design.DesignPackage#getModulation_States()
	 * @model
	 * @generated
	 */
	String getStates();

	/**
	 * Sets the value of the '{@link org.vanatta.model.design.Modulation#getStates <em>States</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>States</em>' attribute.
	 * @see #getStates()
	 * @generated
	 */
	void setStates(String value);

} // Modulation
