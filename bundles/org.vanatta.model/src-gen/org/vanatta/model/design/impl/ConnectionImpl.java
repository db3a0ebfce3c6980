/**
 */
package org.vanatta.model.design.impl;

import org.eclipse.emf.common.notify.Notification;

import org.eclipse.emf.ecore.EClass;

import org.eclipse.emf.ecore.impl.ENotificationImpl;

import org.vanatta.model.design.Connection;
import org.vanatta.model.design.DesignPackage;

import org.vanatta.model.expression.Expression;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Connection</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.vanatta.model.design.impl.ConnectionImpl#getFrom <em>From</em>}</li>
 *   <li>{@link org.vanatta.model.design.impl.ConnectionImpl#getFromPosition <em>From Position</em>}</li>
 *   <li>{@link org.vanatta.model.design.impl.ConnectionImpl#getTo <em>To</em>}</li>
 *   <li>{@link org.vanatta.model.design.impl.ConnectionImpl#getToPosition <em>To Position</em>}</li>
 * </ul>
 *
 * @generated
 */
public class ConnectionImpl extends LineImpl implements Connection {
	/**
	 * The default value of the '{@link #getFrom() <em>From</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getFrom()
	 * @generated
	 * @ordered
	 */
	protected static final String FROM_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getFrom() <em>From</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getFrom()
	 * @generated
	 * @ordered
	 */
	protected String from = FROM_EDEFAULT;

	/**
	 * The default value of the '{@link #getFromPosition() <em>From Position</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getFromPosition()
	 * @generated
	 * @ordered
	 */
	protected static final Expression FROM_POSITION_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getFromPosition() <em>From Position</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getFromPosition()
	 * @generated
	 * @ordered
	 */
	protected Expression fromPosition = FROM_POSITION_EDEFAULT;

	/**
	 * The default value of the '{@link #getTo() <em>To</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getTo()
	 * @generated
	 * @ordered
	 */
	protected static final String TO_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getTo() <em>To</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getTo()
	 * @generated
	 * @ordered
	 */
	protected String to = TO_EDEFAULT;

	/**
	 * The default value of the '{@link #getToPosition() <em>To Position</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getToPosition()
	 * @generated
	 * @ordered
	 */
	protected static final Expression TO_POSITION_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getToPosition() <em>To Position</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getToPosition()
	 * @generated
	 * @ordered
	 */
	protected Expression toPosition = TO_POSITION_EDEFAULT;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected ConnectionImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return DesignPackage.Literals.CONNECTION;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getFrom() {
		return from;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setFrom(String newFrom) {
		String oldFrom = from;
		from = newFrom;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, DesignPackage.CONNECTION__FROM, oldFrom, from));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Expression getFromPosition() {
		return fromPosition;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setFromPosition(Expression newFromPosition) {
		Expression oldFromPosition = fromPosition;
		fromPosition = newFromPosition;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, DesignPackage.CONNECTION__FROM_POSITION, oldFromPosition, fromPosition));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getTo() {
		return to;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setTo(String newTo) {
		String oldTo = to;
		to = newTo;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, DesignPackage.CONNECTION__TO, oldTo, to));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Expression getToPosition() {
		return toPosition;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setToPosition(Expression newToPosition) {
		Expression oldToPosition = toPosition;
		toPosition = newToPosition;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, DesignPackage.CONNECTION__TO_POSITION, oldToPosition, toPosition));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Object eGet(int featureID, boolean resolve, boolean coreType) {
		switch (featureID) {
			case DesignPackage.CONNECTION__FROM:
				return getFrom();
			case DesignPackage.CONNECTION__FROM_POSITION:
				return getFromPosition();
			case DesignPackage.CONNECTION__TO:
				return getTo();
			case DesignPackage.CONNECTION__TO_POSITION:
				return getToPosition();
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
			case DesignPackage.CONNECTION__FROM:
				setFrom((String)newValue);
				return;
			case DesignPackage.CONNECTION__FROM_POSITION:
				setFromPosition((Expression)newValue);
				return;
			case DesignPackage.CONNECTION__TO:
				setTo((String)newValue);
				return;
			case DesignPackage.CONNECTION__TO_POSITION:
				setToPosition((Expression)newValue);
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
			case DesignPackage.CONNECTION__FROM:
				setFrom(FROM_EDEFAULT);
				return;
			case DesignPackage.CONNECTION__FROM_POSITION:
				setFromPosition(FROM_POSITION_EDEFAULT);
				return;
			case DesignPackage.CONNECTION__TO:
				setTo(TO_EDEFAULT);
				return;
			case DesignPackage.CONNECTION__TO_POSITION:
				setToPosition(TO_POSITION_EDEFAULT);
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
			case DesignPackage.CONNECTION__FROM:
				return FROM_EDEFAULT == null ? from != null : !FROM_EDEFAULT.equals(from);
			case DesignPackage.CONNECTION__FROM_POSITION:
				return FROM_POSITION_EDEFAULT == null ? fromPosition != null : !FROM_POSITION_EDEFAULT.equals(fromPosition);
			case DesignPackage.CONNECTION__TO:
				return TO_EDEFAULT == null ? to != null : !TO_EDEFAULT.equals(to);
			case DesignPackage.CONNECTION__TO_POSITION:
				return TO_POSITION_EDEFAULT == null ? toPosition != null : !TO_POSITION_EDEFAULT.equals(toPosition);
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
		result.append(" (from: ");
		result.append(from);
		result.append(", fromPosition: ");
		result.append(fromPosition);
		result.append(", to: ");
		result.append(to);
		result.append(", toPosition: ");
		result.append(toPosition);
		result.append(')');
		return result.toString();
	}

} //ConnectionImpl
