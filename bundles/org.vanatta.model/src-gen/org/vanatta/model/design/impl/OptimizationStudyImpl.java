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

import org.eclipse.emf.ecore.util.EDataTypeEList;
import org.eclipse.emf.ecore.util.EObjectContainmentEList;
import org.eclipse.emf.ecore.util.InternalEList;

import org.vanatta.model.design.DesignPackage;
import org.vanatta.model.design.Goal;
import org.vanatta.model.design.OptimizationStudy;
import org.vanatta.model.design.SearchMethod;
import org.vanatta.model.design.Variation;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Optimization Study</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.vanatta.model.design.impl.OptimizationStudyImpl#getObjective <em>Objective</em>}</li>
 *   <li>{@link org.vanatta.model.design.impl.OptimizationStudyImpl#getGoal <em>Goal</em>}</li>
 *   <li>{@link org.vanatta.model.design.impl.OptimizationStudyImpl#getMethod <em>Method</em>}</li>
 *   <li>{@link org.vanatta.model.design.impl.OptimizationStudyImpl#getSeed <em>Seed</em>}</li>
 *   <li>{@link org.vanatta.model.design.impl.OptimizationStudyImpl#getRequirements <em>Requirements</em>}</li>
 *   <li>{@link org.vanatta.model.design.impl.OptimizationStudyImpl#getVariations <em>Variations</em>}</li>
 * </ul>
 *
 * @generated
 */
public class OptimizationStudyImpl extends StudyImpl implements OptimizationStudy {
	/**
	 * The default value of the '{@link #getObjective() <em>Objective</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getObjective()
	 * @generated
	 * @ordered
	 */
	protected static final String OBJECTIVE_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getObjective() <em>Objective</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getObjective()
	 * @generated
	 * @ordered
	 */
	protected String objective = OBJECTIVE_EDEFAULT;

	/**
	 * The default value of the '{@link #getGoal() <em>Goal</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getGoal()
	 * @generated
	 * @ordered
	 */
	protected static final Goal GOAL_EDEFAULT = Goal.MAXIMIZE;

	/**
	 * The cached value of the '{@link #getGoal() <em>Goal</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getGoal()
	 * @generated
	 * @ordered
	 */
	protected Goal goal = GOAL_EDEFAULT;

	/**
	 * The default value of the '{@link #getMethod() <em>Method</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getMethod()
	 * @generated
	 * @ordered
	 */
	protected static final SearchMethod METHOD_EDEFAULT = SearchMethod.GLOBAL;

	/**
	 * The cached value of the '{@link #getMethod() <em>Method</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getMethod()
	 * @generated
	 * @ordered
	 */
	protected SearchMethod method = METHOD_EDEFAULT;

	/**
	 * The default value of the '{@link #getSeed() <em>Seed</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSeed()
	 * @generated
	 * @ordered
	 */
	protected static final long SEED_EDEFAULT = 1L;

	/**
	 * The cached value of the '{@link #getSeed() <em>Seed</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSeed()
	 * @generated
	 * @ordered
	 */
	protected long seed = SEED_EDEFAULT;

	/**
	 * The cached value of the '{@link #getRequirements() <em>Requirements</em>}' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getRequirements()
	 * @generated
	 * @ordered
	 */
	protected EList<String> requirements;

	/**
	 * The cached value of the '{@link #getVariations() <em>Variations</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getVariations()
	 * @generated
	 * @ordered
	 */
	protected EList<Variation> variations;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected OptimizationStudyImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return DesignPackage.Literals.OPTIMIZATION_STUDY;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getObjective() {
		return objective;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setObjective(String newObjective) {
		String oldObjective = objective;
		objective = newObjective;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, DesignPackage.OPTIMIZATION_STUDY__OBJECTIVE, oldObjective, objective));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Goal getGoal() {
		return goal;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setGoal(Goal newGoal) {
		Goal oldGoal = goal;
		goal = newGoal == null ? GOAL_EDEFAULT : newGoal;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, DesignPackage.OPTIMIZATION_STUDY__GOAL, oldGoal, goal));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public SearchMethod getMethod() {
		return method;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setMethod(SearchMethod newMethod) {
		SearchMethod oldMethod = method;
		method = newMethod == null ? METHOD_EDEFAULT : newMethod;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, DesignPackage.OPTIMIZATION_STUDY__METHOD, oldMethod, method));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public long getSeed() {
		return seed;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setSeed(long newSeed) {
		long oldSeed = seed;
		seed = newSeed;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, DesignPackage.OPTIMIZATION_STUDY__SEED, oldSeed, seed));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<String> getRequirements() {
		if (requirements == null) {
			requirements = new EDataTypeEList<String>(String.class, this, DesignPackage.OPTIMIZATION_STUDY__REQUIREMENTS);
		}
		return requirements;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<Variation> getVariations() {
		if (variations == null) {
			variations = new EObjectContainmentEList<Variation>(Variation.class, this, DesignPackage.OPTIMIZATION_STUDY__VARIATIONS);
		}
		return variations;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public NotificationChain eInverseRemove(InternalEObject otherEnd, int featureID, NotificationChain msgs) {
		switch (featureID) {
			case DesignPackage.OPTIMIZATION_STUDY__VARIATIONS:
				return ((InternalEList<?>)getVariations()).basicRemove(otherEnd, msgs);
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
			case DesignPackage.OPTIMIZATION_STUDY__OBJECTIVE:
				return getObjective();
			case DesignPackage.OPTIMIZATION_STUDY__GOAL:
				return getGoal();
			case DesignPackage.OPTIMIZATION_STUDY__METHOD:
				return getMethod();
			case DesignPackage.OPTIMIZATION_STUDY__SEED:
				return getSeed();
			case DesignPackage.OPTIMIZATION_STUDY__REQUIREMENTS:
				return getRequirements();
			case DesignPackage.OPTIMIZATION_STUDY__VARIATIONS:
				return getVariations();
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
			case DesignPackage.OPTIMIZATION_STUDY__OBJECTIVE:
				setObjective((String)newValue);
				return;
			case DesignPackage.OPTIMIZATION_STUDY__GOAL:
				setGoal((Goal)newValue);
				return;
			case DesignPackage.OPTIMIZATION_STUDY__METHOD:
				setMethod((SearchMethod)newValue);
				return;
			case DesignPackage.OPTIMIZATION_STUDY__SEED:
				setSeed((Long)newValue);
				return;
			case DesignPackage.OPTIMIZATION_STUDY__REQUIREMENTS:
				getRequirements().clear();
				getRequirements().addAll((Collection<? extends String>)newValue);
				return;
			case DesignPackage.OPTIMIZATION_STUDY__VARIATIONS:
				getVariations().clear();
				getVariations().addAll((Collection<? extends Variation>)newValue);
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
			case DesignPackage.OPTIMIZATION_STUDY__OBJECTIVE:
				setObjective(OBJECTIVE_EDEFAULT);
				return;
			case DesignPackage.OPTIMIZATION_STUDY__GOAL:
				setGoal(GOAL_EDEFAULT);
				return;
			case DesignPackage.OPTIMIZATION_STUDY__METHOD:
				setMethod(METHOD_EDEFAULT);
				return;
			case DesignPackage.OPTIMIZATION_STUDY__SEED:
				setSeed(SEED_EDEFAULT);
				return;
			case DesignPackage.OPTIMIZATION_STUDY__REQUIREMENTS:
				getRequirements().clear();
				return;
			case DesignPackage.OPTIMIZATION_STUDY__VARIATIONS:
				getVariations().clear();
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
			case DesignPackage.OPTIMIZATION_STUDY__OBJECTIVE:
				return OBJECTIVE_EDEFAULT == null ? objective != null : !OBJECTIVE_EDEFAULT.equals(objective);
			case DesignPackage.OPTIMIZATION_STUDY__GOAL:
				return goal != GOAL_EDEFAULT;
			case DesignPackage.OPTIMIZATION_STUDY__METHOD:
				return method != METHOD_EDEFAULT;
			case DesignPackage.OPTIMIZATION_STUDY__SEED:
				return seed != SEED_EDEFAULT;
			case DesignPackage.OPTIMIZATION_STUDY__REQUIREMENTS:
				return requirements != null && !requirements.isEmpty();
			case DesignPackage.OPTIMIZATION_STUDY__VARIATIONS:
				return variations != null && !variations.isEmpty();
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
		result.append(" (objective: ");
		result.append(objective);
		result.append(", goal: ");
		result.append(goal);
		result.append(", method: ");
		result.append(method);
		result.append(", seed: ");
		result.append(seed);
		result.append(", requirements: ");
		result.append(requirements);
		result.append(')');
		return result.toString();
	}

} //OptimizationStudyImpl
