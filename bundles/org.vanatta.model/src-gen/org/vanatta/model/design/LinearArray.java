/**
 */
package org.vanatta.model.design;

import org.vanatta.model.expression.Expression;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Linear Array</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * A row along x, numbered from -x, with dipoles along y.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.vanatta.model.design.LinearArray#getCount <em>Count</em>}</li>
 *   <li>{@link org.vanatta.model.design.LinearArray#getSpacing <em>Spacing</em>}</li>
 * </ul>
 *
 * @see org.vanatta.model.design.DesignPackage#getLinearArray()
 * @model
 * @generated
 */
public interface LinearArray extends DipoleArray {
	/**
	 * Returns the value of the '<em><b>Count</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The number of dipoles.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Count</em>' attribute.
	 * @see #setCount(Expression)
	 * @see org.vanatta.model.design.DesignPackage#getLinearArray_Count()
	 * @model dataType="org.vanatta.model.design.Expression"
	 *        annotation="urn:vanatta:slot kind='COUNT' bound='POSITIVE' otherwise='4'"
	 * @generated
	 */
	Expression getCount();

	/**
	 * Sets the value of the '{@link org.vanatta.model.design.LinearArray#getCount <em>Count</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Count</em>' attribute.
	 * @see #getCount()
	 * @generated
	 */
	void setCount(Expression value);

	/**
	 * Returns the value of the '<em><b>Spacing</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The distance between neighbours.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Spacing</em>' attribute.
	 * @see #setSpacing(Expression)
	 * @see org.vanatta.model.design.DesignPackage#getLinearArray_Spacing()
	 * @model dataType="org.vanatta.model.design.Expression"
	 *        annotation="urn:vanatta:slot kind='LENGTH' bound='POSITIVE' otherwise='0.5'"
	 * @generated
	 */
	Expression getSpacing();

	/**
	 * Sets the value of the '{@link org.vanatta.model.design.LinearArray#getSpacing <em>Spacing</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Spacing</em>' attribute.
	 * @see #getSpacing()
	 * @generated
	 */
	void setSpacing(Expression value);

} // LinearArray
