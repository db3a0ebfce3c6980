/**
 */
package org.vanatta.model.design.impl;

import org.eclipse.emf.common.notify.Notification;

import org.eclipse.emf.ecore.EClass;

import org.eclipse.emf.ecore.impl.ENotificationImpl;

import org.vanatta.model.design.DesignPackage;
import org.vanatta.model.design.RlcLoad;
import org.vanatta.model.design.Topology;

import org.vanatta.model.expression.Expression;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Rlc Load</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.vanatta.model.design.impl.RlcLoadImpl#getTopology <em>Topology</em>}</li>
 *   <li>{@link org.vanatta.model.design.impl.RlcLoadImpl#getResistance <em>Resistance</em>}</li>
 *   <li>{@link org.vanatta.model.design.impl.RlcLoadImpl#getInductance <em>Inductance</em>}</li>
 *   <li>{@link org.vanatta.model.design.impl.RlcLoadImpl#getCapacitance <em>Capacitance</em>}</li>
 * </ul>
 *
 * @generated
 */
public class RlcLoadImpl extends LoadImpl implements RlcLoad {
	/**
	 * The default value of the '{@link #getTopology() <em>Topology</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getTopology()
	 * @generated
	 * @ordered
	 */
	protected static final Topology TOPOLOGY_EDEFAULT = Topology.SERIES;

	/**
	 * The cached value of the '{@link #getTopology() <em>Topology</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getTopology()
	 * @generated
	 * @ordered
	 */
	protected Topology topology = TOPOLOGY_EDEFAULT;

	/**
	 * The default value of the '{@link #getResistance() <em>Resistance</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getResistance()
	 * @generated
	 * @ordered
	 */
	protected static final Expression RESISTANCE_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getResistance() <em>Resistance</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getResistance()
	 * @generated
	 * @ordered
	 */
	protected Expression resistance = RESISTANCE_EDEFAULT;

	/**
	 * The default value of the '{@link #getInductance() <em>Inductance</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getInductance()
	 * @generated
	 * @ordered
	 */
	protected static final Expression INDUCTANCE_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getInductance() <em>Inductance</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getInductance()
	 * @generated
	 * @ordered
	 */
	protected Expression inductance = INDUCTANCE_EDEFAULT;

	/**
	 * The default value of the '{@link #getCapacitance() <em>Capacitance</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getCapacitance()
	 * @generated
	 * @ordered
	 */
	protected static final Expression CAPACITANCE_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getCapacitance() <em>Capacitance</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getCapacitance()
	 * @generated
	 * @ordered
	 */
	protected Expression capacitance = CAPACITANCE_EDEFAULT;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected RlcLoadImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return DesignPackage.Literals.RLC_LOAD;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Topology getTopology() {
		return topology;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setTopology(Topology newTopology) {
		Topology oldTopology = topology;
		topology = newTopology == null ? TOPOLOGY_EDEFAULT : newTopology;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, DesignPackage.RLC_LOAD__TOPOLOGY, oldTopology, topology));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Expression getResistance() {
		return resistance;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setResistance(Expression newResistance) {
		Expression oldResistance = resistance;
		resistance = newResistance;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, DesignPackage.RLC_LOAD__RESISTANCE, oldResistance, resistance));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Expression getInductance() {
		return inductance;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setInductance(Expression newInductance) {
		Expression oldInductance = inductance;
		inductance = newInductance;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, DesignPackage.RLC_LOAD__INDUCTANCE, oldInductance, inductance));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Expression getCapacitance() {
		return capacitance;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setCapacitance(Expression newCapacitance) {
		Expression oldCapacitance = capacitance;
		capacitance = newCapacitance;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, DesignPackage.RLC_LOAD__CAPACITANCE, oldCapacitance, capacitance));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Object eGet(int featureID, boolean resolve, boolean coreType) {
		switch (featureID) {
			case DesignPackage.RLC_LOAD__TOPOLOGY:
				return getTopology();
			case DesignPackage.RLC_LOAD__RESISTANCE:
				return getResistance();
			case DesignPackage.RLC_LOAD__INDUCTANCE:
				return getInductance();
			case DesignPackage.RLC_LOAD__CAPACITANCE:
				return getCapacitance();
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
			case DesignPackage.RLC_LOAD__TOPOLOGY:
				setTopology((Topology)newValue);
				return;
			case DesignPackage.RLC_LOAD__RESISTANCE:
				setResistance((Expression)newValue);
				return;
			case DesignPackage.RLC_LOAD__INDUCTANCE:
				setInductance((Expression)newValue);
				return;
			case DesignPackage.RLC_LOAD__CAPACITANCE:
				setCapacitance((Expression)newValue);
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
			case DesignPackage.RLC_LOAD__TOPOLOGY:
				setTopology(TOPOLOGY_EDEFAULT);
				return;
			case DesignPackage.RLC_LOAD__RESISTANCE:
				setResistance(RESISTANCE_EDEFAULT);
				return;
			case DesignPackage.RLC_LOAD__INDUCTANCE:
				setInductance(INDUCTANCE_EDEFAULT);
				return;
			case DesignPackage.RLC_LOAD__CAPACITANCE:
				setCapacitance(CAPACITANCE_EDEFAULT);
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
			case DesignPackage.RLC_LOAD__TOPOLOGY:
				return topology != TOPOLOGY_EDEFAULT;
			case DesignPackage.RLC_LOAD__RESISTANCE:
				return RESISTANCE_EDEFAULT == null ? resistance != null : !RESISTANCE_EDEFAULT.equals(resistance);
			case DesignPackage.RLC_LOAD__INDUCTANCE:
				return INDUCTANCE_EDEFAULT == null ? inductance != null : !INDUCTANCE_EDEFAULT.equals(inductance);
			case DesignPackage.RLC_LOAD__CAPACITANCE:
				return CAPACITANCE_EDEFAULT == null ? capacitance != null : !CAPACITANCE_EDEFAULT.equals(capacitance);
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
		result.append(" (topology: ");
		result.append(topology);
		result.append(", resistance: ");
		result.append(resistance);
		result.append(", inductance: ");
		result.append(inductance);
		result.append(", capacitance: ");
		result.append(capacitance);
		result.append(')');
		return result.toString();
	}

} //RlcLoadImpl
