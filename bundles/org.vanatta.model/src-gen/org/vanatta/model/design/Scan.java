/**
 */
package org.vanatta.model.design;

import org.eclipse.emf.common.util.EList;

import org.eclipse.emf.ecore.EObject;

import org.vanatta.model.expression.Expression;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Scan</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * The plane waves over which the metrics are taken.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.vanatta.model.design.Scan#getThetaFrom <em>Theta From</em>}</li>
 *   <li>{@link org.vanatta.model.design.Scan#getThetaTo <em>Theta To</em>}</li>
 *   <li>{@link org.vanatta.model.design.Scan#getThetaStep <em>Theta Step</em>}</li>
 *   <li>{@link org.vanatta.model.design.Scan#getPhi <em>Phi</em>}</li>
 *   <li>{@link org.vanatta.model.design.Scan#getPolarization <em>Polarization</em>}</li>
 *   <li>{@link org.vanatta.model.design.Scan#getPsi <em>Psi</em>}</li>
 *   <li>{@link org.vanatta.model.design.Scan#getDirections <em>Directions</em>}</li>
 * </ul>
 *
 * @see org.vanatta.model.design.DesignPackage#getScan()
 * @model
 * @generated
 */
public interface Scan extends EObject {
	/**
	 * Returns the value of the '<em><b>Theta From</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The first angle from +z. A negative one lies at phi + 180 degrees.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Theta From</em>' attribute.
	 * @see #setThetaFrom(Expression)
	 * @see org.vanatta.model.design.DesignPackage#getScan_ThetaFrom()
	 * @model dataType="org.vanatta.model.design.Expression"
	 *        annotation="urn:vanatta:slot kind='ANGLE' otherwise='0'"
	 * @generated
	 */
	Expression getThetaFrom();

	/**
	 * Sets the value of the '{@link org.vanatta.model.design.Scan#getThetaFrom <em>Theta From</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Theta From</em>' attribute.
	 * @see #getThetaFrom()
	 * @generated
	 */
	void setThetaFrom(Expression value);

	/**
	 * Returns the value of the '<em><b>Theta To</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The last angle from +z.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Theta To</em>' attribute.
	 * @see #setThetaTo(Expression)
	 * @see org.vanatta.model.design.DesignPackage#getScan_ThetaTo()
	 * @model dataType="org.vanatta.model.design.Expression"
	 *        annotation="urn:vanatta:slot kind='ANGLE' otherwise='90'"
	 * @generated
	 */
	Expression getThetaTo();

	/**
	 * Sets the value of the '{@link org.vanatta.model.design.Scan#getThetaTo <em>Theta To</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Theta To</em>' attribute.
	 * @see #getThetaTo()
	 * @generated
	 */
	void setThetaTo(Expression value);

	/**
	 * Returns the value of the '<em><b>Theta Step</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The step between angles.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Theta Step</em>' attribute.
	 * @see #setThetaStep(Expression)
	 * @see org.vanatta.model.design.DesignPackage#getScan_ThetaStep()
	 * @model dataType="org.vanatta.model.design.Expression"
	 *        annotation="urn:vanatta:slot kind='ANGLE' otherwise='10'"
	 * @generated
	 */
	Expression getThetaStep();

	/**
	 * Sets the value of the '{@link org.vanatta.model.design.Scan#getThetaStep <em>Theta Step</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Theta Step</em>' attribute.
	 * @see #getThetaStep()
	 * @generated
	 */
	void setThetaStep(Expression value);

	/**
	 * Returns the value of the '<em><b>Phi</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The plane of the scan, from +x.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Phi</em>' attribute.
	 * @see #setPhi(Expression)
	 * @see org.vanatta.model.design.DesignPackage#getScan_Phi()
	 * @model dataType="org.vanatta.model.design.Expression"
	 *        annotation="urn:vanatta:slot kind='ANGLE' otherwise='0'"
	 * @generated
	 */
	Expression getPhi();

	/**
	 * Sets the value of the '{@link org.vanatta.model.design.Scan#getPhi <em>Phi</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Phi</em>' attribute.
	 * @see #getPhi()
	 * @generated
	 */
	void setPhi(Expression value);

	/**
	 * Returns the value of the '<em><b>Polarization</b></em>' attribute.
	 * The literals are from the enumeration {@link org.vanatta.model.design.PolarizationKind}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Linear, or circular with its sense.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Polarization</em>' attribute.
	 * @see org.vanatta.model.design.PolarizationKind
	 * @see #setPolarization(PolarizationKind)
	 * @see org.vanatta.model.design.DesignPackage#getScan_Polarization()
	 * @model
	 * @generated
	 */
	PolarizationKind getPolarization();

	/**
	 * Sets the value of the '{@link org.vanatta.model.design.Scan#getPolarization <em>Polarization</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Polarization</em>' attribute.
	 * @see org.vanatta.model.design.PolarizationKind
	 * @see #getPolarization()
	 * @generated
	 */
	void setPolarization(PolarizationKind value);

	/**
	 * Returns the value of the '<em><b>Psi</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The angle of a linear field: 0 lies in the plane of the scan, 90 across it.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Psi</em>' attribute.
	 * @see #setPsi(Expression)
	 * @see org.vanatta.model.design.DesignPackage#getScan_Psi()
	 * @model dataType="org.vanatta.model.design.Expression"
	 *        annotation="urn:vanatta:slot kind='ANGLE' otherwise='90'"
	 * @generated
	 */
	Expression getPsi();

	/**
	 * Sets the value of the '{@link org.vanatta.model.design.Scan#getPsi <em>Psi</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Psi</em>' attribute.
	 * @see #getPsi()
	 * @generated
	 */
	void setPsi(Expression value);

	/**
	 * Returns the value of the '<em><b>Directions</b></em>' containment reference list.
	 * The list contents are of type {@link org.vanatta.model.design.ScanDirection}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Directions that replace the range of angles.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Directions</em>' containment reference list.
	 * @see org.vanatta.model.design.DesignPackage#getScan_Directions()
	 * @model containment="true"
	 * @generated
	 */
	EList<ScanDirection> getDirections();

} // Scan
