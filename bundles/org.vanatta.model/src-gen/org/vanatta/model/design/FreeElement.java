/**
 */
package org.vanatta.model.design;

import org.eclipse.emf.common.util.EList;

import org.vanatta.model.expression.Expression;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Free Element</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * One wire of a free list.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.vanatta.model.design.FreeElement#getName <em>Name</em>}</li>
 *   <li>{@link org.vanatta.model.design.FreeElement#isParasitic <em>Parasitic</em>}</li>
 *   <li>{@link org.vanatta.model.design.FreeElement#getDistributedPer <em>Distributed Per</em>}</li>
 *   <li>{@link org.vanatta.model.design.FreeElement#getLoads <em>Loads</em>}</li>
 *   <li>{@link org.vanatta.model.design.FreeElement#getDistributedLoad <em>Distributed Load</em>}</li>
 * </ul>
 *
 * @see org.vanatta.model.design.DesignPackage#getFreeElement()
 * @model abstract="true"
 * @generated
 */
public interface FreeElement extends Conductor {
	/**
	 * Returns the value of the '<em><b>Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * An optional name by which lines, loads and sources can refer to it.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Name</em>' attribute.
	 * @see #setName(String)
	 * @see org.vanatta.model.design.DesignPackage#getFreeElement_Name()
	 * @model
	 * @generated
	 */
	String getName();

	/**
	 * Sets the value of the '{@link org.vanatta.model.design.FreeElement#getName <em>Name</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Name</em>' attribute.
	 * @see #getName()
	 * @generated
	 */
	void setName(String value);

	/**
	 * Returns the value of the '<em><b>Parasitic</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * A plain wire: the wiring and the loads of the array pass it by.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Parasitic</em>' attribute.
	 * @see #setParasitic(boolean)
	 * @see org.vanatta.model.design.DesignPackage#getFreeElement_Parasitic()
	 * @model
	 * @generated
	 */
	boolean isParasitic();

	/**
	 * Sets the value of the '{@link org.vanatta.model.design.FreeElement#isParasitic <em>Parasitic</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Parasitic</em>' attribute.
	 * @see #isParasitic()
	 * @generated
	 */
	void setParasitic(boolean value);

	/**
	 * Returns the value of the '<em><b>Distributed Per</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The length of wire that has the impedance of the distributed load.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Distributed Per</em>' attribute.
	 * @see #setDistributedPer(Expression)
	 * @see org.vanatta.model.design.DesignPackage#getFreeElement_DistributedPer()
	 * @model dataType="org.vanatta.model.design.Expression"
	 *        annotation="urn:vanatta:slot kind='LENGTH' bound='POSITIVE' otherwise='1 m'"
	 * @generated
	 */
	Expression getDistributedPer();

	/**
	 * Sets the value of the '{@link org.vanatta.model.design.FreeElement#getDistributedPer <em>Distributed Per</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Distributed Per</em>' attribute.
	 * @see #getDistributedPer()
	 * @generated
	 */
	void setDistributedPer(Expression value);

	/**
	 * Returns the value of the '<em><b>Loads</b></em>' containment reference list.
	 * The list contents are of type {@link org.vanatta.model.design.Load}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Loads that replace those of the array.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Loads</em>' containment reference list.
	 * @see org.vanatta.model.design.DesignPackage#getFreeElement_Loads()
	 * @model containment="true"
	 * @generated
	 */
	EList<Load> getLoads();

	/**
	 * Returns the value of the '<em><b>Distributed Load</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * An impedance spread along the wire.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Distributed Load</em>' containment reference.
	 * @see #setDistributedLoad(Load)
	 * @see org.vanatta.model.design.DesignPackage#getFreeElement_DistributedLoad()
	 * @model containment="true"
	 * @generated
	 */
	Load getDistributedLoad();

	/**
	 * Sets the value of the '{@link org.vanatta.model.design.FreeElement#getDistributedLoad <em>Distributed Load</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Distributed Load</em>' containment reference.
	 * @see #getDistributedLoad()
	 * @generated
	 */
	void setDistributedLoad(Load value);

} // FreeElement
