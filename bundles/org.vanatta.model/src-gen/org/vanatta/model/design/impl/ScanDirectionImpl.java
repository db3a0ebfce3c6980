/**
 */
package org.vanatta.model.design.impl;

import org.eclipse.emf.common.notify.Notification;

import org.eclipse.emf.ecore.EClass;

import org.eclipse.emf.ecore.impl.ENotificationImpl;
import org.eclipse.emf.ecore.impl.MinimalEObjectImpl;

import org.vanatta.model.design.DesignPackage;
import org.vanatta.model.design.ScanDirection;

import org.vanatta.model.expression.Expression;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Scan Direction</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.vanatta.model.design.impl.ScanDirectionImpl#getTheta <em>Theta</em>}</li>
 *   <li>{@link org.vanatta.model.design.impl.ScanDirectionImpl#getPhi <em>Phi</em>}</li>
 *   <li>{@link org.vanatta.model.design.impl.ScanDirectionImpl#getPsi <em>Psi</em>}</li>
 * </ul>
 *
 * @generated
 */
public class ScanDirectionImpl extends MinimalEObjectImpl.Container implements ScanDirection {
	/**
	 * The default value of the '{@link #getTheta() <em>Theta</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getTheta()
	 * @generated
	 * @ordered
	 */
	protected static final Expression THETA_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getTheta() <em>Theta</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getTheta()
	 * @generated
	 * @ordered
	 */
	protected Expression theta = THETA_EDEFAULT;

	/**
	 * The default value of the '{@link #getPhi() <em>Phi</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getPhi()
	 * @generated
	 * @ordered
	 */
	protected static final Expression PHI_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getPhi() <em>Phi</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getPhi()
	 * @generated
	 * @ordered
	 */
	protected Expression phi = PHI_EDEFAULT;

	/**
	 * The default value of the '{@link #getPsi() <em>Psi</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getPsi()
	 * @generated
	 * @ordered
	 */
	protected static final Expression PSI_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getPsi() <em>Psi</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getPsi()
	 * @generated
	 * @ordered
	 */
	protected Expression psi = PSI_EDEFAULT;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected ScanDirectionImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return DesignPackage.Literals.SCAN_DIRECTION;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Expression getTheta() {
		return theta;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setTheta(Expression newTheta) {
		Expression oldTheta = theta;
		theta = newTheta;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, DesignPackage.SCAN_DIRECTION__THETA, oldTheta, theta));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Expression getPhi() {
		return phi;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setPhi(Expression newPhi) {
		Expression oldPhi = phi;
		phi = newPhi;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, DesignPackage.SCAN_DIRECTION__PHI, oldPhi, phi));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Expression getPsi() {
		return psi;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setPsi(Expression newPsi) {
		Expression oldPsi = psi;
		psi = newPsi;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, DesignPackage.SCAN_DIRECTION__PSI, oldPsi, psi));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Object eGet(int featureID, boolean resolve, boolean coreType) {
		switch (featureID) {
			case DesignPackage.SCAN_DIRECTION__THETA:
				return getTheta();
			case DesignPackage.SCAN_DIRECTION__PHI:
				return getPhi();
			case DesignPackage.SCAN_DIRECTION__PSI:
				return getPsi();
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
			case DesignPackage.SCAN_DIRECTION__THETA:
				setTheta((Expression)newValue);
				return;
			case DesignPackage.SCAN_DIRECTION__PHI:
				setPhi((Expression)newValue);
				return;
			case DesignPackage.SCAN_DIRECTION__PSI:
				setPsi((Expression)newValue);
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
			case DesignPackage.SCAN_DIRECTION__THETA:
				setTheta(THETA_EDEFAULT);
				return;
			case DesignPackage.SCAN_DIRECTION__PHI:
				setPhi(PHI_EDEFAULT);
				return;
			case DesignPackage.SCAN_DIRECTION__PSI:
				setPsi(PSI_EDEFAULT);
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
			case DesignPackage.SCAN_DIRECTION__THETA:
				return THETA_EDEFAULT == null ? theta != null : !THETA_EDEFAULT.equals(theta);
			case DesignPackage.SCAN_DIRECTION__PHI:
				return PHI_EDEFAULT == null ? phi != null : !PHI_EDEFAULT.equals(phi);
			case DesignPackage.SCAN_DIRECTION__PSI:
				return PSI_EDEFAULT == null ? psi != null : !PSI_EDEFAULT.equals(psi);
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
		result.append(" (theta: ");
		result.append(theta);
		result.append(", phi: ");
		result.append(phi);
		result.append(", psi: ");
		result.append(psi);
		result.append(')');
		return result.toString();
	}

} //ScanDirectionImpl
