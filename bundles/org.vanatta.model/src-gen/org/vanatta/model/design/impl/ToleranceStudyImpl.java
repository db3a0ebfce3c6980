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
import org.vanatta.model.design.Distribution;
import org.vanatta.model.design.ToleranceStudy;
import org.vanatta.model.design.Variation;

import org.vanatta.model.expression.Expression;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Tolerance Study</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.vanatta.model.design.impl.ToleranceStudyImpl#getPositionSpread <em>Position Spread</em>}</li>
 *   <li>{@link org.vanatta.model.design.impl.ToleranceStudyImpl#getLineSpread <em>Line Spread</em>}</li>
 *   <li>{@link org.vanatta.model.design.impl.ToleranceStudyImpl#getDistribution <em>Distribution</em>}</li>
 *   <li>{@link org.vanatta.model.design.impl.ToleranceStudyImpl#getSamples <em>Samples</em>}</li>
 *   <li>{@link org.vanatta.model.design.impl.ToleranceStudyImpl#getSeed <em>Seed</em>}</li>
 *   <li>{@link org.vanatta.model.design.impl.ToleranceStudyImpl#getMetrics <em>Metrics</em>}</li>
 *   <li>{@link org.vanatta.model.design.impl.ToleranceStudyImpl#getRequirements <em>Requirements</em>}</li>
 *   <li>{@link org.vanatta.model.design.impl.ToleranceStudyImpl#getVariations <em>Variations</em>}</li>
 * </ul>
 *
 * @generated
 */
public class ToleranceStudyImpl extends StudyImpl implements ToleranceStudy {
	/**
	 * The default value of the '{@link #getPositionSpread() <em>Position Spread</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getPositionSpread()
	 * @generated
	 * @ordered
	 */
	protected static final Expression POSITION_SPREAD_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getPositionSpread() <em>Position Spread</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getPositionSpread()
	 * @generated
	 * @ordered
	 */
	protected Expression positionSpread = POSITION_SPREAD_EDEFAULT;

	/**
	 * The default value of the '{@link #getLineSpread() <em>Line Spread</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getLineSpread()
	 * @generated
	 * @ordered
	 */
	protected static final Expression LINE_SPREAD_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getLineSpread() <em>Line Spread</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getLineSpread()
	 * @generated
	 * @ordered
	 */
	protected Expression lineSpread = LINE_SPREAD_EDEFAULT;

	/**
	 * The default value of the '{@link #getDistribution() <em>Distribution</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getDistribution()
	 * @generated
	 * @ordered
	 */
	protected static final Distribution DISTRIBUTION_EDEFAULT = Distribution.UNIFORM;

	/**
	 * The cached value of the '{@link #getDistribution() <em>Distribution</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getDistribution()
	 * @generated
	 * @ordered
	 */
	protected Distribution distribution = DISTRIBUTION_EDEFAULT;

	/**
	 * The default value of the '{@link #getSamples() <em>Samples</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSamples()
	 * @generated
	 * @ordered
	 */
	protected static final int SAMPLES_EDEFAULT = 1000;

	/**
	 * The cached value of the '{@link #getSamples() <em>Samples</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSamples()
	 * @generated
	 * @ordered
	 */
	protected int samples = SAMPLES_EDEFAULT;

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
	 * The cached value of the '{@link #getMetrics() <em>Metrics</em>}' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getMetrics()
	 * @generated
	 * @ordered
	 */
	protected EList<String> metrics;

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
	protected ToleranceStudyImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return DesignPackage.Literals.TOLERANCE_STUDY;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Expression getPositionSpread() {
		return positionSpread;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setPositionSpread(Expression newPositionSpread) {
		Expression oldPositionSpread = positionSpread;
		positionSpread = newPositionSpread;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, DesignPackage.TOLERANCE_STUDY__POSITION_SPREAD, oldPositionSpread, positionSpread));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Expression getLineSpread() {
		return lineSpread;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setLineSpread(Expression newLineSpread) {
		Expression oldLineSpread = lineSpread;
		lineSpread = newLineSpread;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, DesignPackage.TOLERANCE_STUDY__LINE_SPREAD, oldLineSpread, lineSpread));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Distribution getDistribution() {
		return distribution;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setDistribution(Distribution newDistribution) {
		Distribution oldDistribution = distribution;
		distribution = newDistribution == null ? DISTRIBUTION_EDEFAULT : newDistribution;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, DesignPackage.TOLERANCE_STUDY__DISTRIBUTION, oldDistribution, distribution));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public int getSamples() {
		return samples;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setSamples(int newSamples) {
		int oldSamples = samples;
		samples = newSamples;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, DesignPackage.TOLERANCE_STUDY__SAMPLES, oldSamples, samples));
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
			eNotify(new ENotificationImpl(this, Notification.SET, DesignPackage.TOLERANCE_STUDY__SEED, oldSeed, seed));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<String> getMetrics() {
		if (metrics == null) {
			metrics = new EDataTypeEList<String>(String.class, this, DesignPackage.TOLERANCE_STUDY__METRICS);
		}
		return metrics;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<String> getRequirements() {
		if (requirements == null) {
			requirements = new EDataTypeEList<String>(String.class, this, DesignPackage.TOLERANCE_STUDY__REQUIREMENTS);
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
			variations = new EObjectContainmentEList<Variation>(Variation.class, this, DesignPackage.TOLERANCE_STUDY__VARIATIONS);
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
			case DesignPackage.TOLERANCE_STUDY__VARIATIONS:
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
			case DesignPackage.TOLERANCE_STUDY__POSITION_SPREAD:
				return getPositionSpread();
			case DesignPackage.TOLERANCE_STUDY__LINE_SPREAD:
				return getLineSpread();
			case DesignPackage.TOLERANCE_STUDY__DISTRIBUTION:
				return getDistribution();
			case DesignPackage.TOLERANCE_STUDY__SAMPLES:
				return getSamples();
			case DesignPackage.TOLERANCE_STUDY__SEED:
				return getSeed();
			case DesignPackage.TOLERANCE_STUDY__METRICS:
				return getMetrics();
			case DesignPackage.TOLERANCE_STUDY__REQUIREMENTS:
				return getRequirements();
			case DesignPackage.TOLERANCE_STUDY__VARIATIONS:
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
			case DesignPackage.TOLERANCE_STUDY__POSITION_SPREAD:
				setPositionSpread((Expression)newValue);
				return;
			case DesignPackage.TOLERANCE_STUDY__LINE_SPREAD:
				setLineSpread((Expression)newValue);
				return;
			case DesignPackage.TOLERANCE_STUDY__DISTRIBUTION:
				setDistribution((Distribution)newValue);
				return;
			case DesignPackage.TOLERANCE_STUDY__SAMPLES:
				setSamples((Integer)newValue);
				return;
			case DesignPackage.TOLERANCE_STUDY__SEED:
				setSeed((Long)newValue);
				return;
			case DesignPackage.TOLERANCE_STUDY__METRICS:
				getMetrics().clear();
				getMetrics().addAll((Collection<? extends String>)newValue);
				return;
			case DesignPackage.TOLERANCE_STUDY__REQUIREMENTS:
				getRequirements().clear();
				getRequirements().addAll((Collection<? extends String>)newValue);
				return;
			case DesignPackage.TOLERANCE_STUDY__VARIATIONS:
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
			case DesignPackage.TOLERANCE_STUDY__POSITION_SPREAD:
				setPositionSpread(POSITION_SPREAD_EDEFAULT);
				return;
			case DesignPackage.TOLERANCE_STUDY__LINE_SPREAD:
				setLineSpread(LINE_SPREAD_EDEFAULT);
				return;
			case DesignPackage.TOLERANCE_STUDY__DISTRIBUTION:
				setDistribution(DISTRIBUTION_EDEFAULT);
				return;
			case DesignPackage.TOLERANCE_STUDY__SAMPLES:
				setSamples(SAMPLES_EDEFAULT);
				return;
			case DesignPackage.TOLERANCE_STUDY__SEED:
				setSeed(SEED_EDEFAULT);
				return;
			case DesignPackage.TOLERANCE_STUDY__METRICS:
				getMetrics().clear();
				return;
			case DesignPackage.TOLERANCE_STUDY__REQUIREMENTS:
				getRequirements().clear();
				return;
			case DesignPackage.TOLERANCE_STUDY__VARIATIONS:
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
			case DesignPackage.TOLERANCE_STUDY__POSITION_SPREAD:
				return POSITION_SPREAD_EDEFAULT == null ? positionSpread != null : !POSITION_SPREAD_EDEFAULT.equals(positionSpread);
			case DesignPackage.TOLERANCE_STUDY__LINE_SPREAD:
				return LINE_SPREAD_EDEFAULT == null ? lineSpread != null : !LINE_SPREAD_EDEFAULT.equals(lineSpread);
			case DesignPackage.TOLERANCE_STUDY__DISTRIBUTION:
				return distribution != DISTRIBUTION_EDEFAULT;
			case DesignPackage.TOLERANCE_STUDY__SAMPLES:
				return samples != SAMPLES_EDEFAULT;
			case DesignPackage.TOLERANCE_STUDY__SEED:
				return seed != SEED_EDEFAULT;
			case DesignPackage.TOLERANCE_STUDY__METRICS:
				return metrics != null && !metrics.isEmpty();
			case DesignPackage.TOLERANCE_STUDY__REQUIREMENTS:
				return requirements != null && !requirements.isEmpty();
			case DesignPackage.TOLERANCE_STUDY__VARIATIONS:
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
		result.append(" (positionSpread: ");
		result.append(positionSpread);
		result.append(", lineSpread: ");
		result.append(lineSpread);
		result.append(", distribution: ");
		result.append(distribution);
		result.append(", samples: ");
		result.append(samples);
		result.append(", seed: ");
		result.append(seed);
		result.append(", metrics: ");
		result.append(metrics);
		result.append(", requirements: ");
		result.append(requirements);
		result.append(')');
		return result.toString();
	}

} //ToleranceStudyImpl
