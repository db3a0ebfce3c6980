/**
 */
package org.vanatta.model.design;

import org.eclipse.emf.common.util.EList;

import org.eclipse.emf.ecore.EObject;

import org.vanatta.model.expression.Expression;
import org.vanatta.model.expression.Row;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Measurement</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * Measured backscatter.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.vanatta.model.design.Measurement#getName <em>Name</em>}</li>
 *   <li>{@link org.vanatta.model.design.Measurement#getSource <em>Source</em>}</li>
 *   <li>{@link org.vanatta.model.design.Measurement#getAxis <em>Axis</em>}</li>
 *   <li>{@link org.vanatta.model.design.Measurement#getUnit <em>Unit</em>}</li>
 *   <li>{@link org.vanatta.model.design.Measurement#getTheta <em>Theta</em>}</li>
 *   <li>{@link org.vanatta.model.design.Measurement#getAxisUnit <em>Axis Unit</em>}</li>
 *   <li>{@link org.vanatta.model.design.Measurement#getPoints <em>Points</em>}</li>
 * </ul>
 *
 * @see org.vanatta.model.design.DesignPackage#getMeasurement()
 * @model
 * @generated
 */
public interface Measurement extends EObject {
	/**
	 * Returns the value of the '<em><b>Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * What the measurement is called.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Name</em>' attribute.
	 * @see #setName(String)
	 * @see org.vanatta.model.design.DesignPackage#getMeasurement_Name()
	 * @model
	 * @generated
	 */
	String getName();

	/**
	 * Sets the value of the '{@link org.vanatta.model.design.Measurement#getName <em>Name</em>}' attribute.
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
	 * @see org.vanatta.model.design.DesignPackage#getMeasurement_Source()
	 * @model
	 * @generated
	 */
	String getSource();

	/**
	 * Sets the value of the '{@link org.vanatta.model.design.Measurement#getSource <em>Source</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Source</em>' attribute.
	 * @see #getSource()
	 * @generated
	 */
	void setSource(String value);

	/**
	 * Returns the value of the '<em><b>Axis</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * What was varied: theta, frequency or the name of a parameter.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Axis</em>' attribute.
	 * @see #setAxis(String)
	 * @see org.vanatta.model.design.DesignPackage#getMeasurement_Axis()
	 * @model
	 * @generated
	 */
	String getAxis();

	/**
	 * Sets the value of the '{@link org.vanatta.model.design.Measurement#getAxis <em>Axis</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Axis</em>' attribute.
	 * @see #getAxis()
	 * @generated
	 */
	void setAxis(String value);

	/**
	 * Returns the value of the '<em><b>Unit</b></em>' attribute.
	 * The literals are from the enumeration {@link org.vanatta.model.design.MeasuredUnit}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * What the measured values are.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Unit</em>' attribute.
	 * @see org.vanatta.model.design.MeasuredUnit
	 * @see #setUnit(MeasuredUnit)
	 * @see org.vanatta.model.design.DesignPackage#getMeasurement_Unit()
	 * @model
	 * @generated
	 */
	MeasuredUnit getUnit();

	/**
	 * Sets the value of the '{@link org.vanatta.model.design.Measurement#getUnit <em>Unit</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Unit</em>' attribute.
	 * @see org.vanatta.model.design.MeasuredUnit
	 * @see #getUnit()
	 * @generated
	 */
	void setUnit(MeasuredUnit value);

	/**
	 * Returns the value of the '<em><b>Theta</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The angle of incidence where it is not the axis.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Theta</em>' attribute.
	 * @see #setTheta(Expression)
	 * @see org.vanatta.model.design.DesignPackage#getMeasurement_Theta()
	 * @model dataType="org.vanatta.model.design.Expression"
	 *        annotation="urn:vanatta:slot kind='ANGLE' otherwise='0'"
	 * @generated
	 */
	Expression getTheta();

	/**
	 * Sets the value of the '{@link org.vanatta.model.design.Measurement#getTheta <em>Theta</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Theta</em>' attribute.
	 * @see #getTheta()
	 * @generated
	 */
	void setTheta(Expression value);

	/**
	 * Returns the value of the '<em><b>Axis Unit</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The unit of the varied quantity, as in cm or GHz. Empty is a bare number.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Axis Unit</em>' attribute.
	 * @see #setAxisUnit(String)
	 * @see org.vanatta.model.design.DesignPackage#getMeasurement_AxisUnit()
	 * @model
	 * @generated
	 */
	String getAxisUnit();

	/**
	 * Sets the value of the '{@link org.vanatta.model.design.Measurement#getAxisUnit <em>Axis Unit</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Axis Unit</em>' attribute.
	 * @see #getAxisUnit()
	 * @generated
	 */
	void setAxisUnit(String value);

	/**
	 * Returns the value of the '<em><b>Points</b></em>' attribute list.
	 * The list contents are of type {@link org.vanatta.model.expression.Row}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * For each point: the varied quantity, then the measured value.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Points</em>' attribute list.
	 * @see org.vanatta.model.design.DesignPackage#getMeasurement_Points()
	 * @model unique="false" dataType="org.vanatta.model.design.Row"
	 * @generated
	 */
	EList<Row> getPoints();

} // Measurement
