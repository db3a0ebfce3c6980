/**
 */
package org.vanatta.model.design;

import org.vanatta.model.expression.Expression;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Dipole Template</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * The dipole that an array repeats.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.vanatta.model.design.DipoleTemplate#isCrossed <em>Crossed</em>}</li>
 *   <li>{@link org.vanatta.model.design.DipoleTemplate#getCrossGap <em>Cross Gap</em>}</li>
 *   <li>{@link org.vanatta.model.design.DipoleTemplate#isSwapPolarization <em>Swap Polarization</em>}</li>
 * </ul>
 *
 * @see org.vanatta.model.design.DesignPackage#getDipoleTemplate()
 * @model
 * @generated
 */
public interface DipoleTemplate extends DipoleShape {
	/**
	 * Returns the value of the '<em><b>Crossed</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Adds a second dipole at a right angle, for the other polarisation.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Crossed</em>' attribute.
	 * @see #setCrossed(boolean)
	 * @see org.vanatta.model.design.DesignPackage#getDipoleTemplate_Crossed()
	 * @model
	 * @generated
	 */
	boolean isCrossed();

	/**
	 * Sets the value of the '{@link org.vanatta.model.design.DipoleTemplate#isCrossed <em>Crossed</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Crossed</em>' attribute.
	 * @see #isCrossed()
	 * @generated
	 */
	void setCrossed(boolean value);

	/**
	 * Returns the value of the '<em><b>Cross Gap</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * How far the second dipole stands in front of the first. Empty is five wire radii.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Cross Gap</em>' attribute.
	 * @see #setCrossGap(Expression)
	 * @see org.vanatta.model.design.DesignPackage#getDipoleTemplate_CrossGap()
	 * @model dataType="org.vanatta.model.design.Expression"
	 *        annotation="urn:vanatta:slot kind='LENGTH' bound='POSITIVE'"
	 * @generated
	 */
	Expression getCrossGap();

	/**
	 * Sets the value of the '{@link org.vanatta.model.design.DipoleTemplate#getCrossGap <em>Cross Gap</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Cross Gap</em>' attribute.
	 * @see #getCrossGap()
	 * @generated
	 */
	void setCrossGap(Expression value);

	/**
	 * Returns the value of the '<em><b>Swap Polarization</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Joins each crossed dipole to the other polarisation of its mate.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Swap Polarization</em>' attribute.
	 * @see #setSwapPolarization(boolean)
	 * @see org.vanatta.model.design.DesignPackage#getDipoleTemplate_SwapPolarization()
	 * @model
	 * @generated
	 */
	boolean isSwapPolarization();

	/**
	 * Sets the value of the '{@link org.vanatta.model.design.DipoleTemplate#isSwapPolarization <em>Swap Polarization</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Swap Polarization</em>' attribute.
	 * @see #isSwapPolarization()
	 * @generated
	 */
	void setSwapPolarization(boolean value);

} // DipoleTemplate
