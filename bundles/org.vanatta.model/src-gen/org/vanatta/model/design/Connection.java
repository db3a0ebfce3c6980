/**
 */
package org.vanatta.model.design;

import org.vanatta.model.expression.Expression;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Connection</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * A line between any two terminals. Empty values come from the common line of the array at its start.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.vanatta.model.design.Connection#getFrom <em>From</em>}</li>
 *   <li>{@link org.vanatta.model.design.Connection#getFromPosition <em>From Position</em>}</li>
 *   <li>{@link org.vanatta.model.design.Connection#getTo <em>To</em>}</li>
 *   <li>{@link org.vanatta.model.design.Connection#getToPosition <em>To Position</em>}</li>
 * </ul>
 *
 * @see org.vanatta.model.design.DesignPackage#getConnection()
 * @model
 * @generated
 */
public interface Connection extends Line {
	/**
	 * Returns the value of the '<em><b>From</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The element at the start: a number through the whole design, array.number, or the name of a wire.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>From</em>' attribute.
	 * @see #setFrom(String)
	 * @see org.vanatta.model.design.DesignPackage#getConnection_From()
	 * @model
	 * @generated
	 */
	String getFrom();

	/**
	 * Sets the value of the '{@link org.vanatta.model.design.Connection#getFrom <em>From</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>From</em>' attribute.
	 * @see #getFrom()
	 * @generated
	 */
	void setFrom(String value);

	/**
	 * Returns the value of the '<em><b>From Position</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The place along the wire, from 0 at its start to 1 at its end. Empty takes its terminals.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>From Position</em>' attribute.
	 * @see #setFromPosition(Expression)
	 * @see org.vanatta.model.design.DesignPackage#getConnection_FromPosition()
	 * @model dataType="org.vanatta.model.design.Expression"
	 *        annotation="urn:vanatta:slot kind='NUMBER' bound='FRACTION'"
	 * @generated
	 */
	Expression getFromPosition();

	/**
	 * Sets the value of the '{@link org.vanatta.model.design.Connection#getFromPosition <em>From Position</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>From Position</em>' attribute.
	 * @see #getFromPosition()
	 * @generated
	 */
	void setFromPosition(Expression value);

	/**
	 * Returns the value of the '<em><b>To</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The element at the end: a number through the whole design, array.number, or the name of a wire.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>To</em>' attribute.
	 * @see #setTo(String)
	 * @see org.vanatta.model.design.DesignPackage#getConnection_To()
	 * @model
	 * @generated
	 */
	String getTo();

	/**
	 * Sets the value of the '{@link org.vanatta.model.design.Connection#getTo <em>To</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>To</em>' attribute.
	 * @see #getTo()
	 * @generated
	 */
	void setTo(String value);

	/**
	 * Returns the value of the '<em><b>To Position</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The place along the wire, from 0 at its start to 1 at its end. Empty takes its terminals.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>To Position</em>' attribute.
	 * @see #setToPosition(Expression)
	 * @see org.vanatta.model.design.DesignPackage#getConnection_ToPosition()
	 * @model dataType="org.vanatta.model.design.Expression"
	 *        annotation="urn:vanatta:slot kind='NUMBER' bound='FRACTION'"
	 * @generated
	 */
	Expression getToPosition();

	/**
	 * Sets the value of the '{@link org.vanatta.model.design.Connection#getToPosition <em>To Position</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>To Position</em>' attribute.
	 * @see #getToPosition()
	 * @generated
	 */
	void setToPosition(Expression value);

} // Connection
