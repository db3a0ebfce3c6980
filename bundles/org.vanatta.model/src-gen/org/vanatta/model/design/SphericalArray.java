/**
 */
package org.vanatta.model.design;

import org.vanatta.model.expression.Expression;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Spherical Array</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * Circles of latitude about the y axis, with dipoles along the meridians.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.vanatta.model.design.SphericalArray#getCount <em>Count</em>}</li>
 *   <li>{@link org.vanatta.model.design.SphericalArray#getRows <em>Rows</em>}</li>
 *   <li>{@link org.vanatta.model.design.SphericalArray#getRadius <em>Radius</em>}</li>
 * </ul>
 *
 * @see org.vanatta.model.design.DesignPackage#getSphericalArray()
 * @model
 * @generated
 */
public interface SphericalArray extends DipoleArray {
	/**
	 * Returns the value of the '<em><b>Count</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The number of dipoles on the equator. Smaller circles have fewer, always an even number.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Count</em>' attribute.
	 * @see #setCount(Expression)
	 * @see org.vanatta.model.design.DesignPackage#getSphericalArray_Count()
	 * @model dataType="org.vanatta.model.design.Expression"
	 *        annotation="urn:vanatta:slot kind='COUNT' bound='POSITIVE' otherwise='12'"
	 * @generated
	 */
	Expression getCount();

	/**
	 * Sets the value of the '{@link org.vanatta.model.design.SphericalArray#getCount <em>Count</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Count</em>' attribute.
	 * @see #getCount()
	 * @generated
	 */
	void setCount(Expression value);

	/**
	 * Returns the value of the '<em><b>Rows</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The number of circles of latitude.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Rows</em>' attribute.
	 * @see #setRows(Expression)
	 * @see org.vanatta.model.design.DesignPackage#getSphericalArray_Rows()
	 * @model dataType="org.vanatta.model.design.Expression"
	 *        annotation="urn:vanatta:slot kind='COUNT' bound='POSITIVE' otherwise='3'"
	 * @generated
	 */
	Expression getRows();

	/**
	 * Sets the value of the '{@link org.vanatta.model.design.SphericalArray#getRows <em>Rows</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Rows</em>' attribute.
	 * @see #getRows()
	 * @generated
	 */
	void setRows(Expression value);

	/**
	 * Returns the value of the '<em><b>Radius</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The radius of the sphere.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Radius</em>' attribute.
	 * @see #setRadius(Expression)
	 * @see org.vanatta.model.design.DesignPackage#getSphericalArray_Radius()
	 * @model dataType="org.vanatta.model.design.Expression"
	 *        annotation="urn:vanatta:slot kind='LENGTH' bound='POSITIVE' otherwise='1.25'"
	 * @generated
	 */
	Expression getRadius();

	/**
	 * Sets the value of the '{@link org.vanatta.model.design.SphericalArray#getRadius <em>Radius</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Radius</em>' attribute.
	 * @see #getRadius()
	 * @generated
	 */
	void setRadius(Expression value);

} // SphericalArray
