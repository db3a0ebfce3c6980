/**
 */
package org.vanatta.model.design.impl;

import org.eclipse.emf.common.notify.Notification;

import org.eclipse.emf.ecore.EClass;

import org.eclipse.emf.ecore.impl.ENotificationImpl;

import org.vanatta.model.design.DesignPackage;
import org.vanatta.model.design.FixedImpedance;

import org.vanatta.model.expression.Expression;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Fixed Impedance</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.vanatta.model.design.impl.FixedImpedanceImpl#getResistance <em>Resistance</em>}</li>
 *   <li>{@link org.vanatta.model.design.impl.FixedImpedanceImpl#getReactance <em>Reactance</em>}</li>
 * </ul>
 *
 * @generated
 */
public class FixedImpedanceImpl extends LoadImpl implements FixedImpedance {
	/**
	 * The default value of the '{@link #getResistance() <em>Resistance</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getResistance()
	 * @generated
	 * @ordered
	 */
	protected static final Expression RESISTANCE_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getResistance() <em>Resistance</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getResistance()
	 * @generated
	 * @ordered
	 */
	protected Expression resistance = RESISTANCE_EDEFAULT;

	/**
	 * The default value of the '{@link #getReactance() <em>Reactance</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getReactance()
	 * @generated
	 * @ordered
	 */
	protected static final Expression REACTANCE_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getReactance() <em>Reactance</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getReactance()
	 * @generated
	 * @ordered
	 */
	protected Expression reactance = REACTANCE_EDEFAULT;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected FixedImpedanceImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return DesignPackage.Literals.FIXED_IMPEDANCE;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Expression getResistance() {
		return resistance;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setResistance(Expression newResistance) {
		Expression oldResistance = resistance;
		resistance = newResistance;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, DesignPackage.FIXED_IMPEDANCE__RESISTANCE, oldResistance, resistance));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Expression getReactance() {
		return reactance;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setReactance(Expression newReactance) {
		Expression oldReactance = reactance;
		reactance = newReactance;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, DesignPackage.FIXED_IMPEDANCE__REACTANCE, oldReactance, reactance));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Object eGet(int featureID, boolean resolve, boolean coreType) {
		switch (featureID) {
			case DesignPackage.FIXED_IMPEDANCE__RESISTANCE:
				return getResistance();
			case DesignPackage.FIXED_IMPEDANCE__REACTANCE:
				return getReactance();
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
			case DesignPackage.FIXED_IMPEDANCE__RESISTANCE:
				setResistance((Expression)newValue);
				return;
			case DesignPackage.FIXED_IMPEDANCE__REACTANCE:
				setReactance((Expression)newValue);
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
			case DesignPackage.FIXED_IMPEDANCE__RESISTANCE:
				setResistance(RESISTANCE_EDEFAULT);
				return;
			case DesignPackage.FIXED_IMPEDANCE__REACTANCE:
				setReactance(REACTANCE_EDEFAULT);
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
			case DesignPackage.FIXED_IMPEDANCE__RESISTANCE:
				return RESISTANCE_EDEFAULT == null ? resistance != null : !RESISTANCE_EDEFAULT.equals(resistance);
			case DesignPackage.FIXED_IMPEDANCE__REACTANCE:
				return REACTANCE_EDEFAULT == null ? reactance != null : !REACTANCE_EDEFAULT.equals(reactance);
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
		result.append(" (resistance: ");
		result.append(resistance);
		result.append(", reactance: ");
		result.append(reactance);
		result.append(')');
		return result.toString();
	}

} //FixedImpedanceImpl
