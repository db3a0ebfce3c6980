/**
 */
package org.vanatta.model.design.impl;

import java.util.Collection;

import org.eclipse.emf.common.notify.Notification;

import org.eclipse.emf.common.util.EList;

import org.eclipse.emf.ecore.EClass;

import org.eclipse.emf.ecore.impl.ENotificationImpl;
import org.eclipse.emf.ecore.impl.MinimalEObjectImpl;

import org.eclipse.emf.ecore.util.EDataTypeEList;

import org.vanatta.model.design.DesignPackage;
import org.vanatta.model.design.MeasuredUnit;
import org.vanatta.model.design.Measurement;

import org.vanatta.model.expression.Expression;
import org.vanatta.model.expression.Row;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Measurement</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.vanatta.model.design.impl.MeasurementImpl#getName <em>Name</em>}</li>
 *   <li>{@link org.vanatta.model.design.impl.MeasurementImpl#getSource <em>Source</em>}</li>
 *   <li>{@link org.vanatta.model.design.impl.MeasurementImpl#getAxis <em>Axis</em>}</li>
 *   <li>{@link org.vanatta.model.design.impl.MeasurementImpl#getUnit <em>Unit</em>}</li>
 *   <li>{@link org.vanatta.model.design.impl.MeasurementImpl#getTheta <em>Theta</em>}</li>
 *   <li>{@link org.vanatta.model.design.impl.MeasurementImpl#getAxisUnit <em>Axis Unit</em>}</li>
 *   <li>{@link org.vanatta.model.design.impl.MeasurementImpl#getPoints <em>Points</em>}</li>
 * </ul>
 *
 * @generated
 */
public class MeasurementImpl extends MinimalEObjectImpl.Container implements Measurement {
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
	 * The default value of the '{@link #getSource() <em>Source</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSource()
	 * @generated
	 * @ordered
	 */
	protected static final String SOURCE_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getSource() <em>Source</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSource()
	 * @generated
	 * @ordered
	 */
	protected String source = SOURCE_EDEFAULT;

	/**
	 * The default value of the '{@link #getAxis() <em>Axis</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getAxis()
	 * @generated
	 * @ordered
	 */
	protected static final String AXIS_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getAxis() <em>Axis</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getAxis()
	 * @generated
	 * @ordered
	 */
	protected String axis = AXIS_EDEFAULT;

	/**
	 * The default value of the '{@link #getUnit() <em>Unit</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getUnit()
	 * @generated
	 * @ordered
	 */
	protected static final MeasuredUnit UNIT_EDEFAULT = MeasuredUnit.DBSM;

	/**
	 * The cached value of the '{@link #getUnit() <em>Unit</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getUnit()
	 * @generated
	 * @ordered
	 */
	protected MeasuredUnit unit = UNIT_EDEFAULT;

	/**
	 * The default value of the '{@link #getTheta() <em>Theta</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getTheta()
	 * @generated
	 * @ordered
	 */
	protected static final Expression THETA_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getTheta() <em>Theta</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getTheta()
	 * @generated
	 * @ordered
	 */
	protected Expression theta = THETA_EDEFAULT;

	/**
	 * The default value of the '{@link #getAxisUnit() <em>Axis Unit</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getAxisUnit()
	 * @generated
	 * @ordered
	 */
	protected static final String AXIS_UNIT_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getAxisUnit() <em>Axis Unit</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getAxisUnit()
	 * @generated
	 * @ordered
	 */
	protected String axisUnit = AXIS_UNIT_EDEFAULT;

	/**
	 * The cached value of the '{@link #getPoints() <em>Points</em>}' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getPoints()
	 * @generated
	 * @ordered
	 */
	protected EList<Row> points;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected MeasurementImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return DesignPackage.Literals.MEASUREMENT;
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
			eNotify(new ENotificationImpl(this, Notification.SET, DesignPackage.MEASUREMENT__NAME, oldName, name));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getSource() {
		return source;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setSource(String newSource) {
		String oldSource = source;
		source = newSource;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, DesignPackage.MEASUREMENT__SOURCE, oldSource, source));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getAxis() {
		return axis;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setAxis(String newAxis) {
		String oldAxis = axis;
		axis = newAxis;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, DesignPackage.MEASUREMENT__AXIS, oldAxis, axis));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public MeasuredUnit getUnit() {
		return unit;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setUnit(MeasuredUnit newUnit) {
		MeasuredUnit oldUnit = unit;
		unit = newUnit == null ? UNIT_EDEFAULT : newUnit;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, DesignPackage.MEASUREMENT__UNIT, oldUnit, unit));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Expression getTheta() {
		return theta;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setTheta(Expression newTheta) {
		Expression oldTheta = theta;
		theta = newTheta;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, DesignPackage.MEASUREMENT__THETA, oldTheta, theta));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getAxisUnit() {
		return axisUnit;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setAxisUnit(String newAxisUnit) {
		String oldAxisUnit = axisUnit;
		axisUnit = newAxisUnit;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, DesignPackage.MEASUREMENT__AXIS_UNIT, oldAxisUnit, axisUnit));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<Row> getPoints() {
		if (points == null) {
			points = new EDataTypeEList<Row>(Row.class, this, DesignPackage.MEASUREMENT__POINTS);
		}
		return points;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Object eGet(int featureID, boolean resolve, boolean coreType) {
		switch (featureID) {
			case DesignPackage.MEASUREMENT__NAME:
				return getName();
			case DesignPackage.MEASUREMENT__SOURCE:
				return getSource();
			case DesignPackage.MEASUREMENT__AXIS:
				return getAxis();
			case DesignPackage.MEASUREMENT__UNIT:
				return getUnit();
			case DesignPackage.MEASUREMENT__THETA:
				return getTheta();
			case DesignPackage.MEASUREMENT__AXIS_UNIT:
				return getAxisUnit();
			case DesignPackage.MEASUREMENT__POINTS:
				return getPoints();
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
			case DesignPackage.MEASUREMENT__NAME:
				setName((String)newValue);
				return;
			case DesignPackage.MEASUREMENT__SOURCE:
				setSource((String)newValue);
				return;
			case DesignPackage.MEASUREMENT__AXIS:
				setAxis((String)newValue);
				return;
			case DesignPackage.MEASUREMENT__UNIT:
				setUnit((MeasuredUnit)newValue);
				return;
			case DesignPackage.MEASUREMENT__THETA:
				setTheta((Expression)newValue);
				return;
			case DesignPackage.MEASUREMENT__AXIS_UNIT:
				setAxisUnit((String)newValue);
				return;
			case DesignPackage.MEASUREMENT__POINTS:
				getPoints().clear();
				getPoints().addAll((Collection<? extends Row>)newValue);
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
			case DesignPackage.MEASUREMENT__NAME:
				setName(NAME_EDEFAULT);
				return;
			case DesignPackage.MEASUREMENT__SOURCE:
				setSource(SOURCE_EDEFAULT);
				return;
			case DesignPackage.MEASUREMENT__AXIS:
				setAxis(AXIS_EDEFAULT);
				return;
			case DesignPackage.MEASUREMENT__UNIT:
				setUnit(UNIT_EDEFAULT);
				return;
			case DesignPackage.MEASUREMENT__THETA:
				setTheta(THETA_EDEFAULT);
				return;
			case DesignPackage.MEASUREMENT__AXIS_UNIT:
				setAxisUnit(AXIS_UNIT_EDEFAULT);
				return;
			case DesignPackage.MEASUREMENT__POINTS:
				getPoints().clear();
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
			case DesignPackage.MEASUREMENT__NAME:
				return NAME_EDEFAULT == null ? name != null : !NAME_EDEFAULT.equals(name);
			case DesignPackage.MEASUREMENT__SOURCE:
				return SOURCE_EDEFAULT == null ? source != null : !SOURCE_EDEFAULT.equals(source);
			case DesignPackage.MEASUREMENT__AXIS:
				return AXIS_EDEFAULT == null ? axis != null : !AXIS_EDEFAULT.equals(axis);
			case DesignPackage.MEASUREMENT__UNIT:
				return unit != UNIT_EDEFAULT;
			case DesignPackage.MEASUREMENT__THETA:
				return THETA_EDEFAULT == null ? theta != null : !THETA_EDEFAULT.equals(theta);
			case DesignPackage.MEASUREMENT__AXIS_UNIT:
				return AXIS_UNIT_EDEFAULT == null ? axisUnit != null : !AXIS_UNIT_EDEFAULT.equals(axisUnit);
			case DesignPackage.MEASUREMENT__POINTS:
				return points != null && !points.isEmpty();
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
		result.append(", source: ");
		result.append(source);
		result.append(", axis: ");
		result.append(axis);
		result.append(", unit: ");
		result.append(unit);
		result.append(", theta: ");
		result.append(theta);
		result.append(", axisUnit: ");
		result.append(axisUnit);
		result.append(", points: ");
		result.append(points);
		result.append(')');
		return result.toString();
	}

} //MeasurementImpl
