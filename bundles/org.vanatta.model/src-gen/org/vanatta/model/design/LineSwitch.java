/**
 */
package org.vanatta.model.design;

import org.vanatta.model.expression.Expression;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Line Switch</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * A switch in the line.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.vanatta.model.design.LineSwitch#getClosed <em>Closed</em>}</li>
 *   <li>{@link org.vanatta.model.design.LineSwitch#getOff <em>Off</em>}</li>
 * </ul>
 *
 * @see org.vanatta.model.design.DesignPackage#getLineSwitch()
 * @model
 * @generated
 */
public interface LineSwitch extends Part {
	/**
	 * Returns the value of the '<em><b>Closed</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * 0 turns the switch off; any other value lets the wave through.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Closed</em>' attribute.
	 * @see #setClosed(Expression)
	 * @see org.vanatta.model.design.DesignPackage#getLineSwitch_Closed()
	 * @model dataType="org.vanatta.model.design.Expression"
	 *        annotation="urn:vanatta:slot kind='NUMBER' otherwise='1'"
	 * @generated
	 */
	Expression getClosed();

	/**
	 * Sets the value of the '{@link org.vanatta.model.design.LineSwitch#getClosed <em>Closed</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Closed</em>' attribute.
	 * @see #getClosed()
	 * @generated
	 */
	void setClosed(Expression value);

	/**
	 * Returns the value of the '<em><b>Off</b></em>' attribute.
	 * The literals are from the enumeration {@link org.vanatta.model.design.SwitchOff}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * What both sides see while the switch is off.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Off</em>' attribute.
	 * @see org.vanatta.model.design.SwitchOff
	 * @see #setOff(SwitchOff)
	 * @see org.vanatta.model.design.DesignPackage#getLineSwitch_Off()
	 * @model
	 * @generated
	 */
	SwitchOff getOff();

	/**
	 * Sets the value of the '{@link org.vanatta.model.design.LineSwitch#getOff <em>Off</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Off</em>' attribute.
	 * @see org.vanatta.model.design.SwitchOff
	 * @see #getOff()
	 * @generated
	 */
	void setOff(SwitchOff value);

} // LineSwitch
