/**
 */
package org.vanatta.model.design;

import org.vanatta.model.expression.Expression;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Dipole Shape</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * A wire given by its length and direction.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.vanatta.model.design.DipoleShape#getLength <em>Length</em>}</li>
 *   <li>{@link org.vanatta.model.design.DipoleShape#getAxisX <em>Axis X</em>}</li>
 *   <li>{@link org.vanatta.model.design.DipoleShape#getAxisY <em>Axis Y</em>}</li>
 *   <li>{@link org.vanatta.model.design.DipoleShape#getAxisZ <em>Axis Z</em>}</li>
 * </ul>
 *
 * @see org.vanatta.model.design.DesignPackage#getDipoleShape()
 * @model abstract="true"
 * @generated
 */
public interface DipoleShape extends Conductor {
	/**
	 * Returns the value of the '<em><b>Length</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The length of the dipole from tip to tip.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Length</em>' attribute.
	 * @see #setLength(Expression)
	 * @see org.vanatta.model.design.DesignPackage#getDipoleShape_Length()
	 * @model dataType="org.vanatta.model.design.Expression"
	 *        annotation="urn:vanatta:slot kind='LENGTH' bound='POSITIVE' otherwise='0.5'"
	 * @generated
	 */
	Expression getLength();

	/**
	 * Sets the value of the '{@link org.vanatta.model.design.DipoleShape#getLength <em>Length</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Length</em>' attribute.
	 * @see #getLength()
	 * @generated
	 */
	void setLength(Expression value);

	/**
	 * Returns the value of the '<em><b>Axis X</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The x part of the direction, in the frame of the element: z points outward.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Axis X</em>' attribute.
	 * @see #setAxisX(Expression)
	 * @see org.vanatta.model.design.DesignPackage#getDipoleShape_AxisX()
	 * @model dataType="org.vanatta.model.design.Expression"
	 *        annotation="urn:vanatta:slot kind='NUMBER' otherwise='0'"
	 * @generated
	 */
	Expression getAxisX();

	/**
	 * Sets the value of the '{@link org.vanatta.model.design.DipoleShape#getAxisX <em>Axis X</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Axis X</em>' attribute.
	 * @see #getAxisX()
	 * @generated
	 */
	void setAxisX(Expression value);

	/**
	 * Returns the value of the '<em><b>Axis Y</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The y part of the direction, in the frame of the element: z points outward.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Axis Y</em>' attribute.
	 * @see #setAxisY(Expression)
	 * @see org.vanatta.model.design.DesignPackage#getDipoleShape_AxisY()
	 * @model dataType="org.vanatta.model.design.Expression"
	 *        annotation="urn:vanatta:slot kind='NUMBER' otherwise='1'"
	 * @generated
	 */
	Expression getAxisY();

	/**
	 * Sets the value of the '{@link org.vanatta.model.design.DipoleShape#getAxisY <em>Axis Y</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Axis Y</em>' attribute.
	 * @see #getAxisY()
	 * @generated
	 */
	void setAxisY(Expression value);

	/**
	 * Returns the value of the '<em><b>Axis Z</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The z part of the direction, in the frame of the element: z points outward.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Axis Z</em>' attribute.
	 * @see #setAxisZ(Expression)
	 * @see org.vanatta.model.design.DesignPackage#getDipoleShape_AxisZ()
	 * @model dataType="org.vanatta.model.design.Expression"
	 *        annotation="urn:vanatta:slot kind='NUMBER' otherwise='0'"
	 * @generated
	 */
	Expression getAxisZ();

	/**
	 * Sets the value of the '{@link org.vanatta.model.design.DipoleShape#getAxisZ <em>Axis Z</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Axis Z</em>' attribute.
	 * @see #getAxisZ()
	 * @generated
	 */
	void setAxisZ(Expression value);

} // DipoleShape
