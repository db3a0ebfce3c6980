/**
 */
package org.vanatta.model.design.impl;

import org.eclipse.emf.common.notify.Notification;

import org.eclipse.emf.ecore.EClass;

import org.eclipse.emf.ecore.impl.ENotificationImpl;

import org.vanatta.model.design.DesignPackage;
import org.vanatta.model.design.DipoleShape;

import org.vanatta.model.expression.Expression;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Dipole Shape</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.vanatta.model.design.impl.DipoleShapeImpl#getLength <em>Length</em>}</li>
 *   <li>{@link org.vanatta.model.design.impl.DipoleShapeImpl#getAxisX <em>Axis X</em>}</li>
 *   <li>{@link org.vanatta.model.design.impl.DipoleShapeImpl#getAxisY <em>Axis Y</em>}</li>
 *   <li>{@link org.vanatta.model.design.impl.DipoleShapeImpl#getAxisZ <em>Axis Z</em>}</li>
 * </ul>
 *
 * @generated
 */
public abstract class DipoleShapeImpl extends ConductorImpl implements DipoleShape {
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
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected DipoleShapeImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return DesignPackage.Literals.DIPOLE_SHAPE;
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
			eNotify(new ENotificationImpl(this, Notification.SET, DesignPackage.DIPOLE_SHAPE__LENGTH, oldLength, length));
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
			eNotify(new ENotificationImpl(this, Notification.SET, DesignPackage.DIPOLE_SHAPE__AXIS_X, oldAxisX, axisX));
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
			eNotify(new ENotificationImpl(this, Notification.SET, DesignPackage.DIPOLE_SHAPE__AXIS_Y, oldAxisY, axisY));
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
			eNotify(new ENotificationImpl(this, Notification.SET, DesignPackage.DIPOLE_SHAPE__AXIS_Z, oldAxisZ, axisZ));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Object eGet(int featureID, boolean resolve, boolean coreType) {
		switch (featureID) {
			case DesignPackage.DIPOLE_SHAPE__LENGTH:
				return getLength();
			case DesignPackage.DIPOLE_SHAPE__AXIS_X:
				return getAxisX();
			case DesignPackage.DIPOLE_SHAPE__AXIS_Y:
				return getAxisY();
			case DesignPackage.DIPOLE_SHAPE__AXIS_Z:
				return getAxisZ();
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
			case DesignPackage.DIPOLE_SHAPE__LENGTH:
				setLength((Expression)newValue);
				return;
			case DesignPackage.DIPOLE_SHAPE__AXIS_X:
				setAxisX((Expression)newValue);
				return;
			case DesignPackage.DIPOLE_SHAPE__AXIS_Y:
				setAxisY((Expression)newValue);
				return;
			case DesignPackage.DIPOLE_SHAPE__AXIS_Z:
				setAxisZ((Expression)newValue);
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
			case DesignPackage.DIPOLE_SHAPE__LENGTH:
				setLength(LENGTH_EDEFAULT);
				return;
			case DesignPackage.DIPOLE_SHAPE__AXIS_X:
				setAxisX(AXIS_X_EDEFAULT);
				return;
			case DesignPackage.DIPOLE_SHAPE__AXIS_Y:
				setAxisY(AXIS_Y_EDEFAULT);
				return;
			case DesignPackage.DIPOLE_SHAPE__AXIS_Z:
				setAxisZ(AXIS_Z_EDEFAULT);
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
			case DesignPackage.DIPOLE_SHAPE__LENGTH:
				return LENGTH_EDEFAULT == null ? length != null : !LENGTH_EDEFAULT.equals(length);
			case DesignPackage.DIPOLE_SHAPE__AXIS_X:
				return AXIS_X_EDEFAULT == null ? axisX != null : !AXIS_X_EDEFAULT.equals(axisX);
			case DesignPackage.DIPOLE_SHAPE__AXIS_Y:
				return AXIS_Y_EDEFAULT == null ? axisY != null : !AXIS_Y_EDEFAULT.equals(axisY);
			case DesignPackage.DIPOLE_SHAPE__AXIS_Z:
				return AXIS_Z_EDEFAULT == null ? axisZ != null : !AXIS_Z_EDEFAULT.equals(axisZ);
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
		result.append(", axisX: ");
		result.append(axisX);
		result.append(", axisY: ");
		result.append(axisY);
		result.append(", axisZ: ");
		result.append(axisZ);
		result.append(')');
		return result.toString();
	}

} //DipoleShapeImpl
