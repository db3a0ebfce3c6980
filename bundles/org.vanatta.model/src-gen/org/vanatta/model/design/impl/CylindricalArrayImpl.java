/**
 */
package org.vanatta.model.design.impl;

import org.eclipse.emf.common.notify.Notification;

import org.eclipse.emf.ecore.EClass;

import org.eclipse.emf.ecore.impl.ENotificationImpl;

import org.vanatta.model.design.CylindricalArray;
import org.vanatta.model.design.DesignPackage;

import org.vanatta.model.expression.Expression;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Cylindrical Array</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.vanatta.model.design.impl.CylindricalArrayImpl#getRows <em>Rows</em>}</li>
 *   <li>{@link org.vanatta.model.design.impl.CylindricalArrayImpl#getRowSpacing <em>Row Spacing</em>}</li>
 * </ul>
 *
 * @generated
 */
public class CylindricalArrayImpl extends CircularArrayImpl implements CylindricalArray {
	/**
	 * The default value of the '{@link #getRows() <em>Rows</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getRows()
	 * @generated
	 * @ordered
	 */
	protected static final Expression ROWS_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getRows() <em>Rows</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getRows()
	 * @generated
	 * @ordered
	 */
	protected Expression rows = ROWS_EDEFAULT;

	/**
	 * The default value of the '{@link #getRowSpacing() <em>Row Spacing</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getRowSpacing()
	 * @generated
	 * @ordered
	 */
	protected static final Expression ROW_SPACING_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getRowSpacing() <em>Row Spacing</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getRowSpacing()
	 * @generated
	 * @ordered
	 */
	protected Expression rowSpacing = ROW_SPACING_EDEFAULT;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected CylindricalArrayImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return DesignPackage.Literals.CYLINDRICAL_ARRAY;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Expression getRows() {
		return rows;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setRows(Expression newRows) {
		Expression oldRows = rows;
		rows = newRows;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, DesignPackage.CYLINDRICAL_ARRAY__ROWS, oldRows, rows));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Expression getRowSpacing() {
		return rowSpacing;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setRowSpacing(Expression newRowSpacing) {
		Expression oldRowSpacing = rowSpacing;
		rowSpacing = newRowSpacing;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, DesignPackage.CYLINDRICAL_ARRAY__ROW_SPACING, oldRowSpacing, rowSpacing));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Object eGet(int featureID, boolean resolve, boolean coreType) {
		switch (featureID) {
			case DesignPackage.CYLINDRICAL_ARRAY__ROWS:
				return getRows();
			case DesignPackage.CYLINDRICAL_ARRAY__ROW_SPACING:
				return getRowSpacing();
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
			case DesignPackage.CYLINDRICAL_ARRAY__ROWS:
				setRows((Expression)newValue);
				return;
			case DesignPackage.CYLINDRICAL_ARRAY__ROW_SPACING:
				setRowSpacing((Expression)newValue);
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
			case DesignPackage.CYLINDRICAL_ARRAY__ROWS:
				setRows(ROWS_EDEFAULT);
				return;
			case DesignPackage.CYLINDRICAL_ARRAY__ROW_SPACING:
				setRowSpacing(ROW_SPACING_EDEFAULT);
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
			case DesignPackage.CYLINDRICAL_ARRAY__ROWS:
				return ROWS_EDEFAULT == null ? rows != null : !ROWS_EDEFAULT.equals(rows);
			case DesignPackage.CYLINDRICAL_ARRAY__ROW_SPACING:
				return ROW_SPACING_EDEFAULT == null ? rowSpacing != null : !ROW_SPACING_EDEFAULT.equals(rowSpacing);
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
		result.append(" (rows: ");
		result.append(rows);
		result.append(", rowSpacing: ");
		result.append(rowSpacing);
		result.append(')');
		return result.toString();
	}

} //CylindricalArrayImpl
