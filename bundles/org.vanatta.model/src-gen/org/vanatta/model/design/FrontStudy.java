/**
 */
package org.vanatta.model.design;


/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Front Study</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * The trade-off between two metrics.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.vanatta.model.design.FrontStudy#getSecondObjective <em>Second Objective</em>}</li>
 *   <li>{@link org.vanatta.model.design.FrontStudy#getSecondGoal <em>Second Goal</em>}</li>
 *   <li>{@link org.vanatta.model.design.FrontStudy#getPoints <em>Points</em>}</li>
 * </ul>
 *
 * @see org.vanatta.model.design.DesignPackage#getFrontStudy()
 * @model
 * @generated
 */
public interface FrontStudy extends OptimizationStudy {
	/**
	 * Returns the value of the '<em><b>Second Objective</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The other metric.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Second Objective</em>' attribute.
	 * @see #setSecondObjective(String)
	 * @see org.vanatta.model.design.DesignPackage#getFrontStudy_SecondObjective()
	 * @model
	 * @generated
	 */
	String getSecondObjective();

	/**
	 * Sets the value of the '{@link org.vanatta.model.design.FrontStudy#getSecondObjective <em>Second Objective</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Second Objective</em>' attribute.
	 * @see #getSecondObjective()
	 * @generated
	 */
	void setSecondObjective(String value);

	/**
	 * Returns the value of the '<em><b>Second Goal</b></em>' attribute.
	 * The literals are from the enumeration {@link org.vanatta.model.design.Goal}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Whether larger or smaller is better for the other metric.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Second Goal</em>' attribute.
	 * @see org.vanatta.model.design.Goal
	 * @see #setSecondGoal(Goal)
	 * @see org.vanatta.model.design.DesignPackage#getFrontStudy_SecondGoal()
	 * @model
	 * @generated
	 */
	Goal getSecondGoal();

	/**
	 * Sets the value of the '{@link org.vanatta.model.design.FrontStudy#getSecondGoal <em>Second Goal</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Second Goal</em>' attribute.
	 * @see org.vanatta.model.design.Goal
	 * @see #getSecondGoal()
	 * @generated
	 */
	void setSecondGoal(Goal value);

	/**
	 * Returns the value of the '<em><b>Points</b></em>' attribute.
	 * The default value is <code>"12"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * How many points of the front to look for.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Points</em>' attribute.
	 * @see #setPoints(int)
	 * @see org.vanatta.model.design.DesignPackage#getFrontStudy_Points()
	 * @model default="12"
	 * @generated
	 */
	int getPoints();

	/**
	 * Sets the value of the '{@link org.vanatta.model.design.FrontStudy#getPoints <em>Points</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Points</em>' attribute.
	 * @see #getPoints()
	 * @generated
	 */
	void setPoints(int value);

} // FrontStudy
