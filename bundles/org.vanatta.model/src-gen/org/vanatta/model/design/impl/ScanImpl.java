/**
 */
package org.vanatta.model.design.impl;

import java.util.Collection;

import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.common.notify.NotificationChain;

import org.eclipse.emf.common.util.EList;

import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.InternalEObject;

import org.eclipse.emf.ecore.impl.ENotificationImpl;
import org.eclipse.emf.ecore.impl.MinimalEObjectImpl;

import org.eclipse.emf.ecore.util.EObjectContainmentEList;
import org.eclipse.emf.ecore.util.InternalEList;

import org.vanatta.model.design.DesignPackage;
import org.vanatta.model.design.PolarizationKind;
import org.vanatta.model.design.Scan;
import org.vanatta.model.design.ScanDirection;

import org.vanatta.model.expression.Expression;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Scan</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.vanatta.model.design.impl.ScanImpl#getThetaFrom <em>Theta From</em>}</li>
 *   <li>{@link org.vanatta.model.design.impl.ScanImpl#getThetaTo <em>Theta To</em>}</li>
 *   <li>{@link org.vanatta.model.design.impl.ScanImpl#getThetaStep <em>Theta Step</em>}</li>
 *   <li>{@link org.vanatta.model.design.impl.ScanImpl#getPhi <em>Phi</em>}</li>
 *   <li>{@link org.vanatta.model.design.impl.ScanImpl#getPolarization <em>Polarization</em>}</li>
 *   <li>{@link org.vanatta.model.design.impl.ScanImpl#getPsi <em>Psi</em>}</li>
 *   <li>{@link org.vanatta.model.design.impl.ScanImpl#getDirections <em>Directions</em>}</li>
 * </ul>
 *
 * @generated
 */
public class ScanImpl extends MinimalEObjectImpl.Container implements Scan {
	/**
	 * The default value of the '{@link #getThetaFrom() <em>Theta From</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getThetaFrom()
	 * @generated
	 * @ordered
	 */
	protected static final Expression THETA_FROM_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getThetaFrom() <em>Theta From</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getThetaFrom()
	 * @generated
	 * @ordered
	 */
	protected Expression thetaFrom = THETA_FROM_EDEFAULT;

	/**
	 * The default value of the '{@link #getThetaTo() <em>Theta To</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getThetaTo()
	 * @generated
	 * @ordered
	 */
	protected static final Expression THETA_TO_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getThetaTo() <em>Theta To</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getThetaTo()
	 * @generated
	 * @ordered
	 */
	protected Expression thetaTo = THETA_TO_EDEFAULT;

	/**
	 * The default value of the '{@link #getThetaStep() <em>Theta Step</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getThetaStep()
	 * @generated
	 * @ordered
	 */
	protected static final Expression THETA_STEP_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getThetaStep() <em>Theta Step</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getThetaStep()
	 * @generated
	 * @ordered
	 */
	protected Expression thetaStep = THETA_STEP_EDEFAULT;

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
	 * The default value of the '{@link #getPolarization() <em>Polarization</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getPolarization()
	 * @generated
	 * @ordered
	 */
	protected static final PolarizationKind POLARIZATION_EDEFAULT = PolarizationKind.LINEAR;

	/**
	 * The cached value of the '{@link #getPolarization() <em>Polarization</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getPolarization()
	 * @generated
	 * @ordered
	 */
	protected PolarizationKind polarization = POLARIZATION_EDEFAULT;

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
	 * The cached value of the '{@link #getDirections() <em>Directions</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getDirections()
	 * @generated
	 * @ordered
	 */
	protected EList<ScanDirection> directions;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected ScanImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return DesignPackage.Literals.SCAN;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Expression getThetaFrom() {
		return thetaFrom;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setThetaFrom(Expression newThetaFrom) {
		Expression oldThetaFrom = thetaFrom;
		thetaFrom = newThetaFrom;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, DesignPackage.SCAN__THETA_FROM, oldThetaFrom, thetaFrom));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Expression getThetaTo() {
		return thetaTo;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setThetaTo(Expression newThetaTo) {
		Expression oldThetaTo = thetaTo;
		thetaTo = newThetaTo;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, DesignPackage.SCAN__THETA_TO, oldThetaTo, thetaTo));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Expression getThetaStep() {
		return thetaStep;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setThetaStep(Expression newThetaStep) {
		Expression oldThetaStep = thetaStep;
		thetaStep = newThetaStep;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, DesignPackage.SCAN__THETA_STEP, oldThetaStep, thetaStep));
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
			eNotify(new ENotificationImpl(this, Notification.SET, DesignPackage.SCAN__PHI, oldPhi, phi));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public PolarizationKind getPolarization() {
		return polarization;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setPolarization(PolarizationKind newPolarization) {
		PolarizationKind oldPolarization = polarization;
		polarization = newPolarization == null ? POLARIZATION_EDEFAULT : newPolarization;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, DesignPackage.SCAN__POLARIZATION, oldPolarization, polarization));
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
			eNotify(new ENotificationImpl(this, Notification.SET, DesignPackage.SCAN__PSI, oldPsi, psi));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<ScanDirection> getDirections() {
		if (directions == null) {
			directions = new EObjectContainmentEList<ScanDirection>(ScanDirection.class, this, DesignPackage.SCAN__DIRECTIONS);
		}
		return directions;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public NotificationChain eInverseRemove(InternalEObject otherEnd, int featureID, NotificationChain msgs) {
		switch (featureID) {
			case DesignPackage.SCAN__DIRECTIONS:
				return ((InternalEList<?>)getDirections()).basicRemove(otherEnd, msgs);
		}
		return super.eInverseRemove(otherEnd, featureID, msgs);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Object eGet(int featureID, boolean resolve, boolean coreType) {
		switch (featureID) {
			case DesignPackage.SCAN__THETA_FROM:
				return getThetaFrom();
			case DesignPackage.SCAN__THETA_TO:
				return getThetaTo();
			case DesignPackage.SCAN__THETA_STEP:
				return getThetaStep();
			case DesignPackage.SCAN__PHI:
				return getPhi();
			case DesignPackage.SCAN__POLARIZATION:
				return getPolarization();
			case DesignPackage.SCAN__PSI:
				return getPsi();
			case DesignPackage.SCAN__DIRECTIONS:
				return getDirections();
		}
		return super.eGet(featureID, resolve, coreType);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@SuppressWarnings("unchecked")
	@Override
	public void eSet(int featureID, Object newValue) {
		switch (featureID) {
			case DesignPackage.SCAN__THETA_FROM:
				setThetaFrom((Expression)newValue);
				return;
			case DesignPackage.SCAN__THETA_TO:
				setThetaTo((Expression)newValue);
				return;
			case DesignPackage.SCAN__THETA_STEP:
				setThetaStep((Expression)newValue);
				return;
			case DesignPackage.SCAN__PHI:
				setPhi((Expression)newValue);
				return;
			case DesignPackage.SCAN__POLARIZATION:
				setPolarization((PolarizationKind)newValue);
				return;
			case DesignPackage.SCAN__PSI:
				setPsi((Expression)newValue);
				return;
			case DesignPackage.SCAN__DIRECTIONS:
				getDirections().clear();
				getDirections().addAll((Collection<? extends ScanDirection>)newValue);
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
			case DesignPackage.SCAN__THETA_FROM:
				setThetaFrom(THETA_FROM_EDEFAULT);
				return;
			case DesignPackage.SCAN__THETA_TO:
				setThetaTo(THETA_TO_EDEFAULT);
				return;
			case DesignPackage.SCAN__THETA_STEP:
				setThetaStep(THETA_STEP_EDEFAULT);
				return;
			case DesignPackage.SCAN__PHI:
				setPhi(PHI_EDEFAULT);
				return;
			case DesignPackage.SCAN__POLARIZATION:
				setPolarization(POLARIZATION_EDEFAULT);
				return;
			case DesignPackage.SCAN__PSI:
				setPsi(PSI_EDEFAULT);
				return;
			case DesignPackage.SCAN__DIRECTIONS:
				getDirections().clear();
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
			case DesignPackage.SCAN__THETA_FROM:
				return THETA_FROM_EDEFAULT == null ? thetaFrom != null : !THETA_FROM_EDEFAULT.equals(thetaFrom);
			case DesignPackage.SCAN__THETA_TO:
				return THETA_TO_EDEFAULT == null ? thetaTo != null : !THETA_TO_EDEFAULT.equals(thetaTo);
			case DesignPackage.SCAN__THETA_STEP:
				return THETA_STEP_EDEFAULT == null ? thetaStep != null : !THETA_STEP_EDEFAULT.equals(thetaStep);
			case DesignPackage.SCAN__PHI:
				return PHI_EDEFAULT == null ? phi != null : !PHI_EDEFAULT.equals(phi);
			case DesignPackage.SCAN__POLARIZATION:
				return polarization != POLARIZATION_EDEFAULT;
			case DesignPackage.SCAN__PSI:
				return PSI_EDEFAULT == null ? psi != null : !PSI_EDEFAULT.equals(psi);
			case DesignPackage.SCAN__DIRECTIONS:
				return directions != null && !directions.isEmpty();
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
		result.append(" (thetaFrom: ");
		result.append(thetaFrom);
		result.append(", thetaTo: ");
		result.append(thetaTo);
		result.append(", thetaStep: ");
		result.append(thetaStep);
		result.append(", phi: ");
		result.append(phi);
		result.append(", polarization: ");
		result.append(polarization);
		result.append(", psi: ");
		result.append(psi);
		result.append(')');
		return result.toString();
	}

} //ScanImpl
