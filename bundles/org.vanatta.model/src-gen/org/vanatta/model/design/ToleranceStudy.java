/**
 */
package org.vanatta.model.design;

import org.eclipse.emf.common.util.EList;

import org.vanatta.model.expression.Expression;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Tolerance Study</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * The spread of the metrics when the design is built with errors.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.vanatta.model.design.ToleranceStudy#getPositionSpread <em>Position Spread</em>}</li>
 *   <li>{@link org.vanatta.model.design.ToleranceStudy#getLineSpread <em>Line Spread</em>}</li>
 *   <li>{@link org.vanatta.model.design.ToleranceStudy#getDistribution <em>Distribution</em>}</li>
 *   <li>{@link org.vanatta.model.design.ToleranceStudy#getSamples <em>Samples</em>}</li>
 *   <li>{@link org.vanatta.model.design.ToleranceStudy#getSeed <em>Seed</em>}</li>
 *   <li>{@link org.vanatta.model.design.ToleranceStudy#getMetrics <em>Metrics</em>}</li>
 *   <li>{@link org.vanatta.model.design.ToleranceStudy#getRequirements <em>Requirements</em>}</li>
 *   <li>{@link org.vanatta.model.design.ToleranceStudy#getVariations <em>Variations</em>}</li>
 * </ul>
 *
 * @see org.vanatta.model.design.DesignPackage#getToleranceStudy()
 * @model
 * @generated
 */
public interface ToleranceStudy extends Study {
	/**
	 * Returns the value of the '<em><b>Position Spread</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The tolerance of each coordinate of each element.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Position Spread</em>' attribute.
	 * @see #setPositionSpread(Expression)
	 * @see org.vanatta.model.design.DesignPackage#getToleranceStudy_PositionSpread()
	 * @model dataType="org.vanatta.model.design.Expression"
	 *        annotation="urn:vanatta:slot kind='LENGTH' bound='NOT_NEGATIVE' otherwise='0'"
	 * @generated
	 */
	Expression getPositionSpread();

	/**
	 * Sets the value of the '{@link org.vanatta.model.design.ToleranceStudy#getPositionSpread <em>Position Spread</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Position Spread</em>' attribute.
	 * @see #getPositionSpread()
	 * @generated
	 */
	void setPositionSpread(Expression value);

	/**
	 * Returns the value of the '<em><b>Line Spread</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The tolerance of the length of each line.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Line Spread</em>' attribute.
	 * @see #setLineSpread(Expression)
	 * @see org.vanatta.model.design.DesignPackage#getToleranceStudy_LineSpread()
	 * @model dataType="org.vanatta.model.design.Expression"
	 *        annotation="urn:vanatta:slot kind='LENGTH' bound='NOT_NEGATIVE' otherwise='0'"
	 * @generated
	 */
	Expression getLineSpread();

	/**
	 * Sets the value of the '{@link org.vanatta.model.design.ToleranceStudy#getLineSpread <em>Line Spread</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Line Spread</em>' attribute.
	 * @see #getLineSpread()
	 * @generated
	 */
	void setLineSpread(Expression value);

	/**
	 * Returns the value of the '<em><b>Distribution</b></em>' attribute.
	 * The literals are from the enumeration {@link org.vanatta.model.design.Distribution}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Uniform within the tolerance, or normal with the tolerance as standard deviation.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Distribution</em>' attribute.
	 * @see org.vanatta.model.design.Distribution
	 * @see #setDistribution(Distribution)
	 * @see org.vanatta.model.design.DesignPackage#getToleranceStudy_Distribution()
	 * @model
	 * @generated
	 */
	Distribution getDistribution();

	/**
	 * Sets the value of the '{@link org.vanatta.model.design.ToleranceStudy#getDistribution <em>Distribution</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Distribution</em>' attribute.
	 * @see org.vanatta.model.design.Distribution
	 * @see #getDistribution()
	 * @generated
	 */
	void setDistribution(Distribution value);

	/**
	 * Returns the value of the '<em><b>Samples</b></em>' attribute.
	 * The default value is <code>"1000"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * How many built copies to simulate.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Samples</em>' attribute.
	 * @see #setSamples(int)
	 * @see org.vanatta.model.design.DesignPackage#getToleranceStudy_Samples()
	 * @model default="1000"
	 * @generated
	 */
	int getSamples();

	/**
	 * Sets the value of the '{@link org.vanatta.model.design.ToleranceStudy#getSamples <em>Samples</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Samples</em>' attribute.
	 * @see #getSamples()
	 * @generated
	 */
	void setSamples(int value);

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
	 * @see org.vanatta.model.design.DesignPackage#getToleranceStudy_Seed()
	 * @model default="1"
	 * @generated
	 */
	long getSeed();

	/**
	 * Sets the value of the '{@link org.vanatta.model.design.ToleranceStudy#getSeed <em>Seed</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Seed</em>' attribute.
	 * @see #getSeed()
	 * @generated
	 */
	void setSeed(long value);

	/**
	 * Returns the value of the '<em><b>Metrics</b></em>' attribute list.
	 * The list contents are of type {@link java.lang.String}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The metrics to show.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Metrics</em>' attribute list.
	 * @see org.vanatta.model.design.DesignPackage#getToleranceStudy_Metrics()
	 * @model unique="false"
	 * @generated
	 */
	EList<String> getMetrics();

	/**
	 * Returns the value of the '<em><b>Requirements</b></em>' attribute list.
	 * The list contents are of type {@link java.lang.String}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Conditions such as backscatterMin>=2.5.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Requirements</em>' attribute list.
	 * @see org.vanatta.model.design.DesignPackage#getToleranceStudy_Requirements()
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
	 * Tolerances on parameters.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Variations</em>' containment reference list.
	 * @see org.vanatta.model.design.DesignPackage#getToleranceStudy_Variations()
	 * @model containment="true"
	 * @generated
	 */
	EList<Variation> getVariations();

} // ToleranceStudy
