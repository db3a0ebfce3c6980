/**
 */
package org.vanatta.model.design.impl;

import org.eclipse.emf.ecore.EClass;

import org.vanatta.model.design.DesignPackage;
import org.vanatta.model.design.ShortCircuit;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Short Circuit</b></em>'.
 * <!-- end-user-doc -->
 *
 * @generated
 */
public class ShortCircuitImpl extends LoadImpl implements ShortCircuit {
	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected ShortCircuitImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return DesignPackage.Literals.SHORT_CIRCUIT;
	}

} //ShortCircuitImpl
