/**
 */
package org.vanatta.model.design.impl;

import org.eclipse.emf.common.notify.Notification;

import org.eclipse.emf.ecore.EClass;

import org.eclipse.emf.ecore.impl.ENotificationImpl;

import org.vanatta.model.design.DesignPackage;
import org.vanatta.model.design.FrontStudy;
import org.vanatta.model.design.Goal;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Front Study</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.vanatta.model.design.impl.FrontStudyImpl#getSecondObjective <em>Second Objective</em>}</li>
 *   <li>{@link org.vanatta.model.design.impl.FrontStudyImpl#getSecondGoal <em>Second Goal</em>}</li>
 *   <li>{@link org.vanatta.model.design.impl.FrontStudyImpl#getPoints <em>Points</em>}</li>
 * </ul>
 *
 * @generated
 */
public class FrontStudyImpl extends OptimizationStudyImpl implements FrontStudy {
	/**
	 * The default value of the '{@link #getSecondObjective() <em>Second Objective</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSecondObjective()
	 * @generated
	 * @ordered
	 */
	protected static final String SECOND_OBJECTIVE_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getSecondObjective() <em>Second Objective</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSecondObjective()
	 * @generated
	 * @ordered
	 */
	protected String secondObjective = SECOND_OBJECTIVE_EDEFAULT;

	/**
	 * The default value of the '{@link #getSecondGoal() <em>Second Goal</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSecondGoal()
	 * @generated
	 * @ordered
	 */
	protected static final Goal SECOND_GOAL_EDEFAULT = Goal.MAXIMIZE;

	/**
	 * The cached value of the '{@link #getSecondGoal() <em>Second Goal</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSecondGoal()
	 * @generated
	 * @ordered
	 */
	protected Goal secondGoal = SECOND_GOAL_EDEFAULT;

	/**
	 * The default value of the '{@link #getPoints() <em>Points</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getPoints()
	 * @generated
	 * @ordered
	 */
	protected static final int POINTS_EDEFAULT = 12;

	/**
	 * The cached value of the '{@link #getPoints() <em>Points</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getPoints()
	 * @generated
	 * @ordered
	 */
	protected int points = POINTS_EDEFAULT;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected FrontStudyImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return DesignPackage.Literals.FRONT_STUDY;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getSecondObjective() {
		return secondObjective;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setSecondObjective(String newSecondObjective) {
		String oldSecondObjective = secondObjective;
		secondObjective = newSecondObjective;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, DesignPackage.FRONT_STUDY__SECOND_OBJECTIVE, oldSecondObjective, secondObjective));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Goal getSecondGoal() {
		return secondGoal;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setSecondGoal(Goal newSecondGoal) {
		Goal oldSecondGoal = secondGoal;
		secondGoal = newSecondGoal == null ? SECOND_GOAL_EDEFAULT : newSecondGoal;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, DesignPackage.FRONT_STUDY__SECOND_GOAL, oldSecondGoal, secondGoal));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public int getPoints() {
		return points;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setPoints(int newPoints) {
		int oldPoints = points;
		points = newPoints;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, DesignPackage.FRONT_STUDY__POINTS, oldPoints, points));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Object eGet(int featureID, boolean resolve, boolean coreType) {
		switch (featureID) {
			case DesignPackage.FRONT_STUDY__SECOND_OBJECTIVE:
				return getSecondObjective();
			case DesignPackage.FRONT_STUDY__SECOND_GOAL:
				return getSecondGoal();
			case DesignPackage.FRONT_STUDY__POINTS:
				return getPoints();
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
			case DesignPackage.FRONT_STUDY__SECOND_OBJECTIVE:
				setSecondObjective((String)newValue);
				return;
			case DesignPackage.FRONT_STUDY__SECOND_GOAL:
				setSecondGoal((Goal)newValue);
				return;
			case DesignPackage.FRONT_STUDY__POINTS:
				setPoints((Integer)newValue);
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
			case DesignPackage.FRONT_STUDY__SECOND_OBJECTIVE:
				setSecondObjective(SECOND_OBJECTIVE_EDEFAULT);
				return;
			case DesignPackage.FRONT_STUDY__SECOND_GOAL:
				setSecondGoal(SECOND_GOAL_EDEFAULT);
				return;
			case DesignPackage.FRONT_STUDY__POINTS:
				setPoints(POINTS_EDEFAULT);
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
			case DesignPackage.FRONT_STUDY__SECOND_OBJECTIVE:
				return SECOND_OBJECTIVE_EDEFAULT == null ? secondObjective != null : !SECOND_OBJECTIVE_EDEFAULT.equals(secondObjective);
			case DesignPackage.FRONT_STUDY__SECOND_GOAL:
				return secondGoal != SECOND_GOAL_EDEFAULT;
			case DesignPackage.FRONT_STUDY__POINTS:
				return points != POINTS_EDEFAULT;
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
		result.append(" (secondObjective: ");
		result.append(secondObjective);
		result.append(", secondGoal: ");
		result.append(secondGoal);
		result.append(", points: ");
		result.append(points);
		result.append(')');
		return result.toString();
	}

} //FrontStudyImpl
