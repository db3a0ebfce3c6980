/**
 */
package org.vanatta.model.design.impl;

import org.eclipse.emf.common.notify.Notification;

import org.eclipse.emf.ecore.EClass;

import org.eclipse.emf.ecore.impl.ENotificationImpl;

import org.vanatta.model.design.Amplifier;
import org.vanatta.model.design.AmplifierDirection;
import org.vanatta.model.design.DesignPackage;

import org.vanatta.model.expression.Expression;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Amplifier</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.vanatta.model.design.impl.AmplifierImpl#getGain <em>Gain</em>}</li>
 *   <li>{@link org.vanatta.model.design.impl.AmplifierImpl#getPhase <em>Phase</em>}</li>
 *   <li>{@link org.vanatta.model.design.impl.AmplifierImpl#getDirection <em>Direction</em>}</li>
 *   <li>{@link org.vanatta.model.design.impl.AmplifierImpl#getBandLow <em>Band Low</em>}</li>
 *   <li>{@link org.vanatta.model.design.impl.AmplifierImpl#getBandHigh <em>Band High</em>}</li>
 * </ul>
 *
 * @generated
 */
public class AmplifierImpl extends PartImpl implements Amplifier {
	/**
	 * The default value of the '{@link #getGain() <em>Gain</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getGain()
	 * @generated
	 * @ordered
	 */
	protected static final Expression GAIN_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getGain() <em>Gain</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getGain()
	 * @generated
	 * @ordered
	 */
	protected Expression gain = GAIN_EDEFAULT;

	/**
	 * The default value of the '{@link #getPhase() <em>Phase</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getPhase()
	 * @generated
	 * @ordered
	 */
	protected static final Expression PHASE_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getPhase() <em>Phase</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getPhase()
	 * @generated
	 * @ordered
	 */
	protected Expression phase = PHASE_EDEFAULT;

	/**
	 * The default value of the '{@link #getDirection() <em>Direction</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getDirection()
	 * @generated
	 * @ordered
	 */
	protected static final AmplifierDirection DIRECTION_EDEFAULT = AmplifierDirection.BOTH;

	/**
	 * The cached value of the '{@link #getDirection() <em>Direction</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getDirection()
	 * @generated
	 * @ordered
	 */
	protected AmplifierDirection direction = DIRECTION_EDEFAULT;

	/**
	 * The default value of the '{@link #getBandLow() <em>Band Low</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getBandLow()
	 * @generated
	 * @ordered
	 */
	protected static final Expression BAND_LOW_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getBandLow() <em>Band Low</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getBandLow()
	 * @generated
	 * @ordered
	 */
	protected Expression bandLow = BAND_LOW_EDEFAULT;

	/**
	 * The default value of the '{@link #getBandHigh() <em>Band High</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getBandHigh()
	 * @generated
	 * @ordered
	 */
	protected static final Expression BAND_HIGH_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getBandHigh() <em>Band High</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getBandHigh()
	 * @generated
	 * @ordered
	 */
	protected Expression bandHigh = BAND_HIGH_EDEFAULT;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected AmplifierImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return DesignPackage.Literals.AMPLIFIER;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Expression getGain() {
		return gain;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setGain(Expression newGain) {
		Expression oldGain = gain;
		gain = newGain;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, DesignPackage.AMPLIFIER__GAIN, oldGain, gain));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Expression getPhase() {
		return phase;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setPhase(Expression newPhase) {
		Expression oldPhase = phase;
		phase = newPhase;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, DesignPackage.AMPLIFIER__PHASE, oldPhase, phase));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public AmplifierDirection getDirection() {
		return direction;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setDirection(AmplifierDirection newDirection) {
		AmplifierDirection oldDirection = direction;
		direction = newDirection == null ? DIRECTION_EDEFAULT : newDirection;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, DesignPackage.AMPLIFIER__DIRECTION, oldDirection, direction));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Expression getBandLow() {
		return bandLow;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setBandLow(Expression newBandLow) {
		Expression oldBandLow = bandLow;
		bandLow = newBandLow;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, DesignPackage.AMPLIFIER__BAND_LOW, oldBandLow, bandLow));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Expression getBandHigh() {
		return bandHigh;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setBandHigh(Expression newBandHigh) {
		Expression oldBandHigh = bandHigh;
		bandHigh = newBandHigh;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, DesignPackage.AMPLIFIER__BAND_HIGH, oldBandHigh, bandHigh));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Object eGet(int featureID, boolean resolve, boolean coreType) {
		switch (featureID) {
			case DesignPackage.AMPLIFIER__GAIN:
				return getGain();
			case DesignPackage.AMPLIFIER__PHASE:
				return getPhase();
			case DesignPackage.AMPLIFIER__DIRECTION:
				return getDirection();
			case DesignPackage.AMPLIFIER__BAND_LOW:
				return getBandLow();
			case DesignPackage.AMPLIFIER__BAND_HIGH:
				return getBandHigh();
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
			case DesignPackage.AMPLIFIER__GAIN:
				setGain((Expression)newValue);
				return;
			case DesignPackage.AMPLIFIER__PHASE:
				setPhase((Expression)newValue);
				return;
			case DesignPackage.AMPLIFIER__DIRECTION:
				setDirection((AmplifierDirection)newValue);
				return;
			case DesignPackage.AMPLIFIER__BAND_LOW:
				setBandLow((Expression)newValue);
				return;
			case DesignPackage.AMPLIFIER__BAND_HIGH:
				setBandHigh((Expression)newValue);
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
			case DesignPackage.AMPLIFIER__GAIN:
				setGain(GAIN_EDEFAULT);
				return;
			case DesignPackage.AMPLIFIER__PHASE:
				setPhase(PHASE_EDEFAULT);
				return;
			case DesignPackage.AMPLIFIER__DIRECTION:
				setDirection(DIRECTION_EDEFAULT);
				return;
			case DesignPackage.AMPLIFIER__BAND_LOW:
				setBandLow(BAND_LOW_EDEFAULT);
				return;
			case DesignPackage.AMPLIFIER__BAND_HIGH:
				setBandHigh(BAND_HIGH_EDEFAULT);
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
			case DesignPackage.AMPLIFIER__GAIN:
				return GAIN_EDEFAULT == null ? gain != null : !GAIN_EDEFAULT.equals(gain);
			case DesignPackage.AMPLIFIER__PHASE:
				return PHASE_EDEFAULT == null ? phase != null : !PHASE_EDEFAULT.equals(phase);
			case DesignPackage.AMPLIFIER__DIRECTION:
				return direction != DIRECTION_EDEFAULT;
			case DesignPackage.AMPLIFIER__BAND_LOW:
				return BAND_LOW_EDEFAULT == null ? bandLow != null : !BAND_LOW_EDEFAULT.equals(bandLow);
			case DesignPackage.AMPLIFIER__BAND_HIGH:
				return BAND_HIGH_EDEFAULT == null ? bandHigh != null : !BAND_HIGH_EDEFAULT.equals(bandHigh);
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
		result.append(" (gain: ");
		result.append(gain);
		result.append(", phase: ");
		result.append(phase);
		result.append(", direction: ");
		result.append(direction);
		result.append(", bandLow: ");
		result.append(bandLow);
		result.append(", bandHigh: ");
		result.append(bandHigh);
		result.append(')');
		return result.toString();
	}

} //AmplifierImpl
