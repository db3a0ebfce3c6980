/**
 */
package org.vanatta.model.design.impl;

import org.eclipse.emf.common.notify.Notification;

import org.eclipse.emf.ecore.EClass;

import org.eclipse.emf.ecore.impl.ENotificationImpl;

import org.vanatta.model.design.AdmittanceTwoPort;
import org.vanatta.model.design.DesignPackage;

import org.vanatta.model.expression.Expression;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Admittance Two Port</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.vanatta.model.design.impl.AdmittanceTwoPortImpl#getG11 <em>G11</em>}</li>
 *   <li>{@link org.vanatta.model.design.impl.AdmittanceTwoPortImpl#getB11 <em>B11</em>}</li>
 *   <li>{@link org.vanatta.model.design.impl.AdmittanceTwoPortImpl#getG12 <em>G12</em>}</li>
 *   <li>{@link org.vanatta.model.design.impl.AdmittanceTwoPortImpl#getB12 <em>B12</em>}</li>
 *   <li>{@link org.vanatta.model.design.impl.AdmittanceTwoPortImpl#getG22 <em>G22</em>}</li>
 *   <li>{@link org.vanatta.model.design.impl.AdmittanceTwoPortImpl#getB22 <em>B22</em>}</li>
 * </ul>
 *
 * @generated
 */
public class AdmittanceTwoPortImpl extends PartImpl implements AdmittanceTwoPort {
	/**
	 * The default value of the '{@link #getG11() <em>G11</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getG11()
	 * @generated
	 * @ordered
	 */
	protected static final Expression G11_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getG11() <em>G11</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getG11()
	 * @generated
	 * @ordered
	 */
	protected Expression g11 = G11_EDEFAULT;

	/**
	 * The default value of the '{@link #getB11() <em>B11</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getB11()
	 * @generated
	 * @ordered
	 */
	protected static final Expression B11_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getB11() <em>B11</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getB11()
	 * @generated
	 * @ordered
	 */
	protected Expression b11 = B11_EDEFAULT;

	/**
	 * The default value of the '{@link #getG12() <em>G12</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getG12()
	 * @generated
	 * @ordered
	 */
	protected static final Expression G12_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getG12() <em>G12</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getG12()
	 * @generated
	 * @ordered
	 */
	protected Expression g12 = G12_EDEFAULT;

	/**
	 * The default value of the '{@link #getB12() <em>B12</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getB12()
	 * @generated
	 * @ordered
	 */
	protected static final Expression B12_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getB12() <em>B12</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getB12()
	 * @generated
	 * @ordered
	 */
	protected Expression b12 = B12_EDEFAULT;

	/**
	 * The default value of the '{@link #getG22() <em>G22</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getG22()
	 * @generated
	 * @ordered
	 */
	protected static final Expression G22_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getG22() <em>G22</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getG22()
	 * @generated
	 * @ordered
	 */
	protected Expression g22 = G22_EDEFAULT;

	/**
	 * The default value of the '{@link #getB22() <em>B22</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getB22()
	 * @generated
	 * @ordered
	 */
	protected static final Expression B22_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getB22() <em>B22</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getB22()
	 * @generated
	 * @ordered
	 */
	protected Expression b22 = B22_EDEFAULT;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected AdmittanceTwoPortImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return DesignPackage.Literals.ADMITTANCE_TWO_PORT;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Expression getG11() {
		return g11;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setG11(Expression newG11) {
		Expression oldG11 = g11;
		g11 = newG11;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, DesignPackage.ADMITTANCE_TWO_PORT__G11, oldG11, g11));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Expression getB11() {
		return b11;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setB11(Expression newB11) {
		Expression oldB11 = b11;
		b11 = newB11;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, DesignPackage.ADMITTANCE_TWO_PORT__B11, oldB11, b11));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Expression getG12() {
		return g12;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setG12(Expression newG12) {
		Expression oldG12 = g12;
		g12 = newG12;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, DesignPackage.ADMITTANCE_TWO_PORT__G12, oldG12, g12));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Expression getB12() {
		return b12;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setB12(Expression newB12) {
		Expression oldB12 = b12;
		b12 = newB12;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, DesignPackage.ADMITTANCE_TWO_PORT__B12, oldB12, b12));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Expression getG22() {
		return g22;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setG22(Expression newG22) {
		Expression oldG22 = g22;
		g22 = newG22;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, DesignPackage.ADMITTANCE_TWO_PORT__G22, oldG22, g22));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Expression getB22() {
		return b22;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setB22(Expression newB22) {
		Expression oldB22 = b22;
		b22 = newB22;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, DesignPackage.ADMITTANCE_TWO_PORT__B22, oldB22, b22));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Object eGet(int featureID, boolean resolve, boolean coreType) {
		switch (featureID) {
			case DesignPackage.ADMITTANCE_TWO_PORT__G11:
				return getG11();
			case DesignPackage.ADMITTANCE_TWO_PORT__B11:
				return getB11();
			case DesignPackage.ADMITTANCE_TWO_PORT__G12:
				return getG12();
			case DesignPackage.ADMITTANCE_TWO_PORT__B12:
				return getB12();
			case DesignPackage.ADMITTANCE_TWO_PORT__G22:
				return getG22();
			case DesignPackage.ADMITTANCE_TWO_PORT__B22:
				return getB22();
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
			case DesignPackage.ADMITTANCE_TWO_PORT__G11:
				setG11((Expression)newValue);
				return;
			case DesignPackage.ADMITTANCE_TWO_PORT__B11:
				setB11((Expression)newValue);
				return;
			case DesignPackage.ADMITTANCE_TWO_PORT__G12:
				setG12((Expression)newValue);
				return;
			case DesignPackage.ADMITTANCE_TWO_PORT__B12:
				setB12((Expression)newValue);
				return;
			case DesignPackage.ADMITTANCE_TWO_PORT__G22:
				setG22((Expression)newValue);
				return;
			case DesignPackage.ADMITTANCE_TWO_PORT__B22:
				setB22((Expression)newValue);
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
			case DesignPackage.ADMITTANCE_TWO_PORT__G11:
				setG11(G11_EDEFAULT);
				return;
			case DesignPackage.ADMITTANCE_TWO_PORT__B11:
				setB11(B11_EDEFAULT);
				return;
			case DesignPackage.ADMITTANCE_TWO_PORT__G12:
				setG12(G12_EDEFAULT);
				return;
			case DesignPackage.ADMITTANCE_TWO_PORT__B12:
				setB12(B12_EDEFAULT);
				return;
			case DesignPackage.ADMITTANCE_TWO_PORT__G22:
				setG22(G22_EDEFAULT);
				return;
			case DesignPackage.ADMITTANCE_TWO_PORT__B22:
				setB22(B22_EDEFAULT);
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
			case DesignPackage.ADMITTANCE_TWO_PORT__G11:
				return G11_EDEFAULT == null ? g11 != null : !G11_EDEFAULT.equals(g11);
			case DesignPackage.ADMITTANCE_TWO_PORT__B11:
				return B11_EDEFAULT == null ? b11 != null : !B11_EDEFAULT.equals(b11);
			case DesignPackage.ADMITTANCE_TWO_PORT__G12:
				return G12_EDEFAULT == null ? g12 != null : !G12_EDEFAULT.equals(g12);
			case DesignPackage.ADMITTANCE_TWO_PORT__B12:
				return B12_EDEFAULT == null ? b12 != null : !B12_EDEFAULT.equals(b12);
			case DesignPackage.ADMITTANCE_TWO_PORT__G22:
				return G22_EDEFAULT == null ? g22 != null : !G22_EDEFAULT.equals(g22);
			case DesignPackage.ADMITTANCE_TWO_PORT__B22:
				return B22_EDEFAULT == null ? b22 != null : !B22_EDEFAULT.equals(b22);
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
		result.append(" (g11: ");
		result.append(g11);
		result.append(", b11: ");
		result.append(b11);
		result.append(", g12: ");
		result.append(g12);
		result.append(", b12: ");
		result.append(b12);
		result.append(", g22: ");
		result.append(g22);
		result.append(", b22: ");
		result.append(b22);
		result.append(')');
		return result.toString();
	}

} //AdmittanceTwoPortImpl
