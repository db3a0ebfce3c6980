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

import org.eclipse.emf.ecore.util.EObjectContainmentEList;
import org.eclipse.emf.ecore.util.InternalEList;

import org.vanatta.model.design.DesignPackage;
import org.vanatta.model.design.ElementOverride;
import org.vanatta.model.design.Load;

import org.vanatta.model.expression.Expression;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Element Override</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.vanatta.model.design.impl.ElementOverrideImpl#getElement <em>Element</em>}</li>
 *   <li>{@link org.vanatta.model.design.impl.ElementOverrideImpl#getDx <em>Dx</em>}</li>
 *   <li>{@link org.vanatta.model.design.impl.ElementOverrideImpl#getDy <em>Dy</em>}</li>
 *   <li>{@link org.vanatta.model.design.impl.ElementOverrideImpl#getDz <em>Dz</em>}</li>
 *   <li>{@link org.vanatta.model.design.impl.ElementOverrideImpl#isRemoved <em>Removed</em>}</li>
 *   <li>{@link org.vanatta.model.design.impl.ElementOverrideImpl#getLoads <em>Loads</em>}</li>
 * </ul>
 *
 * @generated
 */
public class ElementOverrideImpl extends DipoleShapeImpl implements ElementOverride {
	/**
	 * The default value of the '{@link #getElement() <em>Element</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getElement()
	 * @generated
	 * @ordered
	 */
	protected static final int ELEMENT_EDEFAULT = 1;

	/**
	 * The cached value of the '{@link #getElement() <em>Element</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getElement()
	 * @generated
	 * @ordered
	 */
	protected int element = ELEMENT_EDEFAULT;

	/**
	 * This is true if the Element attribute has been set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	protected boolean elementESet;

	/**
	 * The default value of the '{@link #getDx() <em>Dx</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getDx()
	 * @generated
	 * @ordered
	 */
	protected static final Expression DX_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getDx() <em>Dx</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getDx()
	 * @generated
	 * @ordered
	 */
	protected Expression dx = DX_EDEFAULT;

	/**
	 * The default value of the '{@link #getDy() <em>Dy</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getDy()
	 * @generated
	 * @ordered
	 */
	protected static final Expression DY_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getDy() <em>Dy</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getDy()
	 * @generated
	 * @ordered
	 */
	protected Expression dy = DY_EDEFAULT;

	/**
	 * The default value of the '{@link #getDz() <em>Dz</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getDz()
	 * @generated
	 * @ordered
	 */
	protected static final Expression DZ_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getDz() <em>Dz</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getDz()
	 * @generated
	 * @ordered
	 */
	protected Expression dz = DZ_EDEFAULT;

	/**
	 * The default value of the '{@link #isRemoved() <em>Removed</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isRemoved()
	 * @generated
	 * @ordered
	 */
	protected static final boolean REMOVED_EDEFAULT = false;

	/**
	 * The cached value of the '{@link #isRemoved() <em>Removed</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isRemoved()
	 * @generated
	 * @ordered
	 */
	protected boolean removed = REMOVED_EDEFAULT;

	/**
	 * The cached value of the '{@link #getLoads() <em>Loads</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getLoads()
	 * @generated
	 * @ordered
	 */
	protected EList<Load> loads;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected ElementOverrideImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return DesignPackage.Literals.ELEMENT_OVERRIDE;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public int getElement() {
		return element;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setElement(int newElement) {
		int oldElement = element;
		element = newElement;
		boolean oldElementESet = elementESet;
		elementESet = true;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, DesignPackage.ELEMENT_OVERRIDE__ELEMENT, oldElement, element, !oldElementESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void unsetElement() {
		int oldElement = element;
		boolean oldElementESet = elementESet;
		element = ELEMENT_EDEFAULT;
		elementESet = false;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.UNSET, DesignPackage.ELEMENT_OVERRIDE__ELEMENT, oldElement, ELEMENT_EDEFAULT, oldElementESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isSetElement() {
		return elementESet;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Expression getDx() {
		return dx;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setDx(Expression newDx) {
		Expression oldDx = dx;
		dx = newDx;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, DesignPackage.ELEMENT_OVERRIDE__DX, oldDx, dx));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Expression getDy() {
		return dy;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setDy(Expression newDy) {
		Expression oldDy = dy;
		dy = newDy;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, DesignPackage.ELEMENT_OVERRIDE__DY, oldDy, dy));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Expression getDz() {
		return dz;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setDz(Expression newDz) {
		Expression oldDz = dz;
		dz = newDz;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, DesignPackage.ELEMENT_OVERRIDE__DZ, oldDz, dz));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isRemoved() {
		return removed;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setRemoved(boolean newRemoved) {
		boolean oldRemoved = removed;
		removed = newRemoved;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, DesignPackage.ELEMENT_OVERRIDE__REMOVED, oldRemoved, removed));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<Load> getLoads() {
		if (loads == null) {
			loads = new EObjectContainmentEList<Load>(Load.class, this, DesignPackage.ELEMENT_OVERRIDE__LOADS);
		}
		return loads;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public NotificationChain eInverseRemove(InternalEObject otherEnd, int featureID, NotificationChain msgs) {
		switch (featureID) {
			case DesignPackage.ELEMENT_OVERRIDE__LOADS:
				return ((InternalEList<?>)getLoads()).basicRemove(otherEnd, msgs);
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
			case DesignPackage.ELEMENT_OVERRIDE__ELEMENT:
				return getElement();
			case DesignPackage.ELEMENT_OVERRIDE__DX:
				return getDx();
			case DesignPackage.ELEMENT_OVERRIDE__DY:
				return getDy();
			case DesignPackage.ELEMENT_OVERRIDE__DZ:
				return getDz();
			case DesignPackage.ELEMENT_OVERRIDE__REMOVED:
				return isRemoved();
			case DesignPackage.ELEMENT_OVERRIDE__LOADS:
				return getLoads();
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
			case DesignPackage.ELEMENT_OVERRIDE__ELEMENT:
				setElement((Integer)newValue);
				return;
			case DesignPackage.ELEMENT_OVERRIDE__DX:
				setDx((Expression)newValue);
				return;
			case DesignPackage.ELEMENT_OVERRIDE__DY:
				setDy((Expression)newValue);
				return;
			case DesignPackage.ELEMENT_OVERRIDE__DZ:
				setDz((Expression)newValue);
				return;
			case DesignPackage.ELEMENT_OVERRIDE__REMOVED:
				setRemoved((Boolean)newValue);
				return;
			case DesignPackage.ELEMENT_OVERRIDE__LOADS:
				getLoads().clear();
				getLoads().addAll((Collection<? extends Load>)newValue);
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
			case DesignPackage.ELEMENT_OVERRIDE__ELEMENT:
				unsetElement();
				return;
			case DesignPackage.ELEMENT_OVERRIDE__DX:
				setDx(DX_EDEFAULT);
				return;
			case DesignPackage.ELEMENT_OVERRIDE__DY:
				setDy(DY_EDEFAULT);
				return;
			case DesignPackage.ELEMENT_OVERRIDE__DZ:
				setDz(DZ_EDEFAULT);
				return;
			case DesignPackage.ELEMENT_OVERRIDE__REMOVED:
				setRemoved(REMOVED_EDEFAULT);
				return;
			case DesignPackage.ELEMENT_OVERRIDE__LOADS:
				getLoads().clear();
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
			case DesignPackage.ELEMENT_OVERRIDE__ELEMENT:
				return isSetElement();
			case DesignPackage.ELEMENT_OVERRIDE__DX:
				return DX_EDEFAULT == null ? dx != null : !DX_EDEFAULT.equals(dx);
			case DesignPackage.ELEMENT_OVERRIDE__DY:
				return DY_EDEFAULT == null ? dy != null : !DY_EDEFAULT.equals(dy);
			case DesignPackage.ELEMENT_OVERRIDE__DZ:
				return DZ_EDEFAULT == null ? dz != null : !DZ_EDEFAULT.equals(dz);
			case DesignPackage.ELEMENT_OVERRIDE__REMOVED:
				return removed != REMOVED_EDEFAULT;
			case DesignPackage.ELEMENT_OVERRIDE__LOADS:
				return loads != null && !loads.isEmpty();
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
		result.append(" (element: ");
		if (elementESet) result.append(element); else result.append("<unset>");
		result.append(", dx: ");
		result.append(dx);
		result.append(", dy: ");
		result.append(dy);
		result.append(", dz: ");
		result.append(dz);
		result.append(", removed: ");
		result.append(removed);
		result.append(')');
		return result.toString();
	}

} //ElementOverrideImpl
