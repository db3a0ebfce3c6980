/**
 */
package org.vanatta.model.design;

import org.vanatta.model.expression.Expression;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Rlc Load</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * A resistor, a coil and a capacitor. An empty value leaves that one out.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.vanatta.model.design.RlcLoad#getTopology <em>Topology</em>}</li>
 *   <li>{@link org.vanatta.model.design.RlcLoad#getResistance <em>Resistance</em>}</li>
 *   <li>{@link org.vanatta.model.design.RlcLoad#getInductance <em>Inductance</em>}</li>
 *   <li>{@link org.vanatta.model.design.RlcLoad#getCapacitance <em>Capacitance</em>}</li>
 * </ul>
 *
 * @see org.vanatta.model.design.DesignPackage#getRlcLoad()
 * @model
 * @generated
 */
public interface RlcLoad extends Load {
	/**
	 * Returns the value of the '<em><b>Topology</b></em>' attribute.
	 * The literals are from the enumeration {@link org.vanatta.model.design.Topology}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Whether the three are in series or in parallel.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Topology</em>' attribute.
	 * @see org.vanatta.model.design.Topology
	 * @see #setTopology(Topology)
	 * @see org.vanatta.model.design.DesignPackage#getRlcLoad_Topology()
	 * @model
	 * @generated
	 */
	Topology getTopology();

	/**
	 * Sets the value of the '{@link org.vanatta.model.design.RlcLoad#getTopology <em>Topology</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Topology</em>' attribute.
	 * @see org.vanatta.model.design.Topology
	 * @see #getTopology()
	 * @generated
	 */
	void setTopology(Topology value);

	/**
	 * Returns the value of the '<em><b>Resistance</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The resistance.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Resistance</em>' attribute.
	 * @see #setResistance(Expression)
	 * @see org.vanatta.model.design.DesignPackage#getRlcLoad_Resistance()
	 * @model dataType="org.vanatta.model.design.Expression"
	 *        annotation="urn:vanatta:slot kind='IMPEDANCE'"
	 * @generated
	 */
	Expression getResistance();

	/**
	 * Sets the value of the '{@link org.vanatta.model.design.RlcLoad#getResistance <em>Resistance</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Resistance</em>' attribute.
	 * @see #getResistance()
	 * @generated
	 */
	void setResistance(Expression value);

	/**
	 * Returns the value of the '<em><b>Inductance</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The inductance, as in 2.2 nH.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Inductance</em>' attribute.
	 * @see #setInductance(Expression)
	 * @see org.vanatta.model.design.DesignPackage#getRlcLoad_Inductance()
	 * @model dataType="org.vanatta.model.design.Expression"
	 *        annotation="urn:vanatta:slot kind='INDUCTANCE' bound='NOT_NEGATIVE'"
	 * @generated
	 */
	Expression getInductance();

	/**
	 * Sets the value of the '{@link org.vanatta.model.design.RlcLoad#getInductance <em>Inductance</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Inductance</em>' attribute.
	 * @see #getInductance()
	 * @generated
	 */
	void setInductance(Expression value);

	/**
	 * Returns the value of the '<em><b>Capacitance</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The capacitance, as in 1.5 pF.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Capacitance</em>' attribute.
	 * @see #setCapacitance(Expression)
	 * @see org.vanatta.model.design.DesignPackage#getRlcLoad_Capacitance()
	 * @model dataType="org.vanatta.model.design.Expression"
	 *        annotation="urn:vanatta:slot kind='CAPACITANCE' bound='POSITIVE'"
	 * @generated
	 */
	Expression getCapacitance();

	/**
	 * Sets the value of the '{@link org.vanatta.model.design.RlcLoad#getCapacitance <em>Capacitance</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Capacitance</em>' attribute.
	 * @see #getCapacitance()
	 * @generated
	 */
	void setCapacitance(Expression value);

} // RlcLoad
