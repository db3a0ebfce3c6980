/**
 */
package org.vanatta.model.design;


/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Pair Override</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * What differs for the line of one pair. Empty values come from the common line.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.vanatta.model.design.PairOverride#getElement <em>Element</em>}</li>
 * </ul>
 *
 * @see org.vanatta.model.design.DesignPackage#getPairOverride()
 * @model
 * @generated
 */
public interface PairOverride extends Line {
	/**
	 * Returns the value of the '<em><b>Element</b></em>' attribute.
	 * The default value is <code>"1"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The number of either element of the pair within its array, from 1.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Element</em>' attribute.
	 * @see #isSetElement()
	 * @see #unsetElement()
	 * @see #setElement(int)
	 * @see org.vanatta.model.design.DesignPackage#getPairOverride_Element()
	 * @model default="1" unsettable="true"
	 * @generated
	 */
	int getElement();

	/**
	 * Sets the value of the '{@link org.vanatta.model.design.PairOverride#getElement <em>Element</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Element</em>' attribute.
	 * @see #isSetElement()
	 * @see #unsetElement()
	 * @see #getElement()
	 * @generated
	 */
	void setElement(int value);

	/**
	 * Unsets the value of the '{@link org.vanatta.model.design.PairOverride#getElement <em>Element</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isSetElement()
	 * @see #getElement()
	 * @see #setElement(int)
	 * @generated
	 */
	void unsetElement();

	/**
	 * Returns whether the value of the '{@link org.vanatta.model.design.PairOverride#getElement <em>Element</em>}' attribute is set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return whether the value of the '<em>Element</em>' attribute is set.
	 * @see #unsetElement()
	 * @see #getElement()
	 * @see #setElement(int)
	 * @generated
	 */
	boolean isSetElement();

} // PairOverride
