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

import org.vanatta.model.design.Crossing;
import org.vanatta.model.design.DesignPackage;
import org.vanatta.model.design.Line;
import org.vanatta.model.design.Part;

import org.vanatta.model.expression.Expression;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Line</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.vanatta.model.design.impl.LineImpl#getLength <em>Length</em>}</li>
 *   <li>{@link org.vanatta.model.design.impl.LineImpl#getZ0 <em>Z0</em>}</li>
 *   <li>{@link org.vanatta.model.design.impl.LineImpl#getVelocityFactor <em>Velocity Factor</em>}</li>
 *   <li>{@link org.vanatta.model.design.impl.LineImpl#getLoss <em>Loss</em>}</li>
 *   <li>{@link org.vanatta.model.design.impl.LineImpl#getCrossing <em>Crossing</em>}</li>
 *   <li>{@link org.vanatta.model.design.impl.LineImpl#getParts <em>Parts</em>}</li>
 * </ul>
 *
 * @generated
 */
public class LineImpl extends MinimalEObjectImpl.Container implements Line {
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
	 * The default value of the '{@link #getCrossing() <em>Crossing</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getCrossing()
	 * @generated
	 * @ordered
	 */
	protected static final Crossing CROSSING_EDEFAULT = Crossing.AS_COMMON;

	/**
	 * The cached value of the '{@link #getCrossing() <em>Crossing</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getCrossing()
	 * @generated
	 * @ordered
	 */
	protected Crossing crossing = CROSSING_EDEFAULT;

	/**
	 * The cached value of the '{@link #getParts() <em>Parts</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getParts()
	 * @generated
	 * @ordered
	 */
	protected EList<Part> parts;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected LineImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return DesignPackage.Literals.LINE;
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
			eNotify(new ENotificationImpl(this, Notification.SET, DesignPackage.LINE__LENGTH, oldLength, length));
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
			eNotify(new ENotificationImpl(this, Notification.SET, DesignPackage.LINE__Z0, oldZ0, z0));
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
			eNotify(new ENotificationImpl(this, Notification.SET, DesignPackage.LINE__VELOCITY_FACTOR, oldVelocityFactor, velocityFactor));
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
			eNotify(new ENotificationImpl(this, Notification.SET, DesignPackage.LINE__LOSS, oldLoss, loss));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Crossing getCrossing() {
		return crossing;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setCrossing(Crossing newCrossing) {
		Crossing oldCrossing = crossing;
		crossing = newCrossing == null ? CROSSING_EDEFAULT : newCrossing;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, DesignPackage.LINE__CROSSING, oldCrossing, crossing));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<Part> getParts() {
		if (parts == null) {
			parts = new EObjectContainmentEList<Part>(Part.class, this, DesignPackage.LINE__PARTS);
		}
		return parts;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public NotificationChain eInverseRemove(InternalEObject otherEnd, int featureID, NotificationChain msgs) {
		switch (featureID) {
			case DesignPackage.LINE__PARTS:
				return ((InternalEList<?>)getParts()).basicRemove(otherEnd, msgs);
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
			case DesignPackage.LINE__LENGTH:
				return getLength();
			case DesignPackage.LINE__Z0:
				return getZ0();
			case DesignPackage.LINE__VELOCITY_FACTOR:
				return getVelocityFactor();
			case DesignPackage.LINE__LOSS:
				return getLoss();
			case DesignPackage.LINE__CROSSING:
				return getCrossing();
			case DesignPackage.LINE__PARTS:
				return getParts();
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
			case DesignPackage.LINE__LENGTH:
				setLength((Expression)newValue);
				return;
			case DesignPackage.LINE__Z0:
				setZ0((Expression)newValue);
				return;
			case DesignPackage.LINE__VELOCITY_FACTOR:
				setVelocityFactor((Expression)newValue);
				return;
			case DesignPackage.LINE__LOSS:
				setLoss((Expression)newValue);
				return;
			case DesignPackage.LINE__CROSSING:
				setCrossing((Crossing)newValue);
				return;
			case DesignPackage.LINE__PARTS:
				getParts().clear();
				getParts().addAll((Collection<? extends Part>)newValue);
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
			case DesignPackage.LINE__LENGTH:
				setLength(LENGTH_EDEFAULT);
				return;
			case DesignPackage.LINE__Z0:
				setZ0(Z0_EDEFAULT);
				return;
			case DesignPackage.LINE__VELOCITY_FACTOR:
				setVelocityFactor(VELOCITY_FACTOR_EDEFAULT);
				return;
			case DesignPackage.LINE__LOSS:
				setLoss(LOSS_EDEFAULT);
				return;
			case DesignPackage.LINE__CROSSING:
				setCrossing(CROSSING_EDEFAULT);
				return;
			case DesignPackage.LINE__PARTS:
				getParts().clear();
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
			case DesignPackage.LINE__LENGTH:
				return LENGTH_EDEFAULT == null ? length != null : !LENGTH_EDEFAULT.equals(length);
			case DesignPackage.LINE__Z0:
				return Z0_EDEFAULT == null ? z0 != null : !Z0_EDEFAULT.equals(z0);
			case DesignPackage.LINE__VELOCITY_FACTOR:
				return VELOCITY_FACTOR_EDEFAULT == null ? velocityFactor != null : !VELOCITY_FACTOR_EDEFAULT.equals(velocityFactor);
			case DesignPackage.LINE__LOSS:
				return LOSS_EDEFAULT == null ? loss != null : !LOSS_EDEFAULT.equals(loss);
			case DesignPackage.LINE__CROSSING:
				return crossing != CROSSING_EDEFAULT;
			case DesignPackage.LINE__PARTS:
				return parts != null && !parts.isEmpty();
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
		result.append(", crossing: ");
		result.append(crossing);
		result.append(')');
		return result.toString();
	}

} //LineImpl
