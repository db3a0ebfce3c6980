/**
 */
package org.vanatta.model.design.impl;

import org.eclipse.emf.common.notify.Notification;

import org.eclipse.emf.ecore.EClass;

import org.eclipse.emf.ecore.impl.ENotificationImpl;

import org.vanatta.model.design.DesignPackage;
import org.vanatta.model.design.Dipole;
import org.vanatta.model.design.DipoleShape;

import org.vanatta.model.expression.Expression;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Dipole</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.vanatta.model.design.impl.DipoleImpl#getLength <em>Length</em>}</li>
 *   <li>{@link org.vanatta.model.design.impl.DipoleImpl#getAxisX <em>Axis X</em>}</li>
 *   <li>{@link org.vanatta.model.design.impl.DipoleImpl#getAxisY <em>Axis Y</em>}</li>
 *   <li>{@link org.vanatta.model.design.impl.DipoleImpl#getAxisZ <em>Axis Z</em>}</li>
 *   <li>{@link org.vanatta.model.design.impl.DipoleImpl#getX <em>X</em>}</li>
 *   <li>{@link org.vanatta.model.design.impl.DipoleImpl#getY <em>Y</em>}</li>
 *   <li>{@link org.vanatta.model.design.impl.DipoleImpl#getZ <em>Z</em>}</li>
 * </ul>
 *
 * @generated
 */
public class DipoleImpl extends FreeElementImpl implements Dipole {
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
	 * The default value of the '{@link #getAxisX() <em>Axis X</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getAxisX()
	 * @generated
	 * @ordered
	 */
	protected static final Expression AXIS_X_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getAxisX() <em>Axis X</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getAxisX()
	 * @generated
	 * @ordered
	 */
	protected Expression axisX = AXIS_X_EDEFAULT;

	/**
	 * The default value of the '{@link #getAxisY() <em>Axis Y</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getAxisY()
	 * @generated
	 * @ordered
	 */
	protected static final Expression AXIS_Y_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getAxisY() <em>Axis Y</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getAxisY()
	 * @generated
	 * @ordered
	 */
	protected Expression axisY = AXIS_Y_EDEFAULT;

	/**
	 * The default value of the '{@link #getAxisZ() <em>Axis Z</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getAxisZ()
	 * @generated
	 * @ordered
	 */
	protected static final Expression AXIS_Z_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getAxisZ() <em>Axis Z</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getAxisZ()
	 * @generated
	 * @ordered
	 */
	protected Expression axisZ = AXIS_Z_EDEFAULT;

	/**
	 * The default value of the '{@link #getX() <em>X</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getX()
	 * @generated
	 * @ordered
	 */
	protected static final Expression X_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getX() <em>X</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getX()
	 * @generated
	 * @ordered
	 */
	protected Expression x = X_EDEFAULT;

	/**
	 * The default value of the '{@link #getY() <em>Y</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getY()
	 * @generated
	 * @ordered
	 */
	protected static final Expression Y_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getY() <em>Y</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getY()
	 * @generated
	 * @ordered
	 */
	protected Expression y = Y_EDEFAULT;

	/**
	 * The default value of the '{@link #getZ() <em>Z</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getZ()
	 * @generated
	 * @ordered
	 */
	protected static final Expression Z_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getZ() <em>Z</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getZ()
	 * @generated
	 * @ordered
	 */
	protected Expression z = Z_EDEFAULT;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected DipoleImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return DesignPackage.Literals.DIPOLE;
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
			eNotify(new ENotificationImpl(this, Notification.SET, DesignPackage.DIPOLE__LENGTH, oldLength, length));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Expression getAxisX() {
		return axisX;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setAxisX(Expression newAxisX) {
		Expression oldAxisX = axisX;
		axisX = newAxisX;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, DesignPackage.DIPOLE__AXIS_X, oldAxisX, axisX));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Expression getAxisY() {
		return axisY;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setAxisY(Expression newAxisY) {
		Expression oldAxisY = axisY;
		axisY = newAxisY;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, DesignPackage.DIPOLE__AXIS_Y, oldAxisY, axisY));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Expression getAxisZ() {
		return axisZ;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setAxisZ(Expression newAxisZ) {
		Expression oldAxisZ = axisZ;
		axisZ = newAxisZ;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, DesignPackage.DIPOLE__AXIS_Z, oldAxisZ, axisZ));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Expression getX() {
		return x;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setX(Expression newX) {
		Expression oldX = x;
		x = newX;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, DesignPackage.DIPOLE__X, oldX, x));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Expression getY() {
		return y;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setY(Expression newY) {
		Expression oldY = y;
		y = newY;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, DesignPackage.DIPOLE__Y, oldY, y));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Expression getZ() {
		return z;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setZ(Expression newZ) {
		Expression oldZ = z;
		z = newZ;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, DesignPackage.DIPOLE__Z, oldZ, z));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Object eGet(int featureID, boolean resolve, boolean coreType) {
		switch (featureID) {
			case DesignPackage.DIPOLE__LENGTH:
				return getLength();
			case DesignPackage.DIPOLE__AXIS_X:
				return getAxisX();
			case DesignPackage.DIPOLE__AXIS_Y:
				return getAxisY();
			case DesignPackage.DIPOLE__AXIS_Z:
				return getAxisZ();
			case DesignPackage.DIPOLE__X:
				return getX();
			case DesignPackage.DIPOLE__Y:
				return getY();
			case DesignPackage.DIPOLE__Z:
				return getZ();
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
			case DesignPackage.DIPOLE__LENGTH:
				setLength((Expression)newValue);
				return;
			case DesignPackage.DIPOLE__AXIS_X:
				setAxisX((Expression)newValue);
				return;
			case DesignPackage.DIPOLE__AXIS_Y:
				setAxisY((Expression)newValue);
				return;
			case DesignPackage.DIPOLE__AXIS_Z:
				setAxisZ((Expression)newValue);
				return;
			case DesignPackage.DIPOLE__X:
				setX((Expression)newValue);
				return;
			case DesignPackage.DIPOLE__Y:
				setY((Expression)newValue);
				return;
			case DesignPackage.DIPOLE__Z:
				setZ((Expression)newValue);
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
			case DesignPackage.DIPOLE__LENGTH:
				setLength(LENGTH_EDEFAULT);
				return;
			case DesignPackage.DIPOLE__AXIS_X:
				setAxisX(AXIS_X_EDEFAULT);
				return;
			case DesignPackage.DIPOLE__AXIS_Y:
				setAxisY(AXIS_Y_EDEFAULT);
				return;
			case DesignPackage.DIPOLE__AXIS_Z:
				setAxisZ(AXIS_Z_EDEFAULT);
				return;
			case DesignPackage.DIPOLE__X:
				setX(X_EDEFAULT);
				return;
			case DesignPackage.DIPOLE__Y:
				setY(Y_EDEFAULT);
				return;
			case DesignPackage.DIPOLE__Z:
				setZ(Z_EDEFAULT);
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
			case DesignPackage.DIPOLE__LENGTH:
				return LENGTH_EDEFAULT == null ? length != null : !LENGTH_EDEFAULT.equals(length);
			case DesignPackage.DIPOLE__AXIS_X:
				return AXIS_X_EDEFAULT == null ? axisX != null : !AXIS_X_EDEFAULT.equals(axisX);
			case DesignPackage.DIPOLE__AXIS_Y:
				return AXIS_Y_EDEFAULT == null ? axisY != null : !AXIS_Y_EDEFAULT.equals(axisY);
			case DesignPackage.DIPOLE__AXIS_Z:
				return AXIS_Z_EDEFAULT == null ? axisZ != null : !AXIS_Z_EDEFAULT.equals(axisZ);
			case DesignPackage.DIPOLE__X:
				return X_EDEFAULT == null ? x != null : !X_EDEFAULT.equals(x);
			case DesignPackage.DIPOLE__Y:
				return Y_EDEFAULT == null ? y != null : !Y_EDEFAULT.equals(y);
			case DesignPackage.DIPOLE__Z:
				return Z_EDEFAULT == null ? z != null : !Z_EDEFAULT.equals(z);
		}
		return super.eIsSet(featureID);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public int eBaseStructuralFeatureID(int derivedFeatureID, Class<?> baseClass) {
		if (baseClass == DipoleShape.class) {
			switch (derivedFeatureID) {
				case DesignPackage.DIPOLE__LENGTH: return DesignPackage.DIPOLE_SHAPE__LENGTH;
				case DesignPackage.DIPOLE__AXIS_X: return DesignPackage.DIPOLE_SHAPE__AXIS_X;
				case DesignPackage.DIPOLE__AXIS_Y: return DesignPackage.DIPOLE_SHAPE__AXIS_Y;
				case DesignPackage.DIPOLE__AXIS_Z: return DesignPackage.DIPOLE_SHAPE__AXIS_Z;
				default: return -1;
			}
		}
		return super.eBaseStructuralFeatureID(derivedFeatureID, baseClass);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public int eDerivedStructuralFeatureID(int baseFeatureID, Class<?> baseClass) {
		if (baseClass == DipoleShape.class) {
			switch (baseFeatureID) {
				case DesignPackage.DIPOLE_SHAPE__LENGTH: return DesignPackage.DIPOLE__LENGTH;
				case DesignPackage.DIPOLE_SHAPE__AXIS_X: return DesignPackage.DIPOLE__AXIS_X;
				case DesignPackage.DIPOLE_SHAPE__AXIS_Y: return DesignPackage.DIPOLE__AXIS_Y;
				case DesignPackage.DIPOLE_SHAPE__AXIS_Z: return DesignPackage.DIPOLE__AXIS_Z;
				default: return -1;
			}
		}
		return super.eDerivedStructuralFeatureID(baseFeatureID, baseClass);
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
		result.append(", axisX: ");
		result.append(axisX);
		result.append(", axisY: ");
		result.append(axisY);
		result.append(", axisZ: ");
		result.append(axisZ);
		result.append(", x: ");
		result.append(x);
		result.append(", y: ");
		result.append(y);
		result.append(", z: ");
		result.append(z);
		result.append(')');
		return result.toString();
	}

} //DipoleImpl
