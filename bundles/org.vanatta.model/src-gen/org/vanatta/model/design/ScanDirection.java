/**
 */
package org.vanatta.model.design;

import org.eclipse.emf.ecore.EObject;

import org.vanatta.model.expression.Expression;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Scan Direction</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * One direction of incidence.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.vanatta.model.design.ScanDirection#getTheta <em>Theta</em>}</li>
 *   <li>{@link org.vanatta.model.design.ScanDirection#getPhi <em>Phi</em>}</li>
 *   <li>{@link org.vanatta.model.design.ScanDirection#getPsi <em>Psi</em>}</li>
 * </ul>
 *
 * @see org.vanatta.model.design.DesignPackage#getScanDirection()
 * @model
 * @generated
 */
public interface ScanDirection extends EObject {
	/**
	 * Returns the value of the '<em><b>Theta</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The angle from +z.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Theta</em>' attribute.
	 * @see #setTheta(Expression)
	 * @see org.vanatta.model.design.DesignPackage#getScanDirection_Theta()
	 * @model dataType="org.vanatta.model.design.Expression"
	 *        annotation="urn:vanatta:slot kind='ANGLE' otherwise='0'"
	 * @generated
	 */
	Expression getTheta();

	/**
	 * Sets the value of the '{@link org.vanatta.model.design.ScanDirection#getTheta <em>Theta</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Theta</em>' attribute.
	 * @see #getTheta()
	 * @generated
	 */
	void setTheta(Expression value);

	/**
	 * Returns the value of the '<em><b>Phi</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The angle from +x. Empty is the plane of the scan.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Phi</em>' attribute.
	 * @see #setPhi(Expression)
	 * @see org.vanatta.model.design.DesignPackage#getScanDirection_Phi()
	 * @model dataType="org.vanatta.model.design.Expression"
	 *        annotation="urn:vanatta:slot kind='ANGLE'"
	 * @generated
	 */
	Expression getPhi();

	/**
	 * Sets the value of the '{@link org.vanatta.model.design.ScanDirection#getPhi <em>Phi</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Phi</em>' attribute.
	 * @see #getPhi()
	 * @generated
	 */
	void setPhi(Expression value);

	/**
	 * Returns the value of the '<em><b>Psi</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The angle of a linear field. Empty is that of the scan.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Psi</em>' attribute.
	 * @see #setPsi(Expression)
	 * @see org.vanatta.model.design.DesignPackage#getScanDirection_Psi()
	 * @model dataType="org.vanatta.model.design.Expression"
	 *        annotation="urn:vanatta:slot kind='ANGLE'"
	 * @generated
	 */
	Expression getPsi();

	/**
	 * Sets the value of the '{@link org.vanatta.model.design.ScanDirection#getPsi <em>Psi</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Psi</em>' attribute.
	 * @see #getPsi()
	 * @generated
	 */
	void setPsi(Expression value);

} // ScanDirection
