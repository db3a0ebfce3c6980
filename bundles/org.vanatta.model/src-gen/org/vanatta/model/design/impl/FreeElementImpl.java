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
import org.vanatta.model.design.FreeElement;
import org.vanatta.model.design.Load;

import org.vanatta.model.expression.Expression;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Free Element</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.vanatta.model.design.impl.FreeElementImpl#getName <em>Name</em>}</li>
 *   <li>{@link org.vanatta.model.design.impl.FreeElementImpl#isParasitic <em>Parasitic</em>}</li>
 *   <li>{@link org.vanatta.model.design.impl.FreeElementImpl#getDistributedPer <em>Distributed Per</em>}</li>
 *   <li>{@link org.vanatta.model.design.impl.FreeElementImpl#getLoads <em>Loads</em>}</li>
 *   <li>{@link org.vanatta.model.design.impl.FreeElementImpl#getDistributedLoad <em>Distributed Load</em>}</li>
 * </ul>
 *
 * @generated
 */
public abstract class FreeElementImpl extends ConductorImpl implements FreeElement {
	/**
	 * The default value of the '{@link #getName() <em>Name</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getName()
	 * @generated
	 * @ordered
	 */
	protected static final String NAME_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getName() <em>Name</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getName()
	 * @generated
	 * @ordered
	 */
	protected String name = NAME_EDEFAULT;

	/**
	 * The default value of the '{@link #isParasitic() <em>Parasitic</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isParasitic()
	 * @generated
	 * @ordered
	 */
	protected static final boolean PARASITIC_EDEFAULT = false;

	/**
	 * The cached value of the '{@link #isParasitic() <em>Parasitic</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isParasitic()
	 * @generated
	 * @ordered
	 */
	protected boolean parasitic = PARASITIC_EDEFAULT;

	/**
	 * The default value of the '{@link #getDistributedPer() <em>Distributed Per</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getDistributedPer()
	 * @generated
	 * @ordered
	 */
	protected static final Expression DISTRIBUTED_PER_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getDistributedPer() <em>Distributed Per</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getDistributedPer()
	 * @generated
	 * @ordered
	 */
	protected Expression distributedPer = DISTRIBUTED_PER_EDEFAULT;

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
	 * The cached value of the '{@link #getDistributedLoad() <em>Distributed Load</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getDistributedLoad()
	 * @generated
	 * @ordered
	 */
	protected Load distributedLoad;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected FreeElementImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return DesignPackage.Literals.FREE_ELEMENT;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getName() {
		return name;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setName(String newName) {
		String oldName = name;
		name = newName;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, DesignPackage.FREE_ELEMENT__NAME, oldName, name));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isParasitic() {
		return parasitic;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setParasitic(boolean newParasitic) {
		boolean oldParasitic = parasitic;
		parasitic = newParasitic;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, DesignPackage.FREE_ELEMENT__PARASITIC, oldParasitic, parasitic));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Expression getDistributedPer() {
		return distributedPer;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setDistributedPer(Expression newDistributedPer) {
		Expression oldDistributedPer = distributedPer;
		distributedPer = newDistributedPer;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, DesignPackage.FREE_ELEMENT__DISTRIBUTED_PER, oldDistributedPer, distributedPer));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<Load> getLoads() {
		if (loads == null) {
			loads = new EObjectContainmentEList<Load>(Load.class, this, DesignPackage.FREE_ELEMENT__LOADS);
		}
		return loads;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Load getDistributedLoad() {
		return distributedLoad;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public NotificationChain basicSetDistributedLoad(Load newDistributedLoad, NotificationChain msgs) {
		Load oldDistributedLoad = distributedLoad;
		distributedLoad = newDistributedLoad;
		if (eNotificationRequired()) {
			ENotificationImpl notification = new ENotificationImpl(this, Notification.SET, DesignPackage.FREE_ELEMENT__DISTRIBUTED_LOAD, oldDistributedLoad, newDistributedLoad);
			if (msgs == null) msgs = notification; else msgs.add(notification);
		}
		return msgs;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setDistributedLoad(Load newDistributedLoad) {
		if (newDistributedLoad != distributedLoad) {
			NotificationChain msgs = null;
			if (distributedLoad != null)
				msgs = ((InternalEObject)distributedLoad).eInverseRemove(this, EOPPOSITE_FEATURE_BASE - DesignPackage.FREE_ELEMENT__DISTRIBUTED_LOAD, null, msgs);
			if (newDistributedLoad != null)
				msgs = ((InternalEObject)newDistributedLoad).eInverseAdd(this, EOPPOSITE_FEATURE_BASE - DesignPackage.FREE_ELEMENT__DISTRIBUTED_LOAD, null, msgs);
			msgs = basicSetDistributedLoad(newDistributedLoad, msgs);
			if (msgs != null) msgs.dispatch();
		}
		else if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, DesignPackage.FREE_ELEMENT__DISTRIBUTED_LOAD, newDistributedLoad, newDistributedLoad));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public NotificationChain eInverseRemove(InternalEObject otherEnd, int featureID, NotificationChain msgs) {
		switch (featureID) {
			case DesignPackage.FREE_ELEMENT__LOADS:
				return ((InternalEList<?>)getLoads()).basicRemove(otherEnd, msgs);
			case DesignPackage.FREE_ELEMENT__DISTRIBUTED_LOAD:
				return basicSetDistributedLoad(null, msgs);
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
			case DesignPackage.FREE_ELEMENT__NAME:
				return getName();
			case DesignPackage.FREE_ELEMENT__PARASITIC:
				return isParasitic();
			case DesignPackage.FREE_ELEMENT__DISTRIBUTED_PER:
				return getDistributedPer();
			case DesignPackage.FREE_ELEMENT__LOADS:
				return getLoads();
			case DesignPackage.FREE_ELEMENT__DISTRIBUTED_LOAD:
				return getDistributedLoad();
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
			case DesignPackage.FREE_ELEMENT__NAME:
				setName((String)newValue);
				return;
			case DesignPackage.FREE_ELEMENT__PARASITIC:
				setParasitic((Boolean)newValue);
				return;
			case DesignPackage.FREE_ELEMENT__DISTRIBUTED_PER:
				setDistributedPer((Expression)newValue);
				return;
			case DesignPackage.FREE_ELEMENT__LOADS:
				getLoads().clear();
				getLoads().addAll((Collection<? extends Load>)newValue);
				return;
			case DesignPackage.FREE_ELEMENT__DISTRIBUTED_LOAD:
				setDistributedLoad((Load)newValue);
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
			case DesignPackage.FREE_ELEMENT__NAME:
				setName(NAME_EDEFAULT);
				return;
			case DesignPackage.FREE_ELEMENT__PARASITIC:
				setParasitic(PARASITIC_EDEFAULT);
				return;
			case DesignPackage.FREE_ELEMENT__DISTRIBUTED_PER:
				setDistributedPer(DISTRIBUTED_PER_EDEFAULT);
				return;
			case DesignPackage.FREE_ELEMENT__LOADS:
				getLoads().clear();
				return;
			case DesignPackage.FREE_ELEMENT__DISTRIBUTED_LOAD:
				setDistributedLoad((Load)null);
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
			case DesignPackage.FREE_ELEMENT__NAME:
				return NAME_EDEFAULT == null ? name != null : !NAME_EDEFAULT.equals(name);
			case DesignPackage.FREE_ELEMENT__PARASITIC:
				return parasitic != PARASITIC_EDEFAULT;
			case DesignPackage.FREE_ELEMENT__DISTRIBUTED_PER:
				return DISTRIBUTED_PER_EDEFAULT == null ? distributedPer != null : !DISTRIBUTED_PER_EDEFAULT.equals(distributedPer);
			case DesignPackage.FREE_ELEMENT__LOADS:
				return loads != null && !loads.isEmpty();
			case DesignPackage.FREE_ELEMENT__DISTRIBUTED_LOAD:
				return distributedLoad != null;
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
		result.append(" (name: ");
		result.append(name);
		result.append(", parasitic: ");
		result.append(parasitic);
		result.append(", distributedPer: ");
		result.append(distributedPer);
		result.append(')');
		return result.toString();
	}

} //FreeElementImpl
