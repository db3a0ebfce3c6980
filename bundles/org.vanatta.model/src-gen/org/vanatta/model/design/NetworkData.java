/**
 */
package org.vanatta.model.design;

import org.eclipse.emf.common.util.EList;

import org.eclipse.emf.ecore.EObject;

import org.vanatta.model.expression.Row;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Network Data</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * Scattering parameters of a one- or two-port.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.vanatta.model.design.NetworkData#getName <em>Name</em>}</li>
 *   <li>{@link org.vanatta.model.design.NetworkData#getSource <em>Source</em>}</li>
 *   <li>{@link org.vanatta.model.design.NetworkData#getReference <em>Reference</em>}</li>
 *   <li>{@link org.vanatta.model.design.NetworkData#getPoints <em>Points</em>}</li>
 * </ul>
 *
 * @see org.vanatta.model.design.DesignPackage#getNetworkData()
 * @model
 * @generated
 */
public interface NetworkData extends EObject {
	/**
	 * Returns the value of the '<em><b>Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The name by which loads and parts refer to the data.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Name</em>' attribute.
	 * @see #setName(String)
	 * @see org.vanatta.model.design.DesignPackage#getNetworkData_Name()
	 * @model
	 * @generated
	 */
	String getName();

	/**
	 * Sets the value of the '{@link org.vanatta.model.design.NetworkData#getName <em>Name</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Name</em>' attribute.
	 * @see #getName()
	 * @generated
	 */
	void setName(String value);

	/**
	 * Returns the value of the '<em><b>Source</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The file that the data came from.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Source</em>' attribute.
	 * @see #setSource(String)
	 * @see org.vanatta.model.design.DesignPackage#getNetworkData_Source()
	 * @model
	 * @generated
	 */
	String getSource();

	/**
	 * Sets the value of the '{@link org.vanatta.model.design.NetworkData#getSource <em>Source</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Source</em>' attribute.
	 * @see #getSource()
	 * @generated
	 */
	void setSource(String value);

	/**
	 * Returns the value of the '<em><b>Reference</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The real reference impedance of each port in ohms.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Reference</em>' attribute.
	 * @see #setReference(Row)
	 * @see org.vanatta.model.design.DesignPackage#getNetworkData_Reference()
	 * @model dataType="org.vanatta.model.design.Row"
	 * @generated
	 */
	Row getReference();

	/**
	 * Sets the value of the '{@link org.vanatta.model.design.NetworkData#getReference <em>Reference</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Reference</em>' attribute.
	 * @see #getReference()
	 * @generated
	 */
	void setReference(Row value);

	/**
	 * Returns the value of the '<em><b>Points</b></em>' attribute list.
	 * The list contents are of type {@link org.vanatta.model.expression.Row}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * For each rising frequency: hertz, then real and imaginary part of each power-wave S, row by row.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Points</em>' attribute list.
	 * @see org.vanatta.model.design.DesignPackage#getNetworkData_Points()
	 * @model unique="false" dataType="org.vanatta.model.design.Row"
	 * @generated
	 */
	EList<Row> getPoints();

} // NetworkData
