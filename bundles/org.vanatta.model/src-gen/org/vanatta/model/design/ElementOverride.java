/**
 */
package org.vanatta.model.design;

import org.eclipse.emf.common.util.EList;

import org.vanatta.model.expression.Expression;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Element Override</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * What differs for one element of an array.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.vanatta.model.design.ElementOverride#getElement <em>Element</em>}</li>
 *   <li>{@link org.vanatta.model.design.ElementOverride#getDx <em>Dx</em>}</li>
 *   <li>{@link org.vanatta.model.design.ElementOverride#getDy <em>Dy</em>}</li>
 *   <li>{@link org.vanatta.model.design.ElementOverride#getDz <em>Dz</em>}</li>
 *   <li>{@link org.vanatta.model.design.ElementOverride#isRemoved <em>Removed</em>}</li>
 *   <li>{@link org.vanatta.model.design.ElementOverride#getLoads <em>Loads</em>}</li>
 * </ul>
 *
 * @see org.vanatta.model.design.DesignPackage#getElementOverride()
 * @model
 * @generated
 */
public interface ElementOverride extends DipoleShape {
	/**
	 * Returns the value of the '<em><b>Element</b></em>' attribute.
	 * The default value is <code>"1"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The number of the element within its array, from 1.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Element</em>' attribute.
	 * @see #isSetElement()
	 * @see #unsetElement()
	 * @see #setElement(int)
	 * @see org.vanatta.model.design.DesignPackage#getElementOverride_Element()
	 * @model default="1" unsettable="true"
	 * @generated
	 */
	int getElement();

	/**
	 * Sets the value of the '{@link org.vanatta.model.design.ElementOverride#getElement <em>Element</em>}' attribute.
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
	 * Unsets the value of the '{@link org.vanatta.model.design.ElementOverride#getElement <em>Element</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isSetElement()
	 * @see #getElement()
	 * @see #setElement(int)
	 * @generated
	 */
	void unsetElement();

	/**
	 * Returns whether the value of the '{@link org.vanatta.model.design.ElementOverride#getElement <em>Element</em>}' attribute is set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return whether the value of the '<em>Element</em>' attribute is set.
	 * @see #unsetElement()
	 * @see #getElement()
	 * @see #setElement(int)
	 * @generated
	 */
	boolean isSetElement();

	/**
	 * Returns the value of the '<em><b>Dx</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * How far the element is moved along x.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Dx</em>' attribute.
	 * @see #setDx(Expression)
	 * @see org.vanatta.model.design.DesignPackage#getElementOverride_Dx()
	 * @model dataType="org.vanatta.model.design.Expression"
	 *        annotation="urn:vanatta:slot kind='LENGTH' otherwise='0'"
	 * @generated
	 */
	Expression getDx();

	/**
	 * Sets the value of the '{@link org.vanatta.model.design.ElementOverride#getDx <em>Dx</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Dx</em>' attribute.
	 * @see #getDx()
	 * @generated
	 */
	void setDx(Expression value);

	/**
	 * Returns the value of the '<em><b>Dy</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * How far the element is moved along y.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Dy</em>' attribute.
	 * @see #setDy(Expression)
	 * @see org.vanatta.model.design.DesignPackage#getElementOverride_Dy()
	 * @model dataType="org.vanatta.model.design.Expression"
	 *        annotation="urn:vanatta:slot kind='LENGTH' otherwise='0'"
	 * @generated
	 */
	Expression getDy();

	/**
	 * Sets the value of the '{@link org.vanatta.model.design.ElementOverride#getDy <em>Dy</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Dy</em>' attribute.
	 * @see #getDy()
	 * @generated
	 */
	void setDy(Expression value);

	/**
	 * Returns the value of the '<em><b>Dz</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * How far the element is moved along z.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Dz</em>' attribute.
	 * @see #setDz(Expression)
	 * @see org.vanatta.model.design.DesignPackage#getElementOverride_Dz()
	 * @model dataType="org.vanatta.model.design.Expression"
	 *        annotation="urn:vanatta:slot kind='LENGTH' otherwise='0'"
	 * @generated
	 */
	Expression getDz();

	/**
	 * Sets the value of the '{@link org.vanatta.model.design.ElementOverride#getDz <em>Dz</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Dz</em>' attribute.
	 * @see #getDz()
	 * @generated
	 */
	void setDz(Expression value);

	/**
	 * Returns the value of the '<em><b>Removed</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Leaves the element and its line out.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Removed</em>' attribute.
	 * @see #setRemoved(boolean)
	 * @see org.vanatta.model.design.DesignPackage#getElementOverride_Removed()
	 * @model
	 * @generated
	 */
	boolean isRemoved();

	/**
	 * Sets the value of the '{@link org.vanatta.model.design.ElementOverride#isRemoved <em>Removed</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Removed</em>' attribute.
	 * @see #isRemoved()
	 * @generated
	 */
	void setRemoved(boolean value);

	/**
	 * Returns the value of the '<em><b>Loads</b></em>' containment reference list.
	 * The list contents are of type {@link org.vanatta.model.design.Load}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Loads that replace those of the array.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Loads</em>' containment reference list.
	 * @see org.vanatta.model.design.DesignPackage#getElementOverride_Loads()
	 * @model containment="true"
	 * @generated
	 */
	EList<Load> getLoads();

} // ElementOverride
