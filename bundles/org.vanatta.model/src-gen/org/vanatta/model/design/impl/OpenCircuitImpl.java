/**
 */
package org.vanatta.model.design.impl;

import org.eclipse.emf.ecore.EClass;

import org.vanatta.model.design.DesignPackage;
import org.vanatta.model.design.OpenCircuit;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Open Circuit</b></em>'.
 * <!-- end-user-doc -->
 *
 * @generated
 */
public class OpenCircuitImpl extends LoadImpl implements OpenCircuit {
	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected OpenCircuitImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return DesignPackage.Literals.OPEN_CIRCUIT;
	}

} //OpenCircuitImpl
