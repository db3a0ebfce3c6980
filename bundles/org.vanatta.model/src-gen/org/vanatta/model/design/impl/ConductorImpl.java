/**
 */
package org.vanatta.model.design.impl;

import org.eclipse.emf.common.notify.Notification;

import org.eclipse.emf.ecore.EClass;

import org.eclipse.emf.ecore.impl.ENotificationImpl;
import org.eclipse.emf.ecore.impl.MinimalEObjectImpl;

import org.vanatta.model.design.Conductor;
import org.vanatta.model.design.DesignPackage;

import org.vanatta.model.expression.Expression;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Conductor</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.vanatta.model.design.impl.ConductorImpl#getRadius <em>Radius</em>}</li>
 *   <li>{@link org.vanatta.model.design.impl.ConductorImpl#getConductivity <em>Conductivity</em>}</li>
 *   <li>{@link org.vanatta.model.design.impl.ConductorImpl#getSegments <em>Segments</em>}</li>
 *   <li>{@link org.vanatta.model.design.impl.ConductorImpl#getTerminal <em>Terminal</em>}</li>
 *   <li>{@link org.vanatta.model.design.impl.ConductorImpl#getInputResistance <em>Input Resistance</em>}</li>
 *   <li>{@link org.vanatta.model.design.impl.ConductorImpl#getInputReactance <em>Input Reactance</em>}</li>
 * </ul>
 *
 * @generated
 */
public abstract class ConductorImpl extends MinimalEObjectImpl.Container implements Conductor {
	/**
	 * The default value of the '{@link #getRadius() <em>Radius</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getRadius()
	 * @generated
	 * @ordered
	 */
	protected static final Expression RADIUS_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getRadius() <em>Radius</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getRadius()
	 * @generated
	 * @ordered
	 */
	protected Expression radius = RADIUS_EDEFAULT;

	/**
	 * The default value of the '{@link #getConductivity() <em>Conductivity</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getConductivity()
	 * @generated
	 * @ordered
	 */
	protected static final Expression CONDUCTIVITY_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getConductivity() <em>Conductivity</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getConductivity()
	 * @generated
	 * @ordered
	 */
	protected Expression conductivity = CONDUCTIVITY_EDEFAULT;

	/**
	 * The default value of the '{@link #getSegments() <em>Segments</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSegments()
	 * @generated
	 * @ordered
	 */
	protected static final Expression SEGMENTS_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getSegments() <em>Segments</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSegments()
	 * @generated
	 * @ordered
	 */
	protected Expression segments = SEGMENTS_EDEFAULT;

	/**
	 * The default value of the '{@link #getTerminal() <em>Terminal</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getTerminal()
	 * @generated
	 * @ordered
	 */
	protected static final Expression TERMINAL_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getTerminal() <em>Terminal</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getTerminal()
	 * @generated
	 * @ordered
	 */
	protected Expression terminal = TERMINAL_EDEFAULT;

	/**
	 * The default value of the '{@link #getInputResistance() <em>Input Resistance</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getInputResistance()
	 * @generated
	 * @ordered
	 */
	protected static final Expression INPUT_RESISTANCE_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getInputResistance() <em>Input Resistance</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getInputResistance()
	 * @generated
	 * @ordered
	 */
	protected Expression inputResistance = INPUT_RESISTANCE_EDEFAULT;

	/**
	 * The default value of the '{@link #getInputReactance() <em>Input Reactance</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getInputReactance()
	 * @generated
	 * @ordered
	 */
	protected static final Expression INPUT_REACTANCE_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getInputReactance() <em>Input Reactance</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getInputReactance()
	 * @generated
	 * @ordered
	 */
	protected Expression inputReactance = INPUT_REACTANCE_EDEFAULT;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected ConductorImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return DesignPackage.Literals.CONDUCTOR;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Expression getRadius() {
		return radius;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setRadius(Expression newRadius) {
		Expression oldRadius = radius;
		radius = newRadius;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, DesignPackage.CONDUCTOR__RADIUS, oldRadius, radius));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Expression getConductivity() {
		return conductivity;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setConductivity(Expression newConductivity) {
		Expression oldConductivity = conductivity;
		conductivity = newConductivity;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, DesignPackage.CONDUCTOR__CONDUCTIVITY, oldConductivity, conductivity));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Expression getSegments() {
		return segments;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setSegments(Expression newSegments) {
		Expression oldSegments = segments;
		segments = newSegments;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, DesignPackage.CONDUCTOR__SEGMENTS, oldSegments, segments));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Expression getTerminal() {
		return terminal;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setTerminal(Expression newTerminal) {
		Expression oldTerminal = terminal;
		terminal = newTerminal;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, DesignPackage.CONDUCTOR__TERMINAL, oldTerminal, terminal));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Expression getInputResistance() {
		return inputResistance;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setInputResistance(Expression newInputResistance) {
		Expression oldInputResistance = inputResistance;
		inputResistance = newInputResistance;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, DesignPackage.CONDUCTOR__INPUT_RESISTANCE, oldInputResistance, inputResistance));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Expression getInputReactance() {
		return inputReactance;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setInputReactance(Expression newInputReactance) {
		Expression oldInputReactance = inputReactance;
		inputReactance = newInputReactance;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, DesignPackage.CONDUCTOR__INPUT_REACTANCE, oldInputReactance, inputReactance));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Object eGet(int featureID, boolean resolve, boolean coreType) {
		switch (featureID) {
			case DesignPackage.CONDUCTOR__RADIUS:
				return getRadius();
			case DesignPackage.CONDUCTOR__CONDUCTIVITY:
				return getConductivity();
			case DesignPackage.CONDUCTOR__SEGMENTS:
				return getSegments();
			case DesignPackage.CONDUCTOR__TERMINAL:
				return getTerminal();
			case DesignPackage.CONDUCTOR__INPUT_RESISTANCE:
				return getInputResistance();
			case DesignPackage.CONDUCTOR__INPUT_REACTANCE:
				return getInputReactance();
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
			case DesignPackage.CONDUCTOR__RADIUS:
				setRadius((Expression)newValue);
				return;
			case DesignPackage.CONDUCTOR__CONDUCTIVITY:
				setConductivity((Expression)newValue);
				return;
			case DesignPackage.CONDUCTOR__SEGMENTS:
				setSegments((Expression)newValue);
				return;
			case DesignPackage.CONDUCTOR__TERMINAL:
				setTerminal((Expression)newValue);
				return;
			case DesignPackage.CONDUCTOR__INPUT_RESISTANCE:
				setInputResistance((Expression)newValue);
				return;
			case DesignPackage.CONDUCTOR__INPUT_REACTANCE:
				setInputReactance((Expression)newValue);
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
			case DesignPackage.CONDUCTOR__RADIUS:
				setRadius(RADIUS_EDEFAULT);
				return;
			case DesignPackage.CONDUCTOR__CONDUCTIVITY:
				setConductivity(CONDUCTIVITY_EDEFAULT);
				return;
			case DesignPackage.CONDUCTOR__SEGMENTS:
				setSegments(SEGMENTS_EDEFAULT);
				return;
			case DesignPackage.CONDUCTOR__TERMINAL:
				setTerminal(TERMINAL_EDEFAULT);
				return;
			case DesignPackage.CONDUCTOR__INPUT_RESISTANCE:
				setInputResistance(INPUT_RESISTANCE_EDEFAULT);
				return;
			case DesignPackage.CONDUCTOR__INPUT_REACTANCE:
				setInputReactance(INPUT_REACTANCE_EDEFAULT);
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
			case DesignPackage.CONDUCTOR__RADIUS:
				return RADIUS_EDEFAULT == null ? radius != null : !RADIUS_EDEFAULT.equals(radius);
			case DesignPackage.CONDUCTOR__CONDUCTIVITY:
				return CONDUCTIVITY_EDEFAULT == null ? conductivity != null : !CONDUCTIVITY_EDEFAULT.equals(conductivity);
			case DesignPackage.CONDUCTOR__SEGMENTS:
				return SEGMENTS_EDEFAULT == null ? segments != null : !SEGMENTS_EDEFAULT.equals(segments);
			case DesignPackage.CONDUCTOR__TERMINAL:
				return TERMINAL_EDEFAULT == null ? terminal != null : !TERMINAL_EDEFAULT.equals(terminal);
			case DesignPackage.CONDUCTOR__INPUT_RESISTANCE:
				return INPUT_RESISTANCE_EDEFAULT == null ? inputResistance != null : !INPUT_RESISTANCE_EDEFAULT.equals(inputResistance);
			case DesignPackage.CONDUCTOR__INPUT_REACTANCE:
				return INPUT_REACTANCE_EDEFAULT == null ? inputReactance != null : !INPUT_REACTANCE_EDEFAULT.equals(inputReactance);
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
		result.append(" (radius: ");
		result.append(radius);
		result.append(", conductivity: ");
		result.append(conductivity);
		result.append(", segments: ");
		result.append(segments);
		result.append(", terminal: ");
		result.append(terminal);
		result.append(", inputResistance: ");
		result.append(inputResistance);
		result.append(", inputReactance: ");
		result.append(inputReactance);
		result.append(')');
		return result.toString();
	}

} //ConductorImpl
