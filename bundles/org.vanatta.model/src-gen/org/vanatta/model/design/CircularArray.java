/**
 */
package org.vanatta.model.design;

import org.vanatta.model.expression.Expression;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Circular Array</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * A ring about the y axis, numbered from +z toward +x, with dipoles along y.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.vanatta.model.design.CircularArray#getCount <em>Count</em>}</li>
 *   <li>{@link org.vanatta.model.design.CircularArray#getRadius <em>Radius</em>}</li>
 * </ul>
 *
 * @see org.vanatta.model.design.DesignPackage#getCircularArray()
 * @model
 * @generated
 */
public interface CircularArray extends DipoleArray {
	/**
	 * Returns the value of the '<em><b>Count</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The number of dipoles on a ring. An even count gives each a mate.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Count</em>' attribute.
	 * @see #setCount(Expression)
	 * @see org.vanatta.model.design.DesignPackage#getCircularArray_Count()
	 * @model dataType="org.vanatta.model.design.Expression"
	 *        annotation="urn:vanatta:slot kind='COUNT' bound='POSITIVE' otherwise='8'"
	 * @generated
	 */
	Expression getCount();

	/**
	 * Sets the value of the '{@link org.vanatta.model.design.CircularArray#getCount <em>Count</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Count</em>' attribute.
	 * @see #getCount()
	 * @generated
	 */
	void setCount(Expression value);

	/**
	 * Returns the value of the '<em><b>Radius</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The radius of the ring.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Radius</em>' attribute.
	 * @see #setRadius(Expression)
	 * @see org.vanatta.model.design.DesignPackage#getCircularArray_Radius()
	 * @model dataType="org.vanatta.model.design.Expression"
	 *        annotation="urn:vanatta:slot kind='LENGTH' bound='POSITIVE' otherwise='1'"
	 * @generated
	 */
	Expression getRadius();

	/**
	 * Sets the value of the '{@link org.vanatta.model.design.CircularArray#getRadius <em>Radius</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Radius</em>' attribute.
	 * @see #getRadius()
	 * @generated
	 */
	void setRadius(Expression value);

} // CircularArray
