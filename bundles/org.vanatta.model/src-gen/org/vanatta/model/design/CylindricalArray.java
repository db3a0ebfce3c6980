/**
 */
package org.vanatta.model.design;

import org.vanatta.model.expression.Expression;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Cylindrical Array</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * Rings stacked along y.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.vanatta.model.design.CylindricalArray#getRows <em>Rows</em>}</li>
 *   <li>{@link org.vanatta.model.design.CylindricalArray#getRowSpacing <em>Row Spacing</em>}</li>
 * </ul>
 *
 * @see org.vanatta.model.design.DesignPackage#getCylindricalArray()
 * @model
 * @generated
 */
public interface CylindricalArray extends CircularArray {
	/**
	 * Returns the value of the '<em><b>Rows</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The number of rings.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Rows</em>' attribute.
	 * @see #setRows(Expression)
	 * @see org.vanatta.model.design.DesignPackage#getCylindricalArray_Rows()
	 * @model dataType="org.vanatta.model.design.Expression"
	 *        annotation="urn:vanatta:slot kind='COUNT' bound='POSITIVE' otherwise='2'"
	 * @generated
	 */
	Expression getRows();

	/**
	 * Sets the value of the '{@link org.vanatta.model.design.CylindricalArray#getRows <em>Rows</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Rows</em>' attribute.
	 * @see #getRows()
	 * @generated
	 */
	void setRows(Expression value);

	/**
	 * Returns the value of the '<em><b>Row Spacing</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The distance between rings.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Row Spacing</em>' attribute.
	 * @see #setRowSpacing(Expression)
	 * @see org.vanatta.model.design.DesignPackage#getCylindricalArray_RowSpacing()
	 * @model dataType="org.vanatta.model.design.Expression"
	 *        annotation="urn:vanatta:slot kind='LENGTH' bound='POSITIVE' otherwise='0.6'"
	 * @generated
	 */
	Expression getRowSpacing();

	/**
	 * Sets the value of the '{@link org.vanatta.model.design.CylindricalArray#getRowSpacing <em>Row Spacing</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Row Spacing</em>' attribute.
	 * @see #getRowSpacing()
	 * @generated
	 */
	void setRowSpacing(Expression value);

} // CylindricalArray
