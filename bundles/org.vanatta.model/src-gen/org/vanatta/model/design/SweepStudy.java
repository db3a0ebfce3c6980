/**
 */
package org.vanatta.model.design;

import org.eclipse.emf.common.util.EList;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Sweep Study</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * Metrics for every combination of values.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.vanatta.model.design.SweepStudy#getMetrics <em>Metrics</em>}</li>
 *   <li>{@link org.vanatta.model.design.SweepStudy#getModels <em>Models</em>}</li>
 *   <li>{@link org.vanatta.model.design.SweepStudy#getVariations <em>Variations</em>}</li>
 * </ul>
 *
 * @see org.vanatta.model.design.DesignPackage#getSweepStudy()
 * @model
 * @generated
 */
public interface SweepStudy extends Study {
	/**
	 * Returns the value of the '<em><b>Metrics</b></em>' attribute list.
	 * The list contents are of type {@link java.lang.String}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The metrics to show.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Metrics</em>' attribute list.
	 * @see org.vanatta.model.design.DesignPackage#getSweepStudy_Metrics()
	 * @model unique="false"
	 * @generated
	 */
	EList<String> getMetrics();

	/**
	 * Returns the value of the '<em><b>Models</b></em>' attribute list.
	 * The list contents are of type {@link org.vanatta.model.design.ModelKind}.
	 * The literals are from the enumeration {@link org.vanatta.model.design.ModelKind}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Other solver models to overlay.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Models</em>' attribute list.
	 * @see org.vanatta.model.design.ModelKind
	 * @see org.vanatta.model.design.DesignPackage#getSweepStudy_Models()
	 * @model unique="false"
	 * @generated
	 */
	EList<ModelKind> getModels();

	/**
	 * Returns the value of the '<em><b>Variations</b></em>' containment reference list.
	 * The list contents are of type {@link org.vanatta.model.design.Variation}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * What varies, the last fastest.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Variations</em>' containment reference list.
	 * @see org.vanatta.model.design.DesignPackage#getSweepStudy_Variations()
	 * @model containment="true"
	 * @generated
	 */
	EList<Variation> getVariations();

} // SweepStudy
