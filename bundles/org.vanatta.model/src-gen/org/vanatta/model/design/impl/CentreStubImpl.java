/**
 */
package org.vanatta.model.design.impl;

import org.eclipse.emf.common.notify.Notification;

import org.eclipse.emf.ecore.EClass;

import org.eclipse.emf.ecore.impl.ENotificationImpl;
import org.eclipse.emf.ecore.impl.MinimalEObjectImpl;

import org.vanatta.model.design.CentreStub;
import org.vanatta.model.design.DesignPackage;
import org.vanatta.model.design.StubEnd;

import org.vanatta.model.expression.Expression;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Centre Stub</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.vanatta.model.design.impl.CentreStubImpl#getEnd <em>End</em>}</li>
 *   <li>{@link org.vanatta.model.design.impl.CentreStubImpl#getLength <em>Length</em>}</li>
 *   <li>{@link org.vanatta.model.design.impl.CentreStubImpl#getZ0 <em>Z0</em>}</li>
 * </ul>
 *
 * @generated
 */
public class CentreStubImpl extends MinimalEObjectImpl.Container implements CentreStub {
	/**
	 * The default value of the '{@link #getEnd() <em>End</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getEnd()
	 * @generated
	 * @ordered
	 */
	protected static final StubEnd END_EDEFAULT = StubEnd.IN_PHASE;

	/**
	 * The cached value of the '{@link #getEnd() <em>End</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getEnd()
	 * @generated
	 * @ordered
	 */
	protected StubEnd end = END_EDEFAULT;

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
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected CentreStubImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return DesignPackage.Literals.CENTRE_STUB;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public StubEnd getEnd() {
		return end;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setEnd(StubEnd newEnd) {
		StubEnd oldEnd = end;
		end = newEnd == null ? END_EDEFAULT : newEnd;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, DesignPackage.CENTRE_STUB__END, oldEnd, end));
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
			eNotify(new ENotificationImpl(this, Notification.SET, DesignPackage.CENTRE_STUB__LENGTH, oldLength, length));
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
			eNotify(new ENotificationImpl(this, Notification.SET, DesignPackage.CENTRE_STUB__Z0, oldZ0, z0));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Object eGet(int featureID, boolean resolve, boolean coreType) {
		switch (featureID) {
			case DesignPackage.CENTRE_STUB__END:
				return getEnd();
			case DesignPackage.CENTRE_STUB__LENGTH:
				return getLength();
			case DesignPackage.CENTRE_STUB__Z0:
				return getZ0();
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
			case DesignPackage.CENTRE_STUB__END:
				setEnd((StubEnd)newValue);
				return;
			case DesignPackage.CENTRE_STUB__LENGTH:
				setLength((Expression)newValue);
				return;
			case DesignPackage.CENTRE_STUB__Z0:
				setZ0((Expression)newValue);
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
			case DesignPackage.CENTRE_STUB__END:
				setEnd(END_EDEFAULT);
				return;
			case DesignPackage.CENTRE_STUB__LENGTH:
				setLength(LENGTH_EDEFAULT);
				return;
			case DesignPackage.CENTRE_STUB__Z0:
				setZ0(Z0_EDEFAULT);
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
			case DesignPackage.CENTRE_STUB__END:
				return end != END_EDEFAULT;
			case DesignPackage.CENTRE_STUB__LENGTH:
				return LENGTH_EDEFAULT == null ? length != null : !LENGTH_EDEFAULT.equals(length);
			case DesignPackage.CENTRE_STUB__Z0:
				return Z0_EDEFAULT == null ? z0 != null : !Z0_EDEFAULT.equals(z0);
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
		result.append(" (end: ");
		result.append(end);
		result.append(", length: ");
		result.append(length);
		result.append(", z0: ");
		result.append(z0);
		result.append(')');
		return result.toString();
	}

} //CentreStubImpl
