/**
 */
package org.vanatta.model.design.impl;

import org.eclipse.emf.common.notify.Notification;

import org.eclipse.emf.ecore.EClass;

import org.eclipse.emf.ecore.impl.ENotificationImpl;

import org.vanatta.model.design.DesignPackage;
import org.vanatta.model.design.PlanarArray;

import org.vanatta.model.expression.Expression;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Planar Array</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.vanatta.model.design.impl.PlanarArrayImpl#getCountX <em>Count X</em>}</li>
 *   <li>{@link org.vanatta.model.design.impl.PlanarArrayImpl#getCountY <em>Count Y</em>}</li>
 *   <li>{@link org.vanatta.model.design.impl.PlanarArrayImpl#getSpacingX <em>Spacing X</em>}</li>
 *   <li>{@link org.vanatta.model.design.impl.PlanarArrayImpl#getSpacingY <em>Spacing Y</em>}</li>
 * </ul>
 *
 * @generated
 */
public class PlanarArrayImpl extends DipoleArrayImpl implements PlanarArray {
	/**
	 * The default value of the '{@link #getCountX() <em>Count X</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getCountX()
	 * @generated
	 * @ordered
	 */
	protected static final Expression COUNT_X_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getCountX() <em>Count X</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getCountX()
	 * @generated
	 * @ordered
	 */
	protected Expression countX = COUNT_X_EDEFAULT;

	/**
	 * The default value of the '{@link #getCountY() <em>Count Y</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getCountY()
	 * @generated
	 * @ordered
	 */
	protected static final Expression COUNT_Y_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getCountY() <em>Count Y</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getCountY()
	 * @generated
	 * @ordered
	 */
	protected Expression countY = COUNT_Y_EDEFAULT;

	/**
	 * The default value of the '{@link #getSpacingX() <em>Spacing X</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSpacingX()
	 * @generated
	 * @ordered
	 */
	protected static final Expression SPACING_X_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getSpacingX() <em>Spacing X</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSpacingX()
	 * @generated
	 * @ordered
	 */
	protected Expression spacingX = SPACING_X_EDEFAULT;

	/**
	 * The default value of the '{@link #getSpacingY() <em>Spacing Y</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSpacingY()
	 * @generated
	 * @ordered
	 */
	protected static final Expression SPACING_Y_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getSpacingY() <em>Spacing Y</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSpacingY()
	 * @generated
	 * @ordered
	 */
	protected Expression spacingY = SPACING_Y_EDEFAULT;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected PlanarArrayImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return DesignPackage.Literals.PLANAR_ARRAY;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Expression getCountX() {
		return countX;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setCountX(Expression newCountX) {
		Expression oldCountX = countX;
		countX = newCountX;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, DesignPackage.PLANAR_ARRAY__COUNT_X, oldCountX, countX));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Expression getCountY() {
		return countY;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setCountY(Expression newCountY) {
		Expression oldCountY = countY;
		countY = newCountY;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, DesignPackage.PLANAR_ARRAY__COUNT_Y, oldCountY, countY));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Expression getSpacingX() {
		return spacingX;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setSpacingX(Expression newSpacingX) {
		Expression oldSpacingX = spacingX;
		spacingX = newSpacingX;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, DesignPackage.PLANAR_ARRAY__SPACING_X, oldSpacingX, spacingX));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Expression getSpacingY() {
		return spacingY;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setSpacingY(Expression newSpacingY) {
		Expression oldSpacingY = spacingY;
		spacingY = newSpacingY;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, DesignPackage.PLANAR_ARRAY__SPACING_Y, oldSpacingY, spacingY));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Object eGet(int featureID, boolean resolve, boolean coreType) {
		switch (featureID) {
			case DesignPackage.PLANAR_ARRAY__COUNT_X:
				return getCountX();
			case DesignPackage.PLANAR_ARRAY__COUNT_Y:
				return getCountY();
			case DesignPackage.PLANAR_ARRAY__SPACING_X:
				return getSpacingX();
			case DesignPackage.PLANAR_ARRAY__SPACING_Y:
				return getSpacingY();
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
			case DesignPackage.PLANAR_ARRAY__COUNT_X:
				setCountX((Expression)newValue);
				return;
			case DesignPackage.PLANAR_ARRAY__COUNT_Y:
				setCountY((Expression)newValue);
				return;
			case DesignPackage.PLANAR_ARRAY__SPACING_X:
				setSpacingX((Expression)newValue);
				return;
			case DesignPackage.PLANAR_ARRAY__SPACING_Y:
				setSpacingY((Expression)newValue);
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
			case DesignPackage.PLANAR_ARRAY__COUNT_X:
				setCountX(COUNT_X_EDEFAULT);
				return;
			case DesignPackage.PLANAR_ARRAY__COUNT_Y:
				setCountY(COUNT_Y_EDEFAULT);
				return;
			case DesignPackage.PLANAR_ARRAY__SPACING_X:
				setSpacingX(SPACING_X_EDEFAULT);
				return;
			case DesignPackage.PLANAR_ARRAY__SPACING_Y:
				setSpacingY(SPACING_Y_EDEFAULT);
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
			case DesignPackage.PLANAR_ARRAY__COUNT_X:
				return COUNT_X_EDEFAULT == null ? countX != null : !COUNT_X_EDEFAULT.equals(countX);
			case DesignPackage.PLANAR_ARRAY__COUNT_Y:
				return COUNT_Y_EDEFAULT == null ? countY != null : !COUNT_Y_EDEFAULT.equals(countY);
			case DesignPackage.PLANAR_ARRAY__SPACING_X:
				return SPACING_X_EDEFAULT == null ? spacingX != null : !SPACING_X_EDEFAULT.equals(spacingX);
			case DesignPackage.PLANAR_ARRAY__SPACING_Y:
				return SPACING_Y_EDEFAULT == null ? spacingY != null : !SPACING_Y_EDEFAULT.equals(spacingY);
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
		result.append(" (countX: ");
		result.append(countX);
		result.append(", countY: ");
		result.append(countY);
		result.append(", spacingX: ");
		result.append(spacingX);
		result.append(", spacingY: ");
		result.append(spacingY);
		result.append(')');
		return result.toString();
	}

} //PlanarArrayImpl
