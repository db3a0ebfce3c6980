/**
 */
package org.vanatta.model.design.impl;

import org.eclipse.emf.common.notify.Notification;

import org.eclipse.emf.ecore.EClass;

import org.eclipse.emf.ecore.impl.ENotificationImpl;

import org.vanatta.model.design.DesignPackage;
import org.vanatta.model.design.LineSection;

import org.vanatta.model.expression.Expression;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Line Section</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.vanatta.model.design.impl.LineSectionImpl#getLength <em>Length</em>}</li>
 *   <li>{@link org.vanatta.model.design.impl.LineSectionImpl#getZ0 <em>Z0</em>}</li>
 *   <li>{@link org.vanatta.model.design.impl.LineSectionImpl#getVelocityFactor <em>Velocity Factor</em>}</li>
 *   <li>{@link org.vanatta.model.design.impl.LineSectionImpl#getLoss <em>Loss</em>}</li>
 *   <li>{@link org.vanatta.model.design.impl.LineSectionImpl#isCrossed <em>Crossed</em>}</li>
 * </ul>
 *
 * @generated
 */
public class LineSectionImpl extends PartImpl implements LineSection {
	/**
	 * The default value of the '{@link #getLength() <em>Length</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getLength()
	 * @generated
	 * @ordered
	 */
	protected static final Expression LENGTH_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getLength() <em>Length</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getLength()
	 * @generated
	 * @ordered
	 */
	protected Expression length = LENGTH_EDEFAULT;

	/**
	 * The default value of the '{@link #getZ0() <em>Z0</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getZ0()
	 * @generated
	 * @ordered
	 */
	protected static final Expression Z0_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getZ0() <em>Z0</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getZ0()
	 * @generated
	 * @ordered
	 */
	protected Expression z0 = Z0_EDEFAULT;

	/**
	 * The default value of the '{@link #getVelocityFactor() <em>Velocity Factor</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getVelocityFactor()
	 * @generated
	 * @ordered
	 */
	protected static final Expression VELOCITY_FACTOR_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getVelocityFactor() <em>Velocity Factor</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getVelocityFactor()
	 * @generated
	 * @ordered
	 */
	protected Expression velocityFactor = VELOCITY_FACTOR_EDEFAULT;

	/**
	 * The default value of the '{@link #getLoss() <em>Loss</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getLoss()
	 * @generated
	 * @ordered
	 */
	protected static final Expression LOSS_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getLoss() <em>Loss</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getLoss()
	 * @generated
	 * @ordered
	 */
	protected Expression loss = LOSS_EDEFAULT;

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
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected LineSectionImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return DesignPackage.Literals.LINE_SECTION;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Expression getLength() {
		return length;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setLength(Expression newLength) {
		Expression oldLength = length;
		length = newLength;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, DesignPackage.LINE_SECTION__LENGTH, oldLength, length));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Expression getZ0() {
		return z0;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setZ0(Expression newZ0) {
		Expression oldZ0 = z0;
		z0 = newZ0;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, DesignPackage.LINE_SECTION__Z0, oldZ0, z0));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Expression getVelocityFactor() {
		return velocityFactor;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setVelocityFactor(Expression newVelocityFactor) {
		Expression oldVelocityFactor = velocityFactor;
		velocityFactor = newVelocityFactor;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, DesignPackage.LINE_SECTION__VELOCITY_FACTOR, oldVelocityFactor, velocityFactor));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Expression getLoss() {
		return loss;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setLoss(Expression newLoss) {
		Expression oldLoss = loss;
		loss = newLoss;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, DesignPackage.LINE_SECTION__LOSS, oldLoss, loss));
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
			eNotify(new ENotificationImpl(this, Notification.SET, DesignPackage.LINE_SECTION__CROSSED, oldCrossed, crossed));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Object eGet(int featureID, boolean resolve, boolean coreType) {
		switch (featureID) {
			case DesignPackage.LINE_SECTION__LENGTH:
				return getLength();
			case DesignPackage.LINE_SECTION__Z0:
				return getZ0();
			case DesignPackage.LINE_SECTION__VELOCITY_FACTOR:
				return getVelocityFactor();
			case DesignPackage.LINE_SECTION__LOSS:
				return getLoss();
			case DesignPackage.LINE_SECTION__CROSSED:
				return isCrossed();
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
			case DesignPackage.LINE_SECTION__LENGTH:
				setLength((Expression)newValue);
				return;
			case DesignPackage.LINE_SECTION__Z0:
				setZ0((Expression)newValue);
				return;
			case DesignPackage.LINE_SECTION__VELOCITY_FACTOR:
				setVelocityFactor((Expression)newValue);
				return;
			case DesignPackage.LINE_SECTION__LOSS:
				setLoss((Expression)newValue);
				return;
			case DesignPackage.LINE_SECTION__CROSSED:
				setCrossed((Boolean)newValue);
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
			case DesignPackage.LINE_SECTION__LENGTH:
				setLength(LENGTH_EDEFAULT);
				return;
			case DesignPackage.LINE_SECTION__Z0:
				setZ0(Z0_EDEFAULT);
				return;
			case DesignPackage.LINE_SECTION__VELOCITY_FACTOR:
				setVelocityFactor(VELOCITY_FACTOR_EDEFAULT);
				return;
			case DesignPackage.LINE_SECTION__LOSS:
				setLoss(LOSS_EDEFAULT);
				return;
			case DesignPackage.LINE_SECTION__CROSSED:
				setCrossed(CROSSED_EDEFAULT);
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
			case DesignPackage.LINE_SECTION__LENGTH:
				return LENGTH_EDEFAULT == null ? length != null : !LENGTH_EDEFAULT.equals(length);
			case DesignPackage.LINE_SECTION__Z0:
				return Z0_EDEFAULT == null ? z0 != null : !Z0_EDEFAULT.equals(z0);
			case DesignPackage.LINE_SECTION__VELOCITY_FACTOR:
				return VELOCITY_FACTOR_EDEFAULT == null ? velocityFactor != null : !VELOCITY_FACTOR_EDEFAULT.equals(velocityFactor);
			case DesignPackage.LINE_SECTION__LOSS:
				return LOSS_EDEFAULT == null ? loss != null : !LOSS_EDEFAULT.equals(loss);
			case DesignPackage.LINE_SECTION__CROSSED:
				return crossed != CROSSED_EDEFAULT;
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
		result.append(" (length: ");
		result.append(length);
		result.append(", z0: ");
		result.append(z0);
		result.append(", velocityFactor: ");
		result.append(velocityFactor);
		result.append(", loss: ");
		result.append(loss);
		result.append(", crossed: ");
		result.append(crossed);
		result.append(')');
		return result.toString();
	}

} //LineSectionImpl
