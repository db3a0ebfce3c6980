/**
 */
package org.vanatta.model.design.impl;

import org.eclipse.emf.common.notify.Notification;

import org.eclipse.emf.ecore.EClass;

import org.eclipse.emf.ecore.impl.ENotificationImpl;

import org.vanatta.model.design.DesignPackage;
import org.vanatta.model.design.DipoleTemplate;

import org.vanatta.model.expression.Expression;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Dipole Template</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.vanatta.model.design.impl.DipoleTemplateImpl#isCrossed <em>Crossed</em>}</li>
 *   <li>{@link org.vanatta.model.design.impl.DipoleTemplateImpl#getCrossGap <em>Cross Gap</em>}</li>
 *   <li>{@link org.vanatta.model.design.impl.DipoleTemplateImpl#isSwapPolarization <em>Swap Polarization</em>}</li>
 * </ul>
 *
 * @generated
 */
public class DipoleTemplateImpl extends DipoleShapeImpl implements DipoleTemplate {
	/**
	 * The default value of the '{@link #isCrossed() <em>Crossed</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isCrossed()
	 * @generated
	 * @ordered
	 */
	protected static final boolean CROSSED_EDEFAULT = false;

	/**
	 * The cached value of the '{@link #isCrossed() <em>Crossed</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isCrossed()
	 * @generated
	 * @ordered
	 */
	protected boolean crossed = CROSSED_EDEFAULT;

	/**
	 * The default value of the '{@link #getCrossGap() <em>Cross Gap</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getCrossGap()
	 * @generated
	 * @ordered
	 */
	protected static final Expression CROSS_GAP_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getCrossGap() <em>Cross Gap</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getCrossGap()
	 * @generated
	 * @ordered
	 */
	protected Expression crossGap = CROSS_GAP_EDEFAULT;

	/**
	 * The default value of the '{@link #isSwapPolarization() <em>Swap Polarization</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isSwapPolarization()
	 * @generated
	 * @ordered
	 */
	protected static final boolean SWAP_POLARIZATION_EDEFAULT = false;

	/**
	 * The cached value of the '{@link #isSwapPolarization() <em>Swap Polarization</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isSwapPolarization()
	 * @generated
	 * @ordered
	 */
	protected boolean swapPolarization = SWAP_POLARIZATION_EDEFAULT;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected DipoleTemplateImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return DesignPackage.Literals.DIPOLE_TEMPLATE;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isCrossed() {
		return crossed;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setCrossed(boolean newCrossed) {
		boolean oldCrossed = crossed;
		crossed = newCrossed;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, DesignPackage.DIPOLE_TEMPLATE__CROSSED, oldCrossed, crossed));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Expression getCrossGap() {
		return crossGap;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setCrossGap(Expression newCrossGap) {
		Expression oldCrossGap = crossGap;
		crossGap = newCrossGap;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, DesignPackage.DIPOLE_TEMPLATE__CROSS_GAP, oldCrossGap, crossGap));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isSwapPolarization() {
		return swapPolarization;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setSwapPolarization(boolean newSwapPolarization) {
		boolean oldSwapPolarization = swapPolarization;
		swapPolarization = newSwapPolarization;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, DesignPackage.DIPOLE_TEMPLATE__SWAP_POLARIZATION, oldSwapPolarization, swapPolarization));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Object eGet(int featureID, boolean resolve, boolean coreType) {
		switch (featureID) {
			case DesignPackage.DIPOLE_TEMPLATE__CROSSED:
				return isCrossed();
			case DesignPackage.DIPOLE_TEMPLATE__CROSS_GAP:
				return getCrossGap();
			case DesignPackage.DIPOLE_TEMPLATE__SWAP_POLARIZATION:
				return isSwapPolarization();
		}
		return super.eGet(featureID, resolve, coreType);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void eSet(int featureID, Object newValue) {
		switch (featureID) {
			case DesignPackage.DIPOLE_TEMPLATE__CROSSED:
				setCrossed((Boolean)newValue);
				return;
			case DesignPackage.DIPOLE_TEMPLATE__CROSS_GAP:
				setCrossGap((Expression)newValue);
				return;
			case DesignPackage.DIPOLE_TEMPLATE__SWAP_POLARIZATION:
				setSwapPolarization((Boolean)newValue);
				return;
		}
		super.eSet(featureID, newValue);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void eUnset(int featureID) {
		switch (featureID) {
			case DesignPackage.DIPOLE_TEMPLATE__CROSSED:
				setCrossed(CROSSED_EDEFAULT);
				return;
			case DesignPackage.DIPOLE_TEMPLATE__CROSS_GAP:
				setCrossGap(CROSS_GAP_EDEFAULT);
				return;
			case DesignPackage.DIPOLE_TEMPLATE__SWAP_POLARIZATION:
				setSwapPolarization(SWAP_POLARIZATION_EDEFAULT);
				return;
		}
		super.eUnset(featureID);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean eIsSet(int featureID) {
		switch (featureID) {
			case DesignPackage.DIPOLE_TEMPLATE__CROSSED:
				return crossed != CROSSED_EDEFAULT;
			case DesignPackage.DIPOLE_TEMPLATE__CROSS_GAP:
				return CROSS_GAP_EDEFAULT == null ? crossGap != null : !CROSS_GAP_EDEFAULT.equals(crossGap);
			case DesignPackage.DIPOLE_TEMPLATE__SWAP_POLARIZATION:
				return swapPolarization != SWAP_POLARIZATION_EDEFAULT;
		}
		return super.eIsSet(featureID);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String toString() {
		if (eIsProxy()) return super.toString();

		StringBuilder result = new StringBuilder(super.toString());
		result.append(" (crossed: ");
		result.append(crossed);
		result.append(", crossGap: ");
		result.append(crossGap);
		result.append(", swapPolarization: ");
		result.append(swapPolarization);
		result.append(')');
		return result.toString();
	}

} //DipoleTemplateImpl
