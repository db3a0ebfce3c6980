/**
 */
package org.vanatta.model.design;

import org.vanatta.model.expression.Expression;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Wire</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * A wire given by its ends.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.vanatta.model.design.Wire#getX1 <em>X1</em>}</li>
 *   <li>{@link org.vanatta.model.design.Wire#getY1 <em>Y1</em>}</li>
 *   <li>{@link org.vanatta.model.design.Wire#getZ1 <em>Z1</em>}</li>
 *   <li>{@link org.vanatta.model.design.Wire#getX2 <em>X2</em>}</li>
 *   <li>{@link org.vanatta.model.design.Wire#getY2 <em>Y2</em>}</li>
 *   <li>{@link org.vanatta.model.design.Wire#getZ2 <em>Z2</em>}</li>
 * </ul>
 *
 * @see org.vanatta.model.design.DesignPackage#getWire()
 * @model
 * @generated
 */
public interface Wire extends FreeElement {
	/**
	 * Returns the value of the '<em><b>X1</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The x coordinate of the start.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>X1</em>' attribute.
	 * @see #setX1(Expression)
	 * @see org.vanatta.model.design.DesignPackage#getWire_X1()
	 * @model dataType="org.vanatta.model.design.Expression"
	 *        annotation="urn:vanatta:slot kind='LENGTH' otherwise='0'"
	 * @generated
	 */
	Expression getX1();

	/**
	 * Sets the value of the '{@link org.vanatta.model.design.Wire#getX1 <em>X1</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>X1</em>' attribute.
	 * @see #getX1()
	 * @generated
	 */
	void setX1(Expression value);

	/**
	 * Returns the value of the '<em><b>Y1</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The y coordinate of the start.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Y1</em>' attribute.
	 * @see #setY1(Expression)
	 * @see org.vanatta.model.design.DesignPackage#getWire_Y1()
	 * @model dataType="org.vanatta.model.design.Expression"
	 *        annotation="urn:vanatta:slot kind='LENGTH' otherwise='0'"
	 * @generated
	 */
	Expression getY1();

	/**
	 * Sets the value of the '{@link org.vanatta.model.design.Wire#getY1 <em>Y1</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Y1</em>' attribute.
	 * @see #getY1()
	 * @generated
	 */
	void setY1(Expression value);

	/**
	 * Returns the value of the '<em><b>Z1</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The z coordinate of the start.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Z1</em>' attribute.
	 * @see #setZ1(Expression)
	 * @see org.vanatta.model.design.DesignPackage#getWire_Z1()
	 * @model dataType="org.vanatta.model.design.Expression"
	 *        annotation="urn:vanatta:slot kind='LENGTH' otherwise='0'"
	 * @generated
	 */
	Expression getZ1();

	/**
	 * Sets the value of the '{@link org.vanatta.model.design.Wire#getZ1 <em>Z1</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Z1</em>' attribute.
	 * @see #getZ1()
	 * @generated
	 */
	void setZ1(Expression value);

	/**
	 * Returns the value of the '<em><b>X2</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The x coordinate of the end.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>X2</em>' attribute.
	 * @see #setX2(Expression)
	 * @see org.vanatta.model.design.DesignPackage#getWire_X2()
	 * @model dataType="org.vanatta.model.design.Expression"
	 *        annotation="urn:vanatta:slot kind='LENGTH' otherwise='0'"
	 * @generated
	 */
	Expression getX2();

	/**
	 * Sets the value of the '{@link org.vanatta.model.design.Wire#getX2 <em>X2</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>X2</em>' attribute.
	 * @see #getX2()
	 * @generated
	 */
	void setX2(Expression value);

	/**
	 * Returns the value of the '<em><b>Y2</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The y coordinate of the end.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Y2</em>' attribute.
	 * @see #setY2(Expression)
	 * @see org.vanatta.model.design.DesignPackage#getWire_Y2()
	 * @model dataType="org.vanatta.model.design.Expression"
	 *        annotation="urn:vanatta:slot kind='LENGTH' otherwise='0'"
	 * @generated
	 */
	Expression getY2();

	/**
	 * Sets the value of the '{@link org.vanatta.model.design.Wire#getY2 <em>Y2</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Y2</em>' attribute.
	 * @see #getY2()
	 * @generated
	 */
	void setY2(Expression value);

	/**
	 * Returns the value of the '<em><b>Z2</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The z coordinate of the end.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Z2</em>' attribute.
	 * @see #setZ2(Expression)
	 * @see org.vanatta.model.design.DesignPackage#getWire_Z2()
	 * @model dataType="org.vanatta.model.design.Expression"
	 *        annotation="urn:vanatta:slot kind='LENGTH' otherwise='0'"
	 * @generated
	 */
	Expression getZ2();

	/**
	 * Sets the value of the '{@link org.vanatta.model.design.Wire#getZ2 <em>Z2</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Z2</em>' attribute.
	 * @see #getZ2()
	 * @generated
	 */
	void setZ2(Expression value);

} // Wire
