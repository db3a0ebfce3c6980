/**
 */
package org.vanatta.model.design;

import org.vanatta.model.expression.Expression;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Dipole</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * A wire given by its centre.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.vanatta.model.design.Dipole#getX <em>X</em>}</li>
 *   <li>{@link org.vanatta.model.design.Dipole#getY <em>Y</em>}</li>
 *   <li>{@link org.vanatta.model.design.Dipole#getZ <em>Z</em>}</li>
 * </ul>
 *
 * @see org.vanatta.model.design.DesignPackage#getDipole()
 * @model
 * @generated
 */
public interface Dipole extends FreeElement, DipoleShape {
	/**
	 * Returns the value of the '<em><b>X</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The x coordinate of the centre.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>X</em>' attribute.
	 * @see #setX(Expression)
	 * @see org.vanatta.model.design.DesignPackage#getDipole_X()
	 * @model dataType="org.vanatta.model.design.Expression"
	 *        annotation="urn:vanatta:slot kind='LENGTH' otherwise='0'"
	 * @generated
	 */
	Expression getX();

	/**
	 * Sets the value of the '{@link org.vanatta.model.design.Dipole#getX <em>X</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>X</em>' attribute.
	 * @see #getX()
	 * @generated
	 */
	void setX(Expression value);

	/**
	 * Returns the value of the '<em><b>Y</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The y coordinate of the centre.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Y</em>' attribute.
	 * @see #setY(Expression)
	 * @see org.vanatta.model.design.DesignPackage#getDipole_Y()
	 * @model dataType="org.vanatta.model.design.Expression"
	 *        annotation="urn:vanatta:slot kind='LENGTH' otherwise='0'"
	 * @generated
	 */
	Expression getY();

	/**
	 * Sets the value of the '{@link org.vanatta.model.design.Dipole#getY <em>Y</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Y</em>' attribute.
	 * @see #getY()
	 * @generated
	 */
	void setY(Expression value);

	/**
	 * Returns the value of the '<em><b>Z</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The z coordinate of the centre.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Z</em>' attribute.
	 * @see #setZ(Expression)
	 * @see org.vanatta.model.design.DesignPackage#getDipole_Z()
	 * @model dataType="org.vanatta.model.design.Expression"
	 *        annotation="urn:vanatta:slot kind='LENGTH' otherwise='0'"
	 * @generated
	 */
	Expression getZ();

	/**
	 * Sets the value of the '{@link org.vanatta.model.design.Dipole#getZ <em>Z</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Z</em>' attribute.
	 * @see #getZ()
	 * @generated
	 */
	void setZ(Expression value);

} // Dipole
