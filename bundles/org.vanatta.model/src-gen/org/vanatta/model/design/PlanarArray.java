/**
 */
package org.vanatta.model.design;

import org.vanatta.model.expression.Expression;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Planar Array</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * A grid in the x-y plane, numbered along x first.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.vanatta.model.design.PlanarArray#getCountX <em>Count X</em>}</li>
 *   <li>{@link org.vanatta.model.design.PlanarArray#getCountY <em>Count Y</em>}</li>
 *   <li>{@link org.vanatta.model.design.PlanarArray#getSpacingX <em>Spacing X</em>}</li>
 *   <li>{@link org.vanatta.model.design.PlanarArray#getSpacingY <em>Spacing Y</em>}</li>
 * </ul>
 *
 * @see org.vanatta.model.design.DesignPackage#getPlanarArray()
 * @model
 * @generated
 */
public interface PlanarArray extends DipoleArray {
	/**
	 * Returns the value of the '<em><b>Count X</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The number of dipoles along x.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Count X</em>' attribute.
	 * @see #setCountX(Expression)
	 * @see org.vanatta.model.design.DesignPackage#getPlanarArray_CountX()
	 * @model dataType="org.vanatta.model.design.Expression"
	 *        annotation="urn:vanatta:slot kind='COUNT' bound='POSITIVE' otherwise='4'"
	 * @generated
	 */
	Expression getCountX();

	/**
	 * Sets the value of the '{@link org.vanatta.model.design.PlanarArray#getCountX <em>Count X</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Count X</em>' attribute.
	 * @see #getCountX()
	 * @generated
	 */
	void setCountX(Expression value);

	/**
	 * Returns the value of the '<em><b>Count Y</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The number of dipoles along y.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Count Y</em>' attribute.
	 * @see #setCountY(Expression)
	 * @see org.vanatta.model.design.DesignPackage#getPlanarArray_CountY()
	 * @model dataType="org.vanatta.model.design.Expression"
	 *        annotation="urn:vanatta:slot kind='COUNT' bound='POSITIVE' otherwise='4'"
	 * @generated
	 */
	Expression getCountY();

	/**
	 * Sets the value of the '{@link org.vanatta.model.design.PlanarArray#getCountY <em>Count Y</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Count Y</em>' attribute.
	 * @see #getCountY()
	 * @generated
	 */
	void setCountY(Expression value);

	/**
	 * Returns the value of the '<em><b>Spacing X</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The distance between neighbours along x.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Spacing X</em>' attribute.
	 * @see #setSpacingX(Expression)
	 * @see org.vanatta.model.design.DesignPackage#getPlanarArray_SpacingX()
	 * @model dataType="org.vanatta.model.design.Expression"
	 *        annotation="urn:vanatta:slot kind='LENGTH' bound='POSITIVE' otherwise='0.6'"
	 * @generated
	 */
	Expression getSpacingX();

	/**
	 * Sets the value of the '{@link org.vanatta.model.design.PlanarArray#getSpacingX <em>Spacing X</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Spacing X</em>' attribute.
	 * @see #getSpacingX()
	 * @generated
	 */
	void setSpacingX(Expression value);

	/**
	 * Returns the value of the '<em><b>Spacing Y</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The distance between neighbours along y.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Spacing Y</em>' attribute.
	 * @see #setSpacingY(Expression)
	 * @see org.vanatta.model.design.DesignPackage#getPlanarArray_SpacingY()
	 * @model dataType="org.vanatta.model.design.Expression"
	 *        annotation="urn:vanatta:slot kind='LENGTH' bound='POSITIVE' otherwise='0.6'"
	 * @generated
	 */
	Expression getSpacingY();

	/**
	 * Sets the value of the '{@link org.vanatta.model.design.PlanarArray#getSpacingY <em>Spacing Y</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Spacing Y</em>' attribute.
	 * @see #getSpacingY()
	 * @generated
	 */
	void setSpacingY(Expression value);

} // PlanarArray
