/**
 */
package org.vanatta.model.design;

import org.eclipse.emf.common.util.EList;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Optimization Study</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * A search for the best value of a metric.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.vanatta.model.design.OptimizationStudy#getObjective <em>Objective</em>}</li>
 *   <li>{@link org.vanatta.model.design.OptimizationStudy#getGoal <em>Goal</em>}</li>
 *   <li>{@link org.vanatta.model.design.OptimizationStudy#getMethod <em>Method</em>}</li>
 *   <li>{@link org.vanatta.model.design.OptimizationStudy#getSeed <em>Seed</em>}</li>
 *   <li>{@link org.vanatta.model.design.OptimizationStudy#getRequirements <em>Requirements</em>}</li>
 *   <li>{@link org.vanatta.model.design.OptimizationStudy#getVariations <em>Variations</em>}</li>
 * </ul>
 *
 * @see org.vanatta.model.design.DesignPackage#getOptimizationStudy()
 * @model
 * @generated
 */
public interface OptimizationStudy extends Study {
	/**
	 * Returns the value of the '<em><b>Objective</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The metric to improve.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Objective</em>' attribute.
	 * @see #setObjective(String)
	 * @see org.vanatta.model.design.DesignPackage#getOptimizationStudy_Objective()
	 * @model
	 * @generated
	 */
	String getObjective();

	/**
	 * Sets the value of the '{@link org.vanatta.model.design.OptimizationStudy#getObjective <em>Objective</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Objective</em>' attribute.
	 * @see #getObjective()
	 * @generated
	 */
	void setObjective(String value);

	/**
	 * Returns the value of the '<em><b>Goal</b></em>' attribute.
	 * The literals are from the enumeration {@link org.vanatta.model.design.Goal}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Whether larger or smaller is better.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Goal</em>' attribute.
	 * @see org.vanatta.model.design.Goal
	 * @see #setGoal(Goal)
	 * @see org.vanatta.model.design.DesignPackage#getOptimizationStudy_Goal()
	 * @model
	 * @generated
	 */
	Goal getGoal();

	/**
	 * Sets the value of the '{@link org.vanatta.model.design.OptimizationStudy#getGoal <em>Goal</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Goal</em>' attribute.
	 * @see org.vanatta.model.design.Goal
	 * @see #getGoal()
	 * @generated
	 */
	void setGoal(Goal value);

	/**
	 * Returns the value of the '<em><b>Method</b></em>' attribute.
	 * The literals are from the enumeration {@link org.vanatta.model.design.SearchMethod}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * How to search.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Method</em>' attribute.
	 * @see org.vanatta.model.design.SearchMethod
	 * @see #setMethod(SearchMethod)
	 * @see org.vanatta.model.design.DesignPackage#getOptimizationStudy_Method()
	 * @model
	 * @generated
	 */
	SearchMethod getMethod();

	/**
	 * Sets the value of the '{@link org.vanatta.model.design.OptimizationStudy#getMethod <em>Method</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Method</em>' attribute.
	 * @see org.vanatta.model.design.SearchMethod
	 * @see #getMethod()
	 * @generated
	 */
	void setMethod(SearchMethod value);

	/**
	 * Returns the value of the '<em><b>Seed</b></em>' attribute.
	 * The default value is <code>"1"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The seed of the random numbers.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Seed</em>' attribute.
	 * @see #setSeed(long)
	 * @see org.vanatta.model.design.DesignPackage#getOptimizationStudy_Seed()
	 * @model default="1"
	 * @generated
	 */
	long getSeed();

	/**
	 * Sets the value of the '{@link org.vanatta.model.design.OptimizationStudy#getSeed <em>Seed</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Seed</em>' attribute.
	 * @see #getSeed()
	 * @generated
	 */
	void setSeed(long value);

	/**
	 * Returns the value of the '<em><b>Requirements</b></em>' attribute list.
	 * The list contents are of type {@link java.lang.String}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Conditions such as backscatterMin>=2.5.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Requirements</em>' attribute list.
	 * @see org.vanatta.model.design.DesignPackage#getOptimizationStudy_Requirements()
	 * @model unique="false"
	 * @generated
	 */
	EList<String> getRequirements();

	/**
	 * Returns the value of the '<em><b>Variations</b></em>' containment reference list.
	 * The list contents are of type {@link org.vanatta.model.design.Variation}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * What may vary.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Variations</em>' containment reference list.
	 * @see org.vanatta.model.design.DesignPackage#getOptimizationStudy_Variations()
	 * @model containment="true"
	 * @generated
	 */
	EList<Variation> getVariations();

} // OptimizationStudy
