/**
 */
package org.vanatta.model.design;

import org.eclipse.emf.ecore.EObject;

import org.vanatta.model.expression.Expression;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Centre Stub</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * The stub on an element that is its own mate.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.vanatta.model.design.CentreStub#getEnd <em>End</em>}</li>
 *   <li>{@link org.vanatta.model.design.CentreStub#getLength <em>Length</em>}</li>
 *   <li>{@link org.vanatta.model.design.CentreStub#getZ0 <em>Z0</em>}</li>
 * </ul>
 *
 * @see org.vanatta.model.design.DesignPackage#getCentreStub()
 * @model
 * @generated
 */
public interface CentreStub extends EObject {
	/**
	 * Returns the value of the '<em><b>End</b></em>' attribute.
	 * The literals are from the enumeration {@link org.vanatta.model.design.StubEnd}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * How the stub ends. In phase is open with straight lines and shorted with crossed ones.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>End</em>' attribute.
	 * @see org.vanatta.model.design.StubEnd
	 * @see #setEnd(StubEnd)
	 * @see org.vanatta.model.design.DesignPackage#getCentreStub_End()
	 * @model
	 * @generated
	 */
	StubEnd getEnd();

	/**
	 * Sets the value of the '{@link org.vanatta.model.design.CentreStub#getEnd <em>End</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>End</em>' attribute.
	 * @see org.vanatta.model.design.StubEnd
	 * @see #getEnd()
	 * @generated
	 */
	void setEnd(StubEnd value);

	/**
	 * Returns the value of the '<em><b>Length</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The length of the stub. Empty is half the common line.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Length</em>' attribute.
	 * @see #setLength(Expression)
	 * @see org.vanatta.model.design.DesignPackage#getCentreStub_Length()
	 * @model dataType="org.vanatta.model.design.Expression"
	 *        annotation="urn:vanatta:slot kind='LENGTH' bound='NOT_NEGATIVE'"
	 * @generated
	 */
	Expression getLength();

	/**
	 * Sets the value of the '{@link org.vanatta.model.design.CentreStub#getLength <em>Length</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Length</em>' attribute.
	 * @see #getLength()
	 * @generated
	 */
	void setLength(Expression value);

	/**
	 * Returns the value of the '<em><b>Z0</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The characteristic impedance. Empty is that of the common line.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Z0</em>' attribute.
	 * @see #setZ0(Expression)
	 * @see org.vanatta.model.design.DesignPackage#getCentreStub_Z0()
	 * @model dataType="org.vanatta.model.design.Expression"
	 *        annotation="urn:vanatta:slot kind='IMPEDANCE' bound='POSITIVE'"
	 * @generated
	 */
	Expression getZ0();

	/**
	 * Sets the value of the '{@link org.vanatta.model.design.CentreStub#getZ0 <em>Z0</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Z0</em>' attribute.
	 * @see #getZ0()
	 * @generated
	 */
	void setZ0(Expression value);

} // CentreStub
